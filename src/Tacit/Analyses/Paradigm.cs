namespace Tacit.Analyses;

/// <summary>Generated forms as a table. A cell is null where the grammar has no such input.</summary>
internal sealed record Paradigm(string Title, string[] Columns, (string Label, Result?[] Cells)[] Rows)
{
    /// <summary>The most forms that a cell shows, unless more are asked for.</summary>
    public const int MostForms = 5;

    public static string WhyEmpty(string? lemma) => lemma is null ? "the grammar lists no stems; give it a lemma" : $"the grammar has no forms of '{lemma}'";

    /// <summary>A cell's forms; a dash where the word is ineffable.</summary>
    public static string FormsOf(Result? cell) => cell is null ? "" : cell.Ok ? string.Join(", ", cell.Analyses.Select(analysis => analysis.Text).Distinct()) : "—";
}
