using Tacit.Analyses;
using Tacit.Text;
using Tacit.Words.Machines;
using Tacit.Words.Notation;
using Tacit.Words.Segmentation;
using Tacit.Words.Theory;

namespace Tacit.Words;

/// <summary>
/// The verdict on one word. The best cut decides it, for in a full lexicon almost any string has some far-fetched cut
/// that the theory allows (<c>ar</c> + <c>river</c>). Cuts that come close to the best add further analyses.
/// </summary>
internal sealed class WordAnalyser(WordEngine engine, Lattice lattice, string word, Options options, WorkBudget budget)
{
    private const int Margin = 2 * Weights.Scale, NearMissesCompared = 200, MostReasons = 3;
    private static readonly int[] Tolerances = [1, 2, 4, 8, 16, int.MaxValue];
    private readonly Lexicon lexicon = engine.Segmenter.Lexicon;
    private readonly string lower = lattice.Spans.Word.ToString();
    private readonly List<Machine> machines = [];
    private readonly Model model = Model.All.FirstOrDefault(m => m.Name == options.Model) ?? Model.Deterministic;

    /// <summary>The actions of the whole search, dead ends and further analyses included.</summary>
    public int Actions => machines.Sum(machine => machine.Actions);

    public Result Analyse(string input)
    {
        var derived = new List<Reading>();
        var failed = new List<List<Morpheme>>();
        int? best = null;
        foreach (var (score, edges) in Cuts.BestFirst(lattice, budget))
        {
            best ??= score;
            if (score < best - Margin || score < best && derived.Count == 0) break;
            var cut = Cuts.Morphemes(lattice, edges, word);
            var readings = cut.Exists(m => m.Piece.Kind == PieceKind.Unknown || IsMisspelt(m)) ? [] : Ordered(Read(cut, model, tolerance: 0));
            if (readings.Count > 0) derived.AddRange(readings);
            else if (derived.Count == 0) failed.Add(cut);
            if (derived.Count == 0 && engine.Segmenter.IsRanked) break;
        }
        if (derived.Count == 0) return Rejection(input, failed);
        return new(input, [word]) { Count = derived.Count, Analyses = [.. derived.Take(options.Max).Select(Describe)], Attested = Attested(derived) };
    }

    private Result Rejection(string input, List<List<Morpheme>> cuts)
    {
        var nearest = Tolerances.Select(tolerance => Ordered(cuts.SelectMany(cut => Read(cut, Model.Deterministic, tolerance)).Take(NearMissesCompared)))
            .FirstOrDefault(readings => readings.Count > 0) ?? [];
        var cut = nearest.Count > 0 ? nearest[0].Cut : cuts[0];
        var why = cut.Index().SelectMany(m => FaultsOf(cut, m.Index)).Concat(nearest.Take(1).SelectMany(Explain)).ToList();

        // Other uses of the same morphemes that come as near are worth a word too.
        why.AddRange(nearest.Where(r => r.Run.Word.Cost == nearest[0].Run.Word.Cost).SelectMany(r => Explain(r).Take(1)).Except(why).Take(MostReasons - why.Count).ToList());
        if (why.Count == 0) why.Add(new(ReasonCodes.Category, $"the grammar has no way to join {string.Join(" + ", cut.Select(m => m.Marked))}"));
        return new(input, [word])
        {
            Why = why,
            Nearest = nearest.Count > 0 ? Describe(nearest[0]) : Unstructured(cut),
            Attested = Attested(nearest),
        };
    }

    private IEnumerable<Reason> FaultsOf(List<Morpheme> cut, int index)
    {
        var morpheme = cut[index];
        if (morpheme.Piece.Kind == PieceKind.Unknown)
        {
            yield return new(ReasonCodes.UnknownRoot, $"'{morpheme.Form}' is not a known root{(char.IsUpper(morpheme.Form[0]) ? "; it may be a name" : "")}");
        }
        else if (IsMisspelt(morpheme))
        {
            var next = cut[index + 1];
            var spellings = engine.Segmenter.Rules.Spell(morpheme.Form.ToLowerInvariant(), next.Form.ToLowerInvariant(), next.Piece.Kind == PieceKind.Suffix);
            yield return new(ReasonCodes.Spelling, $"before {next.Marked}, '{morpheme.Marked}' is spelled {Wording.List(spellings.Select(s => $"'{s}'"), "or")}");
        }
    }

    // The dictionary may list an exception to a spelling rule, as with "dryness".
    private bool IsMisspelt(Morpheme morpheme) => morpheme.IsMisspelt && !Enumerable.Range(morpheme.Kept + 1, lower.Length - morpheme.Kept).Any(end => lexicon[lower.AsSpan(0, end)].IsWord);

    private IEnumerable<Reading> Read(List<Morpheme> cut, Model by, int tolerance)
    {
        Item[][] input = [.. cut.Select(Terminals)];
        if (input.Any(uses => uses.Length == 0)) return [];
        var machine = new Machine(engine.Table(by), by, new(engine.Composition, engine.Repair, by.Covert, tolerance), input, options.Trace);
        machines.Add(machine);
        return machine.Runs(budget).Select(run => new Reading(cut, run));
    }

    private static Item[] Terminals(Morpheme morpheme, int place)
    {
        var entries = morpheme.Piece.Entries.Where(entry => morpheme.InIrregular || !entry.ListedOnly).ToList();
        if (morpheme.InIrregular && entries.Exists(entry => entry.IsInflection)) entries.RemoveAll(entry => !entry.IsInflection);

        // Without its capital, "friend" is not the Quaker.
        if (char.IsLower(morpheme.Form[0])) entries.RemoveAll(entry => (entry.Features & Feature.Name) != 0 && (morpheme.Piece.CommonCategories & entry.CategoryBit) != 0);
        ulong rivals = morpheme.Piece.Kind == PieceKind.Root ? entries.Aggregate(0UL, (all, e) => (e.Features & Feature.Bound) == 0 ? all | e.CategoryBit : all) : 0;
        var items = entries.OrderByDescending(entry => entry.Weight).Select(entry => new Item(place, morpheme.Marked, entry) { Rivals = rivals })
            .ToLookup(item => item.Entry.Kind == EntryKind.ExternalPrefix);
        return [.. items[true].Take(1).Select(prefix => prefix with { Uses = [.. items[true]] }), .. items[false]];
    }

    private List<Reading> Ordered(IEnumerable<Reading> readings)
    {
        var all = readings.ToList();
        return all.Count < 2 ? all : [.. all.OrderBy(r => r.Run.Word.Cost).ThenByDescending(Preference).ThenBy(r => r.Run.Word.Parts().Count(part => part.Item.IsSilent))
            .ThenBy(r => string.Join(' ', r.Run.Word.Parts().Select(part => $"{part.Last - part.First} {part.Category} {part.Features} {part.Item.Listed.Gloss}")), StringComparer.Ordinal)];
    }

    // Usual entries come first, and constituents that are dictionary words.
    private int Preference(Reading reading) => reading.Run.Word.Weight + reading.Run.Word.Parts()
        .Count(part => part.Last > part.First && !part.Item.IsSilent && part.Item.Following is null && IsListed(reading.Cut, part))
        + (char.IsUpper(word[0]) && reading.Run.Word.Parts().First().Has(Feature.Name) ? 1 : 0);

    private bool IsListed(List<Morpheme> cut, Phrase phrase) => (lexicon[Spell(cut, phrase)].WordCategories >> phrase.Category & 1) != 0;

    private bool? Attested(List<Reading> readings) => engine.HasDictionary ? lexicon[lower].IsWord || readings.Exists(IsAttested) : null;

    // A dictionary lists swimmer, and so has swimmers.
    private bool IsAttested(Reading reading)
    {
        var stem = reading.Run.Word;
        while (stem.Item.Entry.IsInflection && stem.Construction == Construction.Suffixation) stem = stem.Base!;
        return IsListed(reading.Cut, stem);
    }

    private string Spell(List<Morpheme> cut, Phrase phrase) => phrase.First == phrase.Last && phrase.Overt.Construction == Construction.Root
        ? cut[phrase.First].Form.ToLowerInvariant()
        : string.Concat(lower.AsSpan(cut[phrase.First].Start..cut[phrase.Last].Kept), cut[phrase.Last].Tail);

    private IEnumerable<Reason> Explain(Reading reading) => new Explanation(engine.Grammar, phrase => Spell(reading.Cut, phrase)).Of(reading.Run.Word);

    private Analysis Describe(Reading reading) => new(PhraseTree.Of(engine.Grammar, reading.Run.Word))
    {
        Morphemes = [.. reading.Cut.Select(m => m.Form)],
        Category = engine.Grammar.Categories[reading.Run.Word.Category].Gloss,
        Actions = reading.Run.Actions,
        Trace = reading.Run.Trace,
        Summary = PhraseTree.Outline(engine.Grammar, reading.Run.Word),
        Source = reading.Run.Word,
    };

    private static Analysis Unstructured(List<Morpheme> cut) => new(new Tree("?", [.. cut.Select(m => new Tree("?") { Text = m.Marked })]))
    {
        Morphemes = [.. cut.Select(m => m.Form)],
        Summary = string.Join(' ', cut.Select(m => m.Marked)),
    };

    private sealed record Reading(List<Morpheme> Cut, Run Run);
}
