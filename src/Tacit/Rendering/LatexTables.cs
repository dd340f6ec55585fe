using System.Text;
using Tacit.Analyses;
using static Tacit.Rendering.LatexFormat;

namespace Tacit.Rendering;

/// <summary>Paradigms as booktabs tables. One that is too large for a page is cut into several, each with its headings.</summary>
internal static class LatexTables
{
    private const int MostRows = 40, MostColumns = 6;

    public static string Of(IEnumerable<Paradigm> paradigms)
    {
        var tex = new StringBuilder();
        foreach (var paradigm in paradigms)
        {
            foreach (int[] columns in Enumerable.Range(0, paradigm.Columns.Length).Chunk(MostColumns))
            {
                foreach (var rows in paradigm.Rows.Where(row => columns.Any(column => row.Cells[column] is not null)).Chunk(MostRows))
                    tex.Append("\\begin{center}\n").Append(Fitted(Table(paradigm, columns, rows))).Append("\\end{center}\n\n");
            }
        }
        return tex.ToString();
    }

    private static string Table(Paradigm paradigm, int[] columns, (string Label, Result?[] Cells)[] rows)
    {
        string heading = paradigm is { Title: "", Columns: [""] } ? ""
            : Row($"\\textbf{{{Escape(paradigm.Title)}}}", columns.Select(column => Escape(paradigm.Columns[column]))) + "\\midrule\n";

        // The braces keep a label that starts with a bracket or a star from the line break before it.
        var body = rows.Select(row => Row($"{{{Escape(row.Label)}}}", columns.Select(column => $"\\textit{{{Escape(Paradigm.FormsOf(row.Cells[column]))}}}")));
        return $"\\begin{{tabular}}{{{new string('l', columns.Length + 1)}}}\n\\toprule\n{heading}{string.Concat(body)}\\bottomrule\n\\end{{tabular}}\n";
    }

    private static string Row(string label, IEnumerable<string> cells) => $"{string.Join(" & ", cells.Prepend(label))} \\\\\n";
}
