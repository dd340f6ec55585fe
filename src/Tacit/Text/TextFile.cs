namespace Tacit.Text;

/// <summary>A file that is read whole: its lines in NFC, without the ligatures, odd spaces and invisible characters of typeset text.</summary>
internal sealed class TextFile
{
    /// <exception cref="InvalidDataException">It is binary, or too large.</exception>
    public TextFile(Stream stream, string name, Limits limits)
    {
        var reader = new LineReader(stream, name, limits.LineLength) { Whole = limits };
        while (reader.ReadLine() is { } text)
        {
            var line = new SourceLine(name, Lines.Count + 1, text, limits);
            if (text.Length > limits.LineLength) TooLong.Add(line);
            Lines.Add(text.Length > limits.LineLength ? line with { Text = "" } : Typography.Spelled(text) is var plain && ReferenceEquals(plain, text) ? line : line with { Text = plain });
        }
        (Guess, IsUnicode) = (reader.Guess, reader.IsUnicode);
    }

    /// <summary>Every line. One that is too long is empty here.</summary>
    public List<SourceLine> Lines { get; } = [];

    /// <summary>The starts of the lines that are too long.</summary>
    public List<SourceLine> TooLong { get; } = [];

    /// <inheritdoc cref="LineReader.Guess"/>
    public SourceSpan? Guess { get; }

    /// <inheritdoc cref="LineReader.IsUnicode"/>
    public bool IsUnicode { get; }

    /// <summary>The first '?' that may stand for what a code page lacks, outside comments.</summary>
    public SourceSpan? Loss(string? extension = null)
    {
        foreach (var line in IsUnicode ? [] : Lines)
        {
            if (CodePage.Loss(line.Text, extension) is >= 0 and int at && !line.IsCommentAt(at)) return new(line, at, 1);
        }
        return null;
    }
}
