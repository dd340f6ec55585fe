namespace Tacit.Text;

/// <summary>Where a grammar's text is: bundled, on disk, or in memory under a name.</summary>
internal sealed record GrammarFile(string Path, bool IsBundled = false, string? Text = null)
{
    /// <summary>If set, the only way by which this file, and every file that it leads to, is read.</summary>
    public Func<GrammarFile, Stream>? Opener { get; init; }

    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <summary>The same for two spellings of one file's path.</summary>
    public string Identity => IsBundled ? Path : System.IO.Path.GetFullPath(Path);

    /// <summary>A bundled grammar by its name, or else a file.</summary>
    public static GrammarFile Named(string nameOrPath) => BundledFiles.Find(nameOrPath) is { } path ? new(path, IsBundled: true) : new(nameOrPath);

    /// <summary>What this file means by a name: a bundled grammar, or a path from its own folder.</summary>
    public GrammarFile Resolve(string name) => Locate(name) with { Opener = Opener };

    public Stream Open() => Opener is not null ? Opener(this)
        : Text is not null ? new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Text)) : IsBundled ? BundledFiles.Open(Path) : Files.Open(Path);

    private GrammarFile Locate(string name)
    {
        if (BundledFiles.Find(name) is { } bundled) return new(bundled, IsBundled: true);
        name = name.Replace('\\', '/');
        if (!IsBundled) return new(System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", name));
        var steps = Path.Split('/')[..^1].ToList();
        foreach (string step in name.Split('/'))
        {
            if (step == ".." && steps.Count > 0) steps.RemoveAt(steps.Count - 1);
            else steps.Add(step);
        }
        return new(string.Join('/', steps), IsBundled: true);
    }
}
