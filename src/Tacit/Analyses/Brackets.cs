using System.Globalization;
using System.Text;

namespace Tacit.Analyses;

/// <summary>Labelled brackets: <c>[VP [V read] [XP(A)_1 ∅]]</c>.</summary>
internal static class Brackets
{
    public const string Silence = "∅";

    public static string Of(Tree tree)
    {
        var text = new StringBuilder();
        var pending = new Stack<Tree?>([tree]);
        while (pending.TryPop(out var node))
        {
            if (node is null)
            {
                text.Append(']');
                continue;
            }
            if (node is { Label: "", Text: { } word })
            {
                text.Append(text.Length > 0 ? " " : "").Append(Escape(word));
                continue;
            }
            text.Append(text.Length > 0 ? " [" : "[").Append(Escape(node.Label));
            if (node.Features is { } features) text.Append('(').Append(Escape(features.Replace(' ', ','))).Append(')');
            if (node.Index is { } index) text.Append(CultureInfo.InvariantCulture, $"_{index}");
            if (Leaf(node) is { } leaf) text.Append(' ').Append(Escape(leaf));
            pending.Push(null);
            for (int i = node.Children.Count - 1; i >= 0; i--) pending.Push(node.Children[i]);
        }
        return text.ToString();
    }

    /// <summary>What stands under a leaf's label.</summary>
    public static string? Leaf(Tree node) => node.Text ?? (node.Silent && node.Children.Count == 0 ? Silence : null);

    // Square brackets inside a label would unbalance the tree for any program that reads it.
    private static string Escape(string text) => text.Replace('[', '(').Replace(']', ')');
}
