using Tacit.Words.Notation;
using Tacit.Words.Theory;

namespace Tacit.Words.Machines;

internal enum RuleKind
{
    /// <summary>The word is any maximal projection.</summary>
    Start,

    /// <summary>xp → ε.</summary>
    Empty,

    /// <summary>X′ → ZP X.</summary>
    Bar,

    /// <summary>XP → X′ YP, or YP X′ with left specifiers.</summary>
    Maximal,

    /// <summary>XP → prefix XP.</summary>
    AdjoinToPhrase,

    /// <summary>X⁰ → prefix Y, or prefix Y⁰.</summary>
    AdjoinToHead,

    /// <summary>XP → YP XP.</summary>
    Compound,

    /// <summary>∅ → ε: a silent head, in the single-stage machine.</summary>
    SilentHead,
}

internal sealed record Rule(RuleKind Kind, int Category, int Left, params int[] Right);

/// <summary>What an X-bar grammar holds beyond grammar (32) of the selection paper.</summary>
internal readonly record struct XBarOptions(bool LeftSpecifiers = false, bool Adjuncts = true, bool SilentHeads = false);

/// <summary>The context-free X-bar rules for a grammar's categories. Terminals come first: the categories, then prefix and the end mark.</summary>
internal sealed class XBarGrammar
{
    public XBarGrammar(WordGrammar grammar, XBarOptions options)
    {
        int[] categories = [.. Enumerable.Range(0, grammar.Categories.Count)];
        int[] Symbols(string suffix) => [.. categories.Select(c => Symbol(PhraseTree.Label(grammar, c) + suffix))];
        Symbols("");
        (Prefix, End) = (Symbol("prefix"), Symbol("$"));
        int start = Symbol("word"), silent = Symbol("∅");
        Empty = Symbol("xp");
        int[] heads = Symbols("⁰"), bars = Symbols("′"), phrases = Symbols("P"), maximal = [.. phrases, Empty];
        (Bars, Phrases) = (bars, phrases);
        Rules.AddRange(maximal.Select(phrase => new Rule(RuleKind.Start, 0, start, phrase)));
        Rules.Add(new(RuleKind.Empty, 0, Empty));
        foreach (int x in categories)
        {
            Rules.AddRange(maximal.Select(z => new Rule(RuleKind.Bar, x, bars[x], z, x)));
            Rules.AddRange(maximal.Select(y => new Rule(RuleKind.Maximal, x, phrases[x], options.LeftSpecifiers ? [y, bars[x]] : [bars[x], y])));
        }
        if (options.SilentHeads)
        {
            Rules.Add(new(RuleKind.SilentHead, 0, silent));
            var made = grammar.Silent.SelectMany(entry => entry.Heads.Append(entry)).Select(entry => entry.Category).ToHashSet();
            foreach (int x in categories.Where(c => made.Contains(c) || made.Contains(Entry.SameCategory)))
                Rules.AddRange(phrases.Select(z => new Rule(RuleKind.Bar, x, bars[x], z, silent)));
        }
        if (!options.Adjuncts) return;

        var prefixHeads = grammar.Entries.Where(entry => entry.Kind == EntryKind.InternalPrefix).Select(entry => entry.Category).ToHashSet();
        foreach (int x in categories)
        {
            Rules.Add(new(RuleKind.AdjoinToPhrase, x, phrases[x], Prefix, phrases[x]));
            Rules.Add(new(RuleKind.Bar, x, bars[x], Empty, heads[x]));
            foreach (int y in prefixHeads.Contains(x) ? categories : [x])
                Rules.AddRange([new(RuleKind.AdjoinToHead, x, heads[x], Prefix, y), new(RuleKind.AdjoinToHead, x, heads[x], Prefix, heads[y])]);
            if (grammar.Compounds.Count > 0) Rules.AddRange(phrases.Select(y => new Rule(RuleKind.Compound, x, phrases[x], y, phrases[x])));
        }
    }

    public List<string> Names { get; } = [];

    public List<Rule> Rules { get; } = [];

    public int Prefix { get; }

    /// <summary>The last terminal.</summary>
    public int End { get; }

    public int Empty { get; }

    /// <summary>X′ and XP, by category.</summary>
    public int[] Bars { get; }

    public int[] Phrases { get; }

    public string Show(Rule rule, int left) => $"{Names[left]} → {(rule.Right.Length == 0 ? "ε" : string.Join(' ', rule.Right.Select(symbol => Names[symbol])))}";

    private int Symbol(string name)
    {
        Names.Add(name);
        return Names.Count - 1;
    }
}
