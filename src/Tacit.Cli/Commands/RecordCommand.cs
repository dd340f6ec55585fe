using System.CommandLine;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit.Cli;

/// <summary>A command that reads inputs from its arguments, a file or standard input, and prints a record for each.</summary>
internal abstract class RecordCommand : GrammarCommand
{
    private static readonly Dictionary<string, Format> Formats = Enum.GetValues<Format>().ToDictionary(format => format.ToString().ToLowerInvariant());
    private readonly Argument<string[]> inputs;
    private readonly Option<string> file = new("--input", "-i") { Description = "Read the lines of this file; - is standard input", HelpName = "FILE" };
    private readonly Option<string> format = Flags.Format("each result", [.. Formats.Keys]);
    private readonly Option<string> triangles = new("--triangles") { Description = "In svg and latex, draw the phrases with these labels as triangles, such as NP,PP", HelpName = "LABELS" };
    private readonly Option<bool> document = new("--document") { Description = "In latex, give a whole document, not a fragment" };
    private readonly Option<int> max = Flags.AtLeast(0, "--max", 1, "How many analyses to print, best first");
    private readonly Option<bool> trace = new("--trace") { Description = "Show the steps of each analysis" };
    private readonly Option<bool> derivation = new("--derivation") { Description = "For a Minimalist grammar, give the derivation tree, not the derived tree" };
    private readonly Option<string> model = new("--model") { Description = "Another machine for the same grammar, such as left-specifier", HelpName = "MODEL" };
    private readonly Option<int> jobs = Flags.Jobs("inputs");

    protected RecordCommand(string name, string description, string? defaultGrammar, string inputName, Terminal terminal)
        : base(name, description, defaultGrammar, terminal)
    {
        Add(inputs = new(inputName) { Description = "The inputs; with none, the lines of --input or of standard input", Arity = ArgumentArity.ZeroOrMore });
        foreach (var option in (Option[])[file, format, triangles, document, max, trace, derivation, model, jobs]) Add(option);

        // Anything may be an input, so a mistyped flag would be analysed as one.
        Validators.Add(call =>
        {
            foreach (var token in call.GetResult(inputs)?.Tokens.Where(t => t.Value is ['-', '-', var first, ..] && char.IsLetter(first) && !t.Value.Contains(' ')) ?? [])
                call.AddError($"there is no option '{token.Value}'; {Wording.Suggest(token.Value, Options.Select(option => option.Name)) ?? "to analyse it as text, send it on standard input"}");
        });
    }

    /// <summary>Lines that are too long may be read in parts.</summary>
    protected virtual bool ReadsWordsOnly => false;

    /// <summary>Null to read standard input.</summary>
    protected virtual IEnumerable<string>? InputsWhenNoneAreGiven(ParseResult call) => null;

    /// <summary>What to do with each line. It is called on several threads at once.</summary>
    protected abstract Action<string, Printer> Handler(ParseResult call, Grammar grammar, Options options);

    protected bool HasArguments(ParseResult call) => call.GetValue(inputs) is { Length: > 0 };

    protected bool HasInputs(ParseResult call) => HasArguments(call) || call.GetValue(file) is not null;

    protected Format FormatOf(ParseResult call) => Formats[call.GetRequiredValue(format)];

    protected bool Draws(ParseResult call) => FormatOf(call) is Format.Svg or Format.Latex;

    protected override int Run(ParseResult call, Grammar grammar, Options options)
    {
        options = options with { Max = call.GetValue(max), Trace = call.GetValue(trace), Derivation = call.GetValue(derivation), Model = call.GetValue(model) };
        if (grammar.MissingModel(options) is { } fault) throw new UsageException(fault);
        if (call.GetValue(document) && FormatOf(call) != Format.Latex) throw new UsageException("--document needs --format latex");
        if (call.GetValue(triangles) is not null && !Draws(call)) throw new UsageException("--triangles needs --format svg or --format latex");
        string[] arguments = call.GetValue(inputs) ?? [];
        string? path = call.GetValue(file);
        if (arguments.Length > 0 && path is not null) throw new UsageException("give the inputs as arguments or with --input, not both");
        if (arguments.Length == 0 && path is null) arguments = [.. InputsWhenNoneAreGiven(call) ?? []];
        var handler = Handler(call, grammar, options);
        bool typed = arguments.Length == 0 && path is null or "-" && Terminal.InputIsKeyboard();
        if (typed) Terminal.Warn("Type an input on each line; Ctrl-D ends.");
        if (arguments.Length == 0) Terminal.Protect(path ?? "-");

        using var stream = arguments.Length > 0 ? null : path is null or "-" ? Terminal.OpenInput() : Files.Open(path);
        using var progress = typed ? null : Terminal.ShowProgress(stream is null ? "input" : "line");
        var counter = progress is null || stream is null ? null : new LineCounter(stream);
        progress?.Total = () => counter?.Estimate() ?? arguments.Length;
        var lines = stream is null ? null : new LineReader(counter ?? stream, path ?? "the input", options.Limits.LineLength, breakAtSpaces: ReadsWordsOnly);
        var given = new Queue<string>(arguments);
        var pipeline = new Pipeline(lines is null ? _ => given.TryDequeue(out string? next) ? next : null : lines.ReadLine, Terminal)
        {
            Progress = progress,
            Triangles = PictureNode.Labels(call.GetValue(triangles)),
        };
        if (FormatOf(call) == Format.Tsv) Terminal.Print(LineFormats.TsvHeader);
        if (FormatOf(call) == Format.Latex) Terminal.Print(call.GetValue(document) ? LatexFormat.Preamble : LatexFormat.Needs);
        bool passedLimit = pipeline.Run(call.GetValue(jobs), FormatOf(call), handler);
        if (lines?.Guess is { } guess) Terminal.Warn($"note: {CodePage.Note(guess)}");
        if (call.GetValue(document)) Terminal.Print(LatexFormat.Ending);
        if (FormatOf(call) == Format.Svg) Terminal.Print(SvgFormat.Document(pipeline.Figures));
        return passedLimit ? ExitCode.FoundFault : ExitCode.Ran;
    }
}
