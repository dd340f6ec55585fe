using System.Globalization;
using System.Text;
using Tacit.Text;

namespace Tacit.Spelling;

/// <summary>
/// Gives each segment one character, so that a rule about p never splits pʰ. A segment is a letter with its combining marks
/// and modifier letters, or whatever the grammar declares. Abstract symbols exist only in the grammar's own text.
/// </summary>
internal sealed class Alphabet
{
    private const char FirstCode = '\uE000', LastCode = '\uF8FF', FirstGuestCode = '\uD800', LastGuestCode = '\uDFFF';
    private readonly Dictionary<string, char> codes = [], abstractCodes = [];
    private readonly List<string> segments = [], declared = [];
    private readonly HashSet<char> abstracts = [];

    public void Declare(string segment, bool isAbstract)
    {
        if (isAbstract && !abstractCodes.ContainsKey(segment)) abstracts.Add(abstractCodes[segment] = NewCode(segment));
        if (segment.Length > 1 && !isAbstract && !codes.ContainsKey(segment)) codes[segment] = NewCode(segment);
        if (segment.Length > 1) declared.Add(segment);
    }

    public bool IsAbstract(char code) => abstracts.Contains(code);

    public bool StartsWithAbstract(string text) => abstractCodes.Keys.Any(symbol => text.StartsWith(symbol, StringComparison.Ordinal));

    /// <summary>Encodes text of the grammar, while it is being read.</summary>
    public string Learn(string text, bool withAbstracts = true) => (!withAbstracts || abstracts.Count == 0) && IsPlain(text) ? text : Encode(text, withAbstracts, segment =>
        withAbstracts && abstractCodes.TryGetValue(segment, out char code) ? code : NeedsCode(segment) ? codes.TryGetValue(segment, out code) ? code : codes[segment] = NewCode(segment) : segment[0]);

    /// <summary>Encodes an input. Segments that the grammar never mentions are numbered in <paramref name="guests"/>, for this input alone.</summary>
    public string Encode(string text, List<string> guests) => IsPlain(text) ? text : Encode(text, withAbstracts: false, segment =>
    {
        if (!NeedsCode(segment)) return segment[0];
        if (codes.TryGetValue(segment, out char code)) return code;
        if (!guests.Contains(segment)) guests.Add(segment);
        return guests.Count > LastGuestCode - FirstGuestCode ? throw new LimitException("the word has too many different letters") : (char)(FirstGuestCode + guests.IndexOf(segment));
    });

    public string Decode(string text, List<string>? guests = null) => !text.AsSpan().ContainsAnyInRange(FirstGuestCode, LastCode) ? text
        : string.Concat(text.Select(c => c is >= FirstCode and <= LastCode ? segments[c - FirstCode] : c is >= FirstGuestCode and <= LastGuestCode ? guests![c - FirstGuestCode] : c.ToString()));

    private bool IsPlain(string text)
    {
        if (declared.Count > 0) return false;
        foreach (char c in text)
        {
            if (c >= '\u02B0' && (c >= FirstGuestCode || Attaches(c))) return false;
        }
        return true;
    }

    private string Encode(string text, bool withAbstracts, Func<string, char> codeOf)
    {
        var encoded = new StringBuilder();
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + (char.IsSurrogatePair(text, start) ? 2 : 1);
            foreach (string segment in declared)
            {
                if (start + segment.Length > end && text.AsSpan(start).StartsWith(segment) && (withAbstracts || codes.ContainsKey(segment))) end = start + segment.Length;
            }
            while (end < text.Length && Attaches(text[end])) end += text[end] is '\u0361' or '\u035C' && end + 1 < text.Length ? 2 : 1;
            encoded.Append(codeOf(text[start..end]));
        }
        return encoded.ToString();
    }

    private char NewCode(string segment)
    {
        if (segments.Count > LastCode - FirstCode) throw new LimitException($"a grammar may have {LastCode - FirstCode} segments of several characters");
        segments.Add(segment);
        return (char)(FirstCode + segments.Count - 1);
    }

    private static bool NeedsCode(string segment) => segment.Length > 1 || segment[0] is >= FirstGuestCode and <= LastCode or >= Pattern.SuffixBoundary and <= Pattern.Edge;

    // Stress marks are modifier letters too, but stand before their syllable.
    private static bool Attaches(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark || c is (>= 'ʰ' and <= 'ʸ') or 'ʼ' or 'ː' or 'ˑ' or 'ˠ' or 'ˤ' or 'ⁿ' or 'ˡ';
}
