using System.CommandLine;
using Tacit.Rendering;
using Tacit.Words;

namespace Tacit.Cli;

internal sealed class TablesCommand : GrammarCommand
{
    private readonly Argument<string[]> words = new("WORD")
    {
        Description = "The words to count actions on",
        DefaultValueFactory = _ => ["form", "bottle", "readable", "simplify", "computerize", "formalize", "formalizable"],
    };

    public TablesCommand(Terminal terminal)
        : base("tables", "Measure the LR machines of a word grammar, as Di Sciullo and Fong's tables do", "asymmetry-english", terminal)
    {
        Add(words);
        AddLimits();
    }

    protected override int Run(ParseResult call, Grammar grammar, Options options)
    {
        if (grammar.Engine is not WordEngine engine) throw new UsageException($"tables needs a .words grammar, and {grammar.Name} is not one");
        Terminal.Print($"LR actions: up to the first analysis / in the whole search\n\n{TextTable.Of(PaperTables.Actions(engine, call.GetRequiredValue(words), options.Limits))}");
        Terminal.Print($"\nStates, and table cells by their conflicts\n\n{TextTable.Of(PaperTables.Conflicts(engine))}");
        return ExitCode.Ran;
    }
}
