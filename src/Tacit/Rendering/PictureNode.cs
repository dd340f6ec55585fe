using Tacit.Analyses;

namespace Tacit.Rendering;

/// <summary>A node as SVG and LaTeX both show it.</summary>
internal sealed class PictureNode
{
    private const int LongestBesideLabel = 10, LongestLine = 24;

    private PictureNode(Tree tree, PictureNode? mother, int number) => (Tree, Mother, Number, Last, Depth) = (tree, mother, number, number, mother?.Depth + 1 ?? 0);

    public Tree Tree { get; }

    public PictureNode? Mother { get; }

    public List<PictureNode> Daughters { get; } = [];

    /// <summary>The node's place in preorder.</summary>
    public int Number { get; }

    /// <summary>The number of its last descendant.</summary>
    public int Last { get; private set; }

    public int Depth { get; }

    /// <summary>A phrase whose words stand under a triangle.</summary>
    public bool IsTriangle => Daughters.Count == 0 && Tree.Children.Count > 0;

    public bool IsSilent => Tree.Silent || IsTriangle && Tree.Descendants().All(node => node.Text is null);

    /// <summary>What stands under the label.</summary>
    public string? Word => IsTriangle ? Yield(Tree) : IsWrittenT ? "t" : Brackets.Leaf(Tree);

    /// <summary>Features short enough to follow the label.</summary>
    public string? FeaturesBeside => Features is { Length: <= LongestBesideLabel } features ? $"[{features}]" : null;

    /// <summary>Longer features, in lines of their own.</summary>
    public IEnumerable<string> FeaturesBelow => Features is { Length: > LongestBesideLabel } features ? Wrap($"[{features}]", LongestLine) : [];

    public IEnumerable<string> GlossLines => Tree.Gloss is { } gloss ? Wrap($"‘{gloss}’", LongestLine) : [];

    private bool IsWrittenT => Tree is { IsTrace: true, Features: "t" };

    private string? Features => IsWrittenT ? null : Tree.Features;

    /// <summary>The nodes in preorder, with a triangle for each phrase that has one of the labels and hides no link to the rest of the tree.</summary>
    public static List<PictureNode> Of(Tree tree, IReadOnlyCollection<string> triangles)
    {
        var chains = Indices(tree.Descendants()).ToDictionary();
        bool Folds(Tree phrase) => triangles.Contains(phrase.Label) && Indices(phrase.Descendants().Skip(1)).All(chain => chain.Value == chains[chain.Key]);
        var nodes = new List<PictureNode>();
        for (var pending = new Stack<(Tree Tree, PictureNode? Mother)>([(tree, null)]); pending.TryPop(out var next);)
        {
            var node = new PictureNode(next.Tree, next.Mother, nodes.Count);
            nodes.Add(node);
            next.Mother?.Daughters.Add(node);
            if (Folds(next.Tree)) continue;
            foreach (var child in next.Tree.Children.Reverse()) pending.Push((child, node));
        }
        foreach (var node in Enumerable.Reverse(nodes).Where(node => node.Daughters.Count > 0)) node.Last = node.Daughters[^1].Last;
        return nodes;
    }

    /// <summary>The labels of a typed list, such as <c>NP,V'</c>.</summary>
    public static string[] Labels(string? list) => list?.Replace('\'', '′').Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>Breaks a text after spaces and commas.</summary>
    public static IEnumerable<string> Wrap(string text, int longest)
    {
        int start = 0, end = 0;
        for (int i = 1; i <= text.Length; i++)
        {
            if (i < text.Length && text[i - 1] is not (' ' or ',')) continue;
            if (i - start > longest && end > start) yield return text[start..(start = end)].Trim();
            end = i;
        }
        yield return text[start..].Trim();
    }

    /// <summary>Every node dominates itself.</summary>
    public bool Dominates(PictureNode other) => Number <= other.Number && other.Number <= Last;

    private static IEnumerable<KeyValuePair<int, int>> Indices(IEnumerable<Tree> nodes) => nodes.Select(node => node.Index).OfType<int>().CountBy(index => index);

    // An affix's hyphen joins it to its host.
    private static string Yield(Tree phrase) => string.Join(' ', phrase.Descendants().Select(node => node.Text).OfType<string>().DefaultIfEmpty(Brackets.Silence))
        .Replace("- -", "-").Replace(" -", "-").Replace("- ", "-");
}
