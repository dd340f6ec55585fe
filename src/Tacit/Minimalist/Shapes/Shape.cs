using Tacit.Minimalist.Notation;

namespace Tacit.Minimalist.Shapes;

/// <summary>A feature in numbers. Each attribute's value is a variable of the shape.</summary>
internal sealed record Feature(FeatureKind Kind, int Name, bool IsOptional, (int Attribute, int Variable)[] Agree)
{
    /// <summary>The same for a feature and those that check it. A category and a licensee may share a name; the category's key is even.</summary>
    public int Key => 2 * Name + (Kind >= FeatureKind.Check ? 1 : 0);

    /// <summary>Its entry is of no use unless some other phrase meets it.</summary>
    public bool IsNeeded => !Kind.IsGiven() && !IsOptional;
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
internal sealed record Chain(Feature[] Features, Fate Fate, int Origin = 0, bool IsCopy = false);

/// <summary>An expression without its words: what is left of the head's features, and of its waiting phrases'.</summary>
internal sealed class Shape
{
    /// <summary>What it makes as a host. <see cref="PlanTable"/> keeps these.</summary>
    internal Pairing[]? Pairings;
    internal int PairingCount;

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

    public required Probe Probe { get; init; }

    /// <summary>A bit for the first feature of each mover. Only some names have a bit.</summary>
    public required uint Licensees { get; init; }

    public Feature First => Features[0];

    /// <summary>Copies of what the chart reads most, to spare it a cache miss each.</summary>
    public required FeatureKind FirstKind { get; init; }

    public required int MoverCount { get; init; }

    /// <summary>What it makes alone, and the parts that it can play: in an ordinary chart, and in a lenient one.</summary>
    public Plan[]? OwnPlans { get; set; }

    public Plan[]? LenientPlans { get; set; }

    public Part[]? Parts { get; set; }

    public Part[]? LenientParts { get; set; }
}
