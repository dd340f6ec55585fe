using System.Runtime.InteropServices;
using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>An item as a party to an operation. For a partner, <c>Span</c> is its words that take part.</summary>
internal readonly record struct Party(int Item, Shape Shape, int Span = Spans.Empty, Fate Fate = Fate.Settled);

/// <summary>The hosts or the partners of one operation, filed by the position at which the other party must touch them.</summary>
internal sealed class Parties
{
    private readonly List<Party> all = [], anywhere = [];
    private Dictionary<int, List<Party>>? byPosition;

    public void Add(int position, Party party)
    {
        all.Add(party);
        (position == Spans.Anywhere ? anywhere : CollectionsMarshal.GetValueRefOrAddDefault(byPosition ??= [], position, out _) ??= []).Add(party);
    }

    /// <summary>Those that may touch this position, in two lots.</summary>
    public ReadOnlySpan<Party> At(int position, int lot) =>
        CollectionsMarshal.AsSpan(position == Spans.Anywhere ? lot == 0 ? all : null : lot == 0 ? anywhere : byPosition?.GetValueOrDefault(position));
}

internal enum Manner
{
    Complement,
    Specifier,
    HeadMovement,
    RightConjunct,
    LeftConjunct,
    Adjunct,
}

/// <summary>Where the hosts and partners of one category and manner, or of one adjunction, find each other.</summary>
internal sealed class Meeting(Manner manner, AdjunctionRule? rule)
{
    public Manner Manner => manner;

    public AdjunctionRule? Rule => rule;

    public bool PartnerIsOnLeft { get; } = manner is Manner.Specifier or Manner.LeftConjunct || rule?.Text.OnLeft == true;

    public Parties Hosts { get; } = new();

    public Parties Partners { get; } = new();
}
