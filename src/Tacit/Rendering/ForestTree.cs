using System.Text;
using static System.FormattableString;
using static Tacit.Rendering.LatexFormat;

namespace Tacit.Rendering;

/// <summary>A tree for LaTeX's forest package. TeX does the measuring, so an arrow is placed by naming what it must pass under.</summary>
internal static class ForestTree
{
    private const int DeepestIndent = 30;

    // Written out, since forest's own roof needs a library that restyles a paper's other trees.
    private const string Roof = "edge path'={(.north west) -- (!u.south) -- (.north east) -- cycle}";

    public static string Of(Tree tree, IReadOnlyCollection<string> triangles)
    {
        var nodes = PictureNode.Of(tree, triangles);
        var arrows = Arrow.Of(nodes);
        HashSet<PictureNode> ends = [.. arrows.SelectMany(arrow => new[] { arrow.From, arrow.To })], named = [.. arrows.SelectMany(arrow => Leaves(nodes[arrow.Span]))];
        var tex = new StringBuilder("\\begin{forest}\nfor tree={align=center, base=top, parent anchor=south, child anchor=north, inner sep=1pt, s sep=8pt, l sep=12pt, l=0}");
        foreach (var node in nodes)
        {
            tex.Append('\n').Append(' ', Math.Min(node.Depth, DeepestIndent)).Append("[{").AppendJoin(@"\\", Lines(node)).Append('}');
            string style = node.IsSilent ? ", text=black!60" : "", name = named.Contains(node) ? $", name=n{node.Number}" : "";
            tex.Append(style).Append(ends.Contains(node) ? ", fit=band" : "");
            tex.Append(node.IsTriangle ? $" [{{{Word(node.Word!)}}}, {Roof}{style}{name}]" : name);
            for (var done = node; done?.Last == node.Number; done = done.Mother) tex.Append(']');
        }
        tex.Append('\n');
        var tips = arrows.Select(arrow => arrow.To).Distinct().ToDictionary(landing => landing, landing => Underline(landing, nodes, tex));
        foreach (var (i, arrow) in arrows.Index())
        {
            string above = Names(Leaves(nodes[arrow.Span])) + string.Concat(Enumerable.Range(0, i).Where(j => arrows[j].Overlaps(arrow)).Select(j => $"(lane{j}.south)"));
            string End(PictureNode end, string name) => Invariant($"[xshift={arrow.Place(end, arrows) * 5}pt]{name}.south");
            string from = End(arrow.From, $"n{arrow.From.Number}"), to = End(arrow.To, tips[arrow.To]);
            tex.Append(Invariant($"\\node[fit={above}, inner xsep=0pt, inner ysep=9pt] (lane{i}) {{}};\n"))
                .Append(Invariant($"\\draw[-latex, rounded corners=2pt] ({from}) -- ({from} |- lane{i}.south) -| ({to});\n"));
        }
        return tex.Append("\\end{forest}\n").ToString();
    }

    private static IEnumerable<string> Lines(PictureNode node)
    {
        string label = Escape(node.Tree.Label) + (node.FeaturesBeside is { } features ? Small(features) : "") + (node.Tree.Index is { } index ? $"\\textsubscript{{{index}}}" : "");
        if (label.Length > 0) yield return label;
        foreach (string line in node.FeaturesBelow) yield return Small(line);
        if (!node.IsTriangle && node.Word is { } word) yield return Word(word);
        foreach (string line in node.GlossLines) yield return Small(line);
    }

    // A bracket under a phrase shows that the whole of it moved. Returns the name of what the arrow points at.
    private static string Underline(PictureNode landing, List<PictureNode> nodes, StringBuilder tex)
    {
        var leaves = Leaves(nodes[landing.Number..(landing.Last + 1)]);
        if (leaves is [var only]) return $"n{only.Number}";
        string name = $"moved{landing.Number}";
        tex.Append(Invariant($"\\node[fit={Names(leaves)}, inner sep=0pt] ({name}) {{}};\n\\draw ([yshift=3pt]{name}.south west) |- ({name}.south east) -- ++(0,3pt);\n"));
        return name;
    }

    private static List<PictureNode> Leaves(List<PictureNode> nodes) => nodes.FindAll(node => node.Daughters.Count == 0);

    private static string Names(List<PictureNode> nodes) => string.Concat(nodes.Select(node => $"(n{node.Number})"));

    private static string Word(string word) => FontMetrics.HasItalics(word) ? $"\\textit{{{Escape(word)}}}" : $"{{{Escape(word)}}}";

    private static string Small(string text) => $"{{\\scriptsize {Escape(text)}}}";
}
