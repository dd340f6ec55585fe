using System.Text;
using Tacit.Analyses;
using Tacit.Text;

namespace Tacit.Rendering;

/// <summary>Draws a tree with line characters: from the top down as in a paper, or as an outline when that would be too wide.</summary>
internal static class TerminalTree
{
    private const int Widest = 118, MostNodesSideBySide = 300, Gap = 2;

    public static IEnumerable<string> Draw(Tree tree)
    {
        var block = tree.Descendants().Skip(MostNodesSideBySide).Any() ? null : Layout(tree);
        return block is not null && block.Width <= Widest ? block.Lines() : Outline(tree);
    }

    /// <summary>A node's category with its features and index: <c>XP[A]₁</c>.</summary>
    public static string Label(Tree node) =>
        node.Label + (node.Features is { } features ? $"[{features}]" : "") + string.Concat($"{node.Index}".Select(digit => (char)('₀' + digit - '0')));

    private static Block Layout(Tree node)
    {
        Stacks.Check();
        var block = new Block();
        if (node.Children.Count == 0)
        {
            if (node.Label.Length > 0) block.Centre(0, Label(node));
            if (Brackets.Leaf(node) is { } leaf) block.Centre(node.Label.Length > 0 ? 1 : 0, leaf);
            return block;
        }

        // Each daughter is pushed right until it clears its sisters on every row.
        var anchors = new List<int>();
        foreach (var child in node.Children.Select(Layout))
        {
            anchors.Add(anchors.Count == 0 ? 0 : block.Clearance(child, 2));
            block.Add(child, 2, anchors[^1]);
        }
        int middle = anchors[^1] / 2;
        var branches = new StringBuilder().Append('─', anchors[^1] + 1);
        foreach (int anchor in anchors) branches[anchor] = '┬';
        (branches[0], branches[^1]) = ('┌', '┐');
        branches[middle] = anchors.Count == 1 ? '│' : anchors.Contains(middle) ? '┼' : '┴';

        var centred = new Block();
        centred.Centre(0, Label(node));
        centred.Put(1, -middle, branches.ToString());
        centred.Add(block, 0, -middle);
        return centred;
    }

    private static IEnumerable<string> Outline(Tree tree)
    {
        for (var pending = new Stack<(Tree Node, string Lead, string Indent)>([(tree, "", "")]); pending.TryPop(out var next);)
        {
            var (node, lead, indent) = next;
            yield return lead + $"{Label(node)}  {Brackets.Leaf(node)}".Trim();
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(i == node.Children.Count - 1 ? (node.Children[i], indent + "└ ", indent + "  ") : (node.Children[i], indent + "├ ", indent + "│ "));
        }
    }

    /// <summary>Texts at columns counted from the middle of a subtree's top label.</summary>
    private sealed class Block
    {
        private readonly List<List<(int Column, int Width, string Text)>> rows = [];

        public int Width => rows.Max(row => row[^1].Column + row[^1].Width) - Left;

        private int Left => rows.Min(row => row[0].Column);

        public void Centre(int row, string text) => Put(row, -(Typography.Width(text) - 1) / 2, text);

        public void Put(int row, int column, string text)
        {
            while (rows.Count <= row) rows.Add([]);
            rows[row].Add((column, Typography.Width(text), text));
        }

        public void Add(Block other, int down, int across)
        {
            foreach (var (row, texts) in other.rows.Index()) texts.ForEach(text => Put(row + down, text.Column + across, text.Text));
        }

        public int Clearance(Block other, int down) =>
            rows.Skip(down).Zip(other.rows, (own, next) => own[^1].Column + own[^1].Width + Gap - next[0].Column).Max();

        public IEnumerable<string> Lines()
        {
            int left = Left;
            foreach (var row in rows)
            {
                var line = new StringBuilder();
                int column = left;
                foreach (var text in row)
                {
                    line.Append(' ', text.Column - column).Append(text.Text);
                    column = text.Column + text.Width;
                }
                yield return line.ToString();
            }
        }
    }
}
