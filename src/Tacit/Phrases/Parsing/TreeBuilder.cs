using Tacit.Forests;
using Tacit.Phrases.Features;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases.Parsing;

/// <summary>Makes one derivation a tree. All its rules are unified again together, so each node shows the values that it gets from above too.</summary>
internal sealed class TreeBuilder
{
    private readonly RuleSet rules;
    private readonly Heap heap = new();
    private readonly List<(int Value, int Position)> needs = [], offers = [];
    private readonly List<int> sharedVariables = [];
    private readonly List<Local> locals = [];
    private readonly Dictionary<int, int> indices = [];
    private readonly HashSet<int> shared;
    private readonly Dictionary<int, int> chainLengths;
    private readonly Local top;
    private int position;

    private TreeBuilder(RuleSet rules, Derivation root, WorkBudget budget)
    {
        this.rules = rules;
        top = Instantiate(root.Left!);
        heap.Unify(top.Value, rules.Start.LoadLeft(heap, rules.Start.NewVariables(heap)));

        // Any matching gives the same tree. The one shown prefers a sponsor that the grammar has already tied to the node, then the nearest.
        var positions = needs.ToDictionary(need => need.Value, need => need.Position);
        Sponsorship.Match(heap, [.. needs.Select(need => need.Value)], need => offers
            .OrderByDescending(offer => Variables(offer.Value).Intersect(Variables(need)).Count()).ThenBy(offer => Math.Abs(offer.Position - positions[need])).Select(offer => offer.Value), budget);
        shared = [.. sharedVariables.Where(heap.IsUnbound).Select(heap.Find)];
        chainLengths = locals.Select(local => IndexValue(local.Value)).OfType<int>().CountBy(value => value).ToDictionary();
    }

    public static Analysis Describe(RuleSet rules, Derivation root, Options options, string? text, WorkBudget budget)
    {
        var builder = new TreeBuilder(rules, root, budget);
        var used = builder.locals.Select(local => local.Rule!).ToList();
        return new(builder.Draw(builder.top))
        {
            Text = text,
            Probability = used.Exists(rule => rule.Text.Probability is not null) ? used.Aggregate(1.0, (product, rule) => product * (rule.Text.Probability ?? 1)) : null,
            Trace = options.Trace ? [.. builder.locals.Select(local => $"{local.Start + 1,3}{(local.End > local.Start ? $"-{local.End,-3}" : " ∅  ")} {local.Rule}")] : null,
            Source = used,
        };
    }

    private Local Instantiate(Derivation phrase)
    {
        Stacks.Check();
        if (phrase.Label < RuleMaker.Sisters) return new(null, Chart.WordOf(phrase.Label), [], position, ++position);
        var rule = rules.Rules[phrase.Label];
        int start = position;
        Local[] daughters = [.. Daughters(phrase.Left).Select(Instantiate)];
        int[] variables = rule.NewVariables(heap);
        int mother = rule.LoadLeft(heap, variables);
        foreach (var (template, daughter) in rule.Right.Zip(daughters).Where(pair => pair.First.Symbol >= 0)) heap.Unify(heap.Load(template.Code, variables), daughter.Value);
        offers.AddRange(rule.Offers.Select(offer => (heap.Load(offer.Code, variables), start)));
        sharedVariables.AddRange(rule.SharedVariables.Select(i => variables[i]));
        if (rule.IsNeed) needs.Add((mother, start));
        locals.Add(new(rule, mother, daughters, start, position));
        return locals[^1];
    }

    private static IEnumerable<Derivation> Daughters(Derivation? sisters)
    {
        for (var pending = new Stack<Derivation?>([sisters]); pending.TryPop(out var next);)
        {
            if (next is null) continue;
            if (next.Label != RuleMaker.Sisters) yield return next;
            else foreach (var part in (Derivation?[])[next.Right, next.Left]) pending.Push(part);
        }
    }

    private IEnumerable<int> Variables(int value) => heap.Features(value).Select(arc => heap.Find(arc.Value)).Where(heap.IsUnbound);

    private bool IsIndex(int feature, int value) => rules.Grammar.IndexFeatures.Count > 0
        ? rules.Grammar.IndexFeatures.Contains(rules.Names.Feature(feature))
        : shared.Contains(heap.Find(value));

    private int? IndexValue(int category) => heap.Features(category).Where(arc => IsIndex(arc.Feature, arc.Value) && heap.Find(arc.Value) >= 0).Select(arc => (int?)heap.Find(arc.Value)).FirstOrDefault();

    private bool MayBeTrace(int category) => rules.Grammar.TraceFeatures is var marks
        && (marks.Count == 0 || heap.Features(category).Any(arc => arc.Feature != Heap.SlashFeature && marks.Contains(rules.Names.Feature(arc.Feature))));

    private Tree Draw(Local local)
    {
        Stacks.Check();
        if (local.Rule is null) return new("") { Text = rules.Words[local.Value] };
        var (name, features, slash) = rules.Names.Parts(heap, local.Value, (feature, value) => IsIndex(feature, value) || rules.Grammar.HiddenFeatures.Contains(feature == Heap.SlashFeature ? "/" : rules.Names.Feature(feature)));
        int? index = IndexValue(local.Value) is { } value && chainLengths[value] > 1 ? indices.TryAdd(value, indices.Count + 1) ? indices.Count : indices[value] : null;
        bool isLexical = local.Daughters.All(daughter => daughter.Rule is null);
        return new(name + slash, isLexical ? [] : [.. local.Daughters.Select(Draw)])
        {
            Text = isLexical && local.Daughters.Length > 0 ? string.Join(' ', local.Daughters.Select(word => rules.Words[word.Value])) : null,
            Silent = local.Daughters.Length == 0,
            Features = features.Length > 0 ? features : null,
            Index = index,
            IsTrace = local.Daughters.Length == 0 && MayBeTrace(local.Value),
        };
    }

    /// <summary>A use of a rule and its mother's value; or with no rule, a word's number.</summary>
    private sealed record Local(Rule? Rule, int Value, Local[] Daughters, int Start, int End);
}
