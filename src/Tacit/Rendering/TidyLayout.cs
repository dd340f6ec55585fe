namespace Tacit.Rendering;

/// <summary>
/// Places a tree's nodes: sisters are packed as close as their outlines allow, once from each side, and the two are
/// averaged, so a mirrored tree gives a mirrored picture. Heights are in rows, which are thinner than a line of text.
/// </summary>
internal sealed class TidyLayout
{
    public const int BranchRows = 3;
    private const double Gap = 14;

    /// <param name="nodes">In preorder.</param>
    /// <param name="sizes">The size of each node's own text.</param>
    /// <param name="keptClear">The nodes that have nothing but their descendants under them.</param>
    public TidyLayout(List<PictureNode> nodes, (double Width, int Rows)[] sizes, HashSet<PictureNode> keptClear)
    {
        (X, Top) = (new double[nodes.Count], new int[nodes.Count]);
        foreach (var node in nodes.Skip(1)) Top[node.Number] = Top[node.Mother!.Number] + sizes[node.Mother.Number].Rows + BranchRows;
        int bottom = nodes.Max(node => Top[node.Number] + sizes[node.Number].Rows);

        // An outline is a subtree's extent on each row, from the middle of its top label. Until the end, X is from the mother's middle.
        var outlines = new Stack<List<Extent>>();
        foreach (var node in Enumerable.Reverse(nodes))
        {
            var (width, rows) = sizes[node.Number];
            List<Extent> outline = [.. Enumerable.Repeat(new Extent(-width / 2, width / 2), rows)];
            if (node.Daughters.Count > 0) outline.AddRange(PlaceDaughters(node, [.. node.Daughters.Select(_ => outlines.Pop())]));
            if (keptClear.Contains(node)) outline = [.. Enumerable.Repeat(new Extent(outline.Min(row => row.Left), outline.Max(row => row.Right)), bottom - Top[node.Number])];
            outlines.Push(outline);
        }
        X[0] = -outlines.Peek().Min(row => row.Left);
        Width = X[0] + outlines.Peek().Max(row => row.Right);
        foreach (var node in nodes.Skip(1)) X[node.Number] += X[node.Mother!.Number];
    }

    /// <summary>The middle of each node.</summary>
    public double[] X { get; }

    /// <summary>The first row of each node.</summary>
    public int[] Top { get; }

    public double Width { get; }

    private IEnumerable<Extent> PlaceDaughters(PictureNode mother, List<Extent>[] outlines)
    {
        double[] fromLeft = Pack(outlines, 1), fromRight = Pack([.. Enumerable.Reverse(outlines)], -1);
        double half = (fromLeft[^1] - fromRight[^1]) / 4;
        var joined = new List<Extent>();
        foreach (var (i, daughter) in mother.Daughters.Index())
            Join(joined, outlines[i], X[daughter.Number] = (fromLeft[i] + fromRight[^(i + 1)] - fromRight[^1]) / 2 - half);

        // Each row takes the room that the branches have reached one row later, so a flat branch does not graze a word.
        return Enumerable.Range(2, BranchRows).Select(row => half * Math.Min(row, BranchRows) / BranchRows).Select(reach => new Extent(-reach, reach)).Concat(joined);
    }

    private static double[] Pack(List<Extent>[] outlines, int direction)
    {
        double[] places = new double[outlines.Length];
        var packed = new List<Extent>();
        foreach (var (i, outline) in outlines.Index())
        {
            if (i > 0) places[i] = direction * (Gap + packed.Zip(outline, (own, next) => direction > 0 ? own.Right - next.Left : next.Right - own.Left).Max());
            Join(packed, outline, places[i]);
        }
        return places;
    }

    private static void Join(List<Extent> whole, List<Extent> part, double across)
    {
        foreach (var (row, (left, right)) in part.Index())
        {
            if (row == whole.Count) whole.Add(new(left + across, right + across));
            else whole[row] = new(Math.Min(whole[row].Left, left + across), Math.Max(whole[row].Right, right + across));
        }
    }

    private readonly record struct Extent(double Left, double Right);
}
