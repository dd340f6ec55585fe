using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>
/// The chart's items, each kept once. An item is a shape and a row of numbers: its bag, its faults, and the spans of its
/// specifier, head, complement and movers. Its number is also its node in the forest.
/// </summary>
internal sealed class ItemTable
{
    public const int Bag = 0, Faults = 1, Specifier = 2, Head = 3, Complement = 4, Movers = 5;
    private readonly List<Shape> shapes = [];
    private int[] rows = new int[1024], starts = new int[256], slots = new int[512];
    private int used;

    public int Count => shapes.Count;

    public ReadOnlySpan<int> this[int item] => rows.AsSpan(starts[item], starts[item + 1] - starts[item]);

    public Shape ShapeOf(int item) => shapes[item];

    public void Clear()
    {
        shapes.Clear();
        Array.Clear(slots);
        used = 0;
    }

    /// <summary>The item's number, which is <see cref="Count"/> as it was if the item is new.</summary>
    public int Add(Shape shape, ReadOnlySpan<int> row)
    {
        int slot = Find(shape, row);
        if (slots[slot] != 0) return slots[slot] - 1;
        if (used + row.Length > rows.Length) Array.Resize(ref rows, 2 * (used + row.Length));
        if (Count + 1 == starts.Length) Array.Resize(ref starts, 2 * starts.Length);
        row.CopyTo(rows.AsSpan(used));
        starts[Count + 1] = used += row.Length;
        shapes.Add(shape);
        slots[slot] = Count;
        if (2 * Count <= slots.Length) return Count - 1;
        slots = new int[4 * slots.Length];
        for (int item = 0; item < Count; item++) slots[Find(shapes[item], this[item])] = item + 1;
        return Count - 1;
    }

    private int Find(Shape shape, ReadOnlySpan<int> row)
    {
        ulong hash = (ulong)shape.Number;
        foreach (int value in row) hash = (hash ^ (uint)value ^ hash >> 29) * 0x9E3779B97F4A7C15;
        int slot = (int)(hash >> 33) & (slots.Length - 1);
        while (slots[slot] != 0 && !(shapes[slots[slot] - 1] == shape && this[slots[slot] - 1].SequenceEqual(row))) slot = (slot + 1) & (slots.Length - 1);
        return slot;
    }
}
