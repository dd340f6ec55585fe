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

    public TextEngine(MinimalistEngine syntax, GrammarSource source)
    {
        Syntax = syntax;
        var morphology = syntax.Lexicon.Grammar.Morphology;
        var structure = morphology.Structure is { } name ? Task.Run(() => Load(source, name, ".words", WordEngine.Compile)) : null;
        var inflection = Load(source, morphology.Inflection!.Value, ".dm", InflectionEngine.Compile);
        var words = structure?.GetAwaiter().GetResult();
        foreach (var diagnostic in inflection.Faults.Concat(words?.Faults ?? [])) source.Diagnostics.Add(diagnostic);
        foreach (var ending in morphology.Endings)
        {
            if (syntax.Lexicon.Words.Find(ending.Word.Text) == WordList.Unknown) source.Diagnostics.Error(ending.Word.Span, $"there is no entry for {ending.Word.Text}");
            if (!morphology.Stems.Exists(kind => kind.Tag == ending.Tags.Split(';')[0])) source.Diagnostics.Error(ending.Word.Span, $"no 'stems' line names the part of speech of {ending.Tags}");
        }
        source.Diagnostics.ThrowIfBroken();
        Reader = new(syntax.Lexicon, inflection.Engine!, words?.Engine);
        tokenizer = new(syntax.Lexicon.Words, morphology.Clitics);
    }

    public override IReadOnlyList<string> Models => Syntax.Models;

    public MinimalistEngine Syntax { get; }

    public WordReader Reader { get; }

    public StemKind? Verbs => Syntax.Lexicon.Grammar.Morphology.Stems.Find(kind => kind.Name == "verb");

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

    private static (T? Engine, IReadOnlyList<Diagnostic> Faults) Load<T>(GrammarSource source, Token name, string extension, Func<GrammarSource, T> compile) where T : Engine
    {
        var own = new GrammarSource(source.Resolve(name));
        if (own.Main.Extension != extension) return (null, [new(name.Span, $"this must name a {extension} grammar")]);
        try
        {
            return (compile(own), own.Diagnostics.All);
        }
        catch (GrammarException e)
        {
            return (null, [new(name.Span, e.Diagnostics[0].Message)]);
        }
    }
}
