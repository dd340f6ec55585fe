using System.CommandLine;
using Tacit.Analyses;

namespace Tacit.Cli;

internal sealed class ParseCommand : RecordCommand
{
    public ParseCommand(Terminal terminal) : base("parse", "Analyse each input with a grammar", "english", "TEXT", terminal) => AddLimits();

    protected override Action<string, Printer> Handler(ParseResult call, Grammar grammar, Options options) =>
        (line, printer) => printer.Parse(grammar, line, options);
}
