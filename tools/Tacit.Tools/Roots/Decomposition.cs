using Tacit.Words;
using Tacit.Words.Notation;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Roots;

/// <summary>How surely a lemma has parts. Short of <see cref="Plain"/> it stays a root, and the ranker decides.</summary>
internal enum Build
{
    Simple,

    /// <summary>It has a split, though nothing shows that to be right.</summary>
    Possible,

    /// <summary>Words with its affix mostly have parts.</summary>
    Likely,

    /// <summary>Its entry points to its base.</summary>
    Shown,
    Plain,
}

/// <summary>
/// Decides which of WordNet's lemmas are not roots. Looking complex is not enough (corner): the word's own entry must
/// point to the supposed base, or the affix must be one whose words nearly always do.
/// </summary>
internal sealed class Decomposition
{
    private const double TrustedForRareWords = 0.6, TrustedForCommonWords = 0.85;
    private const int ShortestBase = 3, ShortestUnattestedBase = 4, EnoughToTrust = 30, EverydayFrequency = 12;
    private const string Inflection = "inflection";

    private static readonly string[] Endings = ["s", "ed", "ing", "er", "est"];

    // Affixes that a speaker sees on any base, and those whose words the theory must get to judge.
    private static readonly string[] Transparent = ["-ness", "-ly", "-less", "-ful", "-like", "-ing", "-ed", "un-", "non-"];
    private static readonly string[] Judged = ["-er", "-ee", "-able", "-ize", "-ise", "-ify", "-ive", "re-", "en-"];
    private readonly WordNet wordNet;
    private readonly WordEngine written;
    private readonly Dictionary<string, double> transparency;
    private readonly ILookup<string, Split> splits;
    private readonly ILookup<string, string> irregularBases, irregularForms;

    public Decomposition(WordNet wordNet, WordEngine written, IEnumerable<string> lemmas)
    {
        (this.wordNet, this.written) = (wordNet, written);
        irregularBases = wordNet.Exceptions.ToLookup(e => e.Form, e => e.Lemma);
        irregularForms = wordNet.Exceptions.Where(e => e.Part == 'v' && !e.Form.EndsWith("ing", StringComparison.Ordinal) && !e.Form.EndsWith("ed", StringComparison.Ordinal)).ToLookup(e => e.Lemma, e => e.Form);
        splits = lemmas.SelectMany(Splits).ToLookup(split => split.Word);
        transparency = splits.SelectMany(s => s).Where(split => split.Affix is not null && split.Base.Length >= ShortestUnattestedBase).GroupBy(split => split.Affix!)
            .Where(group => group.Count() >= EnoughToTrust)
            .ToDictionary(group => group.Key, group => group.GroupBy(split => split.Word).Average(same => same.Any(split => split.IsShown) ? 1.0 : 0));
    }

    public Build BuildOf(string word)
    {
        if (splits[word].Any(IsPlain)) return Build.Plain;
        if (IsEveryday(word) && !splits[word].Any(split => IsVisible(split) || split.IsShown && IsLiving(split))) return Build.Simple;
        return splits[word].Any(split => split.IsShown) ? Build.Shown
            : splits[word].Any(IsTrusted) ? Build.Likely
            : splits[word].Any(split => split.Base.Length >= ShortestUnattestedBase || word.Length > 6) || word.Length > 6 && MayBeClassical(word) ? Build.Possible
            : Build.Simple;
    }

    public bool IsCommon(string word) => wordNet.Count(word) > 0 || wordNet.GlossCounts.GetValueOrDefault(word) > 2;

    // Harmony is not Harmon + -y, nor absorb ab- + sorb: a plain word has a living affix on a word that people know.
    private bool IsPlain(Split split)
    {
        if (!split.IsShown && !IsTrusted(split)) return false;
        if (split.Affix == Inflection) return true;
        if (wordNet.Lexemes[split.Base].All(lexeme => lexeme.Senses[0].IsCapitalized(split.Base)) && written.Segmenter.Lexicon.Find(split.Base) is not { CommonCategories: not 0 }) return false;
        if (split.Affix is null) return IsVisible(split);
        return Transparent.Contains(split.Affix) || IsCommon(split.Base) && split.Word.Contains(split.Base[..^1], StringComparison.Ordinal)
            && (Judged.Contains(split.Affix) || IsVisible(split) && (split.IsShown || Affix(split.Affix)!.Weight > 1));
    }

    // A speaker sees no parts in "lesson", whose affix is dead, nor in "easy", whose short affix hides in a word far commoner than its base.
    private bool IsVisible(Split split)
    {
        if (!IsCommon(split.Base)) return false;
        if (split.Affix is null) return IsCommon(split.Word.Replace(split.Base, "", StringComparison.Ordinal));
        return split.Affix == Inflection || Affix(split.Affix)!.Weight > (split.IsShown ? 0 : 1) && (split.Affix.Length > 3 || 3 * Frequency(split.Base) >= Frequency(split.Word));
    }

    private bool IsLiving(Split split) => split.Affix is not null && Affix(split.Affix) is { Weight: > 1 } && split.Affix != "-y";

    private bool IsEveryday(string word) => Frequency(word) >= EverydayFrequency;

    private int Frequency(string word) => wordNet.Count(word) + wordNet.GlossCounts.GetValueOrDefault(word);

    // A word such as osteology, whose parts no gloss can point to.
    private bool MayBeClassical(string word) => Enumerable.Range(ShortestBase, Math.Max(0, word.Length - 2 * ShortestBase)).Any(at =>
        IsBound(word[..at]) && (IsBound(word[at..]) || Categories(word[at..]) != 0 && word.Length - at > ShortestBase || Affix("-" + word[at..]) is not null)
        || at > ShortestBase && IsBound(word[at..]) && Categories(word[..at]) != 0);

    /// <summary>For a word with no entry to consult: it could be an inflected form, or a long word with an affix.</summary>
    public bool LooksDerived(string word) => Lemmas(word).Any() || Enumerable.Range(1, word.Length - 1).Any(at =>
        Affix("-" + word[at..]) is { Weight: > 0 } && written.Segmenter.Rules.Unspell(word[..at], word[at..], nextIsSuffix: true).Any(stem => stem.Length > 4 && Categories(stem) != 0));

    public bool IsRegular(string form, string lemma, string ending) => written.Segmenter.Rules.Spell(lemma, ending, nextIsSuffix: true).Any(stem => stem + ending == form);

    public ulong Categories(string word) =>
        wordNet.Lexemes[word].Aggregate(written.Segmenter.Lexicon[word].WordCategories, (all, lexeme) => all | 1UL << CategoryOf(lexeme.Part));

    public int CategoryOf(char part) => written.Grammar.Categories.FindIndex(category => category.Name == (part == 'r' ? "adv" : $"{part}"));

    private bool IsTrusted(Split split)
    {
        if (split.Affix is null || split.Base.Length < ShortestUnattestedBase || wordNet.Lexemes[split.Word].First().Senses[0].IsCapitalized(split.Word)) return false;
        return transparency.GetValueOrDefault(split.Affix) >= (IsCommon(split.Word) ? TrustedForCommonWords : TrustedForRareWords) && split.Word.Length > split.Base.Length + 1;
    }

    private IEnumerable<Split> Splits(string word)
    {
        ulong categories = Categories(word);
        foreach (string stem in irregularBases[word].Where(stem => wordNet.Count(stem) > wordNet.Count(word) && Endings.Any(ending => IsRegular(word, stem, ending))))
            yield return new(word, stem, Inflection, true);
        HashSet<string>? mentioned = null;
        bool Shows(string stem) => Mentions(mentioned ??= Mentioned(word), stem);
        for (int at = 1; at < word.Length; at++)
        {
            string left = word[..at], right = word[at..];
            if (Affix("-" + right) is { } suffix)
            {
                foreach (string stem in written.Segmenter.Rules.Unspell(left, right, nextIsSuffix: true).Where(stem => stem.Length >= ShortestBase && stem != word))
                {
                    var uses = suffix.Entries.Where(e => !e.ListedOnly && e.Selects.Any(s => (s.Categories & Categories(stem)) != 0 && (s.With & (Feature.Bound | Feature.Name)) is 0 or Feature.Name)).ToList();
                    if (uses.Exists(e => e.IsInflection) && IsMostlyInflection(word, stem)) yield return new(word, stem, Inflection, true);
                    if (uses.Exists(e => (e.CategoryBit & categories) != 0) && stem.Length <= word.Length) yield return new(word, stem, "-" + right, Shows(stem));
                }
            }

            // Undid and rewrote show that undo and rewrite hold the plain verbs.
            if (left is "un" or "re" && irregularForms[right].Any(form => irregularForms[word].Contains(left + form))) yield return new(word, right, left + "-", true);
            foreach (string head in Lemmas(right).Where(head => head.Length >= ShortestBase))
            {
                if (Affix(left + "-") is not null) yield return new(word, head, left + "-", Shows(head));
                else if (left.Length >= ShortestBase && (IsBound(left) || Lemmas(left).Any())) yield return new(word, head, null, Shows(head) || Shows(left));
            }
            if (left.Length > ShortestBase && right.Length > ShortestBase && IsBound(right) && Categories(left) != 0) yield return new(word, left, null, Shows(left));
        }
    }

    // WordNet lists "days" and "trained" for senses of their own, but in text they are the inflected forms.
    private bool IsMostlyInflection(string word, string stem) =>
        word is not ([.., 's' or 'u' or 'i', 's'] or [.., 'e', 'r'] or [.., 'e', 's' or 't', 't' or 'h']) && word.Length > stem.Length && (stem.Length > ShortestBase || word[^1] == 's' || (word.Length > 4 || wordNet.Lexemes[word].All(l => l.Part == 'a')) && wordNet.Count(stem) > 10)
        && wordNet.Count(stem) + wordNet.GlossCounts.GetValueOrDefault(stem) > 2 * wordNet.Count(word) + 2;

    // The words that a stretch may stand for: itself, or the lemma of an inflected form.
    private IEnumerable<string> Lemmas(string form) =>
        Categories(form) != 0 ? [form] : irregularBases[form].Concat(Uninflected(form)).Where(lemma => Categories(lemma) != 0);

    private IEnumerable<string> Uninflected(string form) =>
        from ending in Endings
        where form.Length > ending.Length + 2 && form.EndsWith(ending, StringComparison.Ordinal)
        from stem in written.Segmenter.Rules.Unspell(form[..^ending.Length], ending, nextIsSuffix: true)
        select stem;

    // A common word is judged by the gloss of its main sense alone.
    private HashSet<string> Mentioned(string word)
    {
        var senses = wordNet.Lexemes[word].SelectMany(lexeme => lexeme.Senses);
        var words = new HashSet<string>();
        foreach (var sense in IsCommon(word) ? senses.Take(1) : senses)
        {
            var related = sense.Relations.Where(r => (r.From == 0 || r.From == sense.NumberOf(word)) && r.Symbol is "+" or "\\" or "!" or "<" or "@" or "&" or "=")
                .SelectMany(r => r.To == 0 ? wordNet[r].Words : [wordNet[r].Words[r.To - 1]]);
            words.UnionWith(related.Concat(sense.Words).Append(sense.Definition).SelectMany(WordNet.WordsOf));
        }

        // WordNet's own links between derived words are safe in any sense: the first "runner" is a smuggler.
        words.UnionWith(senses.SelectMany(sense => sense.Relations.Where(r => r.Symbol == "+" && r.From == sense.NumberOf(word))).Select(r => wordNet[r].Words[r.To - 1]));
        words.Remove(word);
        return words;
    }

    private bool Mentions(HashSet<string> mentioned, string stem)
    {
        // "the" and "for" are in any gloss.
        if (written.Segmenter.Lexicon.Find(stem) is { Weight: >= 4 } && stem.Length <= ShortestUnattestedBase) return false;
        return mentioned.Contains(stem) || mentioned.Any(word => stem.Length >= 6 && word.StartsWith(stem[..^1], StringComparison.Ordinal)
            || word.StartsWith(stem[..2], StringComparison.Ordinal) && Uninflected(word).Concat(irregularBases[word]).Contains(stem));
    }

    private Piece? Affix(string form) => written.Segmenter.Lexicon.Find(form);

    private bool IsBound(string form) => Affix(form)?.Entries.Any(entry => (entry.Features & Feature.Bound) != 0) == true;

    /// <summary>A way to see a word as a base and something more. <c>IsShown</c>: the word's entry points to that base.</summary>
    private sealed record Split(string Word, string Base, string? Affix, bool IsShown);
}
