namespace Tacit.Minimalist.Shapes;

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
/// <param name="Number">Its place in its table.</param>
/// <param name="Operation">What it does.</param>
/// <param name="Result">The shape made.</param>
/// <param name="Sources">For each mover of the result: an index into the host's movers and then the partner's; or one of the constants.</param>
/// <param name="Lands">In a move, the mover whose words land here; else -1.</param>
/// <param name="Faults">The conditions that it breaks.</param>
/// <param name="Rule">In an adjunction, its rule.</param>
internal sealed record Plan(int Number, Operation Operation, Shape Result, int[] Sources, int Lands, Fault[] Faults, AdjunctionRule? Rule)
{
    /// <summary>A mover whose span is the partner's own, and one that has none.</summary>
    public const int FromPartner = -1, Soundless = -2;
}
