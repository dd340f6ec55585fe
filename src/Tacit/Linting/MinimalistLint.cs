using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Shapes;
using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Checks a Minimalist grammar. Two features are taken to meet if they agree as written, whatever a derivation would add.</summary>
internal sealed class MinimalistLint
{
    private readonly Lexicon lexicon;
    private readonly MinimalistGrammar grammar;
    private readonly Findings findings;
    private readonly ILookup<Body, Entry> entries;

    // The heads with the same features are judged once, through the first of them.
    private readonly Dictionary<LexicalHead, LexicalHead[]> alike;
    private readonly ILookup<int, (LexicalHead Head, Probe Probe)> givers;
    private readonly Dictionary<string, LexicalHead[]> partners = [];

    public MinimalistLint(Lexicon lexicon, Findings findings)
    {
        (this.lexicon, grammar, this.findings) = (lexicon, lexicon.Grammar, findings);
        entries = grammar.Entries.ToLookup(entry => entry.Body);
        alike = lexicon.Heads.Where(head => entries.Contains(head.Body) || !grammar.Morphology.Probes.Contains(head.Body))
            .GroupBy(head => string.Join(' ', head.Body.Features.Select(Written))).ToDictionary(same => same.First(), same => same.ToArray());
        givers = alike.Keys.SelectMany(head => head.Features.Where(feature => feature.Kind.IsGiven()).Select(feature => (feature.Key, Giver: (head, new Probe(feature, head.List.Variables)))))
            .ToLookup(own => own.Key, own => own.Giver);
    }

    public void Run()
    {
        CheckDuplicates();
        CheckAttributes();
        MinimalistCycles.Check(lexicon, [.. Usable().SelectMany(head => alike[head])], findings);
    }

    // A feature's own span stops before its attributes.
    private static SourceSpan Whole(FeatureText feature) =>
        feature.Agree.Length > 0 && feature.Span.Line.Text.IndexOf(']', feature.Span.Start) is > 0 and int end ? feature.Span with { Length = end + 1 - feature.Span.Start } : feature.Span;

    private static string Written(FeatureText feature) => feature + string.Concat(feature.Agree.Select(agree => $"[{agree.Attribute}:{agree.Variable}:{agree.Negated}:{string.Join('|', agree.Values)}]"));

    // Classes overlap, so a word is a duplicate only where all that it gets has come the same way before.
    private void CheckDuplicates()
    {
        var texts = lexicon.Heads.ToDictionary(head => head.Body, head => string.Join(' ', head.Body.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
        var firsts = new Dictionary<(string, string?, string, string?, bool), SourceSpan>();
        foreach (var own in grammar.Entries.GroupBy(entry => entry.Span ?? entry.Body.Span))
        {
            var keys = own.Select(entry => (string.Join(' ', entry.Words), entry.Label, texts[entry.Body], entry.Body.Templates.FirstOrDefault()?.Name.Text, entry.IsFallback)).ToList();
            if (keys.TrueForAll(firsts.ContainsKey)) findings.Add(DiagnosticCodes.Duplicate, own.Key, $"this entry for {Name(own.First())} is already given {Findings.Where(firsts[keys[0]], own.Key)}");
            keys.ForEach(key => firsts.TryAdd(key, own.Key));
        }
        findings.AddDuplicates(grammar.Adjunctions.Where(rule => rule.Meaning is null), rule => (string.Join(' ', rule.Adjunct.Select(Written)), string.Join(' ', rule.Host.Select(Written)), rule.OnLeft),
            rule => (rule.OnLeft ? rule.Adjunct : rule.Host)[0].Span, _ => "this adjunction");
    }

    private void CheckAttributes()
    {
        static IEnumerable<FeatureUse> Uses(FeatureText feature, bool gives) => feature.Agree.Select(agree => new FeatureUse(agree.Attribute, agree.Values, gives, !gives, Whole(feature)));
        var own = lexicon.Heads.SelectMany(head => head.Body.Features).SelectMany(feature => Uses(feature, feature.Kind.IsGiven()));
        var patterns = grammar.Adjunctions.SelectMany(rule => rule.Adjunct.Concat(rule.Host)).Concat(grammar.Starts);
        FeatureUses.Check(own.Concat(patterns.SelectMany(feature => Uses(feature, gives: false))), "attribute", findings);
    }

    // A head whose own feature is at fault counts as sound for those that depend on it, so that one slip is one finding.
    private List<LexicalHead> Usable()
    {
        var checkers = alike.Keys.SelectMany(head => head.Features.Where(feature => feature.Kind.Licenses()).Select(feature => (feature, head.List.Variables)))
            .Concat(lexicon.Adjunctions.SelectMany(rule => rule.Adjunct.Skip(1).Select(feature => (feature, rule.List.Variables))))
            .ToLookup(own => own.feature.Name, own => new Probe(own.feature, own.Variables));
        var conjoined = alike.Keys.SelectMany(head => head.Features).Where(feature => feature.Kind == FeatureKind.Conjoin).Select(feature => feature.Name).ToHashSet();
        var faulty = alike.Keys.Where(head => !FeaturesMeet(head, checkers, conjoined.Contains(head.Category))).ToHashSet();

        IEnumerable<int> Needs(LexicalHead head) => Enumerable.Range(0, head.Features.Length).Where(i => head.Features[i].IsNeeded);
        var productive = Graphs.Productive(alike.Keys, head => faulty.Contains(head) ? [] : Needs(head).Select(i => Partners(head.Features[i], head.List)));
        var adjuncts = lexicon.Adjunctions.SelectMany(rule => Partners(rule.Host[0], rule.List).Select(host => (host, rule))).ToLookup(pair => pair.host, pair => Partners(pair.rule.Adjunct[0], pair.rule.List));
        HashSet<LexicalHead[]> taken = [];
        var reached = Graphs.Reachable(lexicon.Starts.SelectMany(start => Partners(start.Features[0], start)),
            head => head.Features.Where(feature => feature.Kind.Selects()).Select(feature => Partners(feature, head.List)).Concat(adjuncts[head]).Where(taken.Add).SelectMany(heads => heads));

        var selected = alike.Keys.SelectMany(head => head.Features).Where(feature => feature.Kind.Selects()).Concat(lexicon.Adjunctions.Select(rule => rule.Adjunct[0]))
            .Concat(lexicon.Starts.Select(start => start.Features[0])).Select(feature => lexicon.NameOf(feature.Name)).ToHashSet();
        foreach (var head in alike.Keys.Except(faulty))
        {
            var category = head.Body.Category;
            int at = Array.IndexOf(head.Body.Features, category);
            if (!selected.Contains(category.Name)) Report(head, at, $"nothing selects the category '{category.Name}'", DiagnosticCodes.Unusable, selected);
            else if (!reached.Contains(head))
            {
                if (!alike[head].Any(DisplacesFallback)) Report(head, at, $"no sentence has a place for {Whole(category).Text}");
            }
            else if (!productive.Contains(head) && Needs(head).First(i => !Partners(head.Features[i], head.List).Any(productive.Contains)) is var need)
                Report(head, need, $"no phrase for its {Whole(head.Body.Features[need]).Text} can ever be finished");
        }
        return [.. alike.Keys.Except(faulty).Where(head => productive.Contains(head) && reached.Contains(head))];
    }

    // An entry that fits nowhere still has a use if it keeps its word from taking an 'otherwise' one.
    private bool DisplacesFallback(LexicalHead head) => grammar.Morphology.Stems.Exists(kind => kind.Categories.Contains(head.Body.Category.Name)) && entries[head.Body].Any(entry =>
        entry is { IsFallback: false, Words: [var word] } && lexicon.StartingWith(lexicon.Words.Find(word)).Any(item => item.Entry.IsFallback));

    private bool FeaturesMeet(LexicalHead head, ILookup<int, Probe> checkers, bool mayBeConjunct)
    {
        foreach (var (i, feature) in head.Features.Index())
        {
            var text = head.Body.Features[i];
            if (feature.Kind == FeatureKind.Licensee)
            {
                // A conjunction stands in for its conjuncts' licensees, so their values need not agree with anything.
                if (!checkers.Contains(feature.Name)) Report(head, i, $"nothing checks {text}", DiagnosticCodes.Unchecked, checkers.Select(same => lexicon.NameOf(same.Key)));
                else if (mayBeConjunct || checkers[feature.Name].Any(new Probe(feature, head.List.Variables).Meets)) continue;
                else Report(head, i, $"no +{text.Name} agrees with {Whole(text).Text}", DiagnosticCodes.Unchecked);
                return false;
            }
            if (!feature.IsNeeded || Partners(feature, head.List).Length > 0) continue;
            if (givers.Contains(feature.Key)) Report(head, i, $"nothing agrees with {Whole(text).Text}", DiagnosticCodes.Unmatched);
            else if (feature.Kind.Licenses())
                Report(head, i, $"nothing has -{text.Name} for {text} to check", DiagnosticCodes.Unmatched, givers.Where(same => same.Key % 2 == 1).Select(same => lexicon.NameOf(same.Key / 2)));
            return false;
        }
        return true;
    }

    /// <summary>The heads whose category or licensee can meet a feature.</summary>
    private LexicalHead[] Partners(Feature feature, FeatureList list)
    {
        string key = feature.Key + string.Concat(feature.Agree.Select(pair => $" {pair.Attribute}:{list.Variables[pair.Variable].Negated}:{string.Join('|', list.Variables[pair.Variable].Listed)}"));
        var probe = new Probe(feature, list.Variables);
        return partners.TryGetValue(key, out var known) ? known : partners[key] = [.. givers[feature.Key].Where(giver => probe.Meets(giver.Probe)).Select(giver => giver.Head)];
    }

    private void Report(LexicalHead first, int feature, string cause, string code = DiagnosticCodes.Unusable, IEnumerable<string>? known = null)
    {
        foreach (var body in alike[first].Select(head => head.Body))
        {
            string owner = entries[body].FirstOrDefault() is { } entry ? $"this entry for {Name(entry)}" : "this guess";
            findings.AddName(code, Whole(body.Features[feature]), $"{cause}, so {owner} can never be used", body.Features[feature].Name, known ?? []);
        }
    }

    private static string Name(Entry entry) => entry.Words.Length == 0 ? "ε" : $"'{string.Join(' ', entry.Words)}'";
}
