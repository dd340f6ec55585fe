namespace Tacit;

/// <summary>A grammar could not be read, or has errors.</summary>
public sealed class GrammarException : Exception
{
    internal GrammarException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Every error and warning found, in the order of the files.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
