using System.Text;
using Tacit.Analyses;
using Tacit.Text;
using Tacit.Words.Machines;
using Tacit.Words.Notation;
using Tacit.Words.Segmentation;
using Tacit.Words.Theory;

namespace Tacit.Words;

/// <summary>A compiled <c>.words</c> grammar: the ranker cuts a word into morphemes, and the theory judges the cut.</summary>
internal sealed class WordEngine : Engine
{
    private const int LongestWithoutBudget = 1000;

    [ThreadStatic]
    private static Lattice? threadLattice;

    private readonly Dictionary<XBarOptions, Lazy<LrTable>> tables = [];

    public WordEngine(WordGrammar grammar, sbyte[]? weights, Diagnostics diagnostics)
    {
        Grammar = grammar;
        Segmenter = new(grammar, weights, diagnostics);
        HasDictionary = grammar.Entries.Exists(entry => entry.Kind == EntryKind.Attested);
        Composition = new(grammar);
        Repair = new(grammar, Composition);
        foreach (var model in Model.All) tables.TryAdd(model.Options, new(() => new(new(grammar, model.Options))));
    }

    public override IReadOnlyList<string> Models { get; } = [.. Model.All.Select(model => model.Name)];

    public WordGrammar Grammar { get; }

    public Segmenter Segmenter { get; }

    public Composition Composition { get; }

    public Repair Repair { get; }

    /// <summary>The grammar lists attested words, so it can tell a coinage from a dictionary word.</summary>
    public bool HasDictionary { get; }

    public static WordEngine Compile(GrammarSource source)
    {
        var grammar = WordsReader.Read(source);
        return new(grammar, grammar.Ranker is { } file ? Weights.Read(source, file) : null, source.Diagnostics);
    }

    public LrTable Table(Model model) => tables[model.Options].Value;

    public override Result Parse(string input, Options options, WorkBudget budget)
    {
        options.Limits.CheckWord(input);
        string word = Prepare(input);
        if (word.Length == 0) return Result.Rejected(input, [], ReasonCodes.Empty, "there is no word here");
        if (NotAWord(word) is { } kind) return new(input, [word]) { Why = [new(ReasonCodes.NotAWord, kind)], Attested = HasDictionary ? false : null };
        return Analyser(word, options, budget).Analyse(input);
    }

    public WordAnalyser Analyser(string word, Options options, WorkBudget budget) => new(this, Filled(word, everyCut: true, budget), word, options, budget);

    // With no ranker the theory chooses among the cuts, and that takes a whole analysis.
    public override bool TryAppendSegments(string input, Limits limits, StringBuilder output)
    {
        if (!Segmenter.IsRanked || input.Length > Math.Min(limits.WordLength, LongestWithoutBudget)) return false;
        bool isPlain = input.Length > 0 && !input.AsSpan(1).ContainsAnyExceptInRange('a', 'z') && char.IsAsciiLetter(input[0]);
        string word = isPlain ? input : Prepare(input);
        if (!isPlain && (word.Length == 0 || NotAWord(word) is not null)) return false;
        Cuts.AppendBest(Filled(word, everyCut: false), word, output);
        return true;
    }

    private Lattice Filled(string word, bool everyCut, WorkBudget? budget = null)
    {
        var lattice = threadLattice?.Segmenter == Segmenter ? threadLattice : threadLattice = new(Segmenter);
        lattice.Fill(word, everyCut, budget);
        return lattice;
    }

    private string Prepare(string input)
    {
        string typed = Typography.Plain(input).Trim();
        return Segmenter.Lexicon[typed.ToLowerInvariant()].IsRoot || RunningText.WithoutOuterPunctuation(typed) is not { Length: > 0 } bare ? typed : bare;
    }

    private string? NotAWord(string word)
    {
        string lower = word.ToLowerInvariant();
        if (Segmenter.Lexicon[lower].IsWord) return null;
        var trie = Segmenter.Lexicon.Trie;
        if (RunningText.IsAddress(word)) return "an address";
        if (!word.EnumerateRunes().Any(Rune.IsLetter)) return word.EnumerateRunes().Any(Rune.IsNumber) ? "a number" : "punctuation or a symbol";
        return lower.Any(c => char.IsLetter(c) && trie.Step(trie.Root, c).Exists) || Ascii.IsValid(word) ? null : "a word in another script";
    }
}
