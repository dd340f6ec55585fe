using System.Text.RegularExpressions;
using Tacit.Words;
using Tacit.Words.Notation;

namespace Tacit.Tools.Roots;

/// <summary>Writes the roots of english-words from WordNet. A word that the written files list in some category keeps their class for it.</summary>
internal sealed partial class RootBuilder
{
    private const string EverydayWords = "tools/Tacit.Tools/everyday.txt";
    private const int NounLocation = 15, VerbChange = 30;
    private static readonly int[] FramesWithoutObject = [1, 2, 3, 4, 6, 7, 12, 13, 22, 23, 27, 35], FramesWithoutAgent = [1, 3, 4, 6, 12, 23, 35];
    private readonly WordNet wordNet;
    private readonly WordEngine written = EnglishWords.Load(withRoots: false, weights: null);
    private readonly HashSet<string> opaque = [.. File.ReadLines(EverydayWords).SelectMany(line => WordNet.WordsOf(line.Split('#')[0]))];
    private readonly WordLists lists = new();
    private readonly HashSet<string> roots = [], irregularVerbs = [];
    private readonly List<string> lemmas;
    private readonly Decomposition decomposition;

    private RootBuilder(WordNet wordNet)
    {
        this.wordNet = wordNet;
        lemmas = [.. wordNet.Lexemes.Select(group => group.Key).Where(lemma => OneWord().IsMatch(lemma))];
        decomposition = new(wordNet, written, lemmas.Where(lemma => lemma.All(char.IsAsciiLetter)));
        foreach (var entry in written.Grammar.Entries.Where(e => e.Kind == EntryKind.Irregular))
        {
            opaque.Add(entry.Parts[0].Text);
            if (entry.Parts[^1].Text is "-ed" or "-en") irregularVerbs.Add(entry.Parts[0].Text);
        }
    }

    public static void Run(string folder)
    {
        var builder = new RootBuilder(new(folder));
        builder.lemmas.ForEach(builder.AddLemma);
        builder.AddWordsOfPhrases();
        File.WriteAllLines(EnglishWords.Roots, builder.Lines());
        Console.WriteLine($"{builder.roots.Count} roots; {builder.lemmas.Count(lemma => !builder.roots.Contains(lemma))} other dictionary words");
    }

    private void AddLemma(string lemma)
    {
        var listing = written.Segmenter.Lexicon[lemma];
        var lexemes = wordNet.Lexemes[lemma].ToList();
        bool isRoot = opaque.Contains(lemma) || listing.WordCategories != 0
            || !lemma.Contains('-') && (lemma.Length > 2 || decomposition.IsCommon(lemma) && lemma.Length == 2) && decomposition.BuildOf(lemma) != Build.Plain;

        // Rare words of two letters are symbols and initials. As names, they are not looked for inside other words.
        if (!isRoot && lemma.Length == 2) AddRoot("name", 0, lemma);
        bool isDenominal = IsDenominal(lemma, lexemes);
        foreach (var lexeme in lexemes)
        {
            int category = decomposition.CategoryOf(lexeme.Part);
            bool isParticiple = lexeme.Part == 'a' && listing.IsRoot && listing.WordCategories == 0;
            if (!isRoot || isParticiple || lexeme.Part == 'v' && isDenominal) lists.Add($"attested {written.Grammar.Categories[category].Name}", lemma);
            else if (!IsWritten(lemma, category)) AddRoot(ClassOf(lexeme, isDenominal), Weight(lexeme, lexemes), lemma);
            if (isRoot && lexeme.Part == 'n' && lexeme.Senses.Any(s => s.IsCapitalized(lemma)) && !IsName(lexeme) && lemma.Length > 2 && !IsWrittenName(lemma)) AddRoot("name", Math.Min(0, Weight(lexeme, lexemes)), lemma);
        }
    }

    private bool IsWritten(string lemma, int category) => WrittenEntries(lemma).Any(e => e.Category == category && (e.Features & Feature.Bound) == 0);

    private bool IsWrittenName(string lemma) => WrittenEntries(lemma).Any(e => (e.Features & Feature.Name) != 0);

    private Entry[] WrittenEntries(string lemma) => written.Segmenter.Lexicon.Find(lemma)?.Entries ?? [];

    private static bool IsName(Lexeme lexeme) => lexeme.Senses.All(sense => sense.IsCapitalized(lexeme.Lemma));

    // About log5 of the count. Weight 0 lets the ranker split the word after all, and less says that it probably should.
    private int Weight(Lexeme lexeme, List<Lexeme> all)
    {
        string lemma = lexeme.Lemma;
        if (all.Exists(other => other.Count > lexeme.Count && IsWritten(lemma, decomposition.CategoryOf(other.Part)))) return 0;
        if (opaque.Contains(lemma) && lexeme == all[0] && lexeme.Count == 0) return 1;
        if (!opaque.Contains(lemma) && WrittenEntries(lemma).Length == 0 && decomposition.BuildOf(lemma) is not Build.Simple and var build) return -(int)build;
        if (lexeme.Count > 0) return Math.Min(4, 1 + (int)Math.Log(lexeme.Count, 5));
        return lexeme == all[0] && (decomposition.IsCommon(lemma) || all.Sum(l => l.Senses.Length) > 2) ? 1 : 0;
    }

    // "bottle: put into bottles". Silent heads make such a verb from its noun, so it is no root.
    private bool IsDenominal(string lemma, List<Lexeme> lexemes)
    {
        if (lexemes.Find(l => l.Part == 'n') is not { } noun || lexemes.Find(l => l.Part == 'v') is not { } verb) return false;
        if (IsWritten(lemma, decomposition.CategoryOf('n'))) return WrittenEntries(lemma).Any(e => e.Kind == EntryKind.Root && HasFeature(e, "denominal"));
        return !IsWritten(lemma, decomposition.CategoryOf('v')) && !irregularVerbs.Contains(lemma) && noun.Count >= verb.Count && !IsName(noun)
            && verb.Senses[0].FramesOf(lemma).Except(FramesWithoutObject).Any()
            && WordNet.WordsOf(verb.Senses[0].Definition).Any(word => word == lemma || word == lemma + "s");
    }

    private bool HasFeature(Entry entry, string name) => WordGrammar.Members(written.Grammar.Features, entry.Features).Any(feature => feature.Name == name);

    private static string ClassOf(Lexeme lexeme, bool isDenominal) => lexeme.Part switch
    {
        'a' => IsName(lexeme) ? "adjective[+name]" : "adjective",
        'r' => "adverb",
        'n' => isDenominal ? "denominal" : IsName(lexeme) ? "name" : lexeme.Senses[0].LexFile == NounLocation ? "noun[+place]" : "noun",
        _ when lexeme.Senses.SelectMany(s => s.FramesOf(lexeme.Lemma)).Except(FramesWithoutObject).Any() => "transitive",
        _ => lexeme.Senses.All(s => s.LexFile == VerbChange || !s.FramesOf(lexeme.Lemma).Except(FramesWithoutAgent).Any()) ? "unaccusative" : "unergative",
    };

    // "Angeles" and "tempore" are in WordNet only as parts of longer names and phrases.
    private void AddWordsOfPhrases()
    {
        var parts = wordNet.Lexemes.SelectMany(group => group).Where(l => l.Lemma.Contains('_')).SelectMany(l => l.Senses).SelectMany(sense => sense.Words)
            .SelectMany(phrase => phrase.Split('_', '-')).Where(word => word.Length > 3 && word.All(char.IsAsciiLetter)).GroupBy(word => word.ToLowerInvariant());
        foreach (var word in parts.Where(word => decomposition.Categories(word.Key) == 0 && !written.Segmenter.Lexicon[word.Key].IsRoot && !decomposition.LooksDerived(word.Key)))
            AddRoot(word.All(spelling => char.IsUpper(spelling[0])) ? "name" : "noun", 0, word.Key);
    }

    private void AddRoot(string description, int weight, string word)
    {
        lists.Add($"list {description} weight {weight}", word);
        roots.Add(word);
    }

    private IEnumerable<string> IrregularForms() =>
        from exception in wordNet.Exceptions
        let ending = exception.Part switch
        {
            'n' => "s",
            'v' => exception.Form switch { [.., 'i', 'n', 'g'] => "ing", [.., 's'] => "s", [.., 'n'] => "en", _ => "ed" },
            _ => exception.Form.EndsWith("st", StringComparison.Ordinal) ? "est" : "er",
        }
        where exception.Form != exception.Lemma && exception.Form.All(char.IsAsciiLetter) && roots.Contains(exception.Lemma) && !roots.Contains(exception.Form)
            && !written.Segmenter.Lexicon[exception.Form].IsRoot && !decomposition.IsRegular(exception.Form, exception.Lemma, ending)
        select $"{exception.Form} = {exception.Lemma} -{ending} weight 0";

    private IEnumerable<string> Lines() =>
        [.. lists.Lines("Roots, irregular forms and dictionary words", wordNet, last: "attested"), "", .. IrregularForms().Distinct().Order(StringComparer.Ordinal)];

    [GeneratedRegex("^[a-z][a-z'.-]*[a-z.]$")]
    private static partial Regex OneWord();
}
