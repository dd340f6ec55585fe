using System.Text;
using Tacit.Analyses;
using Tacit.Checking;
using Tacit.English;
using Tacit.Inflection;
using Tacit.Linting;
using Tacit.Minimalist;
using Tacit.Phrases;
using Tacit.Text;
using Tacit.Words;

namespace Tacit;

/// <summary>A compiled grammar of any kind. It is immutable, and safe to share between threads.</summary>
public sealed class Grammar
{
    private static readonly Dictionary<string, Func<GrammarSource, Engine>> Compilers = new()
    {
        [".words"] = WordEngine.Compile,
        [".dm"] = InflectionEngine.Compile,
        [".cfg"] = PhraseEngine.Compile,
        [".pcfg"] = PhraseEngine.Compile,
        [".fcfg"] = PhraseEngine.Compile,
        [".mg"] = TextEngine.Compile,
        [".pl"] = MinimalistEngine.Compile,
    };

    private readonly Limits limits;

    private Grammar(Engine engine, GrammarSource source) =>
        (Engine, Name, Warnings, Files, limits) = (engine, Path.GetFileNameWithoutExtension(source.Main.Path), source.Diagnostics.All, [.. source.Files], source.Limits);

    /// <summary>The names of the grammars that come with Tacit.</summary>
    public static IReadOnlyList<string> BundledNames => [.. BundledFiles.Grammars.Select(path => Path.GetFileNameWithoutExtension(path))];

    /// <summary>The bundled name, or the file's name without its extension.</summary>
    public string Name { get; }

    /// <summary>What is doubtful in the grammar, though it loads.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The values that <see cref="Options.Model"/> may take, the default first.</summary>
    public IReadOnlyList<string> Models => Engine.Models;

    internal static IReadOnlyCollection<string> Extensions => Compilers.Keys;

    internal Engine Engine { get; }

    /// <summary>The grammar's own file, then the others that it reads.</summary>
    internal IReadOnlyList<GrammarFile> Files { get; }

    /// <summary>Loads a bundled grammar by name, or a file. The extension picks the engine.</summary>
    /// <param name="nameOrPath">The grammar.</param>
    /// <param name="limits">Bounds on its files and on compiling them. Each input has its own, in <see cref="Options.Limits"/>.</param>
    /// <param name="cancellation">Stops the loading.</param>
    /// <exception cref="GrammarException">The grammar cannot be read, or has errors.</exception>
    public static Grammar Load(string nameOrPath, Limits? limits = null, CancellationToken cancellation = default) => Compile(GrammarFile.Named(nameOrPath), limits, cancellation);

    /// <summary>Compiles a grammar held in a string.</summary>
    /// <param name="text">The grammar.</param>
    /// <param name="path">A file name for it. The extension picks the engine, and includes are found from its folder.</param>
    /// <param name="limits">Bounds on its text and on compiling it.</param>
    /// <param name="cancellation">Stops the compiling.</param>
    /// <exception cref="GrammarException">The grammar has errors.</exception>
    public static Grammar FromText(string text, string path, Limits? limits = null, CancellationToken cancellation = default) => Compile(new(path, Text: text), limits, cancellation);

    /// <summary>Analyses one word or sentence. A rejected input, or one that passes a limit, is a result and not an exception.</summary>
    /// <exception cref="ArgumentException">The options name a model that this grammar lacks.</exception>
    public Result Parse(string input, Options? options = null, CancellationToken cancellation = default) =>
        Run(input, options, static (engine, text, chosen, budget) => engine.Parse(text, chosen, budget), cancellation);

    /// <summary>Spells out a list of feature bundles, or a lemma, a tab and UniMorph tags.</summary>
    /// <exception cref="NotSupportedException">This is not a Distributed Morphology grammar.</exception>
    public Result Generate(string input, Options? options = null, CancellationToken cancellation = default) =>
        Run(input, options, static (engine, text, chosen, budget) => engine.Generate(text, chosen, budget), cancellation);

    /// <summary>A whole paradigm, or a grammar's sentences, shortest first. The list may never end; if a limit ends it, the last result has the error.</summary>
    /// <param name="lemma">For a paradigm, the one stem to list, followed by any bundles or UniMorph tags that each cell must have; null lists them all.</param>
    /// <param name="options">How to build each result.</param>
    /// <param name="cancellation">Stops the listing.</param>
    /// <exception cref="NotSupportedException">This is a word grammar.</exception>
    public IEnumerable<Result> GenerateAll(string? lemma = null, Options? options = null, CancellationToken cancellation = default)
    {
        IEnumerator<Result>? results = null;
        int given = 0;
        Result? Next(Engine engine, string text, Options chosen, WorkBudget budget)
        {
            // A listing that ran out of stack is spent, so the next try starts another.
            var listing = results ?? engine.GenerateAll(lemma, chosen, () => new(chosen.Limits.Work, cancellation)).Skip(given).GetEnumerator();
            results = null;
            bool goesOn = listing.MoveNext();
            results = listing;
            return goesOn ? listing.Current : null;
        }
        for (; Run(lemma ?? "", options, Next!, cancellation) is { } result; given++)
        {
            yield return result;
            if (result.Error is not null) break;
        }
        results?.Dispose();
    }

    /// <summary>A verb's classes, in <see cref="Result.Classes"/>. Rendering the result also shows its entries, and examples of its alternations.</summary>
    /// <exception cref="NotSupportedException">This is not <c>english</c>, or a grammar like it.</exception>
    public Result DescribeVerb(string verb, Options? options = null, CancellationToken cancellation = default) => Run(verb, options,
        static (engine, text, chosen, budget) => VerbClasses.Describe(engine as TextEngine ?? throw new NotSupportedException("this grammar has no verb classes"), text, chosen, budget), cancellation);

    /// <summary>The grammar's dead entries, unchecked features, probable typos, duplicates and silent cycles, in the order of its files.</summary>
    /// <exception cref="GrammarException">The grammar is too intricate to check, or its files can no longer be read.</exception>
    public IReadOnlyList<Diagnostic> Lint(CancellationToken cancellation = default)
    {
        try
        {
            return Stacks.Run(() => Linter.Run(Engine, Files, Warnings, limits, cancellation));
        }
        catch (Exception e) when (e is LimitException or OutOfMemoryException)
        {
            throw new GrammarException([new(Files[0].Path, $"{Files[0].Path} is too intricate to lint")]);
        }
    }

    /// <summary>Holds the grammar against a file of judgments, paradigms or segmentations, whose layout is worked out as <c>tacit check</c> does.</summary>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="InvalidDataException">Its layout is faulty or ambiguous. The message names the line.</exception>
    public CheckReport Check(string path, Options? options = null, CancellationToken cancellation = default)
    {
        options ??= Options.Default;
        using var stream = Text.Files.Open(path);
        return new(Report.Of(this, null, DataFile.Read(path, stream, new(), this, options.Limits), options, Environment.ProcessorCount, cancellation: cancellation));
    }

    /// <summary>Splits a paragraph into its sentences.</summary>
    public static IReadOnlyList<string> SplitSentences(string text) => RunningText.Sentences(text);

    /// <summary>Splits running text into its words, without punctuation, ready for a word grammar.</summary>
    public static IReadOnlyList<string> SplitWords(string text) => RunningText.Words(text);

    internal static Grammar Compile(GrammarFile file, Limits? limits, CancellationToken cancellation)
    {
        if (!Compilers.TryGetValue(file.Extension, out var compile)) throw new GrammarException([new(file.Path, NoEngineFor(file))]);
        GrammarSource source = null!;
        try
        {
            var engine = Stacks.Run(() => compile(source = new(file, limits, cancellation)));
            source.Diagnostics.ThrowIfBroken();
            return new(engine, source);
        }
        catch (Exception e) when (e is LimitException or OutOfMemoryException)
        {
            throw new GrammarException([.. source.Diagnostics.All, new(file.Path, $"{file.Path}: {(e is LimitException ? e.Message : "compiling the grammar needs more memory than there is")}")]);
        }
    }

    /// <summary>Appends a word's line of the segments format, if that can be done without a whole analysis.</summary>
    internal bool TryAppendSegments(string input, Options options, StringBuilder output)
    {
        int start = output.Length;
        if (!input.AsSpan().ContainsAny('\t', '\n', '\r') && Engine.TryAppendSegments(input, options.Limits, output.Append(input).Append('\t')))
        {
            output.Append('\n');
            return true;
        }
        output.Length = start;
        return false;
    }

    /// <summary>What to say if the options name a model that this grammar lacks.</summary>
    internal string? MissingModel(Options options) => options.Model is { } model && !Models.Contains(model) ? $"{Name} has no model '{model}'; it has {Wording.List(Models)}" : null;

    private Result Run(string input, Options? options, Func<Engine, string, Options, WorkBudget, Result> run, CancellationToken cancellation)
    {
        options ??= Options.Default;
        if (MissingModel(options) is { } fault) throw new ArgumentException(fault, nameof(options));
        cancellation.ThrowIfCancellationRequested();
        if (input.Length > options.Limits.LineLength) return new(Typography.Shorten(input), []) { Error = options.Limits.LineTooLong };
        try
        {
            return Stacks.Run(() => run(Engine, input, options, new(options.Limits.Work, cancellation)));
        }
        catch (Exception e) when (e is LimitException or OutOfMemoryException)
        {
            return new(input, []) { Error = e is LimitException ? e.Message : "the analysis needs more memory than there is" };
        }
    }

    private static string NoEngineFor(GrammarFile file) =>
        Directory.Exists(file.Path) ? $"{file.Path} is a folder, not a grammar"
        : file.Text is not null || File.Exists(file.Path) ? $"the name of a grammar ends in {Wording.List(Compilers.Keys, "or")}, and {file.Path} does not"
        : $"'{file.Path}' is neither a bundled grammar nor a file; {Wording.Suggest(file.Path, BundledNames) ?? $"the bundled ones are {Wording.List(BundledNames)}"}";
}
