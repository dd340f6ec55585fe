using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>Trommer's input automaton (section 8.1): which lists of bundles are words. Its states are the places of the <c>word</c> lines (Glushkov).</summary>
internal sealed class InputAutomaton
{
    public const int Start = 0;
    private const int MostAgreements = 2000;
    private readonly List<Place> places = [new("", Families.Empty)];
    private readonly FeatureTable features;
    private readonly NodeSets sets;
    private readonly WorkBudget budget;

    public InputAutomaton(DmGrammar grammar, FeatureTable features, NodeSets sets, Diagnostics diagnostics, WorkBudget budget)
    {
        (this.features, this.sets, this.budget) = (features, sets, budget);
        foreach (var word in grammar.Words)
        {
            diagnostics.Recover(() =>
            {
                var nodes = FeatureTable.NodesOf(word).Distinct().ToDictionary(node => node, node => sets.Of(node.Set));
                foreach (var agreement in Agreements(nodes))
                {
                    var (first, last, mayBeEmpty) = Build(word, node => node.Index is { } index ? Families.Except(nodes[node], Families.Except(nodes[node], agreement[index])) : nodes[node]);
                    places[Start].Next.AddRange(first);
                    last.ForEach(place => places[place].IsFinal = true);
                    places[Start].IsFinal |= mayBeEmpty;
                }
            });
        }
        foreach (var place in places.Skip(1).SelectMany(p => p.Next).Distinct().Select(i => places[i]).Where(p => Families.Support(p.Family).Contains(FeatureTable.Root)).DistinctBy(p => p.Span))
            diagnostics.Error(place.Span, "a stem from the lexicon must be the first node of a word", "nodes are listed innermost first");
    }

    public Families Families => sets.Families;

    public Place this[int place] => places[place];

    /// <summary>The name of each node of an input, or null with the reason why it is no word.</summary>
    public string[]? Label(IReadOnlyList<int[]> input, out string? fault)
    {
        List<Dictionary<int, int>> reached = [new() { [Start] = Start }];
        foreach (var (i, bundle) in input.Index())
        {
            var next = new Dictionary<int, int>();
            foreach (int from in reached[^1].Keys)
            {
                foreach (int to in places[from].Next.Where(to => Families.Contains(places[to].Family, bundle))) next.TryAdd(to, from);
            }
            if (next.Count == 0)
            {
                fault = $"node {i + 1}, {features.Show(bundle)}, {Misfit(bundle, Following(reached[^1].Keys))}";
                return null;
            }
            reached.Add(next);
        }
        if (!reached[^1].Keys.Any(place => places[place].IsFinal))
        {
            fault = $"node {input.Count + 1} is missing: {Names(Following(reached[^1].Keys))} must follow";
            return null;
        }
        string[] labels = new string[input.Count];
        for (int i = input.Count, place = reached[^1].Keys.First(p => places[p].IsFinal); i > 0; place = reached[i--][place]) labels[i - 1] = places[place].Label;
        fault = null;
        return labels;
    }

    /// <summary>The inputs that start with a stem's bundle, or else those with no lexicon stem; shortest first.</summary>
    public IEnumerable<int[][]> Inputs(int[]? first)
    {
        // The places from which the end is exactly so many nodes away.
        List<HashSet<int>> ends = [[.. Enumerable.Range(0, places.Count).Where(place => places[place].IsFinal)]];
        for (int length = 0, barren = 0; barren <= places.Count && ends[^1].Count > 0; length++, barren++)
        {
            foreach (var input in Extend([], [Start], length, first, ends))
            {
                barren = 0;
                yield return input;
            }
            ends.Add([.. Enumerable.Range(0, places.Count).Where(place => places[place].Next.Any(next => ends[^1].Contains(next) && places[next].Family != Families.Empty))]);
        }
    }

    private IEnumerable<int[][]> Extend(int[][] start, List<int> at, int left, int[]? first, List<HashSet<int>> ends)
    {
        Stacks.Check();
        if (left == 0) return at.Exists(ends[0].Contains) && (first is null || start.Length > 0) ? [start] : [];
        var next = Following(at).FindAll(ends[left - 1].Contains);
        var bundles = first is not null && start.Length == 0 ? [first] : next.SelectMany(place => Families.Bundles(places[place].Family)).Where(bundle => bundle is not [FeatureTable.Root, ..]).Distinct(Sequences.Comparer);
        return bundles.SelectMany(bundle => Extend([.. start, bundle], next.FindAll(place => Families.Contains(places[place].Family, bundle)), left - 1, first, ends));
    }

    private List<int> Following(IEnumerable<int> from) => [.. from.SelectMany(place => places[place].Next).Distinct()];

    private string Names(List<int> expected) => Wording.List(expected.Select(place => places[place].Label).Distinct(), "or");

    private string Misfit(int[] bundle, List<int> expected)
    {
        if (expected.Count == 0) return "is one too many: the word ends before it";
        var scratch = new Families();
        int allowed = scratch.Union([.. expected.Select(place => scratch.Import(Families, places[place].Family))]);
        if (scratch.Bundles(scratch.Having(allowed, bundle)).FirstOrDefault() is { } fuller)
            return $"is not a whole {Names(expected)}: it lacks a feature, as in {features.Show(fuller)}";
        int fitting = Enumerable.Range(1, bundle.Length).First(count => scratch.Having(allowed, bundle[..count]) == Families.Empty);
        return scratch.Having(allowed, [bundle[fitting - 1]]) == Families.Empty
            ? $"is not {Names(expected)}, which never has {features[bundle[fitting - 1]]} here"
            : $"is not {Names(expected)}, which never has {features.List(bundle[..fitting])} together";
    }

    // An index is a back-reference, which a finite automaton can hold only by having a copy for each bundle.
    private List<Dictionary<string, int>> Agreements(Dictionary<WordExpression.Node, int> nodes)
    {
        List<Dictionary<string, int>> agreements = [[]];
        foreach (var node in nodes.Keys.Where(node => node.Index is not null).DistinctBy(node => node.Index))
        {
            if (Families.Count(nodes[node]) * agreements.Count > MostAgreements) throw new NotationException(node.Span, $"nodes with an index may have {MostAgreements} bundles in all");
            agreements = [.. from others in agreements from bundle in Families.Bundles(nodes[node]).ToList() select new Dictionary<string, int>(others) { [node.Index!] = Families.Of(bundle) }];
        }
        return agreements;
    }

    private (List<int> First, List<int> Last, bool MayBeEmpty) Build(WordExpression word, Func<WordExpression.Node, int> familyOf)
    {
        Stacks.Check();
        switch (word)
        {
            case WordExpression.Node node:
                budget.Spend(50);
                places.Add(new(node.Label, familyOf(node)) { Span = node.Span });
                return ([places.Count - 1], [places.Count - 1], false);
            case WordExpression.Choice choice:
                var options = choice.Options.ConvertAll(option => Build(option, familyOf));
                return ([.. options.SelectMany(o => o.First)], [.. options.SelectMany(o => o.Last)], options.Exists(o => o.MayBeEmpty));
            case WordExpression.Sequence sequence:
                return sequence.Parts.Select(part => Build(part, familyOf)).Aggregate((before, after) =>
                {
                    Link(before.Last, after.First);
                    return (before.MayBeEmpty ? [.. before.First, .. after.First] : before.First, after.MayBeEmpty ? [.. before.Last, .. after.Last] : after.Last, before.MayBeEmpty && after.MayBeEmpty);
                });
            default:
                var repeat = (WordExpression.Repeat)word;
                var body = Build(repeat.Body, familyOf);
                if (repeat.Many) Link(body.Last, body.First);
                return body with { MayBeEmpty = body.MayBeEmpty || repeat.Optional };
        }
    }

    private void Link(List<int> from, List<int> to)
    {
        budget.Spend((long)from.Count * to.Count);
        from.ForEach(place => places[place].Next.AddRange(to));
    }

    /// <summary>A node of a <c>word</c> line, and the places that may follow it.</summary>
    public sealed class Place(string label, int family)
    {
        public string Label => label;

        public int Family => family;

        public SourceSpan Span { get; init; }

        public List<int> Next { get; } = [];

        public bool IsFinal { get; set; }
    }
}
