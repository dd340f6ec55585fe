using System.Numerics;
using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>
/// Sets of bundles as zero-suppressed decision diagrams (Minato 1993), so that a node with a billion bundles stays small.
/// A bundle is its features' numbers in rising order; a family is a number here. Only building changes the table.
/// </summary>
internal sealed class Families
{
    /// <summary>No bundle; and just the empty bundle.</summary>
    public const int Empty = 0, Unit = 1;

    private readonly List<(int Feature, int Without, int With)> nodes = [(int.MaxValue, Empty, Empty), (int.MaxValue, Unit, Empty)];
    private readonly Dictionary<(int, int, int), int> numbers = [];
    private readonly Dictionary<(Operation, int, int), int> results = [];

    private enum Operation
    {
        Union,
        Join,
        Except,
        Having,
    }

    public int Of(ReadOnlySpan<int> bundle)
    {
        int family = Unit;
        for (int i = bundle.Length - 1; i >= 0; i--) family = Node(bundle[i], Empty, family);
        return family;
    }

    public int Union(int a, int b) => a == Empty || a == b ? b : b == Empty ? a : Apply(Operation.Union, Math.Min(a, b), Math.Max(a, b));

    // From the last feature back, each step adds to the front of the diagram and is cheap.
    public int Union(IEnumerable<int> families) => families.OrderByDescending(family => nodes[family].Feature).Aggregate(Empty, Union);

    /// <summary>Each bundle of one merged with each of the other: the notation's <c>&amp;</c>.</summary>
    public int Join(int a, int b) => a == Empty || b == Empty ? Empty : a == Unit ? b : b == Unit ? a : Apply(Operation.Join, Math.Min(a, b), Math.Max(a, b));

    public int Except(int a, int b) => a == Empty || a == b ? Empty : b == Empty ? a : Apply(Operation.Except, a, b);

    /// <summary>The bundles that have all these features.</summary>
    public int Having(int family, IEnumerable<int> features) => features.Aggregate(family, Having);

    /// <summary>Each feature that a bundle may start with, and the family of what may follow it.</summary>
    public IEnumerable<(int Feature, int Following)> Starts(int family)
    {
        for (; family > Unit; family = nodes[family].Without) yield return (nodes[family].Feature, nodes[family].With);
    }

    public bool Contains(int family, ReadOnlySpan<int> bundle)
    {
        foreach (int feature in bundle)
        {
            while (nodes[family].Feature < feature) family = nodes[family].Without;
            if (nodes[family].Feature != feature) return false;
            family = nodes[family].With;
        }
        while (family > Unit) family = nodes[family].Without;
        return family == Unit;
    }

    /// <summary>The features that some bundle has.</summary>
    public HashSet<int> Support(int family)
    {
        HashSet<int> features = [], seen = [];
        for (var pending = new Stack<int>([family]); pending.TryPop(out int next);)
        {
            if (next <= Unit || !seen.Add(next)) continue;
            features.Add(nodes[next].Feature);
            pending.Push(nodes[next].Without);
            pending.Push(nodes[next].With);
        }
        return features;
    }

    public IEnumerable<int[]> Bundles(int family)
    {
        for (var pending = new Stack<(int Family, int[] Start)>([(family, [])]); pending.TryPop(out var next);)
        {
            if (next.Family == Unit) yield return next.Start;
            if (next.Family <= Unit) continue;
            var (feature, without, with) = nodes[next.Family];
            pending.Push((without, next.Start));
            pending.Push((with, [.. next.Start, feature]));
        }
    }

    public BigInteger Count(int family) => Fold(family, BigInteger.Zero, BigInteger.One, (_, without, with) => without + with, []);

    /// <summary>A family of another table, in this one. Work at parse time is done in a table of its own.</summary>
    public int Import(Families other, int family) => other.Fold(family, Empty, Unit, Node, []);

    private T Fold<T>(int family, T empty, T unit, Func<int, T, T, T> combine, Dictionary<int, T> known)
    {
        Stacks.Check();
        var chain = new Stack<int>();
        for (; family > Unit && !known.ContainsKey(family); family = nodes[family].Without) chain.Push(family);
        var value = family == Empty ? empty : family == Unit ? unit : known[family];
        foreach (int node in chain) value = known[node] = combine(nodes[node].Feature, value, Fold(nodes[node].With, empty, unit, combine, known));
        return value;
    }

    private int Having(int family, int feature) =>
        nodes[family].Feature > feature ? Empty : nodes[family].Feature == feature ? Node(feature, Empty, nodes[family].With) : Apply(Operation.Having, family, feature);

    private int Apply(Operation operation, int a, int b)
    {
        if (results.TryGetValue((operation, a, b), out int result)) return result;
        Stacks.Check();
        if (results.Count > 2_000_000) throw new LimitException("the nodes' sets of bundles are too intricate to hold");
        int feature = operation == Operation.Having ? nodes[a].Feature : Math.Min(nodes[a].Feature, nodes[b].Feature);
        var (a0, a1) = Split(a, feature);
        var (b0, b1) = operation == Operation.Having ? default : Split(b, feature);
        return results[(operation, a, b)] = operation switch
        {
            Operation.Union => Node(feature, Union(a0, b0), Union(a1, b1)),
            Operation.Except => Node(feature, Except(a0, b0), Except(a1, b1)),
            Operation.Having => Node(feature, Having(a0, b), Having(a1, b)),
            _ => Node(feature, Join(a0, b0), Union(Join(a1, b1), Union(Join(a1, b0), Join(a0, b1)))),
        };
    }

    private (int Without, int With) Split(int family, int feature) => nodes[family].Feature == feature ? (nodes[family].Without, nodes[family].With) : (family, Empty);

    private int Node(int feature, int without, int with)
    {
        if (with == Empty) return without;
        if (numbers.TryAdd((feature, without, with), nodes.Count)) nodes.Add((feature, without, with));
        return numbers[(feature, without, with)];
    }
}
