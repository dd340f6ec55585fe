using System.Runtime.InteropServices;
using Tacit.Forests;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases.Parsing;

/// <summary>A parsing strategy. It sees only the rule maker's rules, in which every daughter is pronounced.</summary>
/// <param name="rules">The grammar.</param>
/// <param name="maker">The rules for this input.</param>
/// <param name="lattice">The words that may stand at each position.</param>
/// <param name="budget">Bounds the work.</param>
internal abstract class Chart(RuleSet rules, RuleMaker maker, int[][] lattice, WorkBudget budget)
{
    private readonly List<int> expected = [];
    private readonly bool[][] canStart = [.. lattice.Select(rules.Corners.Above)];

    /// <summary>The forest's nodes for words.</summary>
    public Dictionary<int, (int Start, int[] Words)> Leaves { get; } = [];

    public RuleMaker Maker => maker;

    protected RuleSet Rules => rules;

    protected Forest Forest { get; } = maker.Forest;

    protected WorkBudget Budget => budget;

    protected int Length => lattice.Length;

    /// <summary>Fills the chart, and returns the phrases that cover the whole input.</summary>
    public abstract List<(Constituent Phrase, int Node)> Parse();

    public static int WordOf(int label) => RuleMaker.Sisters - 1 - label;

    protected IEnumerable<(Constituent Word, int Node)> WordsAt(int position) => lattice[position].Select(word =>
    {
        int node = Forest.AddNode();
        Forest.AddEdge(node, WordOf(word));
        Leaves[node] = (position, [word]);
        return (maker.Word(word), node);
    });

    /// <summary>One word of lookahead: the symbols that a rule waits for and that can start here. The next call overwrites them.</summary>
    protected ReadOnlySpan<int> Expected(Dotted point, int position)
    {
        if (position == Length) return [];
        expected.Clear();
        foreach (int symbol in point.State.Waiting.Keys)
        {
            if (symbol >= 0 ? canStart[position][symbol] : lattice[position].AsSpan().BinarySearch(~symbol) >= 0) expected.Add(symbol);
        }
        return CollectionsMarshal.AsSpan(expected);
    }
}
