using Tacit.Text;
using Tacit.Words;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>A word and its morphemes.</summary>
internal sealed record Example(string Word, string[] Morphemes)
{
    public static List<Example> Read(string path)
    {
        using var file = Files.Open(path);
        return [.. new TextFile(file, path, Limits.Default).Lines.Select(line => line.Text.Split('\t')).Where(row => row.Length > 1).Select(row => new Example(row[0], Split(row[1])))];
    }

    public static string[] Split(string segments) => segments.Replace(" @@", " ").Split(' ');

    public static List<string> Spellings(WordEngine engine) =>
        [.. engine.Grammar.Forms.Select(form => form.Text).Distinct().Order(StringComparer.Ordinal)];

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

    /// <summary>The gold splits corner and pamper. The ranker must learn to keep them whole, inside longer words too.</summary>
    public Example WithEverydayRoots(Segmenter segmenter)
    {
        string word = Word.ToLowerInvariant();
        var kept = new List<string>();
        for (int first = 0; first < Morphemes.Length; first++)
        {
            var (whole, last) = (Morphemes[first], first);
            string[] spellings = first > 0 && segmenter.Lexicon.Find("-" + whole) is not null ? [] : [whole.ToLowerInvariant()];
            for (int next = first + 1; next < Morphemes.Length; next++)
            {
                string added = Morphemes[next].ToLowerInvariant();
                spellings = [.. spellings.SelectMany(stem => segmenter.Rules.Spell(stem, added, nextIsSuffix: true).Append(stem).Append(stem.TrimEnd('e'))).Distinct().Select(stem => stem + added)];
                if (spellings.FirstOrDefault(s => segmenter.Lexicon.Find(s) is { IsEveryday: true } && word.Contains(s.TrimEnd('e', 'y'), StringComparison.Ordinal)) is { } root)
                    (whole, last) = (root, next);
            }
            kept.Add(whole);
            first = last;
        }
        return this with { Morphemes = [.. kept] };
    }
}
