using System.CommandLine;
using Tacit.Analyses;
using Tacit.Rendering;

namespace Tacit.Cli;

internal sealed class GenerateCommand : RecordCommand
{
    private readonly Option<bool> all = new("--all") { Description = "List the whole paradigm or language; an input is then a lemma, and any features or tags to keep fixed" };
    private readonly Option<int> limit = Flags.AtLeast(1, "--limit", 1000, "With --all, the most forms or sentences to list");
    private readonly Option<int> length = Flags.AtLeast(0, "--length", new Options().LongestSentence, "With --all, the most words in a sentence");

    public GenerateCommand(Terminal terminal)
        : base("generate", "Spell out feature bundles, or a lemma and its UniMorph tags", defaultGrammar: null, "INPUT", terminal)
    {
        Add(all);
        Add(limit);
        Add(length);
        AddLimits();
    }

    protected override IEnumerable<string>? InputsWhenNoneAreGiven(ParseResult call) => call.GetValue(all) ? [""] : null;

    protected override Action<string, Printer> Handler(ParseResult call, Grammar grammar, Options options)
    {
        bool listsAll = call.GetValue(all);
        if (!(listsAll ? grammar.Engine.GeneratesAll : grammar.Engine.Generates))
            throw new UsageException(grammar.Engine.GeneratesAll ? $"{grammar.Name} can only list its sentences: add --all" : $"{grammar.Name} is a kind of grammar that only parses");
        if (!listsAll) return (line, printer) => printer.Print(grammar.Generate(line, options));
        if (!grammar.Engine.Generates && HasArguments(call)) throw new UsageException($"{grammar.Name} lists sentences, and takes no lemma");
        options = options with { LongestSentence = call.GetValue(length) };
        int most = call.GetValue(limit);
        return (line, printer) => List(grammar, line.Trim() is { Length: > 0 } lemma ? lemma : null, most, options, printer);
    }

    private static void List(Grammar grammar, string? lemma, int most, Options options, Printer printer)
    {
        bool brief = printer.Format == Format.Text && !options.Trace || printer.Format == Format.Latex && grammar.Engine.Generates;
        var results = grammar.GenerateAll(lemma, brief ? options with { Max = Math.Max(options.Max, Paradigm.MostForms) } : options).Take(most == int.MaxValue ? most : most + 1).ToList();
        if (results.Count == 0) printer.Warnings.Add(!grammar.Engine.Generates ? $"the grammar has no sentence of {options.LongestSentence} words or fewer"
            : Paradigm.WhyEmpty(lemma));
        if (results.Count > most) printer.Warnings.Add($"stopped after {most}; --limit lists more");
        var shown = results.Take(most).ToLookup(result => brief && result.Error is null);
        var tables = brief ? grammar.Engine.Tabulate(shown[true]) : null;
        if (brief) printer.Output.Append(printer.Format == Format.Latex ? LatexTables.Of(tables ?? []) : TextFormat.Listing(shown[true], tables));
        foreach (var result in shown[false]) printer.Print(result);
    }
}
