using System.Runtime.InteropServices;
using Tacit.Forests;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases.Parsing;

/// <summary>Bottom up, shortest stretches first (Cocke, Kasami and Younger, with dotted rules). It finds every phrase, which explaining a rejection needs.</summary>
internal sealed class CkyChart(RuleSet rules, RuleMaker maker, int[][] lattice, WorkBudget budget) : Chart(rules, maker, lattice, budget)
{
    private readonly Cell?[,] cells = new Cell?[lattice.Length + 1, lattice.Length + 1];
    private readonly Growth growth = new();
    private int current, end;
    private int[] outside = [];
    private Cell cell = new();

    public Cell? this[int start, int stop] => cells[start, stop];

    public override List<(Constituent Phrase, int Node)> Parse()
    {
        for (int width = 1; width <= Length; width++)
        {
            for (int start = 0; start + width <= Length; start++) Fill(start, start + width);
        }
        return cells[0, Length]?.Phrases ?? [];
    }

    private void Fill(int start, int stop)
    {
        (current, end, outside) = (current + 1, stop, Maker.Supply.Outside(start, stop));
        growth.Clear();
        Budget.Spend(1 + (stop - start) / 16);
        if (stop == start + 1) cell.Phrases.AddRange(WordsAt(start));
        for (int middle = start + 1; middle < stop; middle++)
        {
            if (cells[start, middle] is not { Waiting.Count: > 0 } left || cells[middle, stop] is not { } right) continue;

            // The fundamental rule: A → α · B β over the left part and B over the right give A → α B · β.
            foreach (var (phrase, node) in right.Phrases)
            {
                if (!left.Waiting.TryGetValue(phrase.Sign.Symbol, out var waiting)) continue;
                Budget.Spend(waiting.Count / 2);
                foreach (var (point, sisters) in waiting)
                {
                    foreach (ref var step in Maker.Extend(point, phrase).AsSpan()) Take(step, sisters, node, null);
                }
            }
        }

        // Each phrase begins the rules that it can be the first daughter of, which may finish more phrases here.
        for (int i = 0; i < cell.Phrases.Count; i++)
        {
            var (phrase, node) = cell.Phrases[i];
            foreach (ref var step in Maker.Begin(phrase).AsSpan()) Take(step, Forest.None, node, phrase);
        }
        if (cell.Phrases.Count + cell.Waiting.Count > 0) (cells[start, stop], cell) = (cell, new());
    }

    private void Take(in Step step, int sisters, int daughter, Constituent? sameWords)
    {
        var point = step.To;
        if (point.Latest.Cell != current) point.Latest = (current, Open(point, sameWords));
        if (point.Latest.Node != Forest.None) Maker.Record(point.Latest.Node, step, sisters, daughter);
    }

    private int Open(Dotted point, Constituent? sameWords)
    {
        Budget.Spend(2);
        int node = Forest.None;
        foreach (int symbol in Expected(point, end))
        {
            if (node == Forest.None) node = Forest.AddNode();
            (CollectionsMarshal.GetValueRefOrAddDefault(cell.Waiting, symbol, out _) ??= []).Add((point, node));
        }
        foreach (var (rule, mother) in point.Completions)
        {
            if (!Maker.Bags.IsCovered(mother.Bag, outside)) continue;
            if (node == Forest.None) node = Forest.AddNode();
            if (mother.Latest.Cell != current)
            {
                mother.Latest = (current, Forest.AddNode());
                cell.Phrases.Add((mother, mother.Latest.Node));
                growth.Note(rule, sameWords, mother);
            }
            Forest.AddEdge(mother.Latest.Node, rule.Number, node, cost: rule.Cost);
        }
        return node;
    }

    public sealed class Cell
    {
        public List<(Constituent Phrase, int Node)> Phrases { get; } = [];

        /// <summary>Unfinished rules, by the symbol that they need next.</summary>
        public Dictionary<int, List<(Dotted Point, int Node)>> Waiting { get; } = [];
    }
}
