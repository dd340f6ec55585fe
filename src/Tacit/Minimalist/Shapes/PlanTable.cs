namespace Tacit.Minimalist.Shapes;

/// <summary>
/// What each pair of shapes makes. The chart asks at every step, so it is one flat table, and holds only numbers,
/// which the garbage collector need not scan. A way tells apart operations on the same pair.
/// </summary>
internal sealed class PlanTable
{
    private readonly List<Plan?> plans = [null];
    private Slot[] slots = new Slot[256];
    private int count;

    /// <summary>Whether the pair is known. Its plan is null where they make nothing.</summary>
    public bool TryFind(int host, int partner, int way, out Plan? plan)
    {
        ref var slot = ref Locate(host, partner, way);
        plan = plans[slot.Plan];
        return slot.Host != 0;
    }

    public void Add(int host, int partner, int way, Plan? plan)
    {
        if (3 * ++count > 2 * slots.Length)
        {
            var old = slots;
            slots = new Slot[2 * old.Length];
            foreach (var kept in old)
            {
                if (kept.Host != 0) Locate(kept.Host, kept.Partner, kept.Way) = kept;
            }
        }
        Locate(host, partner, way) = new(host, partner, way, plan is null ? 0 : plans.Count);
        if (plan is not null) plans.Add(plan);
    }

    private ref Slot Locate(int host, int partner, int way)
    {
        int at = (int)((((ulong)host << 40) + ((ulong)partner << 16) + (ulong)way) * 0x9E3779B97F4A7C15 >> 36);
        while (true)
        {
            ref var slot = ref slots[at++ & (slots.Length - 1)];
            if (slot.Host == 0 || slot.Host == host && slot.Partner == partner && slot.Way == way) return ref slot;
        }
    }

    private readonly record struct Slot(int Host, int Partner, int Way, int Plan);
}
