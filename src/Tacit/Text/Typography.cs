using System.Text;
using Wcwidth;

namespace Tacit.Text;

/// <summary>The difference between text as it is typeset and as it is typed.</summary>
internal static class Typography
{
    /// <summary>NFC, with curly quotes, minus signs, ligatures and odd spaces as a keyboard gives them.</summary>
    public static string Plain(string text) => Ascii.IsValid(text) ? text : Rewrite(text, Plain);

    /// <summary>The same for a line of a file, but with its curly quotes, which a notation may tell apart.</summary>
    public static string Spelled(string line)
    {
        // Text from a PDF starts each page with a form feed, which would pass for an indent.
        if (line is ['\f', ..]) line = line.TrimStart('\f');
        return Ascii.IsValid(line) ? line : Rewrite(line, c => Plain(c) is '"' or '\'' ? c : Plain(c));
    }

    public static char Plain(char c) => c switch
    {
        < '\u00A0' => c,
        '‘' or '’' => '\'',
        '“' or '”' or '„' => '"',
        '−' or '‐' or '\u2011' => '-',
        '∗' => '*',
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };

    /// <summary>Soft hyphens, zero-width spaces, marks of direction and stray byte-order marks.</summary>
    public static bool IsInvisible(char c) => c is '\u00AD' or '\u200B' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E') or '\u2060' or (>= '\u2066' and <= '\u2069') or '\uFEFF';

    /// <summary>The columns that the text takes in a terminal.</summary>
    public static int Width(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text)) return text.Length;
        int width = 0;
        foreach (var rune in text.EnumerateRunes()) width += rune.IsAscii ? 1 : Math.Max(0, UnicodeCalculator.GetWidth(rune.Value));
        return width;
    }

    /// <summary>The words with one space between them, and none around.</summary>
    public static string SingleSpaced(string text) => string.Join(' ', text.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>With spaces for control characters, which must not reach a terminal as commands.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    public static string Pad(string text, int width) => text + new string(' ', Math.Max(0, width - Width(text)));

    /// <summary>The start of a text that is too long to show.</summary>
    public static string Shorten(string text, int length = 60) =>
        text.Length <= length ? text : string.Concat(text.AsSpan(0, char.IsHighSurrogate(text[length - 1]) ? length - 1 : length), "…");

    private static string Rewrite(string text, Func<char, char> typed)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (Ligature(c) is { } letters) plain.Append(letters);
            else if (!IsInvisible(c)) plain.Append(typed(c));
        }
        return Decoding.Normalize(plain.ToString());
    }

    private static string? Ligature(char c) => c switch
    {
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        'ﬄ' => "ffl",
        'ﬅ' or 'ﬆ' => "st",
        _ => null,
    };
}
