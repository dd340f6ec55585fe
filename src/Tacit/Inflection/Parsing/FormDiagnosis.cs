using Tacit.Analyses;
using Tacit.Inflection.Generation;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Parsing;

/// <summary>
/// Says why a form has no reading. It cuts the form into items regardless of the grammar, finds an input that has all their
/// targets (the candidate automaton of section 8.2), and tells how that input's real spell-out differs.
/// </summary>
internal sealed class FormDiagnosis(InflectionEngine engine, string word, List<string> guests, WorkBudget budget)
{
    private const int MostCuts = 40, MostItems = 10, MostReasons = 3;
    private readonly ShapeIndex shapes = engine.Shapes;
    private readonly Families families = new();
    private readonly Dictionary<int, int> imported = [];

    public List<Reason> Explain()
    {
        var cuts = Cuts().OrderBy(cut => cut.Leftover.Length).ThenBy(cut => cut.Items.Length).Take(MostCuts).ToList();
        if (cuts.Count == 0) return [new(ReasonCodes.UnknownStem, $"no stem of the grammar is in '{Decode(word)}'")];
        if (cuts[0].Leftover.Length > 0) return [new(ReasonCodes.Leftover, $"'{Decode(cuts[0].Leftover)}' is left over after {Show(cuts[0])}: no affix has that shape there")];
        return [.. cuts.Where(cut => cut.Leftover.Length == 0).Select(Judge).OrderBy(verdict => verdict.Distance).Select(verdict => verdict.Reason).Distinct().Take(MostReasons)];
    }

    private IEnumerable<Cut> Cuts()
    {
        for (int low = 0; low < word.Length; low++)
        {
            for (int high = low + 1; high <= word.Length; high++)
            {
                budget.Spend();
                var stems = shapes.Stems(word.AsSpan(low..high)).Select(stem => ((Stem?)stem, Array.Empty<Item>()))
                    .Concat(shapes.Items(word.AsSpan(low..high), Attachment.Stem).Select(item => ((Stem?)null, new[] { item }))).ToList();
                if (stems.Count == 0) continue;
                var (prefixes, suffixes) = (Peel(word[..low], Attachment.Prefix), Peel(word[high..], Attachment.Suffix));
                var cuts = from stem in stems
                           from before in prefixes
                           from after in suffixes
                           select new Cut(stem.Item1, [.. stem.Item2, .. before.Items, .. after.Items], before.Leftover.Length > 0 && after.Leftover.Length > 0 ? $"{before.Leftover}…{after.Leftover}" : before.Leftover + after.Leftover);
                foreach (var cut in cuts.Take(MostCuts)) yield return cut;
            }
        }
    }

    // Affixes from the stem outward, as far as they go.
    private List<(Item[] Items, string Leftover)> Peel(string text, Attachment side)
    {
        var reached = new List<Item[]>[text.Length + 1];
        reached[0] = [[]];
        for (int covered = 0; covered < text.Length; covered++)
        {
            for (int length = 1; reached[covered] is not null && length <= Math.Min(shapes.LongestAffix, text.Length - covered); length++)
            {
                budget.Spend();
                foreach (var item in shapes.Items(text.AsSpan(side == Attachment.Suffix ? covered : text.Length - covered - length, length), side))
                    (reached[covered + length] ??= []).AddRange(reached[covered].Take(MostCuts - reached[covered + length].Count).Select(inner => (Item[])[.. inner, item]).ToList());
            }
        }
        int most = Array.FindLastIndex(reached, items => items is not null);
        return reached[most].ConvertAll(items => (items, side == Attachment.Suffix ? text[most..] : text[..^most]));
    }

    private (int Distance, Reason Reason) Judge(Cut cut)
    {
        var wanted = cut.Items.Take(MostItems).ToArray();
        if (InputFor(wanted, cut.Stem) is not { } input)
        {
            var first = wanted.Where((_, i) => InputFor(wanted[..(i + 1)], cut.Stem) is null).FirstOrDefault();
            return (MostItems * 3, new(ReasonCodes.Leftover, first is null ? $"no word of the grammar starts with the stem of {Show(cut)}"
                : $"{first.Sound} is left over in {Show(cut)}: no input has {engine.Features.Show(first.Target)} together with what the other items need"));
        }
        var spellOut = new SpellOut(engine.Vocabulary, input, engine.Inputs.Label(input, out _)!, budget);
        if (engine.Ineffability(spellOut) is { } ineffable) return (0, ineffable);
        string spelling = engine.Speller.Spell(spellOut, cut.Stem, budget)[0], form = Decode(Speller.WithoutBoundaries(spelling));
        string example = $"{new FormAnalysis(engine, spellOut, cut.Stem, spelling, guests).Features()} is '{form}'";
        List<Item> extra = [.. spellOut.Insertions.Where(i => i.IsPronounced).Select(i => i.Item)], missing = [.. cut.Items.Where(item => !extra.Remove(item))];
        int distance = 2 * missing.Count + extra.Count;
        if (missing is [var item, ..])
        {
            var blocker = Enumerable.Range(0, input.Length).Select(node => spellOut.Blocker(item, node)).FirstOrDefault(found => found is not null);
            return (distance, blocker is { Item: var winner }
                ? new(ReasonCodes.Blocked, $"{item.Sound} is blocked: {winner.Sound} comes first and consumes {engine.Features.Show(winner.Deletes.Intersect(item.Target))}, so {example}")
                : spellOut.Insertions.Exists(i => i.Item == item) ? new(ReasonCodes.Leftover, $"{item.Sound} is left over: its features are used up, and {example}")
                : new(ReasonCodes.Context, $"{item.Sound} lacks its context (line {item.Text.Sound.Span.Line.Number}), so {example}"));
        }
        if (extra.Count > 0) return (distance, new(ReasonCodes.MissingAffix, $"{Wording.List(extra.Select(e => e.Sound))} would be inserted too: {example}"));
        bool inOrder = spellOut.Insertions.Where(i => i.IsPronounced).Select(i => i.Item).OrderBy(i => i.Attachment).SequenceEqual(cut.Items);
        return (0, inOrder ? new(ReasonCodes.Spelling, $"the rules spell these items otherwise: {example}") : new(ReasonCodes.Order, $"the affixes are in the wrong order: {example}"));
    }

    // The shortest input in which each item's target is in some node.
    private int[][]? InputFor(Item[] items, Stem? stem)
    {
        int all = (1 << items.Length) - 1;
        HashSet<(int, int)> seen = [];
        for (var pending = new Queue<(int Place, int Found, int[][] Input)>([(InputAutomaton.Start, 0, [])]); pending.TryDequeue(out var at);)
        {
            if (at.Found == all && at.Input.Length > 0 && engine.Inputs[at.Place].IsFinal) return at.Input;
            foreach (int place in engine.Inputs[at.Place].Next)
            {
                if (!imported.ContainsKey(place)) imported[place] = families.Import(engine.Inputs.Families, engine.Inputs[place].Family);
                int lexical = families.Having(imported[place], [FeatureTable.Root]);
                int family = at.Input.Length == 0 && stem is { } own ? families.Contains(lexical, own.Class.Bundle) ? families.Of(own.Class.Bundle) : Families.Empty : families.Except(imported[place], lexical);
                List<(int Found, int Family)> choices = family == Families.Empty ? [] : [(at.Found, family)];
                foreach (var (i, item) in items.Index().Where(item => (at.Found >> item.Index & 1) == 0))
                    choices.AddRange([.. choices.Select(c => (c.Found | 1 << i, Family: families.Having(c.Family, item.Target))).Where(c => c.Family != Families.Empty)]);
                budget.Spend(choices.Count + 1);
                foreach (var (found, bundles) in Enumerable.Reverse(choices).Where(c => seen.Add((place, c.Found))))
                    pending.Enqueue((place, found, [.. at.Input, Likeliest(bundles, items)]));
            }
        }
        return null;
    }

    // A bundle that meets the items' contexts where it can, and calls for few other items, least of all ones that block.
    private int[] Likeliest(int bundles, Item[] items)
    {
        foreach (var (_, condition) in items.SelectMany(item => item.Contexts))
            bundles = families.Having(bundles, condition.Features) is not Families.Empty and int meeting ? meeting : bundles;
        int Harm(Item other) => items.Any(item => item.Number > other.Number && item.Target.Intersect(other.Deletes).Any()) ? 3 : other.Attachment == Attachment.Silent ? 0 : 1;
        return families.Bundles(bundles).Take(MostCuts).MinBy(bundle => engine.Vocabulary.Within(bundle).Except(items).Sum(Harm))!;
    }

    private string Show(Cut cut) => string.Join(' ', cut.Items.Where(i => i.Attachment == Attachment.Prefix).Reverse().Select(i => i.Sound)
        .Concat(cut.Stem is { } stem ? [Decode(stem.Letters)] : []).Concat(cut.Items.Where(i => i.Attachment != Attachment.Prefix).Select(i => i.Sound)));

    private string Decode(string text) => engine.Alphabet.Decode(text, guests);

    /// <summary>The items are the stem if it is one, then the prefixes and the suffixes, each from the stem outward.</summary>
    private sealed record Cut(Stem? Stem, Item[] Items, string Leftover);
}
