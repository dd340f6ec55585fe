using Tacit.Phrases.Features;
using Tacit.Phrases.Notation;
using Tacit.Text;

namespace Tacit.Phrases.Rules;

/// <summary>A grammar's rules in numbers.</summary>
internal sealed class RuleSet
{
    private const int MostTwinsCompared = 200;
    private readonly OrderedDictionary<string, int> categories = [];
    private readonly Dictionary<(string Name, bool IsWord), Template> plain = [];
    private readonly Heap heap = new();

    public RuleSet(PhraseGrammar grammar, Diagnostics diagnostics)
    {
        Grammar = grammar;
        Rules = [.. grammar.Rules.Select((text, number) => Compile(number, text))];
        Start = Compile(-1, new(grammar.Start!, [], [], null, grammar.Start!.Span));
        foreach (var alike in Rules.GroupBy(rule => (int[])[rule.Left.Symbol, .. rule.Right.Select(daughter => daughter.Symbol)], Sequences.Comparer)) MarkTwins([.. alike]);
        Sponsorship = new(Rules, diagnostics);
        Corners = new(Rules, categories.Count);
    }

    public PhraseGrammar Grammar { get; }

    public Rule[] Rules { get; }

    /// <summary>The start category, as the left side of a rule of its own.</summary>
    public Rule Start { get; }

    public Names Names { get; } = new();

    public WordList Words { get; } = new();

    public Sponsorship Sponsorship { get; }

    public LeftCorners Corners { get; }

    public string NameOf(int symbol) => symbol < 0 ? $"'{Words[~symbol]}'" : categories.GetAt(symbol).Key;

    private Rule Compile(int number, RuleText text)
    {
        SymbolText[] symbols = [.. text.Right, text.Left, .. text.Sponsored];
        int daughters = text.Right.Count;
        var (templates, lastUses, shared) = Array.TrueForAll(symbols, IsPlain) ? (Array.ConvertAll(symbols, Plain), [], []) : Compile(symbols, daughters);
        return new(number, text)
        {
            Left = templates[daughters],
            Right = templates[..daughters],
            Sponsored = templates[(daughters + 1)..],
            LastUses = lastUses,
            SharedVariables = shared,
        };
    }

    private static bool IsPlain(SymbolText symbol) => symbol.Structure is null or { Tag: null, Features: [(Term.Structure.Type, Term.Atom)] };

    // A symbol with no features is the same in every rule, and a large plain grammar has little else.
    private Template Plain(SymbolText symbol) =>
        plain.TryGetValue((symbol.Name, symbol.IsWord), out var known) ? known : plain[(symbol.Name, symbol.IsWord)] = Compile([symbol], 0).Templates[0];

    private (Template[] Templates, int[] LastUses, int[] Shared) Compile(SymbolText[] symbols, int daughters)
    {
        heap.Clear();
        var variables = new OrderedDictionary<string, int>();
        int[] values = [.. symbols.Select(symbol => symbol.Structure is { } structure ? Names.Build(structure, heap, variables) : 0)];
        var named = variables.Where(variable => variable.Key[0] != '(').ToList();
        int[] slots = [.. named.Select(variable => variable.Value)];
        Template[] templates = [.. symbols.Select((symbol, i) =>
        {
            if (symbol.IsWord) return new Template(~Words.Add(symbol.Name), [], []);
            categories.TryAdd(symbol.Name, categories.Count, out int category);
            return new(category, heap.Encode([values[i]], slots).ToArray(), Template.AtomsOf(heap, values[i]));
        })];
        var uses = symbols.SelectMany((symbol, i) => VariablesIn(symbol.Structure).Select(name => (name, i))).ToLookup(use => use.name, use => use.i);
        return (templates, [.. named.Select(variable => uses[variable.Key].Max())],
            [.. named.Index().Where(v => uses[v.Item.Key].Max() > daughters && uses[v.Item.Key].Distinct().Count() > 1).Select(v => v.Index)]);
    }

    private static IEnumerable<string> VariablesIn(Term? term) =>
        Stacks.Check(term) is Term.Variable variable ? [variable.Name] : (term as Term.Structure)?.Features.SelectMany(feature => VariablesIn(feature.Value)) ?? [];

    private static void MarkTwins(Rule[] alike)
    {
        static bool MayBeSame(Rule a, Rule b) => a.Left.MayMatch(b.Left.Atoms) && a.Right.Zip(b.Right).All(pair => pair.First.MayMatch(pair.Second.Atoms));
        foreach (var rule in alike) rule.HasTwin = alike.Length > MostTwinsCompared || alike.Any(other => other != rule && MayBeSame(rule, other));
    }
}
