using System.Numerics;
using Tacit.Text;

namespace Tacit.Forests;

/// <summary>
/// A packed forest: each node has the edges that build it, from two nodes, one or none. Every node must have some
/// derivation, as it does when a chart is filled from the bottom up.
/// </summary>
internal sealed class Forest
{
    public const int None = -1;
    private const int BlockBits = 16, BlockMask = (1 << BlockBits) - 1;
    private int[] lastEdges = new int[64];

    // In blocks, so that a large forest is never copied and never holds twice the room that it needs.
    private Edge[][] blocks = [new Edge[32]];
    private int edgeCount;

    public int NodeCount { get; private set; }

    public ref readonly Edge this[int edge] => ref blocks[edge >> BlockBits][edge & BlockMask];

    public int EdgeCount => edgeCount;

    public void Clear() => NodeCount = edgeCount = 0;

    public int AddNode()
    {
        if (NodeCount == lastEdges.Length) Array.Resize(ref lastEdges, 2 * NodeCount);
        lastEdges[NodeCount] = None;
        return NodeCount++;
    }

    /// <summary>Adds a way to build a node. The label is the engine's own. Cheaper trees come first, and no cost is negative.</summary>
    public void AddEdge(int node, int label, int left = None, int right = None, float cost = 0)
    {
        int block = edgeCount >> BlockBits, place = edgeCount & BlockMask;
        if (block == blocks.Length) blocks = [.. blocks, GC.AllocateUninitializedArray<Edge>(BlockMask + 1)];
        else if (place == blocks[block].Length) Array.Resize(ref blocks[block], 2 * place);
        blocks[block][place] = new(label, left, right, cost, lastEdges[node]);
        lastEdges[node] = edgeCount++;
    }

    /// <summary>The latest edge of a node, or <see cref="None"/>. <see cref="Edge.Previous"/> leads to the others.</summary>
    public int LastEdge(int node) => lastEdges[node];

    /// <summary>What can be reached from a root: its count, any cycle, and its trees.</summary>
    public Derivations From(int root, WorkBudget budget)
    {
        // A closed node has its place in the list, plus one. Most of a chart is not under its root, so counts and choices go by place.
        const int Open = -1, Closed = 1;
        int[] visits = new int[NodeCount];
        List<int> bottomUp = [];
        List<(int Node, int Edge)> path = [(root, lastEdges[root])];
        (int Node, int Edge)[]? cycle = null;
        visits[root] = Open;
        while (path.Count > 0)
        {
            var (node, at) = path[^1];
            int below = None;
            for (; at != None; at = this[at].Previous)
            {
                ref readonly var edge = ref this[at];
                int left = edge.Left == None ? Closed : visits[edge.Left], right = edge.Right == None ? Closed : visits[edge.Right];
                if (cycle is null && (left == Open || right == Open))
                {
                    int again = left == Open ? edge.Left : edge.Right;
                    path[^1] = (node, at);
                    cycle = [.. path.SkipWhile(step => step.Node != again)];
                }
                below = left == 0 ? edge.Left : right == 0 ? edge.Right : None;
                if (below != None) break;
            }
            if (below == None)
            {
                bottomUp.Add(node);
                visits[node] = bottomUp.Count;
                path.RemoveAt(path.Count - 1);
                continue;
            }
            path[^1] = (node, at);
            visits[below] = Open;
            path.Add((below, lastEdges[below]));
        }
        return new(this, bottomUp, visits, cycle is null ? Count(bottomUp, visits, budget) : null, cycle ?? [], budget);
    }

    private BigInteger Count(List<int> bottomUp, int[] places, WorkBudget budget)
    {
        var counts = new BigInteger[bottomUp.Count + 1];
        foreach (int node in bottomUp)
        {
            BigInteger sum = 0;
            for (int at = lastEdges[node]; at != None; at = this[at].Previous)
            {
                ref readonly var edge = ref this[at];
                var left = edge.Left == None ? BigInteger.One : counts[places[edge.Left]];
                sum += edge.Right == None ? left : left * counts[places[edge.Right]];
            }

            // Silent material can square a count at each step, so the size of the number is work too.
            long words = sum.GetBitLength() / 1024;
            budget.Spend((int)Math.Min(int.MaxValue, 1 + words * words));
            counts[places[node]] = sum;
        }
        return counts[^1];
    }

    public readonly record struct Edge(int Label, int Left, int Right, float Cost, int Previous);
}
