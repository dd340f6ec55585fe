using Tacit.Phrases.Features;
using Tacit.Phrases.Notation;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Checks a phrase-structure grammar. A rule is taken to fit a daughter if the two unify as written.</summary>
internal sealed class PhraseLint(RuleSet rules, Findings findings)
{
    private readonly Heap heap = new();
    private readonly ILookup<int, Rule> byMother = rules.Rules.ToLookup(rule => rule.Left.Symbol);
    private readonly Dictionary<int[], Rule[]> makers = new(Sequences.Comparer);

    public void Run()
    {
        findings.AddDuplicates(rules.Rules, Canonical, rule => Place(rule.Text), _ => "this rule");
        FeatureUses.Check(rules.Grammar.Rules.SelectMany(Uses).Concat(Uses(rules.Grammar.Start!, gives: true, tests: true)), "feature", findings);
        rules.Grammar.Rules.ForEach(CheckVariables);
        new PhraseCycles(Usable(), findings).Run();
    }

    public static SourceSpan Place(RuleText rule) => rule.Span.Length > 0 ? rule.Span : rule.Left.Span;

    // The same for two rules that differ only in their variables' names and their features' order.
    private string Canonical(Rule rule)
    {
        heap.Clear();
        int[] variables = rule.NewVariables(heap);
        Template[] all = [rule.Left, .. rule.Right, .. rule.Sponsored];
        int[] code = heap.Encode([.. all.Where(part => part.Symbol >= 0).Select(part => heap.Load(part.Code, variables))]).ToArray();
        return $"{rule.Right.Length};{string.Join(' ', all.Select(part => part.Symbol))};{string.Join(' ', code)}";
    }

    // An empty node has no word, so its features may be there just to label it in the tree.
    private IEnumerable<FeatureUse> Uses(RuleText rule) =>
        [.. Uses(rule.Left, gives: true, tests: rule.Right.Count == 0), .. rule.Right.SelectMany(symbol => Uses(symbol, gives: false, tests: true)), .. rule.Sponsored.SelectMany(symbol => Uses(symbol, gives: true, tests: true))];

    // A variable may carry an inner structure anywhere, so its features are on both sides.
    private IEnumerable<FeatureUse> Uses(SymbolText symbol, bool gives, bool tests) =>
        from arc in Arcs(symbol.Structure)
        where arc.Feature[0] != '*' && !char.IsAsciiDigit(arc.Feature[0])
        let free = arc.IsInner || symbol.Structure!.Tag is not null || rules.Grammar.IndexFeatures.Contains(arc.Feature)
        select new FeatureUse(arc.Feature, arc.Value is Term.Atom atom ? [atom.Text] : [], gives || free, tests || free, symbol.Span);

    private static IEnumerable<(string Feature, Term Value, bool IsInner)> Arcs(Term? term, bool isInner = false) =>
        (Stacks.Check(term) as Term.Structure)?.Features.SelectMany(arc => Arcs(arc.Value, isInner: true).Prepend((arc.Feature, arc.Value, isInner))) ?? [];

    private void CheckVariables(RuleText rule)
    {
        var uses = (from symbol in rule.Right.Prepend(rule.Left).Concat(rule.Sponsored)
                    from arc in Arcs(symbol.Structure)
                    where arc.Value is Term.Variable { Name: ['?', ..] }
                    select (((Term.Variable)arc.Value).Name, arc.Feature, symbol.Span)).ToList();
        foreach (var (name, feature, span) in uses.GroupBy(use => use.Name).Where(same => same.Count() == 1).Select(same => same.First()).Reverse())
        {
            if (Findings.Slip(name, uses.Where(use => use.Feature == feature).Select(use => use.Name)) is not { } hint) continue;
            findings.Add(DiagnosticCodes.Typo, Findings.Within(span, name), $"{name} occurs only once in this rule, so it shares nothing", hint);
            return;
        }
    }

    // A rule whose own daughter is at fault counts as sound for those that depend on it, so that one slip is one finding.
    private List<Rule> Usable()
    {
        var needs = rules.Rules.ToDictionary(rule => rule, rule => rule.Right.Index().Where(d => d.Item.Symbol >= 0).Select(d => (Text: rule.Text.Right[d.Index], d.Item.Symbol, Makers: Makers(rule, d.Item))).ToList());
        var faulty = new HashSet<Rule>();
        foreach (var rule in rules.Rules)
        {
            foreach (var (text, symbol, _) in needs[rule].Where(need => need.Makers.Length == 0))
            {
                faulty.Add(rule);
                if (byMother.Contains(symbol)) findings.Add(DiagnosticCodes.Unmatched, text.Span, $"no rule makes {text.Name} with these features, so this rule can never be used");
                else findings.AddName(DiagnosticCodes.Undefined, text.Span, $"no rule makes {text.Name}, so this rule can never be used", text.Name, byMother.Select(same => rules.NameOf(same.Key)));
            }
        }
        var productive = Graphs.Productive(rules.Rules, rule => faulty.Contains(rule) ? [] : needs[rule].Select(need => need.Makers));
        HashSet<Rule[]> taken = [];
        var reached = Graphs.Reachable(Makers(rules.Start, rules.Start.Left), rule => needs[rule].Select(need => need.Makers).Where(taken.Add).SelectMany(fitting => fitting));
        var daughters = needs.Values.SelectMany(own => own).Select(need => need.Text.Name).Append(rules.Grammar.Start!.Name).ToHashSet();
        foreach (var same in byMother)
        {
            var mother = same.First().Text.Left;
            string lost = same.Count() == 1 ? "its rule" : $"its {same.Count()} rules";
            if (!daughters.Contains(mother.Name)) findings.AddName(DiagnosticCodes.Unusable, mother.Span, $"no rule has {mother.Name} on its right, so {lost} can never be used", mother.Name, same.Count() == 1 ? daughters : []);
            else if (!same.Any(reached.Contains)) findings.Add(DiagnosticCodes.Unusable, mother.Span, $"no sentence has a place for {mother.Name} as it is made, so {lost} can never be used");
            else
            {
                foreach (var rule in same.Where(rule => !reached.Contains(rule)))
                    findings.Add(DiagnosticCodes.Unusable, rule.Text.Left.Span, $"no sentence has a place for {mother.Name} with these features, so this rule can never be used");
            }
        }
        foreach (var text in rules.Rules.Where(rule => reached.Contains(rule) && !productive.Contains(rule)).Select(rule => needs[rule].Find(need => !need.Makers.Any(productive.Contains)).Text))
            findings.Add(DiagnosticCodes.Unusable, text.Span, $"no such {text.Name} can ever be finished, so this rule can never be used");
        return [.. rules.Rules.Where(rule => reached.Contains(rule) && productive.Contains(rule) && !faulty.Contains(rule))];
    }

    private Rule[] Makers(Rule rule, Template daughter)
    {
        heap.Clear();
        int[] code = heap.Encode([heap.Load(daughter.Code, rule.NewVariables(heap))]).ToArray();
        bool Fits(Rule maker)
        {
            heap.Clear();
            return maker.Left.MayMatch(daughter.Atoms) && heap.Unify(heap.Load(maker.Left.Code, maker.NewVariables(heap)), heap.Load(code));
        }
        return makers.TryGetValue(code, out var known) ? known : makers[code] = [.. byMother[daughter.Symbol].Where(Fits)];
    }
}
