using System.CommandLine;

namespace Tacit.Cli;

internal sealed class WordCommand : RecordCommand
{
    private readonly Option<bool> trees = new("--trees") { Description = "In running text too, draw each word's tree instead of giving it one line" };

    public WordCommand(Terminal terminal) : base("word", "Analyse each word of a text", "english-words", "TEXT", terminal)
    {
        Add(trees);
        AddLimits();
    }

    protected override bool ReadsWordsOnly => true;

    protected override Action<string, Printer> Handler(ParseResult call, Grammar grammar, Options options)
    {
        bool alwaysDraws = call.GetValue(trees) || options.Trace || options.Max > 1, fromArguments = HasArguments(call);
        return (line, printer) =>
        {
            var words = Grammar.SplitWords(line);
            bool brief = printer.Format == Format.Text && !alwaysDraws && (words.Count > 1 || !fromArguments);
            foreach (string word in words)
            {
                if (brief) printer.Print(grammar.Parse(word, options), brief);
                else printer.Parse(grammar, word, options);
            }
            if (brief && words.Count > 1) printer.Output.Append('\n');
        };
    }
}
