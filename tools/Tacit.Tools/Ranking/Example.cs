using Tacit.Text;
using Tacit.Words;
using Tacit.Words.Notation;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>A word and its morphemes.</summary>
internal sealed record Example(string Word, string[] Morphemes)
{
    public static List<Example> Read(string path)
    {
        using var file = Files.Open(path);
        return [.. Files.ReadLines(file, path).Select(line => line.Split('\t')).Where(row => row.Length > 1).Select(row => new Example(row[0], Split(row[1])))];
    }

    public static string[] Split(string segments) => segments.Replace(" @@", " ").Split(' ');

    public static List<string> Spellings(WordEngine engine) =>
        [.. engine.Grammar.Forms.Select(form => form.Source.Substring(form.Start, form.Length)).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>The gold often has two suffixes as one. Tacit's trees need both, and the ranker must not learn to call the pair a root.</summary>
    public Example WithoutStacks() => this with
    {
        Morphemes = [.. Morphemes.SelectMany((morpheme, i) => i == 0 ? [morpheme] : morpheme switch
        {
            "ization" => ["ize", "ation"],
            "isation" => ["ise", "ation"],
            "ification" => ["ify", "ation"],
            "ability" => ["able", "ity"],
            "ibility" => ["ible", "ity"],
            _ => new[] { morpheme },
        })],
    };

    /// <summary>
    /// Everyday roots with a usual affix of the right category, spelled by the grammar's rules. Dictionary data has few
    /// such plain words, and they are the ones that must never be cut wrongly.
    /// </summary>
    public static IEnumerable<Example> Coined(WordEngine engine, Random random)
    {
        var lexicon = engine.Segmenter.Lexicon;
        var spellings = Spellings(engine);
        var suffixes = (from form in spellings
                        from entry in lexicon.Find("-" + form)?.Entries ?? []
                        where !entry.ListedOnly && form[0] != '\'' && form != "n't" && (entry.Weight >= 2 || form is "ize" or "ify")
                        from copy in Enumerable.Range(0, entry.IsInflection && entry.Weight > 2 ? 4 : 1)
                        select (Form: form, entry.SelectedCategories)).ToList();
        foreach (string root in spellings.Where(form => form.Length > 2 && form.All(char.IsAsciiLetter) && lexicon.Find(form) is { IsEveryday: true, MayBeName: false }))
        {
            var fitting = suffixes.FindAll(suffix => (suffix.SelectedCategories & lexicon.Find(root)!.Categories) != 0);
            if (fitting.Count == 0 || lexicon.Find(root)!.Entries.All(entry => (entry.Features & Feature.Bound) != 0)) continue;
            string suffix = fitting[random.Next(fitting.Count)].Form;
            string[] stems = [.. engine.Segmenter.Rules.Spell(root, suffix, nextIsSuffix: true)];
            string? stem = root[^1] == 'e' && "aeiouy".Contains(suffix[0]) ? stems.FirstOrDefault(s => s == root[..^1]) : stems.Contains(root) ? root : stems[^1];
            if (stem is not null && !lexicon[stem + suffix].IsRoot) yield return new(stem + suffix, [root, suffix]);
        }
    }

    /// <summary>The length of the longest common subsequence, which the SIGMORPHON 2022 measure counts.</summary>
    public int Shared(IReadOnlyList<string> guess, StringComparison comparison)
    {
        int[] row = new int[guess.Count + 1];
        foreach (string morpheme in Morphemes)
        {
            for (int j = 0, diagonal = 0; j < guess.Count; j++)
                (diagonal, row[j + 1]) = (row[j + 1], morpheme.Equals(guess[j], comparison) ? diagonal + 1 : Math.Max(row[j], row[j + 1]));
        }
        return row[^1];
    }
}
