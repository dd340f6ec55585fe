using Tacit.Phrases.Features;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Finds rules that take a phrase back to the very category that it had, with no word and no sponsor.</summary>
internal sealed class PhraseCycles(List<Rule> usable, Findings findings)
{
    private const int MostOfARule = 8, LargestCategory = 2000;
    private readonly Heap heap = new();
    private readonly Dictionary<int[], Category> categories = new(Sequences.Comparer);

    public void Run()
    {
        var free = usable.FindAll(rule => rule.Right.All(daughter => daughter.Symbol >= 0) && rule.Balance.All(change => change == 0));
        var (empty, phrases) = (Sample(free), Sample(usable));
        var above = (from rule in free
                     let full = Enumerable.Range(0, rule.Right.Length).Where(i => !empty.Contains(rule.Right[i].Symbol)).ToList()
                     from i in full.Count == 0 ? Enumerable.Range(0, rule.Right.Length) : full.Count == 1 ? full : []
                     select (Rule: rule, Daughter: i)).ToLookup(use => use.Rule.Right[use.Daughter].Symbol);
        findings.Search(budget =>
        {
            IEnumerable<(Rule, Category)> Steps(Category phrase) =>
                above[phrase.Symbol].SelectMany(use => Mothers(use.Rule, i => i == use.Daughter ? [phrase] : empty[use.Rule.Right[i].Symbol], budget).Select(mother => (use.Rule, mother)));
            foreach (var cycle in Graphs.Cycles(phrases.SelectMany(same => same), Steps))
            {
                budget.Spend(cycle.Count);
                var first = cycle.MinBy(rule => rule.Number)!;
                string with = cycle.Distinct().Where(rule => rule != first).Select(rule => $"{rule.Text} {Findings.Where(rule.Text.Span, first.Text.Span)}").ToList() is [_, ..] others ? $", with {Wording.List(others)}," : "";
                findings.Add(DiagnosticCodes.SilentCycle, PhraseLint.Place(first.Text), $"this rule{with} can apply again and again without a word");
            }
        });
    }

    // Some categories that these rules really make. A cycle that starts from one is no artefact of an unbound variable.
    private ILookup<int, Category> Sample(List<Rule> rules)
    {
        var made = rules.Select(rule => rule.Left.Symbol).Distinct().ToDictionary(symbol => symbol, _ => new List<Category>());
        var users = rules.SelectMany(rule => rule.Right.Select(daughter => (daughter.Symbol, rule))).ToLookup(use => use.Symbol, use => use.rule);
        var counts = rules.ToDictionary(rule => rule, _ => 0);
        HashSet<Category> seen = [];
        HashSet<Rule> queued = [.. rules];
        findings.Search(budget =>
        {
            for (var pending = new Queue<Rule>(rules); pending.TryDequeue(out var rule);)
            {
                queued.Remove(rule);
                foreach (var mother in Mothers(rule, i => made.GetValueOrDefault(rule.Right[i].Symbol) ?? [], budget).Where(seen.Add))
                {
                    counts[rule]++;
                    made[mother.Symbol].Add(mother);
                    foreach (var user in users[mother.Symbol].Where(user => counts[user] < MostOfARule && queued.Add(user))) pending.Enqueue(user);
                }
            }
        });
        return made.Values.SelectMany(same => same).ToLookup(category => category.Symbol);
    }

    private List<Category> Mothers(Rule rule, Func<int, IEnumerable<Category>> choices, WorkBudget budget)
    {
        heap.Clear();
        int[] variables = rule.NewVariables(heap);
        int mother = rule.LoadLeft(heap, variables);
        var mothers = new List<Category>();
        void Fill(int i)
        {
            Stacks.Check();
            if (i == rule.Right.Length)
            {
                int[] code = heap.Encode([mother]).ToArray();
                budget.Spend(1 + code.Length / 8);
                if (code.Length > LargestCategory) return;
                categories.TryAdd(code, new(rule.Left.Symbol, code, Template.AtomsOf(heap, mother)));
                if (!mothers.Contains(categories[code])) mothers.Add(categories[code]);
            }
            else if (rule.Right[i].Symbol < 0) Fill(i + 1);
            else
            {
                foreach (var choice in choices(i).TakeWhile(_ => mothers.Count < MostOfARule).Where(choice => rule.Right[i].MayMatch(choice.Atoms)))
                {
                    budget.Spend(1 + choice.Code.Length / 8);
                    int mark = heap.Mark;
                    if (heap.Unify(heap.Load(rule.Right[i].Code, variables), heap.Load(choice.Code))) Fill(i + 1);
                    heap.Undo(mark);
                }
            }
        }
        Fill(0);
        return mothers;
    }

    private sealed record Category(int Symbol, int[] Code, (int Feature, int Value)[] Atoms);
}
