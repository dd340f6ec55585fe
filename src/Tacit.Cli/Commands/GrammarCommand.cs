using System.CommandLine;

namespace Tacit.Cli;

/// <summary>A command that runs a grammar, with the flags that all of those share.</summary>
internal abstract class GrammarCommand : Command
{
    private readonly Option<string> grammar = new("--grammar", "-g") { Description = "A bundled grammar's name, or a file", HelpName = "GRAMMAR" };
    private readonly LimitFlags limits = new();

    protected GrammarCommand(string name, string description, string? defaultGrammar, Terminal terminal) : base(name, description)
    {
        Terminal = terminal;
        if (defaultGrammar is null) grammar.Required = true;
        else grammar.DefaultValueFactory = _ => defaultGrammar;
        Add(grammar);
        Add(Flags.Output());
        SetAction(call => Start(call, call.GetRequiredValue(grammar), new() { Limits = limits.Of(call) }));
    }

    protected Terminal Terminal { get; }

    protected virtual int Start(ParseResult call, string grammar, Options options) => Run(call, Load(grammar, options.Limits), options);

    protected abstract int Run(ParseResult call, Grammar grammar, Options options);

    /// <summary>Called last, so that help lists these rarely used flags last.</summary>
    protected void AddLimits()
    {
        foreach (var flag in (Option[])[.. limits.OnInputs, .. limits.OnFiles, limits.Work]) Add(flag);
    }

    protected Grammar Load(string nameOrPath, Limits bounds)
    {
        var loaded = Grammar.Load(nameOrPath, bounds);
        Terminal.Protect(loaded);
        foreach (var warning in loaded.Warnings) Terminal.Warn(warning.ToString());
        return loaded;
    }
}
