using System.Text;
using Tacit.Analyses;
using Tacit.Text;

namespace Tacit.Rendering;

/// <summary>The ways to write a result.</summary>
public enum Format
{
    /// <summary>For people: the verdict, the reasons, and trees drawn with line characters.</summary>
    Text,

    /// <summary>The whole record, on one line.</summary>
    Json,

    /// <summary>One row of tab-separated fields.</summary>
    Tsv,

    /// <summary>The word, a tab, and the best guess at its morphemes, as in the SIGMORPHON 2022 task.</summary>
    Segments,

    /// <summary>The trees in labelled brackets, on one line.</summary>
    Brackets,

    /// <summary>An SVG document with a picture of each tree.</summary>
    Svg,

    /// <summary>A LaTeX fragment: a gb4e example with its gloss and its forest trees.</summary>
    Latex,
}

/// <summary>Writes results.</summary>
public static class Renderer
{
    /// <summary>A result as the command line prints it, with its last line end.</summary>
    public static string Render(Result result, Format format) => Stacks.Run(() =>
    {
        var output = new StringBuilder();
        Append(result, format, output);
        return output.ToString();
    });

    internal static void Append(Result result, Format format, StringBuilder output)
    {
        switch (format)
        {
            case Format.Text: TextFormat.Append(result, output); break;
            case Format.Json: output.Append(JsonFormat.Of(result)).Append('\n'); break;
            case Format.Tsv: LineFormats.AppendTsv(result, output); break;
            case Format.Segments: LineFormats.AppendSegments(result, output); break;
            case Format.Brackets: LineFormats.AppendBrackets(result, output); break;
            case Format.Svg: output.Append(SvgFormat.Document([.. SvgFormat.Figures(result, [])])); break;
            case Format.Latex: LatexFormat.Append(result, [], output); break;
            default: throw new ArgumentOutOfRangeException(nameof(format));
        }
    }
}
