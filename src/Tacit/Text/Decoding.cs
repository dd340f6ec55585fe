using System.Text;
using System.Text.Unicode;

namespace Tacit.Text;

/// <summary>Tells the encoding of bytes, and brings text to one normal form.</summary>
internal static class Decoding
{
    private static readonly Lazy<Encoding> Windows1252 = new(() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!);

    /// <summary>The wide encoding that a file's first bytes show, or null for UTF-8 and Windows-1252.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> start, out int markLength)
    {
        (Encoding? marked, markLength) = start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => ((Encoding?)null, 0),
        };
        return markLength > 0 ? marked : DetectUnmarked(start[..Math.Min(start.Length, 1024)]);
    }

    /// <summary>Reads one line as UTF-8 if it is that, and else as Windows-1252, so that joined files of both kinds work.</summary>
    public static string DecodeLine(ReadOnlySpan<byte> line)
    {
        if (Ascii.IsValid(line)) return Encoding.Latin1.GetString(line);
        return Utf8.IsValid(line) ? Encoding.UTF8.GetString(line).TrimStart('\uFEFF') : Windows1252.Value.GetString(line);
    }

    /// <summary>The text in NFC.</summary>
    public static string Normalize(string text)
    {
        // Normalizing loads ICU, which costs more than all the rest of a short run.
        for (var rest = text.AsSpan(); rest.IndexOfAnyExceptInRange('\0', '\u02FF') is >= 0 and int at; rest = rest[(at + 1)..])
        {
            if (!IsAlwaysComposed(rest[at])) return WithoutIllegalCharacters(text).Normalize();
        }
        return text;
    }

    private static bool IsAlwaysComposed(char c) => c is (>= '\u0391' and <= '\u03C9') or (>= '\u2002' and <= '\u20CF') or (>= '\u2190' and <= '\u2328');

    // string.Normalize throws on lone surrogates and U+FFFE.
    private static string WithoutIllegalCharacters(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD');

    // UTF-16 without a mark has zero bytes, nearly all on one side of each pair.
    private static Encoding? DetectUnmarked(ReadOnlySpan<byte> start)
    {
        int even = 0, odd = 0;
        for (int i = 0; i + 1 < start.Length; i += 2)
        {
            if (start[i] == 0) even++;
            if (start[i + 1] == 0) odd++;
        }
        if (Math.Max(even, odd) * 8 < start.Length) return null;
        return odd > 8 * even ? Encoding.Unicode : even > 8 * odd ? Encoding.BigEndianUnicode : null;
    }
}
