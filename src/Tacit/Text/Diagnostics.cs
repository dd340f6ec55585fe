namespace Tacit.Text;

/// <summary>Gathers a grammar's faults, so that one run reports them all.</summary>
internal sealed class Diagnostics
{
    private readonly List<Diagnostic> found = [];

    public IReadOnlyList<Diagnostic> All
    {
        get
        {
            var files = found.Select(d => d.File).Distinct().ToList();
            return [.. found.DistinctBy(d => (d.File, d.Line, d.Column, d.Message)).OrderBy(d => files.IndexOf(d.File)).ThenBy(d => d.Line).ThenBy(d => d.Column)];
        }
    }

    public bool HasErrors => found.Exists(d => d.IsError);

    public void Add(Diagnostic diagnostic) => found.Add(diagnostic);

    public void Error(SourceSpan at, string message, string? hint = null) => found.Add(new(at, message, hint));

    public void Warn(SourceSpan at, string message, string? hint = null, string? code = null) => found.Add(new(at, message, hint, isError: false) { Code = code });

    /// <summary>Reads one statement; a fault in it is recorded, and the caller goes on to the next.</summary>
    public void Recover(Action read)
    {
        try
        {
            read();
        }
        catch (NotationException e)
        {
            found.Add(e.Diagnostic);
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
