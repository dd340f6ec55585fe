namespace Tacit;

/// <summary>How to analyse an input.</summary>
public sealed record Options
{
    internal static readonly Options Default = new();

    /// <summary>How many analyses to build, best first. The count is exact whatever this is.</summary>
    public int Max { get; init; } = 1;

    /// <summary>Record the steps behind each analysis.</summary>
    public bool Trace { get; init; }

    /// <summary>For a Minimalist grammar, give the derivation tree in place of the derived tree.</summary>
    public bool Derivation { get; init; }

    /// <summary>One of the grammar's <c>Models</c>, or null for the first. All give the same analyses.</summary>
    public string? Model { get; init; }

    /// <summary>When a grammar's sentences are listed, the most words in one.</summary>
    public int LongestSentence { get; init; } = 20;

    /// <summary>Off when only the verdict is wanted, since reasons can cost more than the parse.</summary>
    internal bool Explains { get; init; } = true;

    /// <summary>Bounds on the input and on the work.</summary>
    public Limits Limits { get; init; } = new();
}
