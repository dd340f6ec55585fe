using Tacit.Analyses;
using Tacit.Inflection.Generation;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Inflection.Parsing;
using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Inflection;

/// <summary>A compiled <c>.dm</c> grammar: one vocabulary list that both generates and parses.</summary>
internal sealed class InflectionEngine : Engine
{
    private readonly Generator generator;
    private readonly Lazy<ShapeIndex> shapes;

    private InflectionEngine(DmGrammar grammar, Diagnostics diagnostics, WorkBudget budget)
    {
        Grammar = grammar;
        Features = new(grammar);
        Stems = new(grammar, Features, diagnostics);
        var sets = new NodeSets(grammar, Features, Stems.Classes.Select(own => own.Bundle), diagnostics);
        var named = grammar.Nodes.Keys.ToDictionary(name => name, name => sets.Of(new NodeExpression.Named(new(name, default))));
        Choices = [.. grammar.Nodes.Where(node => node.Value.Options.TrueForAll(option => option is not (NodeExpression.Named or NodeExpression.Stem)))
            .Select(node => sets.Families.Support(named[node.Key]))];
        Inputs = new(grammar, Features, sets, diagnostics, budget);
        Vocabulary = new(grammar, Features, diagnostics);
        Tags = new(grammar, Features, sets, diagnostics, budget);
        Speller = new(grammar);
        Automaton = new(Inputs, Vocabulary, grammar.ConsumesAll);
        (generator, shapes) = (new(this), new(() => Stacks.Run(() => new ShapeIndex(this))));
    }

    public override IReadOnlyList<string> Models { get; } = ["automaton"];

    public override bool Generates => true;

    public DmGrammar Grammar { get; }

    public Alphabet Alphabet => Grammar.Alphabet;

    public FeatureTable Features { get; }

    public StemLexicon Stems { get; }

    public InputAutomaton Inputs { get; }

    public Vocabulary Vocabulary { get; }

    public TagMap Tags { get; }

    public Speller Speller { get; }

    public InsertionAutomaton Automaton { get; }

    /// <summary>Built at the first parse, since generation has no use for it.</summary>
    public ShapeIndex Shapes => shapes.Value;

    /// <summary>The features of each named node, in the grammar's order: what a paradigm's columns could be.</summary>
    public HashSet<int>[] Choices { get; }

    public static InflectionEngine Compile(GrammarSource source) => new(DmReader.Read(source), source.Diagnostics, source.Budget);

    public override Result Parse(string input, Options options, WorkBudget budget)
    {
        options.Limits.CheckWord(input);
        string typed = Typography.Plain(input).Trim(), bare = RunningText.WithoutOuterPunctuation(typed).ToLowerInvariant();
        List<string> guests = [];
        var parser = new FormParser(this, Alphabet.Encode(typed, guests), budget);
        if (bare != typed && bare.Length > 0 && parser.Endings.TrueForAll(ending => ending.Stem?.IsGuess == true))
        {
            var retried = new FormParser(this, Alphabet.Encode(bare, guests), budget);
            if (parser.Endings.Count == 0 || retried.Endings.Exists(ending => ending.Stem?.IsGuess != true)) (parser, typed) = (retried, bare);
        }
        if (parser.Endings.Count == 0)
        {
            return typed.Length == 0 ? Result.Rejected(input, [], ReasonCodes.Empty, "there is no word here")
                : new(input, [typed]) { Why = new FormDiagnosis(this, Alphabet.Encode(typed, guests), guests, budget).Explain() };
        }
        var readings = parser.Forest.From(parser.Root, budget);
        return new(input, [typed])
        {
            Count = readings.Count,
            Analyses = [.. readings.BestFirst().Take(options.Max).Select(reading => Describe(FormParser.InputOf(reading), parser.Endings[reading.Label], guests, options, budget))],
            Notes = readings.Count is null ? ["a node that may repeat can go unpronounced"] : null,
            Overview = readings.Count > 1 ? new Syncretism(this, parser, guests).Lines : null,
        };
    }

    /// <summary>The lemmas and tags of a word exactly as it is spelled, guessing only at lemmas that another lexicon has.</summary>
    public List<(string Lemma, string? Tags)> Readings(string word, Predicate<string>? isLemma, int most, WorkBudget budget)
    {
        List<string> guests = [];
        var parser = new FormParser(this, Alphabet.Encode(word, guests), budget, isLemma is null ? null : lemma => isLemma(Alphabet.Decode(lemma, guests)));
        return parser.Endings.Count == 0 ? [] :
        [
            .. from reading in parser.Forest.From(parser.Root, budget).BestFirst().Take(most)
               let stem = parser.Endings[reading.Label].Stem
               where stem is not null
               select (Alphabet.Decode(stem.Value.Lemma, guests), Tags.Write(FormParser.InputOf(reading))),
        ];
    }

    public override Result Generate(string input, Options options, WorkBudget budget) => generator.Generate(input, options, budget);

    public override IEnumerable<Result> GenerateAll(string? lemma, Options options, Func<WorkBudget> newBudget) =>
        new ParadigmLister(this, generator, options, newBudget).List(Typography.Plain(lemma ?? "").Trim());

    public override IEnumerable<Paradigm>? Tabulate(IEnumerable<Result> cells) => ParadigmLayout.Of(this, cells);

    /// <summary>Why an input has no form, in a grammar that says <c>consume all</c>; null if it has one.</summary>
    public Reason? Ineffability(SpellOut spellOut) => Grammar.ConsumesAll && spellOut.Unconsumed is { } node
        ? new(ReasonCodes.Ineffable, $"no item consumes {Features.Show(spellOut.Remaining[node])} in {spellOut.Labels[node]}, so the word is ineffable")
        : null;

    private Analysis Describe(int[][] input, Ending ending, List<string> guests, Options options, WorkBudget budget)
    {
        var spellOut = new SpellOut(Vocabulary, input, Inputs.Label(input, out _)!, budget);
        return new FormAnalysis(this, spellOut, ending.Stem, ending.Spelling ?? Speller.Spell(spellOut, ending.Stem, budget)[0], guests)
            .Describe(options.Trace, ending.Stem is null ? null : Tags.Write(input), budget);
    }
}
