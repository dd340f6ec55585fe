namespace Tacit.Text;

/// <summary>Bounds on one input. An input that passes one gets a result with an error, and nothing is thrown.</summary>
public sealed record Limits
{
    /// <summary>The most characters in a line of input. It bounds the memory that streaming needs.</summary>
    internal const int LineLength = 1_000_000;

    /// <summary>The most bytes in a grammar or data file.</summary>
    internal const int FileBytes = 256 * 1024 * 1024;

    /// <summary>The deepest nesting of brackets or includes in a grammar. It keeps readers off the end of the stack.</summary>
    internal const int Nesting = 100;

    /// <summary>The most characters in a word.</summary>
    public int WordLength { get; init; } = 200;

    /// <summary>The most words in a sentence, or nodes in an input list.</summary>
    public int SentenceLength { get; init; } = 1000;

    /// <summary>The most steps that an engine may take on one input.</summary>
    public long Work { get; init; } = 20_000_000;

    internal void CheckSentence(int length)
    {
        if (length > SentenceLength) throw new LimitException($"the input has more than {SentenceLength} words (--max-sentence-length raises the limit)");
    }

    internal void CheckWord(ReadOnlySpan<char> word)
    {
        if (word.Length > WordLength)
            throw new LimitException($"a word has {word.Length} characters, and the limit is {WordLength} (--max-word-length raises it)");
    }
}
