using Tacit.Analyses;

namespace Tacit;

/// <summary>A node of an analysis, from any engine.</summary>
public sealed class Tree
{
    internal Tree(string label, params IReadOnlyList<Tree> children) => (Label, Children) = (label, children);

    /// <summary>The category, such as <c>VP</c>; empty for a bare word beside phrases.</summary>
    public string Label { get; }

    /// <summary>The daughters, left to right.</summary>
    public IReadOnlyList<Tree> Children { get; }

    /// <summary>What a leaf spells out; null for a phrase or a silent leaf.</summary>
    public string? Text { get; internal init; }

    /// <summary>True for a head that is not pronounced, or an empty position.</summary>
    public bool Silent { get; internal init; }

    /// <summary>Shared by nodes that are linked or form a chain.</summary>
    public int? Index { get; internal init; }

    /// <summary>The features worth showing beside the label, such as <c>inc</c>.</summary>
    public string? Features { get; internal init; }

    /// <summary>What a leaf means, if the grammar says.</summary>
    public string? Gloss { get; internal init; }

    /// <summary>The entry or vocabulary item behind a leaf, for pictures that tell them apart.</summary>
    internal string? Item { get; init; }

    /// <summary>An empty position that pictures join by an arrow to the node whose index it has.</summary>
    internal bool IsTrace { get; init; }

    /// <summary>The tree in labelled brackets.</summary>
    public override string ToString() => Brackets.Of(this);

    internal IEnumerable<Tree> Descendants()
    {
        var pending = new Stack<Tree>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (int i = node.Children.Count - 1; i >= 0; i--) pending.Push(node.Children[i]);
        }
    }
}
