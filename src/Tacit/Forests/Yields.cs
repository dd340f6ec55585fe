using Tacit.Text;

namespace Tacit.Forests;

/// <summary>
/// Lists the different word strings of a forest that was built over a lattice with every word at every position. It fixes
/// one position at a time and prunes, so a string with a million trees costs no more than a string with one.
/// </summary>
/// <param name="forest">The forest.</param>
/// <param name="wordsOf">For a node that stands for words of the lattice: where they start, and their numbers.</param>
/// <param name="newBudget">Bounds the work between one string and the next.</param>
internal sealed class Yields(Forest forest, Func<int, (int Start, int[] Words)?> wordsOf, Func<WorkBudget> newBudget)
{
    private readonly bool[] marks = new bool[forest.NodeCount];

    /// <summary>In the order of the words' numbers.</summary>
    public IEnumerable<int[]> Of(int root, int length)
    {
        if (forest.LastEdge(root) == Forest.None) yield break;
        var budget = newBudget();
        int[] everything = [.. forest.From(root, budget).BottomUp];
        for (var pending = new Stack<(int[] Start, int[] Nodes)>([([], everything)]); pending.TryPop(out var next);)
        {
            if (next.Start.Length == length)
            {
                yield return next.Start;
                budget = newBudget();
                continue;
            }
            int[] nodes = next.Start.Length == 0 ? next.Nodes : Prune(next.Nodes, next.Start.Length - 1, next.Start[^1], budget);
            foreach (int word in nodes.Select(node => WordAt(node, next.Start.Length)).OfType<int>().Distinct().OrderDescending()) pending.Push(([.. next.Start, word], nodes));
        }
    }

    private int? WordAt(int node, int position) =>
        wordsOf(node) is var (start, words) && position >= start && position < start + words.Length ? words[position - start] : null;

    // Keeps the nodes that can still be built with this word in this place, and of those the ones that the root still reaches.
    private int[] Prune(int[] bottomUp, int position, int word, WorkBudget budget)
    {
        for (bool grew = true; grew;)
        {
            grew = false;
            foreach (int node in bottomUp.Where(node => !marks[node] && (WordAt(node, position) ?? word) == word && WholeEdges(node, budget).Any())) grew = marks[node] = true;
        }
        HashSet<int> reached = [bottomUp[^1], Forest.None];
        for (var pending = new Stack<int>([bottomUp[^1]]); pending.TryPop(out int node);)
        {
            foreach (var edge in WholeEdges(node, budget))
            {
                if (reached.Add(edge.Left)) pending.Push(edge.Left);
                if (reached.Add(edge.Right)) pending.Push(edge.Right);
            }
        }
        foreach (int node in bottomUp) marks[node] = false;
        return Array.FindAll(bottomUp, reached.Contains);
    }

    private IEnumerable<Forest.Edge> WholeEdges(int node, WorkBudget budget)
    {
        for (int at = forest.LastEdge(node); at != Forest.None; at = forest[at].Previous)
        {
            budget.Spend();
            var edge = forest[at];
            if ((edge.Left == Forest.None || marks[edge.Left]) && (edge.Right == Forest.None || marks[edge.Right])) yield return edge;
        }
    }
}
