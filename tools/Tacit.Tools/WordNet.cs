using System.Globalization;
using System.Text.RegularExpressions;

namespace Tacit.Tools;

/// <summary>A relation between synsets, or between two of their words (numbered from 1; 0 is the whole synset).</summary>
internal sealed record Relation(string Symbol, (char Part, int Offset) Target, int From, int To);

internal sealed record Synset(int LexFile, string[] Words, Relation[] Relations, (int Frame, int Word)[] Frames, string Gloss)
{
    public string Definition => Gloss.Split('"')[0];

    public int NumberOf(string lemma) => Array.FindIndex(Words, word => word.Equals(lemma, StringComparison.OrdinalIgnoreCase)) + 1;

    public bool IsCapitalized(string lemma) => !Words.Contains(lemma);

    public IEnumerable<int> FramesOf(string lemma) => Frames.Where(f => f.Word == 0 || f.Word == NumberOf(lemma)).Select(f => f.Frame);
}

/// <summary>A lemma in one part of speech: its senses, the commonest first, and its count in WordNet's tagged corpus.</summary>
internal sealed record Lexeme(string Lemma, char Part, Synset[] Senses, int Count);

/// <summary>WordNet 3.0's database files, as described in wndb(5). Parts of speech are n, v, a and r.</summary>
internal sealed partial class WordNet
{
    private static readonly (char Part, string File)[] Parts = [('n', "noun"), ('v', "verb"), ('a', "adj"), ('r', "adv")];
    private readonly Dictionary<(char, int), Synset> synsets = [];

    public WordNet(string folder)
    {
        IEnumerable<string[]> Rows(string file) => File.ReadLines(Path.Combine(folder, file)).Where(line => line[0] != ' ').Select(line => line.Trim().Split(' '));
        var counts = Rows("cntlist.rev").Select(row => (Key: row[0].Split('%'), Count: Number(row[2])))
            .AggregateBy(row => (row.Key[0], " nvara"[row.Key[1][0] - '0']), 0, (sum, row) => sum + row.Count).ToDictionary();
        var lexemes = new List<Lexeme>();
        foreach (var (part, file) in Parts)
        {
            foreach (var row in Rows($"data.{file}")) synsets[(part, Number(row[0]))] = ReadSynset(row);
            lexemes.AddRange(Rows($"index.{file}").Select(row =>
                new Lexeme(row[0], part, [.. row[^Number(row[2])..].Select(offset => synsets[(part, Number(offset))])], counts.GetValueOrDefault((row[0], part)))));
            Exceptions.AddRange(Rows($"{file}.exc").Select(row => (part, row[0], row[1])));
        }
        Lexemes = lexemes.OrderByDescending(l => l.Count).ThenByDescending(l => l.Senses.Length).ToLookup(l => l.Lemma);
        GlossCounts = synsets.Values.SelectMany(synset => WordsOf(synset.Gloss).Distinct()).CountBy(word => word).ToDictionary();
        Notice = [.. File.ReadLines(Path.Combine(folder, "index.noun")).TakeWhile(line => line[0] == ' ').Select(line => line.Trim().TrimStart("0123456789".ToCharArray()).Trim())];
    }

    /// <summary>Each lemma's parts of speech, the commonest first.</summary>
    public ILookup<string, Lexeme> Lexemes { get; }

    public List<(char Part, string Form, string Lemma)> Exceptions { get; } = [];

    /// <summary>In how many glosses each word occurs: a second measure of how common it is.</summary>
    public Dictionary<string, int> GlossCounts { get; }

    /// <summary>The licence, which every copy must carry.</summary>
    public string[] Notice { get; }

    public Synset this[Relation relation] => synsets[relation.Target];

    public int Count(string lemma) => Lexemes[lemma].Sum(lexeme => lexeme.Count);

    public static IEnumerable<string> WordsOf(string text) => Letters().Matches(text.ToLowerInvariant()).Select(match => match.Value);

    private static Synset ReadSynset(string[] row)
    {
        int wordCount = Hex(row[3]), at = 4 + 2 * wordCount, relationCount = Number(row[at++]), bar = Array.IndexOf(row, "|");
        return new(Number(row[1]),
            [.. row[4..(at - 1)].Chunk(2).Select(pair => pair[0].Split('(')[0])],
            [.. row[at..(at + 4 * relationCount)].Chunk(4).Select(r => new Relation(r[0], (r[2] == "s" ? 'a' : r[2][0], Number(r[1])), Hex(r[3][..2]), Hex(r[3][2..])))],
            [.. row[(at + 4 * relationCount)..bar].Skip(1).Chunk(3).Select(f => (Number(f[1]), Hex(f[2])))],
            string.Join(' ', row[(bar + 1)..]));
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static int Hex(string text) => Convert.ToInt32(text, 16);

    [GeneratedRegex("[a-z]+")]
    private static partial Regex Letters();
}
