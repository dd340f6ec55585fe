using System.Runtime.InteropServices;
using Tacit.Forests;
using Tacit.Text;

namespace Tacit.Phrases.Rules;

/// <summary>A kind of phrase, for one sentence: a sign and a bag.</summary>
internal sealed class Constituent(Sign sign, int bag)
{
    public Sign Sign => sign;

    public int Bag => bag;

    /// <summary>The rules whose first pronounced daughter this can be.</summary>
    public Step[]? Begins { get; set; }

    /// <summary>For the parser's own use.</summary>
    public (int Cell, int Node) Latest { get; set; } = (-1, Forest.None);
}

/// <summary>A point in the rules that the rule maker hands out: what may come next, and what is finished.</summary>
internal sealed class Dotted(RuleState state, int bag)
{
    public RuleState State => state;

    public int Bag => bag;

    public (Rule Rule, Constituent Mother)[] Completions { get; init; } = [];

    public Dictionary<Constituent, Step[]> Steps { get; } = [];

    /// <summary>The points reached from here over empty trees alone, each with the forest's node for those trees.</summary>
    public List<(Dotted To, int Empties)>? Beyond { get; set; }

    /// <summary>For the parser's own use.</summary>
    public (int Cell, int Node) Latest { get; set; } = (-1, Forest.None);
}

/// <summary>One pronounced daughter taken. The parser passes on the nodes for the empty trees on each side without looking at them.</summary>
internal readonly record struct Step(int Before, Dotted To, int After);

/// <summary>
/// Johnson and Kay's modified architecture (section 5). The trees made only of empty nodes are built first, as far as the
/// input's words sponsor them. The parser then gets rules in which those trees are filled in, and so never meets an empty node.
/// </summary>
internal sealed class RuleMaker
{
    /// <summary>The label of an edge that only puts daughters side by side. A finished phrase has its rule's number, and a word one below this.</summary>
    public const int Sisters = -1;

    private readonly Dictionary<(Sign, int), Constituent> constituents = [];
    private readonly Dictionary<(RuleState, int), Dotted> points = [];
    private readonly Dictionary<int, List<(Constituent Tree, int Node)>> emptyTrees = [];
    private readonly Dictionary<int, List<(Dotted At, int Empties)>> openings = [];
    private readonly Dotted start;
    private readonly WorkBudget budget;

    public RuleMaker(RuleTable table, Supply supply, WorkBudget budget)
    {
        (Table, Supply, this.budget, Bags) = (table, supply, budget, new(supply.Total.Length));
        start = Point(table.Start, Bags.Balanced);
        BuildEmptyTrees();
    }

    public RuleTable Table { get; }

    public Supply Supply { get; }

    public Bags Bags { get; }

    public Forest Forest { get; } = new();

    public IEnumerable<(Constituent Tree, int Node)> EmptyTrees => emptyTrees.Values.SelectMany(trees => trees);

    public Constituent Word(int word) => ConstituentOf(Table.Word(word), Bags.Balanced);

    public Step[] Begin(Constituent first) => first.Begins ??=
        [.. (openings.GetValueOrDefault(first.Sign.Symbol) ?? []).Prepend((At: start, Empties: Forest.None))
            .SelectMany(opening => Extend(opening.At, first).Select(step => step with { Before = opening.Empties }))];

    public Step[] Extend(Dotted from, Constituent next)
    {
        if (from.Steps.TryGetValue(next, out var known)) return known;
        if (Advance(from, next) is not { } to) return from.Steps[next] = [];
        var beyond = Beyond(to);
        var steps = new Step[1 + beyond.Count];
        steps[0] = new(Forest.None, to, Forest.None);
        for (int i = 0; i < beyond.Count; i++) steps[1 + i] = new(Forest.None, beyond[i].To, beyond[i].Empties);
        return from.Steps[next] = steps;
    }

    /// <summary>Records a step in the forest.</summary>
    /// <param name="node">The item that the step makes.</param>
    /// <param name="step">The step.</param>
    /// <param name="sisters">The item that it started from, if it did not begin a rule.</param>
    /// <param name="daughter">The daughter taken.</param>
    public void Record(int node, in Step step, int sisters, int daughter)
    {
        budget.Spend();
        int taken = step.After == Forest.None ? node : Forest.AddNode();
        Forest.AddEdge(taken, Sisters, sisters == Forest.None ? step.Before : sisters, daughter);
        if (step.After != Forest.None) Forest.AddEdge(node, Sisters, taken, step.After);
    }

    private Dotted? Advance(Dotted from, Constituent daughter)
    {
        // The same is charged whether or not an earlier sentence left the answer in the table.
        if (!from.State.Waiting.TryGetValue(daughter.Sign.Symbol, out var waiting)) return null;
        budget.Spend(4 + (waiting.Length + daughter.Sign.Code.Length) / 8);
        int bag = Bags.Sum(from.Bag, daughter.Bag);
        return Bags.IsCovered(bag, Supply.Total) && Table.Advance(from.State, daughter.Sign) is { } state ? Point(state, bag) : null;
    }

    private void BuildEmptyTrees()
    {
        var reached = new Dictionary<Dotted, int>();
        var made = new Dictionary<Constituent, int>();
        var largest = new Dictionary<Dotted, Constituent>();
        var growth = new Growth();
        var agenda = new Queue<(Dotted At, int Sisters, Constituent Tree, int Node)>();
        void Arrive(Dotted at, int sisters)
        {
            foreach (int symbol in at == start ? [] : at.State.Waiting.Keys.ToList())
            {
                ListOf(openings, symbol).Add((at, sisters));
                foreach (var (tree, node) in emptyTrees.GetValueOrDefault(symbol) ?? []) agenda.Enqueue((at, sisters, tree, node));
            }
            foreach (var (rule, mother) in at.Completions.Where(completion => Bags.IsCovered(completion.Mother.Bag, Supply.Total)))
            {
                if (made.TryAdd(mother, Forest.NodeCount))
                {
                    int node = Forest.AddNode();
                    growth.Note(rule, largest.GetValueOrDefault(at), mother);
                    ListOf(emptyTrees, mother.Sign.Symbol).Add((mother, node));
                    foreach (var (from, before) in ListOf(openings, mother.Sign.Symbol).Prepend((start, Forest.None))) agenda.Enqueue((from, before, mother, node));
                }
                Forest.AddEdge(made[mother], rule.Number, sisters, cost: rule.Cost);
            }
        }

        for (Arrive(start, Forest.None); agenda.TryDequeue(out var pair);)
        {
            budget.Spend(4);
            if (Advance(pair.At, pair.Tree) is not { } to) continue;
            bool isNew = reached.TryAdd(to, Forest.NodeCount);
            if (isNew) Forest.AddNode();
            Forest.AddEdge(reached[to], Sisters, pair.Sisters, pair.Node);
            if (!isNew) continue;
            largest[to] = largest.GetValueOrDefault(pair.At) is { } earlier && earlier.Sign.Code.Length > pair.Tree.Sign.Code.Length ? earlier : pair.Tree;
            Arrive(to, reached[to]);
            budget.Spend(agenda.Count / 1024);
        }
    }

    private List<(Dotted To, int Empties)> Beyond(Dotted from)
    {
        if (from.Beyond is not null) return from.Beyond;
        List<(Dotted To, int Empties)> found = from.Beyond = [];
        var nodes = new Dictionary<Dotted, int>();
        for (int i = -1; i < found.Count && emptyTrees.Count > 0; i++)
        {
            var (at, sisters) = i < 0 ? (from, Forest.None) : found[i];
            foreach (var (tree, node) in at.State.Waiting.Keys.SelectMany(symbol => emptyTrees.GetValueOrDefault(symbol) ?? []))
            {
                if (Advance(at, tree) is not { } to) continue;
                if (nodes.TryAdd(to, Forest.NodeCount)) found.Add((to, Forest.AddNode()));
                Forest.AddEdge(nodes[to], Sisters, sisters, node);
            }
        }
        return found;
    }

    private Dotted Point(RuleState state, int bag)
    {
        if (points.TryGetValue((state, bag), out var known)) return known;
        budget.Spend(20);
        return points[(state, bag)] = new(state, bag)
        {
            Completions = [.. state.Completions.Select(c => (c.Rule, ConstituentOf(c.Mother, Supply.Total.Length == 0 ? bag : Bags.Sum(bag, Bags.Of(c.Balances)))))],
        };
    }

    private Constituent ConstituentOf(Sign sign, int bag) => CollectionsMarshal.GetValueRefOrAddDefault(constituents, (sign, bag), out _) ??= new(sign, bag);

    private static List<T> ListOf<T>(Dictionary<int, List<T>> lists, int symbol) => CollectionsMarshal.GetValueRefOrAddDefault(lists, symbol, out _) ??= [];
}
