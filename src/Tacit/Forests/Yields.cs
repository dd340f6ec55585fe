using Tacit.Text;

namespace Tacit.Forests;

/// <summary>
/// Lists the different word strings of a forest that was built over a lattice with every word at every position. It fixes
/// one position at a time and prunes, so a string with a million trees costs no more than a string with one.
/// </summary>
/// <param name="forest">The forest.</param>
/// <param name="wordsOf">For a node and the label of an edge of it that stands for words of the lattice: where they start, and their numbers.</param>
/// <param name="newBudget">Bounds the work between one string and the next.</param>
internal sealed class Yields(Forest forest, Func<int, int, (int Start, int[] Words)?> wordsOf, Func<WorkBudget> newBudget)
{
    private readonly bool[] marks = new bool[forest.NodeCount];
    private int[] fixedWords = [];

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
            fixedWords = next.Start;
            var (nodes, following) = Prune(next.Nodes, budget);
            foreach (int word in following.OrderDescending()) pending.Push(([.. next.Start, word], nodes));
        }
    }

    // Keeps the nodes that can still be built with the words fixed so far, and of those the ones that the root still reaches.
    private (int[] Nodes, HashSet<int> NextWords) Prune(int[] bottomUp, WorkBudget budget)
    {
        for (bool grew = true; grew;)
        {
            grew = false;
            foreach (int node in bottomUp.Where(node => !marks[node] && WholeEdges(node, budget).Any())) grew = marks[node] = true;
        }
        HashSet<int> reached = [bottomUp[^1], Forest.None], following = [];
        for (var pending = new Stack<int>([bottomUp[^1]]); pending.TryPop(out int node);)
        {
            foreach (var edge in WholeEdges(node, budget))
            {
                if (wordsOf(node, edge.Label) is var (start, words) && fixedWords.Length - start is >= 0 and int at && at < words.Length) following.Add(words[at]);
                if (reached.Add(edge.Left)) pending.Push(edge.Left);
                if (reached.Add(edge.Right)) pending.Push(edge.Right);
            }
        }
        foreach (int node in bottomUp) marks[node] = false;
        return (Array.FindAll(bottomUp, reached.Contains), following);
    }

    private IEnumerable<Forest.Edge> WholeEdges(int node, WorkBudget budget)
    {
        for (int at = forest.LastEdge(node); at != Forest.None; at = forest[at].Previous)
        {
            budget.Spend();
            var edge = forest[at];
            if (wordsOf(node, edge.Label) is var (start, words) && words.Where((word, i) => start + i < fixedWords.Length && fixedWords[start + i] != word).Any()) continue;
            if ((edge.Left == Forest.None || marks[edge.Left]) && (edge.Right == Forest.None || marks[edge.Right])) yield return edge;
        }
    }
}
