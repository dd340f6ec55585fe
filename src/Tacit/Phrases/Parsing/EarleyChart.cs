using System.Runtime.InteropServices;
using Tacit.Forests;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases.Parsing;

/// <summary>Left to right, building only what the words so far predict (Earley, with prediction by left corners).</summary>
internal sealed class EarleyChart(RuleSet rules, RuleMaker maker, int[][] lattice, WorkBudget budget) : Chart(rules, maker, lattice, budget)
{
    private readonly List<Dictionary<int, List<(Dotted Point, int Start, int Node)>>> waiting = [[]];
    private readonly List<bool[]> predicted = [];
    private readonly Dictionary<(object Item, int Start), int> nodes = [];
    private readonly Dictionary<int, Growth> growth = [];
    private readonly List<(Constituent Phrase, int Start, int Node)> agenda = [];

    private int End => predicted.Count;

    public override List<(Constituent Phrase, int Node)> Parse()
    {
        for (int position = 0; position < Length; position++)
        {
            predicted.Add(Rules.Corners.Below(position == 0 ? [Rules.Start.Left.Symbol] : waiting[position].Keys.Where(symbol => symbol >= 0)));
            waiting.Add([]);
            nodes.Clear();
            growth.Clear();
            agenda.Clear();

            // Scan, then complete: each finished phrase advances the rules that wait for it, and begins those that are predicted.
            agenda.AddRange(WordsAt(position).Select(word => (word.Word, position, word.Node)));
            for (int i = 0; i < agenda.Count; i++)
            {
                var (phrase, start, node) = agenda[i];
                foreach (var (point, from, sisters) in waiting[start].GetValueOrDefault(phrase.Sign.Symbol) ?? [])
                {
                    Budget.Spend();
                    foreach (ref var step in Maker.Extend(point, phrase).AsSpan()) Take(step, from, sisters, node, null);
                }
                foreach (ref var step in Maker.Begin(phrase).AsSpan()) Take(step, start, Forest.None, node, phrase);
            }
        }
        return [.. agenda.Where(item => item.Start == 0).Select(item => (item.Phrase, item.Node))];
    }

    private void Take(in Step step, int start, int sisters, int daughter, Constituent? sameWords)
    {
        if (!nodes.TryGetValue((step.To, start), out int node)) nodes[(step.To, start)] = node = Open(step.To, start, sameWords);
        if (node != Forest.None) Maker.Record(node, step, sisters, daughter);
    }

    private int Open(Dotted point, int start, Constituent? sameWords)
    {
        Budget.Spend(2);
        if (!point.State.Mothers.Any(mother => predicted[start][mother])) return Forest.None;
        int node = Forest.AddNode();
        foreach (int symbol in Expected(point, End)) (CollectionsMarshal.GetValueRefOrAddDefault(waiting[End], symbol, out _) ??= []).Add((point, start, node));
        foreach (var (rule, mother) in point.Completions)
        {
            if (!predicted[start][mother.Sign.Symbol] || !Maker.Bags.IsCovered(mother.Bag, Maker.Supply.Outside(start, End))) continue;
            if (nodes.TryAdd((mother, start), Forest.NodeCount))
            {
                agenda.Add((mother, start, Forest.AddNode()));
                (CollectionsMarshal.GetValueRefOrAddDefault(growth, start, out _) ??= new()).Note(rule, sameWords, mother);
            }
            Forest.AddEdge(nodes[(mother, start)], rule.Number, node, cost: rule.Cost);
        }
        return node;
    }
}
