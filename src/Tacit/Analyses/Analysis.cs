namespace Tacit.Analyses;

/// <summary>One way in which a grammar derives an input. What does not apply to an engine is null.</summary>
public sealed class Analysis
{
    internal Analysis(Tree tree) => Tree = tree;

    /// <summary>The structure, silent nodes included.</summary>
    public Tree Tree { get; }

    /// <summary>A word's pronounced morphemes in their dictionary shapes, left to right.</summary>
    public IReadOnlyList<string>? Morphemes { get; internal init; }

    /// <summary>A word's part of speech, as the grammar names it.</summary>
    public string? Category { get; internal init; }

    /// <summary>The LR actions that the machine took to reach this analysis.</summary>
    public int? Actions { get; internal init; }

    /// <summary>The steps that led here, when <see cref="Options.Trace"/> is on.</summary>
    public IReadOnlyList<string>? Trace { get; internal init; }

    /// <summary>The analysis on one line, for people.</summary>
    internal string? Summary { get; init; }
}
