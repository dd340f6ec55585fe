using System.Runtime.CompilerServices;

namespace Tacit.Minimalist.Parsing;

/// <summary>
/// What stands for a string in the chart. Normally that is a stretch of the input, its ends packed into one number.
/// To find out whether the words would do in another order, it is instead the set of their positions.
/// </summary>
internal readonly struct Spans(bool ignoresOrder)
{
    /// <summary>No words, and so no place: it fits anywhere.</summary>
    public const int Empty = 0;

    /// <summary>Two strings that cannot be put together.</summary>
    public const int Broken = -1;

    /// <summary>In place of a position, when any will do.</summary>
    public const int Anywhere = -1;

    public const int MostPoints = short.MaxValue;

    public bool IgnoresOrder => ignoresOrder;

    public int Of(int start, int end) => start == end ? Empty : ignoresOrder ? (1 << end) - (1 << start) : start << 16 | end;

    public int Start(int span) => span == Empty || ignoresOrder ? Anywhere : span >> 16;

    public int End(int span) => span == Empty || ignoresOrder ? Anywhere : span & 0xFFFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Join(int left, int right)
    {
        if ((left | right) < 0) return Broken;
        if (left == Empty || right == Empty || ignoresOrder) return (left & right) != 0 ? Broken : left | right;
        return (left & 0xFFFF) == right >> 16 ? left & ~0xFFFF | right & 0xFFFF : Broken;
    }

    public int Join(int left, int middle, int right) => Join(Join(left, middle), right);

    /// <summary>Whether one is wholly before the other, if both have words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayPrecede(int left, int right) => left == Empty || right == Empty || (ignoresOrder ? (left & right) == 0 : (left & 0xFFFF) <= right >> 16);
}
