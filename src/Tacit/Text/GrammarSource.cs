namespace Tacit.Text;

/// <summary>A grammar's lines with its includes in place, and the faults found in them. Every notation's reader starts here.</summary>
internal sealed class GrammarSource(GrammarFile main, Limits? chosen = null, CancellationToken cancellation = default)
{
    private readonly Limits limits = chosen ?? Limits.Default;
    private readonly Dictionary<string, GrammarFile> filesByPath = [];
    private readonly HashSet<string> included = [];
    private readonly List<string> open = [];

    public GrammarFile Main => main;

    public Limits Limits => limits;

    public Diagnostics Diagnostics { get; } = new(cancellation);

    /// <summary>For the steps of compiling that a short grammar can multiply.</summary>
    public WorkBudget Budget { get; } = new(Math.Max(chosen?.Work ?? 0, Limits.Default.Work), cancellation) { Task = "compiling the grammar" };

    /// <summary>The files read so far.</summary>
    public IEnumerable<GrammarFile> Files => filesByPath.Values;

    /// <summary>All the lines, in order. A file that is included twice is read once.</summary>
    public List<SourceLine> ReadLines()
    {
        var lines = new List<SourceLine>();
        Include(main, null, lines);
        return lines;
    }

    /// <summary>Another grammar, to be read under the same limits.</summary>
    public GrammarSource Beside(GrammarFile other) => new(other, limits, cancellation);

    /// <summary>Fills a buffer from the start of a file that a statement names, and gives the number of bytes; null if it cannot be read.</summary>
    public int? ReadBytesBeside(Token name, Span<byte> buffer)
    {
        var file = Resolve(name);
        try
        {
            using var stream = file.Open();
            filesByPath[file.Path] = file;
            return stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
        catch (IOException e)
        {
            Diagnostics.Error(name.Span, e.Message);
            return null;
        }
    }

    public GrammarFile Resolve(Token name) => filesByPath[name.Span.Line.File].Resolve(name.Text);

    /// <summary>Reads a file name, which needs quotes only if it has spaces.</summary>
    public static Token FileName(Scanner scanner)
    {
        var name = scanner.QuotedToken() ?? scanner.Word("a file name");
        scanner.ExpectEnd("put a name with spaces in double quotes");
        return name.Text.Length == 0 || name.Text.Contains('\0') ? throw new NotationException(name.Span, "this is not a file name") : name;
    }

    private void Include(GrammarFile file, SourceSpan? at, List<SourceLine> lines)
    {
        Stacks.Check();
        if (at is { } place && (open.Contains(file.Identity) || open.Count > limits.Nesting))
        {
            throw new NotationException(place, open.Count > limits.Nesting
                ? $"includes are {limits.NestedTooDeeply}"
                : $"includes go round in a circle: {string.Join(" → ", open.Skip(open.IndexOf(file.Identity)).Append(file.Identity).Select(Path.GetFileName))}");
        }
        if (at is not null && !included.Add(file.Identity)) return;
        var own = Read(file, at);
        open.Add(file.Identity);
        foreach (var line in own)
        {
            if (IncludeStatement(line) is { } scanner) IncludeNamed(scanner, lines);
            else lines.Add(line);
        }
        open.RemoveAt(open.Count - 1);
    }

    private void IncludeNamed(Scanner scanner, List<SourceLine> lines) => Diagnostics.Recover(() =>
    {
        var name = FileName(scanner);
        Include(Resolve(name), name.Span, lines);
    });

    // "include" is also an English word, which a line may begin with as an entry or in an indented list.
    private static Scanner? IncludeStatement(SourceLine line)
    {
        if (!line.Text.StartsWith("include", StringComparison.Ordinal) && !line.Text.StartsWith('%')) return null;
        var scanner = new Scanner(line);
        scanner.Take("%");
        if (!scanner.TakeKeyword("include")) return null;
        string rest = line.Text[scanner.Position..].Split('#')[0];
        return scanner.Next == '"' || rest.AsSpan().IndexOfAny(":=>→↔") < 0 ? scanner : null;
    }

    private List<SourceLine> Read(GrammarFile file, SourceSpan? at)
    {
        try
        {
            using var stream = file.Open();
            filesByPath[file.Path] = file;
            var text = new TextFile(stream, file.Path, limits);
            foreach (var line in text.TooLong) Diagnostics.Error(new(line, 0, 1), limits.LineTooLong);
            if (text.Guess is { } guess) Diagnostics.Warn(guess, CodePage.Doubt(guess), CodePage.Remedy);
            if (!file.IsBundled && text.Loss(main.Extension) is { } mark)
                Diagnostics.Warn(mark, "this '?' may be a symbol such as ∅, ε or →, or a letter, that was lost when the file was saved in a code page", "if so, type it again and save the file as UTF-8");
            return text.Lines;
        }
        catch (Exception e) when (e is IOException or InvalidDataException)
        {
            if (at is not { } place) throw new GrammarException([new(file.Path, e.Message)]);
            Diagnostics.Error(place, e.Message);
            return [];
        }
    }
}
