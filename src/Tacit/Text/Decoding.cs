using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Tacit.Text;

/// <summary>Tells the encoding of bytes, and brings text to one normal form.</summary>
internal static class Decoding
{
    private const int Sample = 1024, MostMarksInARow = 100;

    /// <summary>The wide encoding that a file's first bytes show, or null for UTF-8 and Windows-1252.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> start, out int markLength)
    {
        (Encoding? marked, markLength) = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => ((Encoding?)null, 0),
        };
        return markLength > 0 ? marked : DetectUnmarked(start[..Math.Min(start.Length, Sample)]);
    }

    /// <summary>Whether the first bytes of a file in no wide encoding show that it is not text.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> start)
    {
        start = start[..Math.Min(start.Length, Sample)];
        return start.Contains((byte)0) || start.StartsWith("%PDF-"u8) || !Utf8.IsValid(start) && 16 * Controls(Encoding.Latin1.GetString(start)) > start.Length;
    }

    /// <summary>The text in NFC.</summary>
    public static string Normalize(string text)
    {
        // Normalizing loads ICU, which costs more than all the rest of a short run.
        for (var rest = text.AsSpan(); rest.IndexOfAnyExceptInRange('\0', '\u02FF') is >= 0 and int at; rest = rest[(at + 1)..])
        {
            if (!IsAlwaysComposed(rest[at])) return IsHeapOfMarks(rest) ? text : WithoutIllegalCharacters(text).Normalize();
        }
        return text;
    }

    private static bool IsAlwaysComposed(char c) => c is (>= '\u0391' and <= '\u03C9') or (>= '\u2002' and <= '\u20CF') or (>= '\u2190' and <= '\u2328');

    // No script piles up so many, and sorting them takes quadratic time.
    private static bool IsHeapOfMarks(ReadOnlySpan<char> text)
    {
        int marks = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            marks = Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark ? marks + 1 : 0;
            if (marks > MostMarksInARow) return true;
        }
        return false;
    }

    // string.Normalize throws on lone surrogates and U+FFFE.
    private static string WithoutIllegalCharacters(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD');

    // UTF-16 without a mark has zero bytes, nearly all on one side of each pair. Outside the Latin script, only spaces and line ends give them.
    private static Encoding? DetectUnmarked(ReadOnlySpan<byte> start)
    {
        if (!start.Contains((byte)0)) return null;
        int even = 0, odd = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
        {
            if (start[i] == 0) even++;
            if (start[i + 1] == 0) odd++;
        }
        if (even == odd) return null;
        var wide = odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        string text = wide.GetString(start[..(start.Length & ~1)]);
        bool isLatin = Math.Max(even, odd) * 4 >= start.Length;
        bool isOtherScript = text.AsSpan().ContainsAny(" \t\n\r") && (!Utf8.IsValid(start) || Controls(Encoding.Latin1.GetString(start)) > even + odd);
        return (isLatin || isOtherScript) && Controls(text) == 0 && !text.AsSpan(..^1).Contains('\uFFFD') ? wide : null;
    }

    private static int Controls(string text) => text.Count(c => c < ' ' && !char.IsWhiteSpace(c) && c != '\u001A');
}
