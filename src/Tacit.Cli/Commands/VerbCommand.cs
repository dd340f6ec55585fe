using System.CommandLine;
using Tacit.English;

namespace Tacit.Cli;

internal sealed class VerbCommand : RecordCommand
{
    private readonly Option<bool> summary = new("--summary") { Description = "Count the grammar's classes, entries and alternations" };

    public VerbCommand(Terminal terminal) : base("verb", "Show a verb's classes, entries and alternations", "english", "VERB", terminal)
    {
        Add(summary);
        AddLimits();
    }

    protected override IEnumerable<string>? InputsWhenNoneAreGiven(ParseResult call) => call.GetValue(summary) ? [""] : null;

    protected override Action<string, Printer> Handler(ParseResult call, Grammar grammar, Options options)
    {
        if (grammar.Engine is not TextEngine engine) throw new UsageException($"{grammar.Name} has no verb classes; verb needs english, or a grammar that includes it");
        if (FormatOf(call) is not (Format.Text or Format.Json or Format.Tsv)) throw new UsageException("verb has no trees to draw or words to cut; give one of its examples to 'tacit parse'");
        if (!call.GetValue(summary)) return (line, printer) => printer.Print(grammar.DescribeVerb(line, options));
        if (HasInputs(call)) throw new UsageException("--summary counts the whole grammar, and takes no verbs");
        if (FormatOf(call) != Format.Text) throw new UsageException("--summary prints tables, and needs --format text");
        return (_, printer) => printer.Output.AppendJoin('\n', Coverage.Tables(engine, options.Limits).Select(Rendering.TextTable.Of));
    }
}
