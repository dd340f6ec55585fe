using System.Globalization;
using System.Text;
using Tacit.Text;

namespace Tacit.Rendering;

/// <summary>How wide text is in a picture, where no font is at hand to ask.</summary>
internal static class FontMetrics
{
    /// <summary>Charis has all of the IPA. Times is narrower, so it fits in the same room.</summary>
    public const string Family = "'Charis SIL', Charis, 'Times New Roman', 'Liberation Serif', Times, serif";

    // Charis SIL's advances from U+0020 to U+02FF (Latin, IPA, modifier letters), the wider of roman and italic: 'a' is 0, and each letter adds 1/16 em.
    private const string Advances =
        "fggmjomdhhiqfffijjjjjjjjjjffqqqiplkklkjlmgiljommkmljkmlpkkjhihgghjjijifjjffjfojjjjhhgjjnjjiigioaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" +
        "fgjjkkgifoghkfogfqgggjidegghoooillllllpkkkkkgggglmmmmmmqmmmmmkkkjjjjjjmiiiiiffffjjjjjjjqjjjjjjjjljljljkikikikillljkikikikikiljlj" +
        "ljljmjmjgfgfgfgfgfnkifljjjfjfjhlhjfmjmjmjamjmjmjmjqnlhlhlhjhjhjhjhkgkgkgmjmjmjmjmjmjpnkjkjijijifjlkjkkkkilnkjjkljjfllohgljflrnjm" +
        "nkpmljkjhkigkgknlmmkjjikkjijjhijeghevtrqnkuqoljgfmjmjmjmjmjmjiljljpmljljljmjmjkjfvtrljqkmjljpmmjljljkikigfgfmjmjlhlhmjmjjhkgjhmj" +
        "mkkjjiljkimjmjmjmjkjglgfoolkijkhiigkmlkiifmjlhljjjjjiikkiikhhjifjjjkjjjjfgfggfkoookjkjnljhhhhhggjjhgfhgggjjjjnjiiijjiiiiniijkfjh" +
        "jiinonljlpkkijllggdeeggigfheeeffffjjiiggegeeegeeeeffhhfffcedghdggeegehhhhhhgghieefffhhhgfffffjjj";

    public static double Ems(string text)
    {
        double ems = 0;
        foreach (var rune in text.EnumerateRunes()) ems += Ems(rune);
        return ems;
    }

    /// <summary>Latin, IPA, Greek and Cyrillic have italics; other scripts would only be slanted.</summary>
    public static bool HasItalics(string text) => text.All(c => c is < '\u0530' or >= '\u1D00' and < '\u2100');

    // Other scripts come from whatever font the reader has, so they get generous room.
    private static double Ems(Rune rune) => rune.Value switch
    {
        >= ' ' and < 0x300 => (Advances[rune.Value - ' '] - 'a') / 16.0,
        '′' => 0.3,
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => 0,
        _ when Typography.Width(rune.ToString()) == 2 => rune.IsBmp ? 1 : 1.25,
        _ => Rune.IsUpper(rune) ? 0.85 : 0.75,
    };
}
