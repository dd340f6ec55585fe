using Tacit.Phrases.Features;
using Tacit.Text;

namespace Tacit.Phrases.Rules;

/// <summary>
/// Sorts sponsored nodes into kinds: those that can stand in for one another through some empty rule. A kind with one
/// description and no variable shared with its sponsor needs only counting. Any other node is also carried in the
/// features of the phrases above it, which keeps its variables shared (section 6), and is matched at the root.
/// </summary>
internal sealed class Sponsorship
{
    private readonly ILookup<int, int[]> offersByWord;

    public Sponsorship(Rule[] rules, Diagnostics diagnostics)
    {
        var heap = new Heap();
        var empties = Array.FindAll(rules, rule => rule.Right.Length == 0);
        var descriptions = rules.SelectMany(rule => rule.Sponsored.Select((node, i) => (Rule: rule, Node: node, Text: rule.Text.Sponsored[i])))
            .GroupBy(use => heap.Encode([heap.Load(use.Node.Code, use.Rule.NewVariables(heap))]).ToArray(), Sequences.Comparer).ToList();
        var kinds = new List<(List<int> Descriptions, HashSet<Rule> Empties)>();
        foreach (var (number, uses) in descriptions.Index())
        {
            HashSet<Rule> fitting = [.. empties.Where(empty => heap.Unify(heap.Load(empty.Left.Code, empty.NewVariables(heap)), heap.Load(uses.Key)))];
            if (fitting.Count == 0) diagnostics.Warn(uses.First().Text.Span, "no empty rule fits this sponsored node, so it is never used", $"add one: {uses.First().Text.Name} ->", DiagnosticCodes.Unmatched);
            var joined = kinds.FindAll(kind => kind.Empties.Overlaps(fitting));
            kinds.RemoveAll(joined.Contains);
            kinds.Add(([.. joined.SelectMany(kind => kind.Descriptions), number], [.. fitting, .. joined.SelectMany(kind => kind.Empties)]));
            heap.Clear();
        }
        foreach (var rule in rules) rule.Balance = new int[kinds.Count];
        foreach (var (number, kind) in kinds.Index())
        {
            var uses = kind.Descriptions.SelectMany(description => descriptions[description]).ToList();
            bool isCounted = kind.Descriptions.Count == 1 && !uses.Exists(use => Shares(use.Rule, use.Node, heap));
            foreach (var (rule, node, _) in uses)
            {
                rule.Balance[number]++;
                if (!isCounted) rule.Offers = [.. rule.Offers, node];
            }
            foreach (var empty in kind.Empties)
            {
                (empty.Balance[number], empty.IsNeed) = (-1, !isCounted);
                if (isCounted) empty.Description = descriptions[kind.Descriptions[0]].Key;
            }
        }
        KindNames = [.. kinds.Select(kind => kind.Descriptions is [var only] ? descriptions[only].First().Text.Span.Text : descriptions[kind.Descriptions[0]].First().Text.Name)];
        offersByWord = rules.Where(rule => rule.Sponsored.Length > 0).ToLookup(rule => ~rule.Right.First(daughter => daughter.Symbol < 0).Symbol, rule => rule.Balance);
    }

    public string[] KindNames { get; }

    /// <summary>The balances of the entries whose first word this is.</summary>
    public IEnumerable<int[]> OffersOf(int word) => offersByWord[word];

    /// <summary>Gives each used node a sponsored one of its own that unifies with it, and leaves them unified.</summary>
    /// <param name="heap">Holds the nodes.</param>
    /// <param name="needs">The empty nodes of a tree.</param>
    /// <param name="offers">The sponsored nodes that are left; for a need, the likeliest first.</param>
    /// <param name="budget">Bounds the search.</param>
    public static bool Match(Heap heap, ReadOnlySpan<int> needs, Func<int, IEnumerable<int>> offers, WorkBudget budget) => Match(heap, needs.ToArray(), 0, offers, [], budget);

    private static bool Match(Heap heap, int[] needs, int next, Func<int, IEnumerable<int>> offers, HashSet<int> taken, WorkBudget budget)
    {
        if (next == needs.Length) return true;
        Stacks.Check();

        // Two offers that would leave everything else alike need not both be tried.
        var tried = new HashSet<int[]>(Sequences.Comparer);
        foreach (int offer in offers(needs[next]).Where(offer => !taken.Contains(offer)).ToList())
        {
            int mark = heap.Mark;
            taken.Add(offer);
            if (heap.Unify(needs[next], offer))
            {
                int[] rest = heap.Encode([.. needs.AsSpan(next + 1), .. offers(needs[next]).Where(other => !taken.Contains(other))]).ToArray();
                budget.Spend(rest.Length + 1);
                if (tried.Add(rest) && Match(heap, needs, next + 1, offers, taken, budget)) return true;
            }
            taken.Remove(offer);
            heap.Undo(mark);
        }
        return false;
    }

    private static bool Shares(Rule rule, Template node, Heap heap)
    {
        int[] variables = rule.NewVariables(heap);
        return Reaches(heap, heap.Load(node.Code, variables), [.. rule.SharedVariables.Select(i => variables[i])], []);
    }

    private static bool Reaches(Heap heap, int value, HashSet<int> variables, HashSet<int> seen) =>
        variables.Contains(Stacks.Check(value)) || seen.Add(value) && heap.Features(value).Any(arc => Reaches(heap, arc.Value, variables, seen));
}
