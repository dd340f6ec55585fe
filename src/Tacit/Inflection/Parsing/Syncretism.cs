using Tacit.Forests;
using Tacit.Inflection.Inputs;
using Tacit.Text;

namespace Tacit.Inflection.Parsing;

/// <summary>
/// Folds a form's readings into underspecified lines, without listing them. A feature is left out only if every value
/// of it is a reading, so the lines say exactly what the readings do.
/// </summary>
internal sealed class Syncretism(InflectionEngine engine, FormParser parser, List<string> guests)
{
    private const int MostLines = 20, MostChoices = 8;
    private readonly Families families = new();
    private readonly Dictionary<int, Dictionary<int, int>> sinceNodeStart = [];
    private readonly Dictionary<int, int> historyOfNode = [];
    private readonly Dictionary<int[], int> historyNumbers = new(Sequences.Comparer);

    // A history is a set of input prefixes: the ways to extend an earlier history by one node. The first is the empty prefix.
    private readonly List<(int Earlier, int Bundles, int Possible)[]> histories = [[]];

    /// <summary>For a finite number of readings. There are no lines if the readings are too intricate to fold.</summary>
    public List<string> Lines()
    {
        try
        {
            return Stacks.Run(Folded);
        }
        catch (LimitException)
        {
            return [];
        }
    }

    private List<string> Folded()
    {
        var endings = Edges(parser.Root).Reverse().OrderBy(edge => edge.Cost).GroupBy(edge => parser.Endings[edge.Label].Stem);
        var lines = endings.SelectMany(group => Paths(Merge(group.SelectMany(edge => histories[HistoryOf(edge.Left)]))).Select(path => Show(group.Key, path))).Take(MostLines + 1).ToList();
        return lines.Count > MostLines ? [.. lines[..MostLines], "…"] : lines;
    }

    private IEnumerable<Forest.Edge> Edges(int node)
    {
        for (int at = parser.Forest.LastEdge(node); at != Forest.None; at = parser.Forest[at].Previous) yield return parser.Forest[at];
    }

    private int HistoryOf(int node)
    {
        if (historyOfNode.TryGetValue(node, out int known)) return known;
        Stacks.Check();
        return historyOfNode[node] = Merge(Edges(node).Where(edge => edge.Left != Forest.None).SelectMany(edge => BundlesUpTo(edge.Left)).Select(start =>
            (HistoryOf(start.Key), start.Value, families.Union([.. parser.Configurations[start.Key].State.NextNodes!.Select(family => families.Import(engine.Inputs.Families, family))]))));
    }

    // The features read since each place where the current node may have begun.
    private Dictionary<int, int> BundlesUpTo(int node)
    {
        if (sinceNodeStart.TryGetValue(node, out var known)) return known;
        Stacks.Check();
        if (parser.Configurations[node].State.NextNodes is not null) return sinceNodeStart[node] = new() { [node] = Families.Unit };
        var starts = new Dictionary<int, int>();
        foreach (var edge in Edges(node))
        {
            foreach (var (start, before) in BundlesUpTo(edge.Left)) starts[start] = families.Union(starts.GetValueOrDefault(start), families.Join(before, families.Of([edge.Label])));
        }
        return sinceNodeStart[node] = starts;
    }

    private int Merge(IEnumerable<(int Earlier, int Bundles, int Possible)> steps)
    {
        Stacks.Check();
        // Join the bundles after one history, then the histories before the same bundles.
        var all = ByEarlier(steps).GroupBy(step => (step.Bundles, step.Possible, step.Earlier == 0))
            .Select(same => (same.Count() == 1 ? same.First().Earlier : Merge(same.SelectMany(step => histories[step.Earlier]).ToList()), same.Key.Bundles, same.Key.Possible));
        var merged = ByEarlier(all.ToList()).ToArray();
        if (merged.Length == 0) return 0;
        int[] key = [.. merged.SelectMany(step => new[] { step.Earlier, step.Bundles })];
        if (historyNumbers.TryAdd(key, histories.Count)) histories.Add(merged);
        return historyNumbers[key];
    }

    private List<(int Earlier, int Bundles, int Possible)> ByEarlier(IEnumerable<(int Earlier, int Bundles, int Possible)> steps) =>
        [.. steps.GroupBy(step => step.Earlier).OrderBy(same => same.Key)
            .Select(same => (same.Key, families.Union([.. same.Select(step => step.Bundles)]), families.Union([.. same.Select(step => step.Possible)])))];

    private IEnumerable<(int Bundles, int Possible)[]> Paths(int history) => Stacks.Check(history) == 0 ? [[]]
        : histories[history].SelectMany(step => Paths(step.Earlier).Select(start => ((int, int)[])[.. start, (step.Bundles, step.Possible)]));

    private string Show(Stem? stem, (int Bundles, int Possible)[] path)
    {
        var count = path.Aggregate(System.Numerics.BigInteger.One, (product, node) => product * families.Count(node.Bundles));
        var nodes = path.Select((node, i) => i == 0 && stem is { } own
            ? $"[{engine.Features.List(engine.Alphabet.Decode(own.Lemma, guests), own.Class.Bundle)}]"
            : Underspecify(node.Bundles, node.Possible));
        return string.Join(' ', nodes) + (count > 1 ? $"   {count} readings" : "");
    }

    private string Underspecify(int bundles, int possible)
    {
        var choices = new List<string>();
        int others = families.Except(possible, bundles);
        for (int left = bundles; left != Families.Empty && choices.Count <= MostChoices;)
        {
            int[] whole = families.Bundles(left).First();
            bool IsSafe(int[] features) => families.Having(others, features) == Families.Empty;
            int[] kept = !IsSafe(whole) ? whole : whole.Reverse().Aggregate(whole, (features, feature) => features.Where(f => f != feature).ToArray() is var fewer && IsSafe(fewer) ? fewer : features);
            int covered = IsSafe(whole) ? families.Having(bundles, kept) : families.Of(whole);

            // Whatever all the covered bundles share is worth showing, even if it is predictable.
            choices.Add(engine.Features.Show(whole.Where(feature => families.Having(covered, [feature]) == covered)));
            left = families.Except(left, covered);
        }
        return choices.Count == 1 ? choices[0] : $"({string.Join(" | ", choices.Count > MostChoices ? choices[..MostChoices].Append("…") : choices)})";
    }
}
