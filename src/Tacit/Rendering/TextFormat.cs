using System.Globalization;
using System.Text;
using Tacit.Analyses;
using Tacit.Text;

namespace Tacit.Rendering;

/// <summary>Results for a person at a terminal.</summary>
internal static class TextFormat
{
    private const int WordColumn = 18, CategoryColumn = 13;

    /// <summary>The verdict and its reasons, then each analysis drawn.</summary>
    public static void Append(Result result, StringBuilder output)
    {
        string heading = Mark(result) + Shown(result), indent = new(' ', Math.Min(Typography.Width(heading), 24) + 3);
        var remarks = Remarks(result).ToList();
        if (result.Ok && result.Count != 1 && result.Uses is null) remarks.Insert(0, $"{(result.Count is null ? "infinitely many" : result.CountText)} analyses");
        output.Append(heading).Append(remarks.Count > 0 ? "   " : "").AppendJoin(result.Ok ? "   " : "\n" + indent, remarks).Append('\n');
        foreach (var use in result.Uses ?? []) AppendUse(use, output);
        foreach (string line in result.Overview?.Invoke() ?? []) output.Append("    ").Append(line).Append('\n');
        foreach (var (i, analysis) in result.Analyses.Index()) AppendAnalysis(result.Analyses.Count > 1 ? $"({i + 1}) " : "", analysis, result.Tokens, output);
        if (result.Nearest is { } nearest) AppendAnalysis("nearest: ", nearest, result.Tokens, output);
        output.Append('\n');
    }

    /// <summary>One line for a word of running text.</summary>
    public static void AppendBrief(Result result, StringBuilder output)
    {
        var best = result.Best;
        string?[] details = [best?.Morphemes?.Count > 1 || best?.Summary is ['[', ..] ? best.Summary : null, .. Remarks(result, reasons: 1)];
        string line = $"{Typography.Pad(Mark(result) + Shown(result), WordColumn)} {Typography.Pad(best?.Category ?? "", CategoryColumn)} {string.Join("   ", details.OfType<string>())}";
        output.Append(line.AsSpan().TrimEnd()).Append('\n');
    }

    /// <summary>What <c>generate --all</c> found: paradigm tables, or else a line for each sentence.</summary>
    public static string Listing(IEnumerable<Result> results, IEnumerable<Paradigm>? tables) => tables is null
        ? string.Concat(results.Select(result => $"{string.Join("   ", result.Analyses.Select(analysis => analysis.Meaning).OfType<string>().Distinct().Prepend(Shown(result)))}\n"))
        : string.Concat(tables.Select(table => (table.Title.Length > 0 ? table.Title + "\n" : "")
            + TextTable.Of([.. table.Columns is [""] ? [] : new[] { (string[])["", .. table.Columns] }, .. table.Rows.Select(row => (string[])[row.Label, .. row.Cells.Select(Paradigm.FormsOf)])]) + "\n"));

    /// <summary>A star for what the grammar rules out, a question mark for what it does not know.</summary>
    public static string Mark(Result result) => result.Why.Count == 0 ? "" : result.Why[0].Code switch
    {
        ReasonCodes.NotAWord or ReasonCodes.Empty => "",
        var code => ReasonCodes.IsUnknown(code) ? "?" : "*",
    };

    public static IEnumerable<string> Remarks(Result result, int reasons = int.MaxValue)
    {
        if (result.Error is { } error) yield return $"error: {error}";
        foreach (var reason in result.Why.Take(reasons)) yield return reason.Message;
        foreach (string note in result.Notes ?? []) yield return $"({note})";
        if (!result.Ok && result.Attested == true) yield return "(but the dictionary has it)";
        if (result.Ok && result.Attested == false) yield return "(not in the dictionary)";
    }

    private static void AppendUse(VerbUse use, StringBuilder output)
    {
        output.Append("  ").Append($"{use.Class} {use.Title}".Trim()).Append('\n');
        foreach (string entry in use.Entries) output.Append("    ").Append(entry).Append('\n');
        if (use.Examples.Count > 0) output.Append(TextTable.Of([.. use.Examples.Select(example => new[] { "   ", example.Alternation, example.Sentence })]));
    }

    private static void AppendAnalysis(string title, Analysis analysis, IReadOnlyList<string> tokens, StringBuilder output)
    {
        string summary = string.Join("   ", new[] { analysis.Summary, analysis.Category, analysis.Probability?.ToString("'p = '0.####E+0", CultureInfo.InvariantCulture) }.OfType<string>());
        if (title.Length + summary.Length > 0) output.Append("  ").Append((title + summary).AsSpan().TrimEnd()).Append('\n');
        foreach (var roles in analysis.Roles?.GroupBy(role => role.Predicate) ?? [])
            output.Append("  ").Append(tokens[roles.Key]).Append(": ").AppendJoin(", ", roles.Select(role => $"{role.Name} {tokens[role.Argument]}")).Append('\n');
        output.Append('\n');
        foreach (string line in TerminalTree.Draw(analysis.Tree)) output.Append("  ").Append(line).Append('\n');
        if (analysis.Trace is null) return;
        output.Append('\n');
        foreach (string step in analysis.Trace) output.Append("  ").Append(step).Append('\n');
    }

    public static string Shown(Result result) => Typography.Printable(result.Error is null ? result.Input : Typography.Shorten(result.Input));
}
