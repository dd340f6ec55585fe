using System.Text;
using System.Text.Json;
using Tacit.Rendering;

namespace Tacit.Workbench.Routes;

/// <summary>The record of one input, and the pictures and steps of the last analysis in it.</summary>
internal static class AnalysisRoute
{
    private const int MostAnalyses = 1000;

    public static void Write(Utf8JsonWriter json, Request request, Grammar grammar, bool generates)
    {
        var options = new Options { Max = request.Number("max", 1, MostAnalyses), Trace = request.Flag("trace"), Derivation = request.Flag("derivation") };
        string[] triangles = PictureNode.Labels(request.OptionalText("triangles"));
        var result = generates ? grammar.Generate(request.Text("input"), options, request.Cancellation) : grammar.Parse(request.Text("input"), options, request.Cancellation);
        json.WriteObject("record", result, JsonFormat.WriteRecord);
        json.WriteString("mark", TextFormat.Mark(result));
        json.WriteStrings("remarks", TextFormat.Remarks(result));
        if ((result.Analyses.Count > 0 ? result.Analyses[^1] : result.Nearest) is not { } shown) return;

        var alone = result.Ok ? new Result(result.Input, result.Tokens) { Count = result.Count, Analyses = [shown] } : result;
        var latex = new StringBuilder(LatexFormat.Preamble);
        LatexFormat.Append(alone, triangles, latex);
        json.WriteIfAny("summary", shown.Summary);
        json.WriteString("svg", SvgFormat.Document([SvgFormat.Figures(alone, triangles).Single() with { Reasons = [] }]));
        json.WriteString("latex", latex.Append(LatexFormat.Ending).ToString());
        if (shown.Trace is null) return;

        var numbers = new Dictionary<Tree, int>();
        foreach (var node in PictureNode.Of(shown.Tree, triangles)) numbers.TryAdd(node.Tree, node.Number);
        json.WriteObjects("steps", Steps.Of(grammar.Engine, shown, options), (own, step) =>
        {
            own.WriteString("text", step.Text);
            own.WriteStartArray("nodes");
            foreach (var node in step.Built.Where(numbers.ContainsKey)) own.WriteNumberValue(numbers[node]);
            own.WriteEndArray();
        });
    }
}
