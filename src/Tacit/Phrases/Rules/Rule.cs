using Tacit.Phrases.Features;
using Tacit.Phrases.Notation;

namespace Tacit.Phrases.Rules;

/// <summary>A category of a rule: its name's number, and its features over the rule's variables. A word has no features.</summary>
/// <param name="Symbol">A category's number, or the complement of a word's.</param>
/// <param name="Code">The encoded structure.</param>
/// <param name="Atoms">Its atomic features, for a quick check before unifying.</param>
internal sealed record Template(int Symbol, int[] Code, (int Feature, int Value)[] Atoms)
{
    public static (int Feature, int Value)[] AtomsOf(Heap heap, int value) =>
        [.. heap.Features(value).Select(arc => (arc.Feature, Value: heap.Find(arc.Value))).Where(arc => arc.Value < 0 && arc.Feature != Heap.TypeFeature)];

    public bool MayMatch(ReadOnlySpan<(int Feature, int Value)> others)
    {
        int j = 0;
        foreach (var (feature, value) in Atoms)
        {
            while (j < others.Length && others[j].Feature < feature) j++;
            if (j < others.Length && others[j].Feature == feature && others[j].Value != value) return false;
        }
        return true;
    }
}

/// <summary>A compiled rule. Only compiling changes it.</summary>
internal sealed class Rule(int number, RuleText text)
{
    public int Number => number;

    public RuleText Text => text;

    public required Template Left { get; init; }

    public required Template[] Right { get; init; }

    public required Template[] Sponsored { get; init; }

    /// <summary>For each variable, the last daughter that has it; past the last if the mother or a sponsored node does.</summary>
    public required int[] LastUses { get; init; }

    /// <summary>The variables that the entry shares with a node that it sponsors.</summary>
    public required int[] SharedVariables { get; init; }

    /// <summary>The least likely rules cost most.</summary>
    public float Cost => text.Probability is { } probability ? (float)Math.Min(-Math.Log(probability), 1e6) : 0;

    /// <summary>What a use of the rule adds to the bag, for each kind of sponsored node.</summary>
    public int[] Balance { get; set; } = [];

    /// <summary>The sponsored nodes that must be matched by unification.</summary>
    public Template[] Offers { get; set; } = [];

    /// <summary>It is an empty rule whose node must be matched by unification.</summary>
    public bool IsNeed { get; set; }

    /// <summary>For an empty rule whose sponsors need only counting: the features that all of them give the node.</summary>
    public int[]? Description { get; set; }

    /// <summary>Another rule may come out the same once variables are bound, and then the two give one tree.</summary>
    public bool HasTwin { get; set; }

    public override string ToString() => $"{text} (line {text.Span.Line.Number})";

    public int LoadLeft(Heap heap, ReadOnlySpan<int> variables)
    {
        int mother = heap.Load(Left.Code, variables);
        if (Description is not null) heap.Unify(mother, heap.Load(Description));
        return mother;
    }

    public int[] NewVariables(Heap heap) => [.. LastUses.Select(_ => heap.Variable())];
}
