using Tacit.Text;

namespace Tacit.Minimalist.Shapes;

/// <summary>
/// The plans by number, and what each pair of shapes makes. The chart asks at every step, so the pairs are one flat table
/// of numbers, which threads read without a lock and the garbage collector need not scan. A way tells apart operations on the same pair.
/// </summary>
internal sealed class PlanTable
{
    private readonly Lock writing = new();
    private readonly Dictionary<int[], int[]>.AlternateLookup<ReadOnlySpan<int>> sources = Sequences.Table<int[]>();
    private volatile Plan?[] plans = new Plan?[256];
    private volatile Slot[] slots = new Slot[256];
    private int pairCount, planCount;

    public int Count => pairCount + planCount;

    public Plan this[int number] => plans[number]!;

    /// <summary>Gives a new plan its number.</summary>
    public Plan Add(Operation operation, Shape result, ReadOnlySpan<int> from, int lands, Fault[] faults, AdjunctionRule? rule)
    {
        lock (writing)
        {
            if (++planCount == plans.Length) plans = [.. plans, .. new Plan?[planCount]];
            if (!sources.TryGetValue(from, out int[]? shared)) sources[from] = shared = from.ToArray();
            return plans[planCount] = new(planCount, operation, result, shared, lands, faults, rule);
        }
    }

    /// <summary>Whether the pair is known. Its plan is null where they make nothing.</summary>
    public bool TryFind(int host, int partner, int way, out Plan? plan)
    {
        var table = slots;
        int at = Locate(table, host, partner, way);
        plan = at >= 0 ? plans[table[at].Plan] : null;
        return at >= 0;
    }

    public void Remember(int host, int partner, int way, Plan? plan)
    {
        lock (writing)
        {
            if (3 * ++pairCount > 2 * slots.Length)
            {
                var larger = new Slot[2 * slots.Length];
                foreach (var kept in slots)
                {
                    if (kept.Host != 0) larger[~Locate(larger, kept.Host, kept.Partner, kept.Way)] = kept;
                }
                slots = larger;
            }
            if (Locate(slots, host, partner, way) is not (< 0 and int free)) return;

            // The host comes last, since a reader takes it to mean that the slot is filled.
            ref var slot = ref slots[~free];
            (slot.Partner, slot.Way, slot.Plan) = (partner, way, plan?.Number ?? 0);
            Volatile.Write(ref slot.Host, host);
        }
    }

    // The pair's slot, or the complement of a free one.
    private static int Locate(Slot[] table, int host, int partner, int way)
    {
        for (int at = (int)((((ulong)host << 40) + ((ulong)partner << 16) + (ulong)way) * 0x9E3779B97F4A7C15 >> 36); ; at++)
        {
            ref var slot = ref table[at &= table.Length - 1];
            int found = Volatile.Read(ref slot.Host);
            if (found == 0) return ~at;
            if (found == host && slot.Partner == partner && slot.Way == way) return at;
        }
    }

    private struct Slot
    {
        public int Host, Partner, Way, Plan;
    }
}
