using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>An item as a party to an operation. For a partner, <c>Span</c> is its words that take part.</summary>
internal readonly record struct Party(int Item, int Span, Fate Fate, ulong Rules, uint Licensees);

/// <summary>The hosts and the partners of each meeting, filed by the position at which the other party must touch them.</summary>
internal sealed class Parties
{
    public const int None = 0;
    private Link[] links = new Link[1024];
    private (int First, int Last)[] lists = new (int, int)[1024];
    private int[] offsets = [];
    private int linkCount, listCount, width;

    /// <summary>Empties it for an input with this many points. No meeting is open.</summary>
    public void Reset(int meetings, int length)
    {
        if (offsets.Length != meetings) offsets = new int[meetings];
        Array.Clear(offsets);
        Array.Clear(lists, 0, listCount);
        (linkCount, listCount, width) = (1, 1, length + 3);
    }

    public void Open(int meeting)
    {
        if (IsOpen(meeting)) return;
        offsets[meeting] = listCount;
        listCount += 2 * width;
        if (listCount > lists.Length) Array.Resize(ref lists, 2 * listCount);
    }

    public bool IsOpen(int meeting) => offsets[meeting] != 0;

    public void Add(int meeting, bool isHost, int position, in Party party)
    {
        int all = All(meeting, isHost);
        Append(all, party);
        Append(all + 2 + position, party);
    }

    /// <summary>The first link of those that may touch this position, which come in two lots.</summary>
    public int At(int meeting, bool isHost, int position, int lot) =>
        position == Spans.Anywhere ? lot == 0 ? lists[All(meeting, isHost)].First : None : lists[All(meeting, isHost) + 2 + (lot == 0 ? Spans.Anywhere : position)].First;

    public ref readonly Party this[int link] => ref links[link].Party;

    public int Next(int link) => links[link].Next;

    // A side's lists are: everyone, those that fit anywhere, and one for each position.
    private int All(int meeting, bool isHost) => offsets[meeting] + (isHost ? width : 0);

    private void Append(int list, in Party party)
    {
        if (linkCount == links.Length) Array.Resize(ref links, 2 * linkCount);
        links[linkCount] = new() { Party = party };
        ref var ends = ref lists[list];
        if (ends.First == None) ends.First = linkCount;
        else links[ends.Last].Next = linkCount;
        ends.Last = linkCount++;
    }

    private struct Link
    {
        public Party Party;
        public int Next;
    }
}
