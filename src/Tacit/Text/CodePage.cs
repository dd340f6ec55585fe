using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Tacit.Text;

/// <summary>Reads lines that may be UTF-8 or Windows-1252, since files of both kinds get joined. Nothing marks a code page, so that is a guess.</summary>
internal sealed partial class CodePage
{
    public const string Remedy = "if that is wrong, save the file as UTF-8";
    private static readonly Lazy<Encoding> Windows1252 = new(() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
    private bool inCodePage;

    // Quotes, dashes and spaces, which every Windows code page has in the same places.
    private static ReadOnlySpan<byte> Punctuation => [0x84, 0x85, 0x91, 0x92, 0x93, 0x94, 0x96, 0x97, 0xA0, 0xAB, 0xAD, 0xBB];

    /// <summary>What to tell a user of a guess.</summary>
    public static string Doubt(SourceSpan guess) => $"this is not UTF-8, so it is read as Windows-1252, which gives '{Typography.Shorten(guess.Text)}'";

    /// <summary>The same with its place and its remedy, on one line.</summary>
    public static string Note(SourceSpan guess) => $"{guess}: {Doubt(guess)}; {Remedy}";

    /// <summary>Where a line may have lost a symbol or a letter, since a program writes '?' for what its code page lacks; or -1.</summary>
    /// <param name="line">The text.</param>
    /// <param name="extension">The grammar's, or null for data. A '?' before a word is a judgment in data, and a variable in a feature grammar.</param>
    public static int Loss(string line, string? extension)
    {
        if (!line.Contains('?')) return -1;
        Regex[] signs = extension switch { null or ".pl" => [InWord()], ".fcfg" => [InWord(), Alone()], _ => [InWord(), Alone(), BeforeWord()] };
        return signs.Select(sign => sign.Match(line)).Where(mark => mark.Success).MinBy(mark => mark.Index)?.Index ?? -1;
    }

    /// <param name="line">The bytes.</param>
    /// <param name="guessed">The place of the first character that another code page would read otherwise, or -1.</param>
    /// <param name="isUnicode">Set if the line is beyond doubt UTF-8.</param>
    public string Decode(ReadOnlySpan<byte> line, out int guessed, ref bool isUnicode)
    {
        guessed = -1;
        if (Ascii.IsValid(line)) return Encoding.Latin1.GetString(line);
        bool isValid = Utf8.IsValid(line);
        inCodePage = (inCodePage || !isValid) && !HasUtf8(line);
        isUnicode |= !inCodePage;
        if (isValid && !inCodePage) return Encoding.UTF8.GetString(line);

        // A stray byte in a line of UTF-8 spoils only itself.
        var text = new StringBuilder(line.Length);
        Span<char> characters = stackalloc char[2];
        for (int length; !line.IsEmpty; line = line[length..])
        {
            if (Rune.DecodeFromUtf8(line, out var rune, out length) == OperationStatus.Done && (length == 1 || !inCodePage))
            {
                text.Append(characters[..rune.EncodeToUtf16(characters)]);
                continue;
            }
            if (guessed < 0 && !Punctuation.Contains(line[0])) guessed = text.Length;
            text.Append(characters[..Windows1252.Value.GetChars(line[..(length = 1)], characters)]);
        }
        return text.ToString();
    }

    // In Windows-1252 a letter before punctuation, as in „Fuß“, is valid UTF-8 by chance. Â, Ã and â never stand there.
    private static bool HasUtf8(ReadOnlySpan<byte> line)
    {
        for (int length; !line.IsEmpty; line = line[length..])
        {
            if (Rune.DecodeFromUtf8(line, out _, out length) == OperationStatus.Done && length > 1 && (line[0] is 0xC2 or 0xC3 or 0xE2 || line[1..length].ContainsAnyExcept(Punctuation))) return true;
        }
        return false;
    }

    [GeneratedRegex(@"(?<=\p{Ll})\?(?=\p{Ll}+(?![\p{Ll}=]))")]
    private static partial Regex InWord();

    [GeneratedRegex(@"(?<=(?:^|[\s,])-?)\?(?=-?(?:[\s},]|$)|\.\w)")]
    private static partial Regex Alone();

    // In place of a minus sign or λ. After a colon or a comma, it is a variable.
    [GeneratedRegex(@"(?<=^|[\s\[])(?<![^:]: |, )\?(?=\p{L})|(?<=\()\?(?=\p{L}[\w ]*\.)")]
    private static partial Regex BeforeWord();
}
