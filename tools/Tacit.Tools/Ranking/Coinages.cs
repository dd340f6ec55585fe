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
    private const string Vowels = "aeiouy";
    private static readonly string[] Inflections = ["s", "ed", "ing"];
    private static readonly string[] Suffixes = ["er", "est", "able", "ness", "ly", "ful", "less", "ish", "like", "ment", "ize", "ify", "ee", "y", "ship", "hood", "ism", "ist", "al", "ity", "ation"];
    private static readonly string[] Prefixes = ["un", "re", "non", "mis", "pre", "over", "under", "out", "de", "dis", "anti"];

    // The ones that show a root to be a root even when it is unknown.
    private static readonly string[] Telling = ["s", "ed", "ing", "able", "able", "ness", "ful", "less", "ish", "like", "ize", "ify", "er", "est", "ly"];
    private readonly Segmenter segmenter;
    private readonly Random random;
    private readonly List<Coinage> roots;

    public Coinages(WordEngine engine, Random random)
    {
        (segmenter, this.random) = (engine.Segmenter, random);
        roots = [.. from form in Example.Spellings(engine)
                    where form.Length > 2 && form.All(char.IsAsciiLetter)
                    let piece = segmenter.Lexicon.Find(form)
                    where piece is { IsEveryday: true, IsName: false } && (piece.CommonCategories & Open(engine)) != 0
                    select new Coinage(form, [form], piece.CommonCategories, piece.Weight)];
    }

    /// <summary>A sample of all three kinds, in which dictionary words count for most.</summary>
    public List<Example> Sample() =>
    [
        .. Suffixed().Where(example => random.NextDouble() < (segmenter.Lexicon[example.Word].IsWord ? 0.7 : 0.2)),
        .. Enumerable.Range(0, 6000).SelectMany(_ => (Example?[])[Stacked(), Nonce()]).OfType<Example>(),
    ];

    /// <summary>Each root with each suffix that fits. Of two ways to one spelling, the commoner root wins: singing is not singe + -ing.</summary>
    private List<Example> Suffixed() =>
        [.. roots.SelectMany(root => Inflections.Concat(Suffixes).Select(suffix => WithSuffix(root, suffix))).OfType<Coinage>()
            .Where(word => IsWord(word) || Inflections.Contains(word.Morphemes[^1]) || random.Next(4) == 0)
            .GroupBy(word => word.Spelling).Select(same => same.MaxBy(word => (word.Weight, word.Morphemes[0].Length))!.Example)];

    /// <summary>A root or a compound of two, with up to three affixes.</summary>
    private Example? Stacked()
    {
        var word = Pick(roots);
        if (random.Next(6) == 0 && Pick(roots) is { Spelling.Length: < 7 } modifier && word.Spelling.Length < 7) word = Joined(modifier.Spelling, word);
        if (random.Next(2) == 0) word = WithPrefix(word) ?? word;
        for (int tries = 0; tries < 3; tries++) word = WithSuffix(word, Pick(Telling)) ?? word;
        return word.Morphemes.Length > 1 && !IsRoot(word.Spelling) ? word.Example : null;
    }

    /// <summary>A root that no one knows, spliced from two short ones, before a telling suffix.</summary>
    private Example? Nonce()
    {
        string first = Pick(roots).Spelling, second = Pick(roots).Spelling;
        int onset = first.AsSpan().IndexOfAny(Vowels), rime = second.AsSpan().IndexOfAny(Vowels);
        if (onset < 1 || rime < 0 || second.Length - rime > 4 || Vowels.Contains(second[^1])) return null;
        string root = first[..onset] + second[rime..];
        if (root.Length < 4 || segmenter.Lexicon[root].Marks != Marks.None || segmenter.Lexicon[root + "e"].Marks != Marks.None || root[^1] == 's') return null;
        return WithSuffix(new(root, [root], ulong.MaxValue, 0), Pick(Telling)) is { } word && !IsWord(word) ? word.Example : null;
    }

    private static ulong Open(WordEngine engine) =>
        engine.Grammar.Categories.Index().Where(c => c.Item.Name is "n" or "v" or "a").Aggregate(0UL, (all, c) => all | 1UL << c.Index);

    private static Coinage Joined(string first, Coinage word) => word with { Spelling = first + word.Spelling, Morphemes = [first, .. word.Morphemes] };

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    // A root of negative weight is one that probably has parts.
    private bool IsRoot(string spelling) => segmenter.Lexicon[spelling].Pieces.Any(p => segmenter.Lexicon.Pieces[p] is { Kind: PieceKind.Root, Weight: > -(int)Build.Likely });

    private bool IsWord(Coinage word) => segmenter.Lexicon[word.Spelling].IsWord;

    private Entry? UsualUse(string affix, Coinage word) =>
        segmenter.Lexicon.Find(affix)!.Entries.Where(e => e.Weight > 0 && (e.SelectedCategories & word.Categories) != 0).MaxBy(e => e.Weight);

    private Coinage? WithPrefix(Coinage word)
    {
        string prefix = Pick(Prefixes);
        return UsualUse(prefix + "-", word) is { } use && !IsRoot(prefix + word.Spelling)
            ? Joined(prefix, word) with { Categories = word.Categories & use.SelectedCategories } : null;
    }

    private Coinage? WithSuffix(Coinage word, string suffix)
    {
        if (UsualUse("-" + suffix, word) is not { } use || word.Morphemes[^1] == suffix) return null;
        string last = word.Morphemes[^1];
        string[] stems = [.. segmenter.Rules.Spell(last, suffix, nextIsSuffix: true)];
        string before = word.Spelling[..^last.Length];
        string? stem = stems.Where(s => s.StartsWith(last[..^1], StringComparison.Ordinal)).FirstOrDefault(s => segmenter.Lexicon[before + s + suffix].IsWord) ?? UsualSpelling(last, suffix, stems);
        if (stem is null || IsRoot(before + stem + suffix)) return null;
        var made = new Coinage(before + stem + suffix, [.. word.Morphemes, suffix], use.IsInflection ? 0 : use.CategoryBit, word.Weight);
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

    private sealed record Coinage(string Spelling, string[] Morphemes, ulong Categories, int Weight)
    {
        public Example Example => new(Spelling, Morphemes);
    }
}
