using Tacit.Analyses;
using Tacit.Text;

namespace Tacit.Forests;

/// <summary>
/// Johnson and Kay's bags of sponsored empty nodes. A bag here is a balance for each kind of node: how many the words
/// inside a phrase supply, less how many it uses. Who sponsored which is not kept, so it never tells two trees apart.
/// Where entries differ only in what they sponsor, a bag is a set of such balances. Bags are numbered; 0 is all zeros.
/// </summary>
internal sealed class Bags
{
    public const int Balanced = 0;
    private readonly List<int[][]> bags = [];
    private readonly Dictionary<int[], int> numbers = new(Sequences.Comparer);
    private readonly Dictionary<(int, int), int> sums = [];

    public Bags(int kinds) => Of([new int[kinds]]);

    public IReadOnlyList<int[]> this[int bag] => bags[bag];

    public int Of(IEnumerable<int[]> balances)
    {
        int[][] sorted = [.. balances.Distinct(Sequences.Comparer)];
        Array.Sort(sorted, (a, b) => a.AsSpan().SequenceCompareTo(b));
        int[] key = [.. sorted.SelectMany(balance => balance)];
        if (numbers.TryAdd(key, bags.Count)) bags.Add(sorted);
        return numbers[key];
    }

    public int Sum(int a, int b) => a == Balanced || b == Balanced ? a + b : sums.TryGetValue((a, b), out int sum) ? sum : sums[(a, b)] = NewSum(a, b);

    /// <summary>Whether the words outside, with this supply at most, could make up what the phrase has used.</summary>
    public bool IsCovered(int bag, ReadOnlySpan<int> supply)
    {
        foreach (int[] balance in bags[bag])
        {
            int kind = 0;
            while (kind < balance.Length && balance[kind] + supply[kind] >= 0) kind++;
            if (kind == balance.Length) return true;
        }
        return false;
    }

    /// <summary>Whether a whole analysis may end with this bag.</summary>
    public bool IsSettled(int bag, bool usesAll) => bags[bag].Any(balance => balance.All(left => usesAll ? left == 0 : left >= 0));

    /// <summary>What is wrong with the nearest of some bags that are not settled; null if there are none.</summary>
    public Reason? Complaint(IEnumerable<int> unsettled, string[] kinds, bool usesAll)
    {
        if (unsettled.SelectMany(bag => bags[bag]).MinBy(balance => balance.Sum(left => left < 0 ? -left : usesAll ? left : 0)) is not { } nearest) return null;
        string Nodes(int sign) => Wording.List(nearest.Index().Where(kind => sign * kind.Item > 0).Select(kind => $"{sign * kind.Item} empty {kinds[kind.Index]}"));
        return nearest.Any(left => left < 0)
            ? new(ReasonCodes.MissingSponsor, $"there is a tree, but it needs {Nodes(-1)} more than its words sponsor")
            : new(ReasonCodes.UnusedSponsor, $"there is a tree, but it leaves {Nodes(1)} in the bag, and the grammar says 'sponsors all'");
    }

    public static int[] Add(int[] a, int[] b) => [.. a.Zip(b, (x, y) => x + y)];

    private int NewSum(int a, int b) => Of(from x in bags[a] from y in bags[b] select Add(x, y));
}

/// <summary>The most nodes of each kind that the words of an input can sponsor.</summary>
internal sealed class Supply
{
    private readonly int[][] before;

    /// <param name="kinds">How many kinds of node there are.</param>
    /// <param name="offers">For each position, the balance of each entry that may start there.</param>
    /// <param name="extra">An allowance from nowhere, for finding out what a rejected input lacks.</param>
    public Supply(int kinds, IEnumerable<IEnumerable<int[]>> offers, int extra = 0)
    {
        List<int[]> sums = [new int[kinds]];
        foreach (var entries in offers) sums.Add(kinds == 0 ? [] : Bags.Add(sums[^1], entries.Aggregate(new int[kinds], (most, offer) => [.. most.Zip(offer, Math.Max)])));
        (before, Total) = ([.. sums], [.. sums[^1].Select(sum => sum + extra)]);
    }

    public int[] Total { get; }

    public int[] Outside(int start, int end) => Total.Length == 0 ? Total : [.. Total.Select((total, kind) => total - before[end][kind] + before[start][kind])];
}
