using System.Text;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit;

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
