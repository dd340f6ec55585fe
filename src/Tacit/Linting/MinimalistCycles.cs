using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Shapes;
using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Finds silent entries that take a phrase back to the shape that it had, by running the parser's own operations.</summary>
internal sealed class MinimalistCycles
{
    private const int MostSilentPhrases = 2000;
    private readonly Lexicon lexicon;
    private readonly ShapeTable table;
    private readonly Operations operations;

    // The phrases that need neither a word nor a sponsor, each with its head.
    private readonly OrderedDictionary<Shape, Body> silent = [];

    private MinimalistCycles(Lexicon lexicon)
    {
        (this.lexicon, table) = (lexicon, new(lexicon));
        operations = new(table, lenient: false, coordinates: false);
    }

    public static void Check(Lexicon lexicon, HashSet<LexicalHead> usable, Findings findings)
    {
        var search = new MinimalistCycles(lexicon);
        foreach (var item in lexicon.Silent.Where(item => usable.Contains(item.Head) && !lexicon.Kinds.Contains(item.Entry.Name)))
            search.silent.TryAdd(search.table.Of(item.Head), item.Head.Body);
        findings.Search(search.CombineSilent);
        findings.Search(budget =>
        {
            foreach (var cycle in Graphs.Cycles(usable.Select(search.Finished), shape => search.Steps(shape, budget)))
            {
                budget.Spend(cycle.Count);
                var bodies = cycle.Select(step => step.Silent).OfType<Body>().Distinct().OrderBy(body => body.Span.Line.File, StringComparer.Ordinal).ThenBy(body => body.Span.Line.Number).ToList();
                if (bodies is not [var first, .. var others]) continue;
                string with = others.Count == 0 ? "" : $", with {Wording.List(others.Select(body => $"ε :: {string.Join(' ', body.Features.AsEnumerable())} {Findings.Where(body.Span, first.Span)}"))},";
                findings.Add(DiagnosticCodes.SilentCycle, first.Span, $"this silent entry{with} can be added again and again without a word", "give it another category, or a sponsor");
            }
        });
    }

    // The head's phrase, once it has all that it selects.
    private Shape Finished(LexicalHead head) =>
        table.Of(false, head.Features.AsSpan(Array.FindIndex(head.Features, feature => feature.Kind == FeatureKind.Category)), [], new([.. head.List.Variables]));

    private void CombineSilent(WorkBudget budget)
    {
        for (int i = 0; i < silent.Count && silent.Count < MostSilentPhrases; i++)
        {
            var (shape, body) = silent.GetAt(i);
            foreach (var (step, made) in Steps(shape, budget).ToList()) silent.TryAdd(made, step.IsHead ? step.Silent! : body);
        }
    }

    private IEnumerable<(Step, Shape)> Steps(Shape shape, WorkBudget budget)
    {
        foreach (var plan in operations.Alone(shape)) yield return (new(null, false), plan.Result);
        budget.Spend(1 + silent.Count / 16);
        var rules = shape.FirstKind == FeatureKind.Category ? Array.FindAll(lexicon.Adjunctions, rule => rule.Host[0].Name == shape.First.Name || rule.Adjunct[0].Name == shape.First.Name) : [];
        foreach (var (other, body) in silent)
        {
            if (other.First.Name != shape.First.Name && (rules.Length == 0 || other.FirstKind != FeatureKind.Category)) continue;
            foreach (var made in Join(other, shape, rules, budget)) yield return (new(body, true), made);
            foreach (var made in Join(shape, other, rules, budget)) yield return (new(body, false), made);
        }
    }

    private IEnumerable<Shape> Join(Shape host, Shape partner, AdjunctionRule[] rules, WorkBudget budget)
    {
        if (partner.FirstKind != FeatureKind.Category) yield break;
        AdjunctionRule?[] ways = host.FirstKind.Selects() && host.First.Name == partner.First.Name ? [null]
            : host.FirstKind == FeatureKind.Category ? [.. rules.Where(rule => rule.Host[0].Name == host.First.Name && rule.Adjunct[0].Name == partner.First.Name && rule.Adjunct.Length <= partner.Features.Length)] : [];
        foreach (var rule in ways)
        {
            foreach (var fate in operations.Fates(partner, rule?.Adjunct.Length ?? 1))
            {
                budget.Spend(4);
                if (operations.Join(host, partner, fate, rule) is { } plan) yield return plan.Result;
            }
        }
    }

    /// <summary>The head of the silent phrase that a step adds, if any, and whether it heads the result.</summary>
    private readonly record struct Step(Body? Silent, bool IsHead);
}
