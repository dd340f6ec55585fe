using System.Collections.Concurrent;
using Tacit.Inflection;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Shapes;
using Tacit.Text;
using Tacit.Words;

namespace Tacit.English;

/// <summary>
/// Finds the entries that a typed word may be. Distributed Morphology undoes its inflection. A word that is still not
/// listed gets its parts from word structure, and failing that is guessed at.
/// </summary>
internal sealed class WordReader
{
    private const int MostRemembered = 50_000, MostReadings = 200;
    private static readonly Options Everything = new() { Max = MostReadings };
    private readonly ConcurrentDictionary<string, Reading[]> remembered = [];
    private readonly ConcurrentDictionary<(string, string), Tree?> structures = [];
    private readonly StemKind?[] kindsByHead;
    private readonly Lexicon lexicon;
    private readonly Morphology morphology;
    private readonly InflectionEngine inflection;
    private readonly WordEngine? structure;
    private int count;

    public WordReader(Lexicon lexicon, InflectionEngine inflection, WordEngine? structure)
    {
        (this.lexicon, this.inflection, this.structure, morphology) = (lexicon, inflection, structure, lexicon.Grammar.Morphology);
        var kindsByCategory = morphology.Stems.SelectMany(kind => kind.Categories.Select(category => (category, kind))).DistinctBy(pair => pair.category).ToDictionary();
        kindsByHead = [.. lexicon.Heads.Select(head => kindsByCategory.GetValueOrDefault(head.Body.Category.Name))];
    }

    /// <summary>The readings of a word in lower case, other than as a name or as a word that does not inflect.</summary>
    public Reading[] Read(string word, WorkBudget budget)
    {
        if (remembered.TryGetValue(word, out var known)) return known;
        var readings = Analyse(word, budget.Part(long.MaxValue));
        if (Interlocked.Increment(ref count) > MostRemembered)
        {
            remembered.Clear();
            structures.Clear();
            count = 0;
        }
        return remembered[word] = readings;
    }

    public bool IsStem(Item item) => kindsByHead[item.Head.Number] is not null;

    /// <summary>A lemma's entries in one part of speech.</summary>
    public Item[] Stems(string lemma, StemKind kind)
    {
        Item[] all = [.. Entries(lemma).Where(item => kindsByHead[item.Head.Number] == kind)];
        return all.Any(item => !item.Entry.IsFallback && !item.Entry.Body.Templates.Any(template => template.NotesOn("adds").Any())) ? Array.FindAll(all, item => !item.Entry.IsFallback) : all;
    }

    /// <summary>What the grammar assumes of an unlisted word of this kind.</summary>
    public Morpheme Guess(string kind, string text) => new(text, [.. (morphology.Guesses.GetValueOrDefault(kind) ?? []).Select(body => lexicon.ItemOf(new([text], body)))]);

    /// <summary>The first form that inflection gives a lemma with these tags.</summary>
    public string? Form(string lemma, string tags, WorkBudget budget) => inflection.Generate($"{lemma}\t{tags}", Options.Default, budget).Best?.Text;

    private IEnumerable<Item> Entries(string word) => lexicon.StartingWith(lexicon.Words.Find(word)).Where(item => item.Words.Length == 1);

    private Reading[] Analyse(string word, WorkBudget budget)
    {
        List<IGrouping<(string Lemma, StemKind Kind), Ending>> Inflected(Predicate<string>? isLemma) =>
        [
            .. from reading in inflection.Readings(word, isLemma, MostReadings, budget)
               from ending in morphology.Endings
               where ending.Tags == reading.Tags
               group ending by (reading.Lemma, Kind: KindOf(ending)),
        ];
        Reading[] listed = [.. from lemma in Inflected(lemma => lexicon.Words.Find(lemma) != WordList.Unknown)
                               let stems = Stems(lemma.Key.Lemma, lemma.Key.Kind)
                               where stems.Length > 0
                               select new Reading([Stem(lemma.Key.Lemma, stems, lemma.Key.Kind)], Endings(lemma))];
        if (listed.Length > 0 || Entries(word).Any(item => !IsStem(item)) || !word.Any(char.IsLetter)) return listed;

        var parts = structure?.Parse(word, Everything, budget);
        var analyses = parts is null ? [] : parts.Ok ? parts.Analyses : parts.Nearest is { } nearest ? [nearest] : [];
        if (analyses.SelectMany(analysis => Regularized(word, analysis, budget)).Take(2).DistinctBy(reading => reading.Stem[0].Items[0]).ToArray() is { Length: > 0 } regularized) return regularized;
        string? note = parts?.Ok == true ? null : $"'{word}' is not a known word, so its use is guessed";
        var (inflected, readings) = (Inflected(null), new List<Reading>());
        foreach (var analysis in analyses.DistinctBy(analysis => analysis.Category))
        {
            // Of the lemmas that inflection guessed, the right one is the one whose own parts are the word's.
            var lemma = inflected.Where(own => own.Key.Kind.Name == analysis.Category).OrderByDescending(own => Shared(own.Key.Lemma, analysis, budget)).FirstOrDefault();
            if (lemma is not null) readings.Add(new(Unlisted(lemma.Key.Lemma, lemma.Key.Kind, note is null ? analysis : Closest(lemma.Key.Lemma, budget) ?? analysis), Endings(lemma), note));
            else if (analysis.Category is { } category) readings.Add(new([Guess(category, word) with { Structure = () => Compact(analysis.Tree) }], [], note));
        }

        // An unknown root could be of any category, and its ending is the only clue.
        foreach (var lemma in note is null ? [] : inflected.Where(own => own.Key.Kind.Name is "noun" || own.Key.Lemma != word && own.Key.Kind.Name is "verb").DistinctBy(own => own.Key.Kind))
        {
            if (!analyses.Any(analysis => analysis.Category == lemma.Key.Kind.Name)) readings.Add(new([Guess(lemma.Key.Kind.Name, lemma.Key.Lemma)], Endings(lemma), note));
        }
        return [.. readings.Where(reading => reading.Stem.All(morpheme => morpheme.Items.Length > 0))];
    }

    private int Shared(string lemma, Analysis word, WorkBudget budget) => word.Morphemes is [var root, _] && root == lemma ? 2
        : Closest(lemma, budget)?.Morphemes is { } own && own.SequenceEqual(word.Morphemes!.Take(own.Count)) ? 1 + (own.Count < word.Morphemes!.Count ? 1 : 0) : 0;

    private Analysis? Closest(string word, WorkBudget budget) => structure!.Parse(word, Options.Default, budget) is var parts && parts.Ok ? parts.Best : parts.Nearest;

    private IEnumerable<Reading> Regularized(string word, Analysis analysis, WorkBudget budget) =>
        from endings in morphology.Endings.Where(ending => analysis.Morphemes is [_, var suffix] && ending.Regular == suffix).GroupBy(KindOf)
        let lemma = analysis.Morphemes![0]
        let stems = Stems(lemma, endings.Key)
        where stems.Length > 0
        select new Reading([new(lemma, stems)], Endings(endings), $"'{word}' is read as a regularized form of '{Form(lemma, endings.First().Tags, budget)}'");

    // A verb is put together in the syntax, from its prefixes and a listed verb, or a base and a suffix, or a converted noun.
    private Morpheme[] Unlisted(string lemma, StemKind kind, Analysis analysis)
    {
        if (kind.Name != "verb") return [Stem(lemma, Guess(kind.Name, lemma).Items, kind)];
        var parts = new List<Morpheme>();
        var morphemes = analysis.Morphemes!;
        for (int i = 0; i < morphemes.Count - 1 && Stems(lemma, kind).Length == 0 && lemma.StartsWith(morphemes[i], StringComparison.Ordinal); i++)
        {
            if (Entries(morphemes[i] + "-").ToArray() is not { Length: > 0 } prefix || lemma.Length == morphemes[i].Length) break;
            parts.Add(new(morphemes[i] + "-", prefix));
            lemma = lemma[morphemes[i].Length..].TrimStart('-');
        }
        if (Stems(lemma, kind) is { Length: > 0 } listed) return [.. parts, Stem(lemma, listed, kind)];
        var rest = morphemes.Skip(parts.Count).ToList();
        int suffix = rest.FindLastIndex(own => lemma.EndsWith(own, StringComparison.Ordinal) && Entries("-" + own).Any(IsStem));
        if (suffix > 0) return [.. parts, Guess("base", string.Join('-', rest[..suffix])), new("-" + rest[suffix], [.. Entries("-" + rest[suffix]).Where(IsStem)])];
        return [.. parts, Guess(morphology.Stems.Any(other => Stems(lemma, other).Length > 0) ? "converted" : "verb", lemma)];
    }

    private Morpheme Stem(string lemma, Item[] items, StemKind kind) => new(lemma, items)
    {
        Structure = () => structures.GetOrAdd((lemma, kind.Name), _ =>
            structure?.Parse(lemma, Everything, new(Everything.Limits.Work, default)).Analyses.FirstOrDefault(a => a.Category == kind.Name) is { Morphemes.Count: > 1 } own ? Compact(own.Tree) : null),
    };

    // Inside a sentence, a word's empty positions and bar levels would only be clutter.
    private static Tree? Compact(Tree node)
    {
        Stacks.Check();
        if (node.Children.Count == 0) return node.Label == "XP" ? null : node;
        Tree[] parts = [.. node.Children.Select(Compact).OfType<Tree>()];
        return parts is [var only] ? only : new(node.Label.Length > 1 && node.Label[^1] is 'P' or '′' ? node.Label[..^1] : node.Label, parts);
    }

    private Morpheme[] Endings(IEnumerable<Ending> endings) => [.. endings.Distinct().Select(ending => new Morpheme(ending.Word.Text, [.. Entries(ending.Word.Text)]) { IsZero = ending.IsZero })];

    private StemKind KindOf(Ending ending) => morphology.Stems.First(kind => kind.Tag == ending.PartOfSpeech);
}
