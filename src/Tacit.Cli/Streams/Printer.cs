using System.Text;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit.Cli;

/// <summary>Gathers the output for one batch of inputs.</summary>
internal sealed class Printer(Format format)
{
    public StringBuilder Output { get; } = new();

    /// <summary>Errors that the format has no place for.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>SVG starts with its size, so its figures wait for the end of the run.</summary>
    public List<Figure> Figures { get; } = [];

    /// <summary>The labels of the phrases that pictures abbreviate.</summary>
    public string[] Triangles { get; init; } = [];

    public Palette Colours { get; init; } = Palette.None;

    public bool PassedLimit { get; private set; }

    public Format Format => format;

    public void Parse(Grammar grammar, string input, Options options)
    {
        if (format != Format.Segments || !grammar.TryAppendSegments(input, options, Output)) Print(grammar.Parse(input, options));
    }

    public void Print(Result result, bool brief = false)
    {
        int start = Output.Length;
        if (brief) TextFormat.AppendBrief(result, Output);
        else if (format == Format.Svg) Figures.AddRange(SvgFormat.Figures(result, Triangles));
        else if (format == Format.Latex) LatexFormat.Append(result, Triangles, Output);
        else Renderer.Append(result, format, Output);
        if (Colours != Palette.None && format is Format.Text or Format.Brackets && TextFormat.Mark(result) is { Length: > 0 } mark) Output.Replace(mark, Colours.Mark(mark), start, mark.Length);
        PassedLimit |= result.Error is not null;
        if (result.Error is not null && format == Format.Segments) Warnings.Add($"error: '{Typography.Shorten(result.Input)}': {result.Error}");
    }
}
