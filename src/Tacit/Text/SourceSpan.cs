namespace Tacit.Text;

/// <summary>A line of a grammar or data file. Lines count from 1.</summary>
internal sealed record SourceLine(string File, int Number, string Text)
{
    public SourceSpan Whole => new(this, 0, Text.TrimEnd().Length);
}

/// <summary>A stretch of one line.</summary>
internal readonly record struct SourceSpan(SourceLine Line, int Start, int Length)
{
    public string Text => Line.Text.Substring(Start, Length);

    public SourceSpan To(SourceSpan last) => this with { Length = last.Start + last.Length - Start };

    public override string ToString() => $"{Line.File}:{Line.Number}";
}
