using Tacit.Analyses;
using Tacit.Phrases.Features;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases.Parsing;

/// <summary>Says why a string of known words has no tree: a sponsor that is missing, features that clash, and the largest pieces found.</summary>
internal sealed class SentenceDiagnosis(RuleSet rules, RuleTable table, int[][] lattice, string[] tokens, WorkBudget budget)
{
    private const int UnsponsoredAllowed = 2, MostPieces = 12, MostClashes = 2;

    public List<Reason> Explain(Sentence failed)
    {
        var sentence = failed.Chart is CkyChart ? failed : new(rules, table, lattice, Sentence.Cky, budget);
        var chart = (CkyChart)sentence.Chart;
        var pieces = Pieces(chart);
        Reason? cause = null;
        try
        {
            cause = SponsorFault(sentence) ?? (rules.Sponsorship.KindNames.Length > 0 ? SponsorFault(new(rules, table, lattice, Sentence.Cky, budget, UnsponsoredAllowed)) : null)
                ?? StartFault(sentence) ?? WidestClash(chart, pieces);
        }
        catch (LimitException)
        {
            // The verdict stands, and the pieces are reason enough.
        }
        string list = string.Join(' ', pieces.Take(MostPieces).Select(piece => Show(chart, piece.Start, piece.End)).Concat(pieces.Count > MostPieces ? ["…"] : []));
        var found = new Reason(ReasonCodes.Pieces, pieces.Count > 1 ? $"no {rules.NameOf(rules.Start.Left.Symbol)} covers the input; the largest pieces are {list}"
            : list == Words(0, tokens.Length) ? $"'{list}' alone is no phrase, so it is not {rules.Start.Text.Left.Span.Text}"
            : $"the input makes {list}, but a sentence must be {rules.Start.Text.Left.Span.Text}");
        return cause is null ? [found] : cause.Code == ReasonCodes.FeatureClash && pieces.Count > 1 ? [cause, found] : [cause];
    }

    private Reason? SponsorFault(Sentence sentence)
    {
        var judged = sentence.Whole.ToLookup(whole => sentence.Judge(whole.Phrase), whole => whole.Phrase);
        if (judged[Shortfall.Match].FirstOrDefault() is { } unmatched) return new(ReasonCodes.MissingSponsor, $"there is a tree, but {Unmatched(unmatched)}");
        return sentence.Chart.Maker.Bags.Complaint(judged[Shortfall.Bag].Select(phrase => phrase.Bag), rules.Sponsorship.KindNames, rules.Grammar.SponsorsAll);
    }

    private string Unmatched(Constituent phrase)
    {
        var heap = table.Heap;
        var values = new List<int>();
        heap.Clear();
        heap.Load(phrase.Sign.Code, values);
        var carried = values.Skip(1).Select(value => heap.Features(value)[0]).ToLookup(arc => arc.Feature, arc => rules.Names.Show(heap, arc.Value));
        return $"its empty {Wording.List(carried[Names.Need])} cannot be matched with the sponsored {Wording.List(carried[Names.Offer])}";
    }

    private Reason? StartFault(Sentence sentence)
    {
        foreach (var (phrase, _) in sentence.Whole)
        {
            var clashes = new List<Clash>();
            if (sentence.Judge(phrase, clashes) == Shortfall.Features && clashes[0].Feature != Heap.SlashFeature) return new(ReasonCodes.FeatureClash, $"the start symbol {Describe(clashes[0], "the input")}");
        }
        return null;
    }

    // Only a near miss that would have joined whole pieces is to blame; a chart is full of other clashes.
    private Reason? WidestClash(CkyChart chart, List<(int Start, int End)> pieces)
    {
        var clashes = new List<Clash>();
        for (int width = tokens.Length; width > 1; width--)
        {
            (int Badness, string Message)? best = null;
            for (int start = 0, end = width; end <= tokens.Length; start++, end++)
            {
                if (pieces.Count > 1 && pieces.Exists(piece => piece.Start <= start && end <= piece.End)) continue;
                if (!pieces.Exists(piece => piece.Start == start) || !pieces.Exists(piece => piece.End == end)) continue;
                foreach (var (point, phrase, middle) in Failures(chart, start, end))
                {
                    foreach (var instance in point.State.Waiting[phrase.Sign.Symbol])
                    {
                        budget.Spend(20);
                        clashes.Clear();
                        if (table.Unify(instance, point.State.Dot, phrase.Sign, clashes) || clashes.Count > MostClashes) continue;
                        int badness = clashes.Sum(clash => clash.Left == Heap.Absent || clash.Right == Heap.Absent ? 6 : 2) + (point.State.Dot + 1 < instance.Rule.Right.Length ? 1 : 0);
                        if (best is null || badness < best.Value.Badness)
                            best = (badness, $"after '{Words(start, middle)}', the rule {Brief(instance.Rule)} {Describe(clashes[0], $"the {rules.NameOf(phrase.Sign.Symbol)} '{Words(middle, end)}'")}");
                    }
                }
            }
            if (best is { } found) return new(ReasonCodes.FeatureClash, found.Message);
        }
        return null;
    }

    private IEnumerable<(Dotted Point, Constituent Phrase, int Middle)> Failures(CkyChart chart, int start, int end) =>
        from middle in Enumerable.Range(start + 1, end - start - 1)
        from found in chart[middle, end]?.Phrases ?? []
        from waiting in chart[start, middle]?.Waiting.GetValueOrDefault(found.Phrase.Sign.Symbol) ?? []
        where table.Advance(waiting.Point.State, found.Phrase.Sign) is null
        select (waiting.Point, found.Phrase, middle);

    private string Describe(Clash clash, string phrase)
    {
        string Value(int value) => clash.Feature == Heap.SlashFeature ? value == Heap.Absent ? "no gap" : $"the gap /{rules.Names.Show(table.Heap, value)}"
            : rules.Names.Show(table.Heap, value) is var text && text is "+" or "-" ? text + rules.Names.Feature(clash.Feature)
            : clash.Feature == Heap.TypeFeature ? text : $"{rules.Names.Feature(clash.Feature)}={text}";
        return $"needs {Value(clash.Left)}, but {phrase} has {Value(clash.Right)}";
    }

    // The fewest phrases that cover the input.
    private List<(int Start, int End)> Pieces(CkyChart chart)
    {
        var best = new List<(int, int)>[tokens.Length + 1];
        best[0] = [];
        for (int end = 1; end <= tokens.Length; end++)
        {
            int start = Enumerable.Range(0, end).Where(from => chart[from, end]?.Phrases.Count > 0).MinBy(from => best[from].Count);
            best[end] = [.. best[start], (start, end)];
        }
        return best[^1];
    }

    // Of the phrases over some words, the last one built is the highest; one that has used no empty node is the plainest.
    private string Show(CkyChart chart, int start, int end)
    {
        var phrases = chart[start, end]!.Phrases.Select(found => found.Phrase).Where(phrase => phrase.Sign.Symbol >= 0).Reverse();
        if (phrases.MinBy(phrase => chart.Maker.Bags[phrase.Bag][0].Sum(left => Math.Max(0, -left)) + (Slash(phrase).Length > 0 ? 1 : 0)) is not { } plainest) return Words(start, end);
        return $"[{rules.NameOf(plainest.Sign.Symbol)}{Slash(plainest)} {Words(start, end)}]";
    }

    private string Slash(Constituent phrase)
    {
        table.Heap.Clear();
        return rules.Names.Parts(table.Heap, table.Heap.Load(phrase.Sign.Code), (feature, _) => feature > Heap.SlashFeature).Slash;
    }

    private string Brief(Rule rule) => $"{rules.NameOf(rule.Left.Symbol)} -> {string.Join(' ', rule.Right.Select(d => rules.NameOf(d.Symbol)))} (line {rule.Text.Span.Line.Number})";

    private string Words(int start, int end) => Typography.Shorten(string.Join(' ', tokens[start..end]), 100);
}
