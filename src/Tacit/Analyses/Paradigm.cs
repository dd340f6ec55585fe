namespace Tacit.Analyses;

/// <summary>Generated forms as a table. A cell is null where the grammar has no such input.</summary>
internal sealed record Paradigm(string Title, string[] Columns, (string Label, Result?[] Cells)[] Rows)
{
    /// <summary>A cell's forms; a dash where the word is ineffable.</summary>
    public static string FormsOf(Result? cell) => cell is null ? "" : cell.Ok ? string.Join(", ", cell.Analyses.Select(analysis => analysis.Text).Distinct()) : "—";
}
