namespace Tacit.Text;

/// <summary>A line of a grammar or data file. Lines count from 1, and carry the limits that their file is read under.</summary>
internal sealed record SourceLine(string File, int Number, string Text, Limits Limits)
{
    public SourceSpan Whole => new(this, 0, Text.TrimEnd().Length);

    // Spans are keys, and to hash a long line for each of its tokens would take quadratic time.
    public override int GetHashCode() => HashCode.Combine(File, Number);

    /// <summary>Whether a place is in a comment of some notation, for messages that come before any is read.</summary>
    public bool IsCommentAt(int place) =>
        Text.AsSpan(0, place) is var before && (before.Contains("# ", StringComparison.Ordinal) || before.Contains("% ", StringComparison.Ordinal));

    /// <summary>The stretch between spaces that holds a place.</summary>
    public SourceSpan WordAt(int place)
    {
        int start = Text.AsSpan(0, place).LastIndexOfAny(' ', '\t') + 1;
        return new(this, start, Text.AsSpan(start).IndexOfAny(' ', '\t') is >= 0 and int length ? length : Text.Length - start);
    }
}

/// <summary>A stretch of one line.</summary>
internal readonly record struct SourceSpan(SourceLine Line, int Start, int Length)
{
    public string Text => Line.Text.Substring(Start, Length);

    /// <summary>Up to the end of a later span, or of this line if that is on another.</summary>
    public SourceSpan To(SourceSpan last) => this with { Length = (last.Line == Line ? last.Start + last.Length : Line.Whole.Length) - Start };

    public override string ToString() => $"{Line.File}:{Line.Number}";
}
