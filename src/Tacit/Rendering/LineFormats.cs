using System.Text;

namespace Tacit.Rendering;

/// <summary>The formats that give one line of tab-separated fields for each input.</summary>
internal static class LineFormats
{
    public const string TsvHeader = "input\tok\tcount\tattested\tcategory\tmorphemes\ttext\tlemma\ttags\tfeatures\tmeaning\twhy\ttree\n";

    public static void AppendTsv(Result result, StringBuilder output)
    {
        var best = result.Best;
        string?[] fields =
        [
            result.Input, Truth(result.Ok), result.CountText, Truth(result.Attested), best?.Category,
            best?.Morphemes is { } morphemes ? string.Join(' ', morphemes) : null, best?.Text, best?.Lemma, best?.Tags, best?.Features, best?.Meaning,
            Complaint(result), best?.Tree.ToString(),
        ];
        output.AppendJoin('\t', fields.Select(Cell)).Append('\n');
    }

    public static void AppendSegments(Result result, StringBuilder output) =>
        output.Append(OneField(result.Input)).Append('\t')
            .AppendJoin(" @@", (result.Best?.Morphemes ?? [result.Input]).Select(OneField)).Append('\n');

    public static void AppendBrackets(Result result, StringBuilder output) =>
        output.Append(result.Ok ? string.Join('\t', result.Analyses.Select(analysis => OneField(analysis.Tree.ToString())))
            : $"{TextFormat.Mark(result)}{OneField(result.Input)}\t{OneField(Complaint(result) ?? "")}").Append('\n');

    /// <summary>A field that a spreadsheet will show as it is, and never run as a formula or read as the start of a quotation.</summary>
    public static string Cell(string? text)
    {
        text = OneField(text ?? "");
        if (text is ['=' or '+' or '-' or '@', ..]) return "'" + text;
        return text.StartsWith('"') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    private static string? Complaint(Result result) => result.Error is { } error ? $"error: {error}" : result.Why.Count > 0 ? result.Why[0].Message : null;

    private static string? Truth(bool? value) => value switch { true => "true", false => "false", null => null };

    private static string OneField(string text) => text.Replace('\t', ' ').ReplaceLineEndings(" ");
}
