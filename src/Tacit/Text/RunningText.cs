using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tacit.Text;

/// <summary>Finds the words in text as people type it.</summary>
internal static partial class RunningText
{
    /// <summary>
    /// The words of a text, as written and without punctuation. Hyphenated words, contractions, abbreviations,
    /// numbers and addresses stay whole.
    /// </summary>
    public static List<string> Words(string text)
    {
        var words = new List<string>();
        foreach (string chunk in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            string bare = chunk.TrimStart("(<[{\"'“‘".ToCharArray()).TrimEnd(".,;:!?)>]}\"'”’".ToCharArray());
            if (IsAddress(bare)) words.Add(bare);
            else AddWords(chunk, words);
        }
        return words;
    }

    /// <summary>
    /// A sentence ends at . ? or ! before a space, with any closing quotes. It does not end before a small letter in
    /// text that has capitals, nor after an initial or a short title such as Dr.
    /// </summary>
    public static List<string> Sentences(string text)
    {
        var sentences = new List<string>();
        bool hasCapitals = text.Any(char.IsUpper);
        int start = 0;
        foreach (var stop in SentenceEnd().EnumerateMatches(text))
        {
            int end = stop.Index + stop.Length;
            if (hasCapitals && end < text.Length && char.IsLower(text[end])) continue;
            sentences.Add(text[start..end].Trim());
            start = end;
        }
        sentences.Add(text[start..].Trim());
        return sentences.FindAll(sentence => sentence.Length > 0);
    }

    /// <summary>A URL, a mail address or a host name.</summary>
    public static bool IsAddress(ReadOnlySpan<char> token)
    {
        int dot = token.LastIndexOf('.');
        if (token.IndexOf("://") > 0 || token.StartsWith("www.", StringComparison.OrdinalIgnoreCase)) return true;
        return dot > 0 && (token.IndexOf('@') is > 0 and int at && at < dot || token[dot..] is ".com" or ".org" or ".net" or ".edu" or ".gov");
    }

    /// <summary>The token without the punctuation around it.</summary>
    public static string WithoutOuterPunctuation(string token)
    {
        int start = 0, end = token.Length;
        while (start < end && !IsWordPart(token, start)) start++;
        while (end > start && !IsWordPart(token, end - 1)) end--;
        return token[start..end];
    }

    private static void AddWords(string chunk, List<string> words)
    {
        for (int start = 0; start < chunk.Length; start++)
        {
            if (!IsWordPart(chunk, start) && !IsDetachedClitic(chunk, start)) continue;
            int end = start + 1;
            while (end < chunk.Length && (IsWordPart(chunk, end) || Joins(chunk, start, end))) end++;
            words.Add(chunk[start..end]);
            start = end;
        }
    }

    // Tokenized corpora write "Bob 's". A quotation that opens is longer, or closes again.
    private static bool IsDetachedClitic(string chunk, int at) =>
        at == 0 && Typography.Plain(chunk[0]) == '\'' && chunk[0] != '‘' && chunk.Length is 2 or 3 && chunk[1..].All(char.IsLower);

    private static bool Joins(string chunk, int start, int at)
    {
        if (Typography.IsInvisible(chunk[at])) return true;
        if (at + 1 == chunk.Length || !IsWordPart(chunk, at + 1)) return chunk[at] == '.' && at - start > 2 && chunk[at - 2] == '.' && char.IsLetter(chunk[at - 1]);
        bool inNumber = char.IsDigit(chunk[at - 1]) && char.IsDigit(chunk[at + 1]);
        bool afterInitial = at - start == 1 || chunk[at - 2] == '.';
        return Typography.Plain(chunk[at]) switch
        {
            '-' or '\'' or '&' => true,
            '.' => inNumber || afterInitial,
            ',' or ':' or '/' => inNumber,
            _ => false,
        };
    }

    [GeneratedRegex(@"(?:(?<!\b(?:\p{Lu}|\p{L}\.\p{L}|\p{Lu}[b-df-hj-np-tv-xz]{1,2}|Prof))\.|[?!])[""'”’)]*\s+")]
    private static partial Regex SentenceEnd();

    private static bool IsWordPart(string text, int at)
    {
        if (char.IsLowSurrogate(text[at]) && at > 0) at--;
        return Rune.TryGetRuneAt(text, at, out var rune)
            && (Rune.IsLetterOrDigit(rune) || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark && at > 0 && rune.Value != 0xFE0F);
    }
}
