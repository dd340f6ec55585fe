using System.Text;
using static System.FormattableString;

namespace Tacit.Rendering;

/// <summary>One tree as SVG elements, with its top left corner at the origin.</summary>
internal sealed class SvgTree
{
    private const double Row = 8, Small = 10.5, Lane = 10, BetweenEnds = 7, LeastWidth = 12;
    private const int LineRows = 2;
    private readonly StringBuilder svg = new();
    private readonly List<PictureNode> nodes;
    private readonly List<Arrow> arrows;
    private readonly Line[][] lines;
    private readonly (double Width, int Rows)[] sizes;
    private readonly TidyLayout layout;

    private SvgTree(Tree tree, IReadOnlyCollection<string> triangles)
    {
        nodes = PictureNode.Of(tree, triangles);
        lines = [.. nodes.Select(node => Lines(node).ToArray())];
        sizes = [.. lines.Select(own => (own.Select(line => line.Width).Append(LeastWidth).Max(), Math.Max(1, own.Length) * LineRows))];
        arrows = Arrow.Of(nodes);
        layout = new(nodes, sizes, [.. arrows.SelectMany(arrow => new[] { arrow.From, arrow.To })]);
    }

    public static Drawing Draw(Tree tree, IReadOnlyCollection<string> triangles)
    {
        var picture = new SvgTree(tree, triangles);
        picture.nodes.ForEach(picture.DrawNode);
        double height = picture.DrawArrows().Append(picture.nodes.Max(picture.Bottom)).Max();
        return new(picture.svg.ToString(), picture.layout.Width, height);
    }

    private static IEnumerable<Line> Lines(PictureNode node)
    {
        string label = node.Tree.Label, features = node.FeaturesBeside ?? "", index = Invariant($"{node.Tree.Index}");
        if (label.Length + features.Length + index.Length > 0)
        {
            yield return new("", SvgFormat.Escape(label) + Span(features, "") + Span(index, " dy=\"3\""),
                FontMetrics.Ems(label) * SvgFormat.FontSize + FontMetrics.Ems(features + index) * Small);
        }
        foreach (string line in node.FeaturesBelow) yield return SmallLine(line);
        if (node.IsTriangle) yield return Line.Triangle;
        if (node.Word is { } word) yield return new(FontMetrics.HasItalics(word) ? " font-style=\"italic\"" : "", SvgFormat.Escape(word), FontMetrics.Ems(word) * SvgFormat.FontSize);
        foreach (string line in node.GlossLines) yield return SmallLine(line);
    }

    private static string Span(string text, string style) => text.Length == 0 ? "" : Invariant($"<tspan font-size=\"{Small}\"{style}>{SvgFormat.Escape(text)}</tspan>");

    private static Line SmallLine(string text) => new(Invariant($" font-size=\"{Small}\""), SvgFormat.Escape(text), FontMetrics.Ems(text) * Small);

    private double X(PictureNode node) => layout.X[node.Number];

    private double Top(PictureNode node) => layout.Top[node.Number] * Row;

    private double Bottom(PictureNode node) => Top(node) + sizes[node.Number].Rows * Row + 2;

    private void DrawNode(PictureNode node)
    {
        double x = X(node), half = sizes[node.Number].Width / 2;
        svg.Append(node.IsSilent ? $"<g class=\"node silent\" fill=\"{SvgFormat.Grey}\">" : "<g class=\"node\">");
        foreach (var (i, line) in lines[node.Number].Index())
        {
            double y = Top(node) + i * LineRows * Row;
            if (line == Line.Triangle) Stroke("triangle", $"M{x:0.#} {y + 2:0.#}L{x + half:0.#} {y + 15:0.#}H{x - half:0.#}Z");
            else svg.Append(Invariant($"<text x=\"{x:0.#}\" y=\"{y + 12.5:0.#}\"{line.Style}>{line.Markup}</text>"));
        }
        foreach (var daughter in node.Daughters) Stroke("branch", $"M{x:0.#} {Bottom(node):0.#}L{X(daughter):0.#} {Top(daughter) - 1:0.#}");
        svg.Append("</g>\n");
    }

    /// <summary>Returns how far down each one runs.</summary>
    private List<double> DrawArrows()
    {
        var tips = arrows.Select(arrow => arrow.To).Distinct().ToDictionary(landing => landing, Underline);
        var lanes = new List<double>();
        foreach (var arrow in arrows)
        {
            double from = X(arrow.From) + arrow.Place(arrow.From, arrows) * BetweenEnds, to = tips[arrow.To].X + arrow.Place(arrow.To, arrows) * BetweenEnds, tip = tips[arrow.To].Y;
            double lane = lanes.Where((_, i) => arrows[i].Overlaps(arrow)).Append(nodes[arrow.Span].Max(Bottom) + 6).Max() + Lane, turn = Math.Sign(to - from) * 4;
            lanes.Add(lane);
            Stroke("arrow", $"M{from:0.#} {Bottom(arrow.From) + 1:0.#}V{lane - 4:0.#}q0 4 {turn} 4H{to - turn:0.#}q{turn} 0 {turn} -4V{tip + 5:0.#}");
            svg.Append(Invariant($"<path class=\"arrowhead\" d=\"M{to:0.#} {tip:0.#}l2.8 7h-5.6Z\"/>\n"));
        }
        return lanes;
    }

    // A bracket under a phrase shows that the whole of it moved, and not the word above the arrow.
    private (double X, double Y) Underline(PictureNode landing)
    {
        var leaves = nodes[landing.Number..(landing.Last + 1)].FindAll(node => node.Daughters.Count == 0);
        double y = leaves.Max(Bottom), left = X(leaves[0]) - sizes[leaves[0].Number].Width / 2, right = X(leaves[^1]) + sizes[leaves[^1].Number].Width / 2;
        if (leaves.Count > 1) Stroke("moved", $"M{left:0.#} {y - 2:0.#}v4H{right:0.#}v-4");
        return ((left + right) / 2, leaves.Count > 1 ? y + 3 : y + 1);
    }

    private void Stroke(string kind, FormattableString path) => svg.Append("<path class=\"").Append(kind).Append("\" d=\"").Append(Invariant(path)).Append("\" fill=\"none\" stroke=\"currentColor\"/>");

    private sealed record Line(string Style, string Markup, double Width)
    {
        public static readonly Line Triangle = new("triangle", "", 0);
    }
}
