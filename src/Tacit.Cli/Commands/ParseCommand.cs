using System.CommandLine;

namespace Tacit.Cli;

internal sealed class ParseCommand : RecordCommand
{
    private readonly Option<bool> sentences = new("--sentences") { Description = "Split each input into sentences, and give a record for each" };

    public ParseCommand(Terminal terminal) : base("parse", "Analyse each input with a grammar", "english", "TEXT", terminal)
    {
        Add(sentences);
        AddLimits();
    }

    protected override Action<string, Printer> Handler(ParseResult call, Grammar grammar, Options options)
    {
        if (!call.GetValue(sentences)) return (line, printer) => printer.Parse(grammar, line, options);
        return (line, printer) =>
        {
            foreach (string sentence in Grammar.SplitSentences(line)) printer.Parse(grammar, sentence, options);
        };
    }
}
