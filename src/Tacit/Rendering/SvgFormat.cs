using System.Text;
using static System.FormattableString;

namespace Tacit.Rendering;

/// <summary>SVG elements and the room that they take.</summary>
internal sealed record Drawing(string Markup, double Width, double Height);

/// <summary>One tree, or an input that has none, with the reasons if it was rejected.</summary>
internal sealed record Figure(string Caption, string[] Reasons, Drawing? Tree);

/// <summary>Figures, one under another in one document. Styles are attributes, which every converter and editor reads.</summary>
internal static class SvgFormat
{
    public const double FontSize = 14;
    public const string Grey = "#707070";
    private const double Margin = 8, BetweenFigures = 24, ReasonSize = 12, LineHeight = 18;
    private const int LongestLine = 90;

    public static IEnumerable<Figure> Figures(Result result, IReadOnlyCollection<string> triangles)
    {
        string caption = TextFormat.Mark(result) + TextFormat.Shown(result);
        if (!result.Ok || result.Analyses.Count == 0)
            return [new(caption, [.. TextFormat.Remarks(result)], result.Nearest is { } nearest ? SvgTree.Draw(nearest.Tree, triangles) : null)];
        return result.Analyses.Select((analysis, i) =>
            new Figure((analysis.Text ?? caption) + (result.Analyses.Count > 1 ? $" ({i + 1} of {result.CountText})" : ""), [], SvgTree.Draw(analysis.Tree, triangles)));
    }

    public static string Document(IReadOnlyList<Figure> figures)
    {
        var body = new StringBuilder();
        double width = 0, y = Margin;
        void Write(string text, double size)
        {
            foreach (string line in PictureNode.Wrap(text, LongestLine))
            {
                body.Append(Invariant($"<text x=\"{Margin}\" y=\"{y + 13:0.#}\" font-size=\"{size}\">{Escape(line)}</text>\n"));
                (width, y) = (Math.Max(width, FontMetrics.Ems(line) * size), y + LineHeight);
            }
        }

        // A lone tree goes into a paper, which has its own caption.
        bool captions = figures is not [{ Reasons: [], Tree: not null }];
        foreach (var (i, figure) in figures.Index())
        {
            if (i > 0) y += BetweenFigures;
            if (captions) Write(figure.Caption, FontSize);
            foreach (string reason in figure.Reasons) Write(reason, ReasonSize);
            if (figure.Tree is not { } tree) continue;
            if (captions) y += Margin;
            body.Append(Invariant($"<g class=\"tree\" transform=\"translate({Margin} {y:0.#})\" text-anchor=\"middle\">\n")).Append(tree.Markup).Append("</g>\n");
            (width, y) = (Math.Max(width, tree.Width), y + tree.Height);
        }
        double across = Math.Ceiling(width + 2 * Margin), down = Math.Ceiling(y + Margin);
        return Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}" viewBox="0 0 {across} {down}" role="img" font-family="{FontMetrics.Family}" font-size="{FontSize}" fill="currentColor" stroke-width="0.8">
            <title>{Escape(figures is [var only] ? only.Caption : $"{figures.Count} figures")}</title>
            {body}</svg>

            """);
    }

    /// <summary>Text that stays text in XML and in HTML. XML has no way to write control characters or lone surrogates.</summary>
    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        0xFFFE or 0xFFFF => "\uFFFD",
        _ => Rune.IsControl(rune) ? " " : rune.ToString(),
    }));
}
