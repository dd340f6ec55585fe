namespace Tacit.Rendering;

/// <summary>
/// One step of movement. It drops from the trace, runs under every node between its ends, and rises to the landing site.
/// The layout keeps the space under both ends clear, so it meets no label.
/// </summary>
internal sealed class Arrow(PictureNode from, PictureNode to)
{
    public PictureNode From => from;

    public PictureNode To => to;

    /// <summary>The preorder numbers of the nodes that it passes under.</summary>
    public Range Span => Left.Number..(Right.Last + 1);

    private PictureNode Left => from.Number < to.Number ? from : to;

    private PictureNode Right => from.Number < to.Number ? to : from;

    private int Length => Right.Last - Left.Number;

    /// <summary>A tree's arrows, the shortest first, so that each can run under the earlier ones that it overlaps.</summary>
    public static List<Arrow> Of(List<PictureNode> nodes)
    {
        var chains = nodes.Where(node => node.Tree.Index is not null).ToLookup(node => node.Tree.Index);
        return [.. chains.SelectMany(chain => chain).Where(node => node.Tree.IsTrace)
            .Select(trace => Landing(trace, chains) is { } landing ? new Arrow(trace, landing) : null).OfType<Arrow>().OrderBy(arrow => arrow.Length)];
    }

    /// <summary>Two steps that only meet at a leaf can run at the same height.</summary>
    public bool Overlaps(Arrow other) => Left.Number < other.Right.Last && other.Left.Number < Right.Last;

    /// <summary>How many places right of the middle this arrow meets a node, so that those that share the node stay apart and do not cross.</summary>
    public double Place(PictureNode end, List<Arrow> all)
    {
        var sharing = all.Where(arrow => arrow.From == end || arrow.To == end).OrderBy(arrow => arrow.Left == end).ThenBy(arrow => arrow.Left == end ? -arrow.Length : arrow.Length).ToList();
        return sharing.IndexOf(this) - (sharing.Count - 1) / 2.0;
    }

    private static PictureNode? Landing(PictureNode trace, ILookup<int?, PictureNode> chains)
    {
        var others = chains[trace.Tree.Index].Where(node => !node.Dominates(trace)).ToList();
        var commanding = others.Where(node => node.Mother!.Dominates(trace) && !(node.Tree.IsTrace && node.Mother == trace.Mother && node.Number > trace.Number));
        if (commanding.MaxBy(node => node.Depth) is { } nearest) return nearest;
        var landing = others.Find(node => !node.Tree.IsTrace);

        // A head that joined another, which then moved on, went to where that one began.
        for (var host = landing?.Mother; host is not null && !host.Dominates(trace); host = host.Mother)
        {
            if (chains[host.Tree.Index].Where(node => node.Tree.IsTrace).MaxBy(node => node.Depth) is { } origin && origin != trace) return origin;
        }
        return landing;
    }
}
