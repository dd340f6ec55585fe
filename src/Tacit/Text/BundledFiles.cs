namespace Tacit.Text;

/// <summary>The files of <c>grammars/</c>, embedded at build time. Those directly in an engine's folder are grammars; deeper ones are their parts.</summary>
internal static class BundledFiles
{
    private static readonly string[] Paths = typeof(BundledFiles).Assembly.GetManifestResourceNames();

    public static IEnumerable<string> Grammars => Paths.Where(path => path.AsSpan().Count('/') == 1).Order(StringComparer.Ordinal);

    public static string? Find(string name) => Grammars.FirstOrDefault(path => Path.GetFileNameWithoutExtension(path) == name);

    /// <summary>The comment on a grammar's first line.</summary>
    public static string Description(string path)
    {
        using var stream = Open(path);
        return new LineReader(stream, path, Limits.Default.LineLength).ReadLine()!.TrimStart('#', ' ');
    }

    public static Stream Open(string path) =>
        typeof(BundledFiles).Assembly.GetManifestResourceStream(path) ?? throw new IOException($"there is no bundled file '{path}'");
}
