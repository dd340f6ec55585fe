namespace Tacit.Text;

/// <summary>Gathers a grammar's faults, so that one run reports them all.</summary>
internal sealed class Diagnostics(CancellationToken cancellation = default)
{
    private readonly List<Diagnostic> found = [];
    private readonly HashSet<(string, int, int, string)> places = [];
    private int errors;

    public IReadOnlyList<Diagnostic> All
    {
        get
        {
            var files = found.Select(d => d.File).Distinct().ToList();
            return [.. found.OrderBy(d => files.IndexOf(d.File)).ThenBy(d => d.Line).ThenBy(d => d.Column)];
        }
    }

    public int MostErrors { get; init; } = 100;

    public bool HasErrors => errors > 0;

    /// <exception cref="LimitException">There are so many errors that this is hardly a grammar.</exception>
    public void Add(Diagnostic diagnostic)
    {
        if (!places.Add((diagnostic.File, diagnostic.Line, diagnostic.Column, diagnostic.Message))) return;
        if (diagnostic.IsError && ++errors > MostErrors) throw new LimitException($"reading stopped after {MostErrors} errors");
        found.Add(diagnostic);
    }

    public void Error(SourceSpan at, string message, string? hint = null) => Add(new(at, message, hint));

    public void Warn(SourceSpan at, string message, string? hint = null, string? code = null) => Add(new(at, message, hint, isError: false) { Code = code });

    /// <summary>Reads one statement; a fault in it is recorded, and the caller goes on to the next.</summary>
    public void Recover(Action read)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            read();
        }
        catch (NotationException e)
        {
            Add(e.Diagnostic);
        }
    }

    public void ThrowIfBroken()
    {
        if (HasErrors) throw new GrammarException(All);
    }
}

/// <summary>Abandons the statement being read.</summary>
internal sealed class NotationException(SourceSpan at, string message, string? hint = null) : Exception(message)
{
    public Diagnostic Diagnostic { get; } = new(at, message, hint);
}
