using Tacit.Text;

namespace Tacit;

/// <summary>
/// Bounds on what is read, and on the work that it may take. An input that passes one gets a result with an error, and
/// a grammar that passes one gets a <see cref="GrammarException"/>.
/// </summary>
public sealed record Limits
{
    internal static readonly Limits Default = new();

    /// <summary>The most characters in a word.</summary>
    public int WordLength { get; init; } = 200;

    /// <summary>The most words in a sentence, or nodes in an input list.</summary>
    public int SentenceLength { get; init; } = 1000;

    /// <summary>The most characters in an input, or in a line of a file.</summary>
    public int LineLength { get; init; } = 1_000_000;

    /// <summary>The most bytes in a file that is read whole, such as a grammar.</summary>
    public long FileSize { get; init; } = 100_000_000;

    /// <summary>The deepest nesting of brackets, templates or includes.</summary>
    public int Nesting { get; init; } = 100;

    /// <summary>The most steps that an engine may take on one input. Loading a grammar may take as many, and never fewer than the default.</summary>
    public long Work { get; init; } = 20_000_000;

    internal string LineTooLong => $"the line has more than {LineLength} characters (--max-line-length raises the limit)";

    internal string NestedTooDeeply => $"nested more than {Nesting} deep (--max-nesting raises the limit)";

    internal void CheckSentence(int length)
    {
        if (length > SentenceLength) throw new LimitException($"the input has more than {SentenceLength} words (--max-sentence-length raises the limit)");
    }

    internal void CheckWord(ReadOnlySpan<char> word)
    {
        if (word.Length > WordLength)
            throw new LimitException($"a word has {word.Length} characters, and the limit is {WordLength} (--max-word-length raises it)");
    }

    internal void CheckFile(string name, long size)
    {
        if (size > FileSize) throw new InvalidDataException($"{name} holds more than {FileSize} bytes (--max-file-size raises the limit)");
    }
}
