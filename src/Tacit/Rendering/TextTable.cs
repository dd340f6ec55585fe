using Tacit.Text;

namespace Tacit.Rendering;

/// <summary>Rows of cells in aligned columns.</summary>
internal static class TextTable
{
    public static string Of(IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. Enumerable.Range(0, rows.Max(row => row.Length)).Select(column => rows.Max(row => column < row.Length ? Typography.Width(row[column]) : 0))];
        return string.Concat(rows.Select(row => string.Join("  ", row.Select((cell, column) => Typography.Pad(cell, widths[column]))).TrimEnd() + "\n"));
    }
}
