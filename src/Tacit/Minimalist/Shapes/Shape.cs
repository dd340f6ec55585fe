using Tacit.Minimalist.Notation;

namespace Tacit.Minimalist.Shapes;

/// <summary>A feature in numbers. Each attribute's value is a variable of the shape.</summary>
internal sealed record Feature(FeatureKind Kind, int Name, bool IsOptional, (int Attribute, int Variable)[] Agree)
{
    public Feature Shifted(int by) => Agree.Length == 0 ? this : this with { Agree = [.. Agree.Select(pair => (pair.Attribute, pair.Variable + by))] };
}

/// <summary>
/// Where a waiting phrase will be pronounced. A chart needs to know this when the phrase is merged, so it tries both;
/// the moves that follow bear out exactly one.
/// </summary>
internal enum Fate
{
    /// <summary>It has no licensees.</summary>
    Settled,

    /// <summary>Here: every further move is covert.</summary>
    Stays,

    /// <summary>Higher up: some further move is overt.</summary>
    Travels,
}

/// <summary>A phrase that waits to move.</summary>
/// <param name="Features">Its licensees that are left.</param>
/// <param name="Fate">Where it will be pronounced.</param>
/// <param name="Origin">Where there is coordination, the number of its shape when it was merged; else 0.</param>
/// <param name="IsCopy">It stands in a later conjunct for the phrase that the first conjunct has.</param>
internal sealed record Chain(Feature[] Features, Fate Fate, int Origin = 0, bool IsCopy = false)
{
    public Chain Shifted(int by) => by == 0 ? this : this with { Features = [.. Features.Select(feature => feature.Shifted(by))] };
}

/// <summary>An expression without its words: what is left of the head's features, and of its waiting phrases'.</summary>
internal sealed class Shape
{
    public required int Number { get; init; }

    /// <summary>Nothing has been merged with the head yet.</summary>
    public required bool IsLexical { get; init; }

    /// <summary>It stands in a later conjunct for a phrase of that shape.</summary>
    public required Shape? CopyOf { get; init; }

    public required Feature[] Features { get; init; }

    /// <summary>In the order of their first features' names; among those that share one, the highest first.</summary>
    public required Chain[] Movers { get; init; }

    /// <summary>The values that each variable may still take.</summary>
    public required ValueSet[] Variables { get; init; }

    /// <summary>Its head can never be parted from the rest, so one span holds specifier, head and complement.</summary>
    public required bool IsFlat { get; init; }

    public Feature First => Features[0];

    /// <summary>What it makes with each partner, by a key that holds the partner and the manner.</summary>
    public Dictionary<long, Plan?> Plans { get; } = [];

    public Plan[]?[] OwnPlans { get; } = new Plan[]?[2];
}

internal enum Operation
{
    Merge,
    Skip,
    Move,
    Adjoin,
}

/// <summary>Of two explanations, the earlier kind is preferred.</summary>
internal enum FaultKind
{
    Agreement,
    ShortestMove,
    Island,
    Missing,
    UncheckedLicensee,
    UncheckedLicensor,
}

/// <summary>A condition that an operation breaks. Such operations are tried only to explain a rejection.</summary>
internal sealed record Fault(FaultKind Kind, int Name = 0, Clash Clash = default);

/// <summary>An attribute whose values do not meet.</summary>
internal readonly record struct Clash(int Attribute, ValueSet Wanted, ValueSet Found);

/// <summary>An operation on shapes, and how to carry it out on spans.</summary>
/// <param name="Result">The shape made.</param>
/// <param name="Sources">For each mover of the result: an index into the host's movers and then the partner's; or one of the constants.</param>
internal sealed record Plan(Shape Result, int[] Sources)
{
    /// <summary>A mover whose span is the partner's own, and one that has none.</summary>
    public const int FromPartner = -1, Soundless = -2;

    public Operation Operation { get; init; }

    /// <summary>In a move, the mover whose words land here.</summary>
    public int Lands { get; init; } = -1;

    public List<Fault> Faults { get; init; } = [];
}
