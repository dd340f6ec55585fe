using Tacit.Analyses;
using Tacit.Inflection;
using Tacit.Minimalist;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Text;
using Tacit.Words;

namespace Tacit.English;

/// <summary>A Minimalist grammar joined to grammars of inflection and word structure, so that it takes ordinary text.</summary>
internal sealed class TextEngine : Engine
{
    private readonly Tokenizer tokenizer;

    private TextEngine(MinimalistEngine syntax, GrammarSource source, (InflectionEngine? Engine, IReadOnlyList<Diagnostic> Faults) inflection, (WordEngine? Engine, IReadOnlyList<Diagnostic> Faults)? words)
    {
        Syntax = syntax;
        var morphology = syntax.Lexicon.Grammar.Morphology;
        foreach (var diagnostic in inflection.Faults.Concat(words?.Faults ?? [])) source.Diagnostics.Add(diagnostic);
        foreach (var ending in morphology.Endings)
        {
            if (syntax.Lexicon.Words.Find(ending.Word.Text) == WordList.Unknown) source.Diagnostics.Error(ending.Word.Span, $"there is no entry for {ending.Word.Text}");
            if (!morphology.Stems.Exists(kind => kind.Tag == ending.PartOfSpeech)) source.Diagnostics.Error(ending.Word.Span, $"no 'stems' line names the part of speech of {ending.Tags}");
        }
        source.Diagnostics.ThrowIfBroken();
        Reader = new(syntax.Lexicon, inflection.Engine!, words?.Engine);
        tokenizer = new(syntax.Lexicon.Words, morphology.Clitics);
    }

    public override IReadOnlyList<string> Models => Syntax.Models;

    public MinimalistEngine Syntax { get; }

    public WordReader Reader { get; }

    public StemKind? Verbs => Syntax.Lexicon.Grammar.Morphology.Stems.Find(kind => kind.Name == "verb");

    /// <summary>A grammar that names one for inflection takes ordinary text, and not just its own entries' words.</summary>
    public static Engine Compile(GrammarSource source)
    {
        Task<(InflectionEngine?, IReadOnlyList<Diagnostic>)>? inflection = null;
        Task<(WordEngine?, IReadOnlyList<Diagnostic>)>? structure = null;
        var reader = new MgReader(source, grammar =>
        {
            if (grammar.Morphology.Inflection is { } inflects) inflection = Load(source, inflects, ".dm", CompileIndexed);
            if (inflection is not null && grammar.Morphology.Structure is { } name) structure = Load(source, name, ".words", WordEngine.Compile);
        });
        var syntax = new MinimalistEngine(reader.Grammar, source.Diagnostics);
        return inflection is null ? syntax : new TextEngine(syntax, source, inflection.GetAwaiter().GetResult(), structure?.GetAwaiter().GetResult());
    }

    public bool IsVerb(Entry entry) => Verbs?.Categories.Contains(entry.Body.Category.Name) == true;

    public override Result Parse(string input, Options options, WorkBudget budget) => Parse(input, options, budget, null);

    /// <summary>The same, with only some of the entries that the words could be.</summary>
    public Result Parse(string input, Options options, WorkBudget budget, Predicate<Leaf>? keeps)
    {
        var builder = new LatticeBuilder(tokenizer.Split(input, options.Limits), Syntax.Lexicon, Reader, budget);
        var lattice = keeps is null ? builder.Lattice : builder.Lattice with { Leaves = builder.Lattice.Leaves.FindAll(keeps) };
        return builder.Unknown.Count > 0
            ? new(input, lattice.Tokens) { Why = [.. builder.Unknown.Distinct().Take(10).Select(word => new Reason(ReasonCodes.UnknownWord, $"the grammar has no word '{word}'"))] }
            : Syntax.Parse(input, lattice, options, budget, workspace => new TextDiagnosis(this, workspace, lattice, budget));
    }

    // Every sentence will need the index, and here it is built beside the syntax.
    private static InflectionEngine CompileIndexed(GrammarSource source)
    {
        var inflection = InflectionEngine.Compile(source);
        source.Diagnostics.ThrowIfBroken();
        _ = inflection.Shapes;
        return inflection;
    }

    private static Task<(T?, IReadOnlyList<Diagnostic>)> Load<T>(GrammarSource source, Token name, string extension, Func<GrammarSource, T> compile) where T : Engine
    {
        var file = source.Resolve(name);
        return Task.Run(() => Stacks.Run<(T?, IReadOnlyList<Diagnostic>)>(() =>
        {
            var own = source.Beside(file);
            if (own.Main.Extension != extension) return (null, [new(name.Span, $"this must name a {extension} grammar")]);
            try
            {
                return (compile(own), own.Diagnostics.All);
            }
            catch (GrammarException e)
            {
                return (null, [.. e.Diagnostics.Select(fault => fault.Line > 0 ? fault : new(name.Span, fault.Message))]);
            }
        }));
    }
}
