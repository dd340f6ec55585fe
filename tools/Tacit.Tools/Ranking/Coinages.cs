using System.Buffers;
using Tacit.Tools.Roots;
using Tacit.Words;
using Tacit.Words.Notation;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>
/// Plain words made from everyday roots and usual affixes, spelled by the grammar's rules. Dictionary data has few such
/// words, and they are the ones that must never be cut wrongly.
/// </summary>
internal sealed class Coinages
{
    private const int Inventions = 5000;
    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouy");
    private static readonly string[] Inflections = ["s", "ed", "ing"];
    private static readonly string[] Suffixes =
    [
        "er", "est", "able", "ness", "ly", "ful", "less", "ish", "like", "ment", "ize", "ify", "ee", "y", "ship", "hood", "ism", "ist", "al", "ity",
        "ation", "or", "ous", "ive", "ion", "ic", "ance", "ence", "en", "ling", "let", "dom", "ess", "ty", "ant", "ure", "age", "ward",
    ];

    private static readonly string[] Prefixes = ["un", "re", "non", "mis", "pre", "over", "under", "out", "de", "dis", "anti"];

    // The ones that show a root to be a root even when it is unknown.
    private static readonly string[] Telling = ["s", "ed", "ing", "able", "able", "ness", "ful", "less", "ish", "like", "ize", "ify", "er", "est", "ly"];
    private readonly Segmenter segmenter;
    private readonly Random random;
    private readonly List<string> spellings;
    private readonly List<Coinage> roots, irregulars, derived, bases;

    public Coinages(WordEngine engine, Random random)
    {
        (segmenter, spellings, this.random) = (engine.Segmenter, Example.Spellings(engine), random);
        roots = [.. from form in spellings
                    where form.Length > 2 && form.All(char.IsAsciiLetter)
                    let piece = segmenter.Lexicon.Find(form)
                    where piece is { IsEveryday: true, IsName: false } && (piece.CommonCategories & Open(engine)) != 0
                    select new Coinage(form, [form], piece.CommonCategories, piece.Weight)];
        irregulars = [.. from form in spellings
                         let piece = segmenter.Lexicon[form].Pieces.Select(i => segmenter.Lexicon.Pieces[i]).FirstOrDefault()
                         where form.Length > 2 && piece is { Parts: [_, "-s" or "-ed" or "-en"], Weight: > 0 }
                         select new Coinage(form, [.. piece.Parts!.Select(part => part.Trim('-'))], segmenter.Lexicon.Find(piece.Parts![0])!.CommonCategories, piece.Weight, IsIrregular: true)];
        derived = Likeliest(roots.SelectMany(Suffixed));
        bases = [.. roots, .. derived.Where(IsWord)];
    }

    /// <summary>The dictionary's plain words, and a sample of those that anyone might coin.</summary>
    public List<Example> Sample()
    {
        var suffixed = bases[roots.Count..];
        var listed = Likeliest(suffixed.Concat(bases.SelectMany(Prefixed)).Concat(suffixed.SelectMany(Suffixed)).Concat(Compounds()).Where(IsWord));
        var inflected = listed.Select(word => WithSuffix(word, Pick(Inflections)) ?? WithSuffix(word, "s")).OfType<Coinage>();
        var plain = Likeliest(derived.Concat(listed).Concat(inflected))
            .Where(word => random.NextDouble() < (word.Weight > 2 ? 0.5 : word.Weight > 1 ? 0.25 : 0.1) * (IsWord(word) ? 4 : 1));
        return [.. plain.Concat(Enumerable.Range(0, Inventions).SelectMany(_ => (Coinage?[])[Stacked(), Nonce(), Nonce()]).OfType<Coinage>()).Concat(Contractions()).Select(word => word.Example)];
    }

    private IEnumerable<Coinage> Suffixed(Coinage word) => Inflections.Concat(Suffixes).Select(suffix => WithSuffix(word, suffix)).OfType<Coinage>();

    private IEnumerable<Coinage> Prefixed(Coinage word) => Prefixes.Select(prefix => WithPrefix(word, prefix)).OfType<Coinage>();

    private IEnumerable<Coinage> Compounds()
    {
        var heads = roots.Concat(irregulars).ToLookup(root => root.Spelling);
        return from word in spellings.Where(word => word.Length > 6 && !IsRoot(word))
               from at in Enumerable.Range(3, word.Length - 5)
               where heads[word[..at]].Any(first => first.Morphemes.Length == 1) && segmenter.Lexicon.Find("-" + word[at..]) is null
               from head in heads[word[at..]]
               select Joined(word[..at], head);
    }

    private IEnumerable<Coinage> Contractions() =>
        from host in spellings.Where(form => segmenter.Lexicon.Find(form) is { Weight: > 2 } or { IsEveryday: true, MayBeName: true })
        from clitic in spellings.Where(form => form.Contains('\'', StringComparison.Ordinal) && form.Length < 4)
        let word = new Coinage(host, [host], segmenter.Lexicon.Find(host)!.CommonCategories, 0)
        where UsualUse("-" + clitic, word) is not null && !IsRoot(host + clitic) && random.Next(host.Length * host.Length * host.Length) < 12
        select word with { Spelling = host + clitic, Morphemes = [host, clitic] };

    /// <summary>A root or a compound of two, with up to three affixes.</summary>
    private Coinage? Stacked()
    {
        var word = Pick(random.Next(12) == 0 ? irregulars : bases);
        if (random.Next(6) == 0 && Pick(roots) is { Spelling.Length: < 7 } modifier && word.Spelling.Length < 7) word = Joined(modifier.Spelling, word);
        if (random.Next(2) == 0) word = WithPrefix(word, Pick(Prefixes)) ?? word;
        for (int tries = 0; tries < 3; tries++) word = WithSuffix(word, Pick(Telling)) ?? word;
        return word.Morphemes.Length > 1 && !IsRoot(word.Spelling) ? word : null;
    }

    /// <summary>A root that no one knows, spliced from two short ones, before a telling suffix.</summary>
    private Coinage? Nonce()
    {
        string first = Pick(roots).Spelling, second = Pick(roots).Spelling;
        int onset = first.AsSpan().IndexOfAny(Vowels), rime = second.AsSpan().IndexOfAny(Vowels);
        if (onset < 1 || rime < 0 || second.Length - rime > 4 || Vowels.Contains(second[^1])) return null;
        string root = first[..onset] + second[rime..];
        if (root.Length < 4 || segmenter.Lexicon[root].Marks != Marks.None || segmenter.Lexicon[root + "e"].Marks != Marks.None || root[^1] == 's') return null;
        var word = new Coinage(root, [root], ulong.MaxValue, 0);
        return WithSuffix(random.Next(4) == 0 ? Joined(Pick(["un", "re"]), word) : word, Pick(Telling)) is { } made && !IsWord(made) ? made : null;
    }

    private static ulong Open(WordEngine engine) =>
        engine.Grammar.Categories.Index().Where(c => c.Item.Name is "n" or "v" or "a").Aggregate(0UL, (all, c) => all | 1UL << c.Index);

    // Of two ways to one spelling, the commoner root wins: singing is not singe + -ing.
    private static List<Coinage> Likeliest(IEnumerable<Coinage> words) =>
        [.. words.GroupBy(word => word.Spelling).Select(same => same.MaxBy(word => (word.Weight, word.Morphemes[0].Length))!)];

    private static Coinage Joined(string first, Coinage word) => word with { Spelling = first + word.Spelling, Morphemes = [first, .. word.Morphemes] };

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    // A root of negative weight is one that probably has parts.
    private bool IsRoot(string spelling) => segmenter.Lexicon[spelling].Pieces.Any(p => segmenter.Lexicon.Pieces[p] is { Kind: PieceKind.Root, Weight: > -(int)Build.Likely });

    private bool IsWord(Coinage word) => segmenter.Lexicon[word.Spelling].IsWord;

    private Entry? UsualUse(string affix, Coinage word) =>
        segmenter.Lexicon.Find(affix)?.Entries.Where(e => e.Weight > 0 && (e.SelectedCategories & word.Categories) != 0).MaxBy(e => e.Weight);

    // Painting is a form of the verb, and also a noun that can take more.
    private ulong Result(string suffix, Coinage word) =>
        segmenter.Lexicon.Find("-" + suffix)!.Entries.Where(e => e.Weight > 0 && (e.SelectedCategories & word.Categories) != 0).Aggregate(0UL, (all, e) => all | e.CategoryBit);

    private Coinage? WithPrefix(Coinage word, string prefix) => UsualUse(prefix + "-", word) is { } use && !IsRoot(prefix + word.Spelling)
        ? Joined(prefix, word) with { Categories = word.Categories & use.SelectedCategories } : null;

    private Coinage? WithSuffix(Coinage word, string suffix)
    {
        if (UsualUse("-" + suffix, word) is not { } use || word.Morphemes[^1] == suffix || word.IsIrregular) return null;
        string last = word.Morphemes[^1];
        string[] stems = [.. segmenter.Rules.Spell(last, suffix, nextIsSuffix: true)];
        string before = word.Spelling[..^last.Length];
        string? stem = stems.Where(s => s.StartsWith(last[..^1], StringComparison.Ordinal)).FirstOrDefault(s => segmenter.Lexicon[before + s + suffix].IsWord) ?? UsualSpelling(last, suffix, stems);
        if (stem is null || IsRoot(before + stem + suffix)) return null;
        var made = new Coinage(before + stem + suffix, [.. word.Morphemes, suffix], Result(suffix, word), word.Weight);
        return IsWord(made) || Telling.Contains(suffix) && (use.Weight > 1 || use.Heads.Length > 0) ? made : null;
    }

    // The rules also allow learned and rare spellings, such as "lamin" for lamina.
    private static string? UsualSpelling(string morpheme, string suffix, string[] stems)
    {
        string usual = morpheme[^1] == 'e' && Vowels.Contains(suffix[0]) || morpheme.EndsWith("le", StringComparison.Ordinal) && suffix == "ly" && morpheme != "le" && !Vowels.Contains(morpheme[^3])
            ? morpheme[..^(suffix == "ly" ? 2 : 1)]
            : suffix == "s" && morpheme.EndsWith("ch", StringComparison.Ordinal) ? morpheme + "e" : morpheme;
        return stems.Contains(usual) ? usual : stems.LastOrDefault();
    }

    private sealed record Coinage(string Spelling, string[] Morphemes, ulong Categories, int Weight, bool IsIrregular = false)
    {
        public Example Example => new(Spelling, Morphemes);
    }
}
