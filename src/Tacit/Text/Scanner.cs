using System.Globalization;

namespace Tacit.Text;

/// <summary>A cursor over one line of any notation. It reads typeset symbols as their typed spellings.</summary>
internal sealed class Scanner(SourceLine line, char comment = '#')
{
    private const int LongestPointedAt = 64;
    private static readonly Dictionary<string, string[]> Typeset = new()
    {
        ["<->"] = ["↔", "⟷", "⇔"],
        ["->"] = ["→", "⟶"],
        ["\\"] = ["λ"],
    };

    private readonly string text = line.Text;
    private int depth;

    public SourceLine Line => line;

    public char Comment => comment;

    public int Position { get; set => field = Math.Min(value, text.Length); }

    /// <summary>The next character after any space, or '\0' at the end of the line.</summary>
    public char Next
    {
        get
        {
            while (Position < text.Length && (char.IsWhiteSpace(text[Position]) || Typography.IsInvisible(text[Position]))) Position++;
            return At(Position);
        }
    }

    /// <summary>Only space or a comment is left.</summary>
    public bool AtEnd => Next == comment || Position >= text.Length;

    /// <summary>The next token, for pointing at.</summary>
    public SourceSpan Here
    {
        get
        {
            int end = AtEnd ? Position : Position + 1;
            while (!AtEnd && end < text.Length && end - Position < LongestPointedAt && !char.IsWhiteSpace(text[end])) end++;
            return new(line, Position, end - Position);
        }
    }

    /// <summary>A character as typed. Word processors turn a lone hyphen into an en dash.</summary>
    public char At(int position) => position >= text.Length ? '\0' : text[position] == '–' ? '-' : Typography.Plain(text[position]);

    public SourceSpan From(int start) => new(line, start, text.AsSpan(start, Position - start).TrimEnd().Length);

    public bool Sees(string symbol) => !AtEnd && LengthOf(symbol, Position) > 0;

    public bool Take(string symbol)
    {
        int length = AtEnd ? 0 : LengthOf(symbol, Position);
        Position += length;
        return length > 0;
    }

    /// <summary>Takes a word only if it is not the start of a longer one.</summary>
    public bool TakeKeyword(string keyword)
    {
        if (!Sees(keyword) || IsNamePart(At(Position + keyword.Length))) return false;
        Position += keyword.Length;
        return true;
    }

    public void Expect(string symbol, string? hint = null)
    {
        if (!Take(symbol)) throw Expected($"'{symbol}'", hint);
    }

    public void ExpectEnd(string? hint = null)
    {
        if (!AtEnd) throw new NotationException(Here, $"unexpected '{Typography.Shorten(Here.Text)}'", hint);
    }

    public NotationException Expected(string what, string? hint = null) =>
        new(Here, AtEnd ? $"expected {what} before the end of the line" : $"expected {what}, not '{Typography.Shorten(Here.Text)}'", hint);

    /// <summary>Letters, digits, '_' and inner hyphens.</summary>
    public Token Name(string what)
    {
        int start = Start(what);
        while (IsNamePart(At(Position)) && !(At(Position) == '-' && (Position == start || At(Position + 1) == '>'))) Position++;
        return Finish(start, what);
    }

    /// <summary>Everything up to a space, an arrow or one of <paramref name="stops"/>.</summary>
    public Token Word(string what, string stops = "")
    {
        int start = Start(what);
        while (Position < text.Length && !char.IsWhiteSpace(text[Position]) && !stops.Contains(At(Position))
            && LengthOf("->", Position) == 0 && LengthOf("<->", Position) == 0)
        {
            Position++;
        }
        return Finish(start, what);
    }

    public int Integer(string what, int least, int most)
    {
        var word = Word(what);
        return int.TryParse(word.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most
            ? value
            : throw new NotationException(word.Span, $"{what} must be a whole number from {least} to {most}");
    }

    /// <summary>The text between double quotes, or null if none opens here.</summary>
    public string? Quoted()
    {
        if (Next != '"') return null;
        int start = Position++;
        while (Position < text.Length && At(Position) != '"') Position++;
        if (Position == text.Length) throw new NotationException(new(line, start, 1), "this quote is never closed");
        return text[(start + 1)..Position++];
    }

    /// <summary>The same with its place, which includes the quotes.</summary>
    public Token? QuotedToken()
    {
        int start = Here.Start;
        return Quoted() is { } quoted ? new(quoted, From(start)) : null;
    }

    /// <summary>Reads something nested, within the nesting limit.</summary>
    public T Nested<T>(Func<T> read)
    {
        Stacks.Check();
        if (++depth > line.Limits.Nesting) throw new NotationException(new(line, Position, 0), $"this is {line.Limits.NestedTooDeeply}");
        var value = read();
        depth--;
        return value;
    }

    /// <summary>The ways to write that nothing is pronounced.</summary>
    public static bool IsSilence(string text) => text is "" or "∅" or "Ø" or "0";

    public static bool IsNamePart(char c) =>
        char.IsLetterOrDigit(c) || c is '_' or '-' || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private int Start(string what) => AtEnd ? throw Expected(what) : Position;

    private Token Finish(int start, string what) =>
        Position > start && Typography.Plain(text[start..Position]).Replace('–', '-') is { Length: > 0 } plain ? new(plain, From(start)) : throw Expected(what);

    private int LengthOf(string symbol, int position)
    {
        int same = 0;
        while (same < symbol.Length && At(position + same) == symbol[same]) same++;
        if (same == symbol.Length) return same;
        return At(position) > '\x7F' && Typeset.TryGetValue(symbol, out var spellings) && spellings.Contains(text[position].ToString()) ? 1 : 0;
    }
}

/// <summary>A word of a notation, in its typed spelling, and where it stands.</summary>
internal readonly record struct Token(string Text, SourceSpan Span);
