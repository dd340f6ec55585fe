using System.Runtime.InteropServices;

namespace Tacit.Text;

/// <summary>Compares arrays of numbers by content, so that they can be keys.</summary>
internal sealed class Sequences : IEqualityComparer<int[]>, IAlternateEqualityComparer<ReadOnlySpan<int>, int[]>
{
    public static readonly Sequences Comparer = new();

    /// <summary>A dictionary that is searched with a span, and makes an array only for a new key.</summary>
    public static Dictionary<int[], T>.AlternateLookup<ReadOnlySpan<int>> Table<T>() => new Dictionary<int[], T>(Comparer).GetAlternateLookup<ReadOnlySpan<int>>();

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public bool Equals(ReadOnlySpan<int> alternate, int[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(int[] obj) => GetHashCode((ReadOnlySpan<int>)obj);

    public int GetHashCode(ReadOnlySpan<int> alternate)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(alternate));
        return hash.ToHashCode();
    }

    public int[] Create(ReadOnlySpan<int> alternate) => alternate.ToArray();
}
