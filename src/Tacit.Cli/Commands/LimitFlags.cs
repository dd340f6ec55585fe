using System.CommandLine;

namespace Tacit.Cli;

/// <summary>The flags that set <see cref="Limits"/>.</summary>
internal sealed class LimitFlags
{
    private readonly Option<int> wordLength = Flags.AtLeast(1, "--max-word-length", Limits.Default.WordLength, "The most characters in a word");
    private readonly Option<int> sentenceLength = Flags.AtLeast(1, "--max-sentence-length", Limits.Default.SentenceLength, "The most words in a sentence");
    private readonly Option<int> lineLength = Flags.AtLeast(1, "--max-line-length", Limits.Default.LineLength, "The most characters in a line");
    private readonly Option<long> fileSize = Flags.AtLeast(1, "--max-file-size", Limits.Default.FileSize, "The most bytes in a grammar or data file");
    private readonly Option<int> nesting = Flags.AtLeast(1, "--max-nesting", Limits.Default.Nesting, "The deepest nesting of brackets, templates or includes");
    private readonly Option<long> work = Flags.AtLeast(1, "--max-work", Limits.Default.Work, "The most steps spent on one input or grammar");

    public Option[] OnInputs => [wordLength, sentenceLength];

    public Option[] OnFiles => [lineLength, fileSize, nesting];

    public Option Work => work;

    /// <summary>A flag that the command lacks keeps its default.</summary>
    public Limits Of(ParseResult call)
    {
        T Value<T>(Option<T> flag, T standard) => call.GetResult(flag) is null ? standard : call.GetRequiredValue(flag);
        var standard = Limits.Default;
        return new()
        {
            WordLength = Value(wordLength, standard.WordLength),
            SentenceLength = Value(sentenceLength, standard.SentenceLength),
            LineLength = Value(lineLength, standard.LineLength),
            FileSize = Value(fileSize, standard.FileSize),
            Nesting = Value(nesting, standard.Nesting),
            Work = Value(work, standard.Work),
        };
    }
}
