using Tacit.Text;

namespace Tacit.Minimalist.Shapes;

/// <summary>What a host makes with one partner, or null. A way tells apart operations on the same pair.</summary>
internal struct Pairing
{
    public int Partner, Way;
    public Plan? Plan;
}

/// <summary>
/// The plans by number, and what each pair of shapes makes. The chart asks at every step, so each host has a small hash table
/// of its own, which stays in the cache and which threads read without a lock.
/// </summary>
internal sealed class PlanTable
{
    private readonly Lock writing = new();
    private readonly Dictionary<int[], int[]>.AlternateLookup<ReadOnlySpan<int>> sources = Sequences.Table<int[]>();
    private volatile Plan[] plans = new Plan[256];
    private int pairCount, planCount;

    public int Count => pairCount + planCount;

    public Plan this[int number] => plans[number];

    /// <summary>Gives a new plan its number.</summary>
    public Plan Add(Operation operation, Shape result, ReadOnlySpan<int> from, int lands, Fault[] faults, AdjunctionRule? rule)
    {
        lock (writing)
        {
            if (planCount == plans.Length) plans = [.. plans, .. new Plan[planCount]];
            if (!sources.TryGetValue(from, out int[]? shared)) sources[from] = shared = from.ToArray();
            return plans[planCount] = new(planCount++, operation, result, shared, lands, faults, rule);
        }
    }

    public static bool TryFind(Shape host, int partner, int way, out Plan? plan)
    {
        var pairings = Volatile.Read(ref host.Pairings);
        int at = pairings is null ? -1 : Locate(pairings, partner, way);
        plan = at >= 0 ? pairings![at].Plan : null;
        return at >= 0;
    }

    public void Remember(Shape host, int partner, int way, Plan? plan)
    {
        lock (writing)
        {
            pairCount++;
            if (4 * ++host.PairingCount > 3 * (host.Pairings?.Length ?? 0))
            {
                var larger = new Pairing[2 * (host.Pairings?.Length ?? 2)];
                foreach (var kept in host.Pairings ?? [])
                {
                    if (kept.Partner != 0) larger[~Locate(larger, kept.Partner, kept.Way)] = kept;
                }
                Volatile.Write(ref host.Pairings, larger);
            }
            if (Locate(host.Pairings!, partner, way) is not (< 0 and int free)) return;

            // The partner comes last, since a reader takes it to mean that the slot is filled.
            ref var slot = ref host.Pairings![~free];
            (slot.Way, slot.Plan) = (way, plan);
            Volatile.Write(ref slot.Partner, partner);
        }
    }

    // The pair's slot, or the complement of a free one.
    private static int Locate(Pairing[] pairings, int partner, int way)
    {
        for (int at = (int)((((ulong)partner << 16) + (ulong)way) * 0x9E3779B97F4A7C15 >> 36); ; at++)
        {
            ref var slot = ref pairings[at &= pairings.Length - 1];
            int found = Volatile.Read(ref slot.Partner);
            if (found == 0) return ~at;
            if (found == partner && slot.Way == way) return at;
        }
    }
}
