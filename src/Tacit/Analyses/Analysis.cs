using Tacit.Text;

namespace Tacit;

/// <summary>One way in which a grammar derives an input. What does not apply to an engine is null.</summary>
public sealed class Analysis
{
    private readonly Func<Tree>? lateTree;

    internal Analysis(Tree tree) => Tree = tree;

    /// <summary>For engines so quick that building what nobody reads would be most of the work.</summary>
    internal Analysis(Func<Tree> tree) => lateTree = tree;

    /// <summary>The structure, silent nodes included.</summary>
    public Tree Tree => field ??= Stacks.Run(lateTree!);

    /// <summary>The form or sentence that was generated.</summary>
    public string? Text { get; internal init; }

    /// <summary>A word's pronounced morphemes, left to right.</summary>
    public IReadOnlyList<string>? Morphemes { get => field ??= LateMorphemes?.Invoke(); internal init; }

    /// <summary>An inflected form's input list, such as <c>[+aktub] [+1 -3 +pl -dl]</c>.</summary>
    public string? Features => field ??= LateFeatures?.Invoke();

    /// <summary>The dictionary form, when the stem is from a lexicon.</summary>
    public string? Lemma { get; internal init; }

    /// <summary>The UniMorph tags, if the grammar maps them.</summary>
    public string? Tags { get; internal init; }

    /// <summary>A word's part of speech, as the grammar names it.</summary>
    public string? Category { get; internal init; }

    /// <summary>A sentence's meaning, as an s-expression.</summary>
    public string? Meaning { get; internal init; }

    /// <summary>A sentence's predicates and their arguments.</summary>
    public IReadOnlyList<Role>? Roles { get; internal init; }

    /// <summary>The product of the rules' probabilities, in a grammar that has them.</summary>
    public double? Probability { get; internal init; }

    /// <summary>The LR actions that the machine took to reach this analysis.</summary>
    public int? Actions { get; internal init; }

    /// <summary>The steps that led here, when <see cref="Options.Trace"/> is on.</summary>
    public IReadOnlyList<string>? Trace { get; internal init; }

    /// <summary>The analysis on one line, for people.</summary>
    internal string? Summary { get => field ??= LateSummary is null ? null : Stacks.Run(LateSummary); init; }

    /// <summary>The engine's own account of the analysis.</summary>
    internal object? Source { get; init; }

    internal Func<IReadOnlyList<string>>? LateMorphemes { get; init; }

    internal Func<string>? LateFeatures { get; init; }

    internal Func<string>? LateSummary { get; init; }
}
