using System.CommandLine;
using Tacit.Checking;
using Tacit.Text;

namespace Tacit.Cli;

internal sealed class CheckCommand : GrammarCommand
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);
    private static readonly Dictionary<string, char> Separators = new() { ["tab"] = '\t', ["comma"] = ',', ["semicolon"] = ';', ["bar"] = '|', ["spaces"] = Sheet.Aligned };
    private readonly Argument<string[]> files = new("FILE") { Description = "Judgments, tables, paradigms or segmentations; - is standard input", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> format = Flags.Format("the report", "text", "json");
    private readonly Option<string> against = new("--against") { Description = "List only the verdicts that differ from this older grammar's", HelpName = "OLD_GRAMMAR" };
    private readonly Option<bool> watch = new("--watch") { Description = "Check again whenever the grammar or the data is saved" };
    private readonly Option<int> extra = Flags.AtLeast(0, "--extra", 0, "List this many short strings that the grammar derives and the data lacks");
    private readonly Option<int> show = Flags.AtLeast(0, "--show", ReportText.UsualLength, "The most items in each list of the text report");
    private readonly Option<string> layout = new Option<string>("--layout") { Description = "How the files are laid out" }.AcceptOnlyFromAmong("list", "table", "grid");
    private readonly Option<string> columns = new("--columns") { Description = $"What each column holds, with commas between: {string.Join(", ", Columns.Names)}", HelpName = "NAMES" };
    private readonly Option<string> separator = new Option<string>("--separator") { Description = "What stands between cells" }.AcceptOnlyFromAmong([.. Separators.Keys]);
    private readonly Option<int> jobs = Flags.Jobs("items");
    private readonly Watcher watcher = new();

    public CheckCommand(Terminal terminal) : base("check", "Hold a grammar against judgments, paradigms or segmentations", defaultGrammar: null, terminal)
    {
        Add(files);
        foreach (var option in (Option[])[format, against, watch, extra, show, layout, columns, separator, jobs]) Add(option);
        AddLimits();
    }

    protected override int Start(ParseResult call, string grammar, Options options)
    {
        if (!call.GetValue(watch)) return base.Start(call, grammar, options);
        if (Flags.OutputOf(call) is not null) throw new UsageException("--watch never ends, so it cannot finish the file of --output");
        if (call.GetRequiredValue(files).Contains("-")) throw new UsageException("--watch needs files, and cannot read standard input again");
        foreach (string path in call.GetRequiredValue(files).Append(grammar).Append(call.GetValue(against)).OfType<string>()) watcher.Add(path);
        while (true)
        {
            try
            {
                base.Start(call, grammar, options);
            }
            catch (GrammarException e)
            {
                Terminal.Warn(e.Message);
                foreach (var diagnostic in e.Diagnostics) watcher.Add(diagnostic.File);
            }
            catch (Exception e) when (e is IOException or InvalidDataException or LimitException)
            {
                Terminal.Warn($"error: {e.Message}");
            }
            Terminal.Warn("Watching for changes; Ctrl-C ends.\n");
            while (!watcher.Changed()) Thread.Sleep(Pause);

            // A save may take several writes.
            do Thread.Sleep(Pause);
            while (watcher.Changed());
        }
    }

    protected override int Run(ParseResult call, Grammar grammar, Options options)
    {
        var old = call.GetValue(against) is { } name ? Grammar.Load(name, options.Limits) : null;
        if (old is not null) Terminal.Protect(old);
        foreach (var file in grammar.Files.Concat(old?.Files ?? []).Where(file => !file.IsBundled)) watcher.Add(file.Path);
        if (call.GetValue(extra) > 0 && !Predictions.CanList(grammar)) throw new UsageException($"{grammar.Name} has an open vocabulary, so --extra cannot list its sentences");
        var settled = FormatOf(call);
        var data = call.GetRequiredValue(files).SelectMany(path =>
        {
            Terminal.Protect(path);
            using var stream = path == "-" ? Terminal.OpenInput() : Files.Open(path);
            return DataFile.Read(path == "-" ? "input" : path, stream, settled, grammar, options.Limits);
        }).ToList();
        var items = data.SelectMany(set => set.Items).ToList();
        if (old is { Engine.Generates: false } && items.Exists(datum => datum.Forms is not null)) throw new UsageException($"only a .dm grammar spells out forms, and {old.Name} is not one");
        foreach (string note in data.SelectMany(set => set.Notes)) Terminal.Warn($"note: {note}");

        using var progress = Terminal.ShowProgress("item");
        progress?.Total = () => items.Count * (old is null ? 1 : 2);
        var report = Report.Of(grammar, old, data, options, call.GetValue(jobs), judged: () => progress?.Advance(1));
        if (call.GetValue(extra) is > 0 and int most)
        {
            report = report with { Extra = Predictions.Of(grammar, items, most, options, out string? limit) };
            if (limit is not null) Terminal.Warn($"note: --extra may have missed some strings: {limit}");
        }
        Terminal.Print(call.GetValue(format) == "json" ? ReportJson.Of(report) : new ReportText(call.GetValue(show)) { Paint = Terminal.OutputColours.Verdict }.Of(report));
        return report.Ok ? ExitCode.Ran : ExitCode.FoundFault;
    }

    private DataFormat FormatOf(ParseResult call)
    {
        if (call.GetValue(columns) is not null && call.GetValue(layout) is "list" or "grid") throw new UsageException($"--columns is for a table, and not for a {call.GetValue(layout)}");
        return new(
            call.GetValue(layout) is { } kind ? Enum.Parse<Layout>(kind, ignoreCase: true) : null,
            call.GetValue(columns)?.Split(',', StringSplitOptions.TrimEntries).Select(name => Columns.Named(name)
                ?? throw new UsageException($"--columns has no '{name}'; {Wording.Suggest(name, Columns.Names) ?? $"it takes {Wording.List(Columns.Names)}"}")).ToArray(),
            call.GetValue(separator) is { } between ? Separators[between] : null);
    }
}
