using System.Text.RegularExpressions;
using Tacit.Text;

namespace Tacit.English;

/// <summary>A word of a sentence. <c>QuotedUntil</c> is the index after the quotation that it opens, or 0.</summary>
internal sealed record Word(string Text)
{
    public bool BeforeComma { get; set; }

    public int QuotedUntil { get; set; }
}

/// <summary>Splits a sentence as people type it into words, with punctuation attached or spaced.</summary>
internal sealed partial class Tokenizer(WordList known, IReadOnlyList<string> clitics)
{
    public List<Word> Split(string input, Limits limits)
    {
        var words = new List<Word>();
        int? quotation = null;
        bool inSingleQuotes = false;
        string text = Typography.Plain(input).Replace("``", "\"").Replace("''", "\"");
        int chunks = 0, chunkStart = 0;
        foreach (var match in Piece().EnumerateMatches(text))
        {
            // Marks that are dropped count too, as they do for every other grammar.
            bool afterWord = match.Index > 0 && !char.IsWhiteSpace(text[match.Index - 1]);
            if (!afterWord) (chunks, chunkStart) = (chunks + 1, match.Index);
            if (match.Index + match.Length - chunkStart > limits.WordLength) limits.CheckWord(text[chunkStart..].Split((char[]?)null, 2)[0]);
            string piece = text.Substring(match.Index, match.Length);
            if (piece is ['\'', _, ..] && !clitics.Contains(piece, StringComparer.OrdinalIgnoreCase)) (piece, inSingleQuotes, quotation) = (piece[1..], true, words.Count);
            if (piece == "\"" || piece == "'" && inSingleQuotes)
            {
                if (quotation is { } first && first < words.Count) words[first].QuotedUntil = words.Count;
                (quotation, inSingleQuotes) = (quotation is null ? words.Count : null, false);
            }
            else if (piece == "," && words.Count > 0) words[^1].BeforeComma = true;
            else if (piece != "'" || words is [.., { Text: [.., 's' or 'S'] }] && (afterWord || match.Index + 1 < text.Length)) Add(piece, words);
            limits.CheckSentence(Math.Max(chunks, words.Count));
        }
        return words;
    }

    private void Add(string piece, List<Word> words)
    {
        if (piece.Length == 1 && !char.IsLetterOrDigit(piece[0]) && !char.IsSymbol(piece[0]) && known.Find(piece) == WordList.Unknown || piece == ",") return;

        // Tokenized corpora part "do n't"; a grammar lists it whole, since it inverts whole.
        if (words.Count > 0 && piece.Contains('\'') && piece[0] != '\'' && known.Find(piece) == WordList.Unknown && known.Find(words[^1].Text + piece) != WordList.Unknown)
        {
            words[^1] = new(words[^1].Text + piece);
            return;
        }
        string? clitic = known.Find(piece) != WordList.Unknown ? null : clitics.FirstOrDefault(own => piece.Length > own.Length && piece.EndsWith(own, StringComparison.OrdinalIgnoreCase));
        words.Add(new(piece[..^(clitic?.Length ?? 0)]));
        if (clitic is not null) words.Add(new(piece[^clitic.Length..]));
    }

    // Initials with stops, numbers with or without a sign, words with inner hyphens or apostrophes, or one other character.
    [GeneratedRegex(@"(?:\p{L}\.){2,}|(?<![^\s(])-\d+(?:[.,]\d+)*|\d+(?:[.,:/]\d+)+|'?[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:[-'&][\p{L}\p{N}\p{M}]+)*|[\uD800-\uDBFF].|\S")]
    private static partial Regex Piece();
}
