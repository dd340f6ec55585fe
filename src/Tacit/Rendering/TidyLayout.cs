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

        // Until the end, X is from the mother's middle.
        var outlines = new Stack<Outline>();
        foreach (var node in Enumerable.Reverse(nodes))
        {
            var (width, rows) = sizes[node.Number];
            var outline = node.Daughters.Count > 0 ? PlaceDaughters(node, [.. node.Daughters.Select(_ => outlines.Pop())]) : new();
            outline.AddOnTop(new(-width / 2, width / 2), rows);
            if (keptClear.Contains(node)) outline = new Outline().AddOnTop(outline.Whole, bottom - Top[node.Number]);
            outlines.Push(outline);
        }
        var (left, right) = outlines.Peek().Whole;
        (X[0], Width) = (-left, right - left);
        foreach (var node in nodes.Skip(1)) X[node.Number] += X[node.Mother!.Number];
    }

    /// <summary>The middle of each node.</summary>
    public double[] X { get; }

    /// <summary>The first row of each node.</summary>
    public int[] Top { get; }

    public double Width { get; }

    private Outline PlaceDaughters(PictureNode mother, Outline[] outlines)
    {
        double[] fromLeft = Pack(outlines, 1), fromRight = Pack([.. Enumerable.Reverse(outlines)], -1);
        double half = (fromLeft[^1] - fromRight[^1]) / 4;
        foreach (var (i, daughter) in mother.Daughters.Index())
            outlines[i].Shift += X[daughter.Number] = (fromLeft[i] + fromRight[^(i + 1)] - fromRight[^1]) / 2 - half;
        var joined = outlines.MaxBy(outline => outline.Rows)!;
        foreach (var outline in outlines.Where(outline => outline != joined)) joined.Cover(outline, 0);

        // Each row takes the room that the branches have reached one row later, so a flat branch does not graze a word.
        foreach (double reach in Enumerable.Range(2, BranchRows).Reverse().Select(row => half * Math.Min(row, BranchRows) / BranchRows)) joined.AddOnTop(new(-reach, reach), 1);
        return joined;
    }

    private static double[] Pack(Outline[] outlines, int direction)
    {
        // Below the second deepest sister, nothing can collide.
        int shared = outlines.Select(outline => outline.Rows).OrderDescending().ElementAtOrDefault(1), reached = 0;
        double[] places = new double[outlines.Length];
        var packed = new Outline().AddOnTop(new(double.PositiveInfinity, double.NegativeInfinity), shared);
        foreach (var (i, next) in outlines.Index())
        {
            if (i > 0) places[i] = direction * (Gap + Enumerable.Range(0, Math.Min(reached, next.Rows)).Max(row => direction > 0 ? packed[row].Right - next[row].Left : next[row].Right - packed[row].Left));
            packed.Cover(next, places[i]);
            reached = Math.Max(reached, next.Rows);
        }
        return places;
    }

    private readonly record struct Extent(double Left, double Right);

    /// <summary>A subtree's extent on each row, from the middle of its top label. A mother takes over her deepest daughter's, so a deep tree takes linear time.</summary>
    private sealed class Outline
    {
        private readonly List<Extent> upwards = [];

        public double Shift { get; set; }

        public int Rows => upwards.Count;

        public Extent Whole => new(upwards.Min(row => row.Left) + Shift, upwards.Max(row => row.Right) + Shift);

        public Extent this[int row] => new(upwards[^(row + 1)].Left + Shift, upwards[^(row + 1)].Right + Shift);

        public Outline AddOnTop(Extent extent, int rows)
        {
            upwards.AddRange(Enumerable.Repeat(new Extent(extent.Left - Shift, extent.Right - Shift), rows));
            return this;
        }

        /// <summary>Widens its own rows to hold another outline's.</summary>
        public void Cover(Outline other, double across)
        {
            for (int row = 0; row < Math.Min(Rows, other.Rows); row++)
                upwards[^(row + 1)] = new(Math.Min(this[row].Left, other[row].Left + across) - Shift, Math.Max(this[row].Right, other[row].Right + across) - Shift);
        }
    }
}
