using System.Text.RegularExpressions;
using nietras.SeparatedValues;
using Tacit.Text;

namespace Tacit.Checking;

internal sealed record Row(Place Place, string[] Cells)
{
    public int Filled { get; } = Cells.Count(cell => cell.Length > 0);

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>Trimmed cells, without comments, empty rows and empty columns.</summary>
internal sealed partial record Sheet(string Name, List<Row> Rows)
{
    /// <summary>The separator of a table that is aligned with runs of spaces.</summary>
    public const char Aligned = ' ';

    public static Sheet Split(string name, List<string> lines, char separator)
    {
        if (separator is '\t' or Aligned)
        {
            // Tabs need no quoting, so a sentence may open a quotation that its cell never closes.
            return Of(name, lines.Select((line, i) => (i + 1, separator == Aligned ? Gap().Split(line) : [.. line.Split('\t').Select(Unquoted)])));
        }
        var rows = new List<(int, string[])>();
        string text = string.Join('\n', lines.Select(line => IsComment(line) ? "" : line));

        // In a file with no straight quotes, curly ones round a separator were typed as straight.
        if (!text.Contains('"')) text = CurlyQuoted().Replace(text, cell => cell.Value.Contains(separator) && Borders(cell.Index - 1) && Borders(cell.Index + cell.Length) ? $"\"{cell.Value[1..^1]}\"" : cell.Value);
        bool Borders(int at) => at < 0 || at == text.Length || text[at] == separator || text[at] == '\n';
        using var reader = new SepReaderOptions(new Sep(separator)) { HasHeader = false, Unescape = true, DisableColCountCheck = true }.FromText(text);
        int next = 1;
        foreach (var row in reader)
        {
            int number = next;
            next += 1 + row.Span.Count('\n');
            if (row.Span.Count('"') % 2 == 1) throw new Place(name, number).Error("a quotation mark is never closed");
            string[] cells = new string[row.ColCount];
            for (int i = 0; i < cells.Length; i++) cells[i] = row[i].Span is [' ', ..] ? Unquoted(row[i].ToString().Trim()) : row[i].ToString();
            rows.Add((number, cells));
        }
        return Of(name, rows);
    }

    /// <summary>A comment, or a fence or rule of Markdown. With no space after it, <c>#</c> is a judgment.</summary>
    public static bool IsComment(string line) =>
        line.AsSpan().TrimStart() is "#" or ['#', ' ' or '#', ..] or ['`', '`', '`', ..] || line.Contains("---") && !line.AsSpan().ContainsAnyExcept("|-: ");

    public static Sheet Of(string name, IEnumerable<(int Line, string[] Cells)> lines)
    {
        var rows = lines.Select(line => new Row(new(name, line.Line), [.. line.Cells.Select(Clean)])).Where(row => row.Filled > 0 && !(IsComment(row[0]) && (row[0] != "#" || row.Filled == 1))).ToList();
        int[] kept = [.. rows.SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(i => row[i].Length > 0)).Distinct().Order()];
        return new(name, rows.ConvertAll(row => new Row(row.Place, [.. kept.TakeWhile(i => i < row.Cells.Length).Select(i => row[i])])));
    }

    // The apostrophe is what keeps a spreadsheet from running a cell as a formula.
    private static string Clean(string cell) =>
        Typography.Plain(cell).ReplaceLineEndings(" ").Trim() is var text && text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;

    private static string Unquoted(string cell) => cell is ['"', .. var inside, '"'] && !inside.Replace("\"\"", "").Contains('"') ? inside.Replace("\"\"", "\"") : cell;

    [GeneratedRegex("[“”„][^“”„\n]*[“”]")]
    private static partial Regex CurlyQuoted();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gap();
}
