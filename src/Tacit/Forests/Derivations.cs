using System.Numerics;
using Tacit.Text;

namespace Tacit.Forests;

/// <summary>One tree of a forest: a node, the label of the edge that built it, and its parts.</summary>
internal sealed record Derivation(int Node, int Label, Derivation? Left, Derivation? Right);

/// <summary>The trees under one root of a forest. They are built lazily, cheapest and then smallest first (Huang and Chiang 2005, algorithm 3).</summary>
/// <param name="forest">The forest.</param>
/// <param name="bottomUp">The nodes under the root, each after its parts unless they form a cycle. The root is last.</param>
/// <param name="places">By node, its place in that list plus one.</param>
/// <param name="count">The number of trees, or null if a cycle makes it infinite.</param>
/// <param name="cycle">That cycle's nodes from the top down, each with its edge to the next.</param>
/// <param name="budget">Bounds the work.</param>
internal sealed class Derivations(Forest forest, List<int> bottomUp, int[] places, BigInteger? count, (int Node, int Edge)[] cycle, WorkBudget budget)
{
    private readonly Dictionary<int, Ranking> rankings = [];
    private Choice[]? best;

    public BigInteger? Count => count;

    public IReadOnlyList<int> BottomUp => bottomUp;

    public IReadOnlyList<(int Node, int Edge)> Cycle => cycle;

    public IEnumerable<Derivation> BestFirst()
    {
        if (count == 0) yield break;
        best ??= FindBest();
        for (int rank = 0; Find(bottomUp[^1], rank) is not null; rank++) yield return Build(bottomUp[^1], rank);
    }

    private Choice[] FindBest()
    {
        var found = new Choice[bottomUp.Count + 1];
        bool improved;
        do
        {
            improved = false;
            foreach (int node in bottomUp)
            {
                ref var own = ref found[places[node]];
                for (int at = forest.LastEdge(node); at != Forest.None; at = forest[at].Previous)
                {
                    ref readonly var edge = ref forest[at];
                    Choice left = edge.Left == Forest.None ? default : found[places[edge.Left]], right = edge.Right == Forest.None ? default : found[places[edge.Right]];
                    if (edge.Left != Forest.None && left.Size == 0 || edge.Right != Forest.None && right.Size == 0) continue;
                    var choice = new Choice(edge.Cost + left.Cost + right.Cost, 1 + left.Size + right.Size, at, 0, 0);
                    if (own.Size == 0 || choice.CompareTo(own) < 0) (own, improved) = (choice, true);
                }
            }
            budget.Spend(bottomUp.Count);
        }
        while (improved && count is null);
        return found;
    }

    private Choice? Find(int node, int rank)
    {
        if (node == Forest.None) return rank == 0 ? default(Choice) : null;
        if (rank == 0) return best![places[node]];
        Stacks.Check();
        if (!rankings.TryGetValue(node, out var ranking))
        {
            rankings[node] = ranking = new() { Found = { best![places[node]] } };
            for (int at = forest.LastEdge(node); at != Forest.None; at = forest[at].Previous)
            {
                if (at != best[places[node]].Edge) Offer(ranking, at, 0, 0);
            }
        }
        while (ranking.Found.Count <= rank)
        {
            if (ranking.Followed < ranking.Found.Count)
            {
                var last = ranking.Found[ranking.Followed++];
                if (last.RightRank == 0) Offer(ranking, last.Edge, last.LeftRank + 1, 0);
                Offer(ranking, last.Edge, last.LeftRank, last.RightRank + 1);
            }
            if (!ranking.Waiting.TryDequeue(out _, out var next)) return null;
            ranking.Found.Add(next);
        }
        return ranking.Found[rank];
    }

    private void Offer(Ranking ranking, int at, int leftRank, int rightRank)
    {
        budget.Spend();
        var edge = forest[at];
        if (Find(edge.Left, leftRank) is { } left && Find(edge.Right, rightRank) is { } right)
            ranking.Waiting.Enqueue(at, new(edge.Cost + left.Cost + right.Cost, 1 + left.Size + right.Size, at, leftRank, rightRank));
    }

    private Derivation Build(int node, int rank)
    {
        Stacks.Check();
        budget.Spend(4);
        var choice = Find(node, rank)!.Value;
        var edge = forest[choice.Edge];
        return new(node, edge.Label, edge.Left == Forest.None ? null : Build(edge.Left, choice.LeftRank), edge.Right == Forest.None ? null : Build(edge.Right, choice.RightRank));
    }

    /// <summary>An edge, and which trees of its parts to use. Size breaks ties in cost, so going round a cycle always makes a tree worse.</summary>
    private readonly record struct Choice(double Cost, double Size, int Edge, int LeftRank, int RightRank) : IComparable<Choice>
    {
        public int CompareTo(Choice other) => (Cost, Size, Edge, LeftRank).CompareTo((other.Cost, other.Size, other.Edge, other.LeftRank));
    }

    private sealed class Ranking
    {
        public List<Choice> Found { get; } = [];

        public PriorityQueue<int, Choice> Waiting { get; } = new();

        /// <summary>How many of those found have had their successors offered.</summary>
        public int Followed { get; set; }
    }
}
