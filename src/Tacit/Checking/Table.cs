using Tacit.Text;

namespace Tacit.Checking;

/// <summary>A table with an item in each row.</summary>
internal sealed class Table(Column[] columns, bool marksMorphemes)
{
    public static DataSet Read(Sheet sheet, Column[]? columns, Grammar grammar)
    {
        List<string> notes = [];
        int header = Columns.Header(sheet.Rows);
        var body = header >= 0 ? sheet.Rows[(header + 1)..] : sheet.Rows[TitleRows(sheet.Rows, notes)..];
        if (header >= 0) body.RemoveAll(row => row.Cells.SequenceEqual(sheet.Rows[header].Cells));
        if (body.Count == 0) return new(sheet.Name, "table", [], notes);
        int width = sheet.Rows.Max(row => row.Cells.Length);
        if (columns?.Length > width) throw body[0].Place.Error($"--columns names {columns.Length} columns, and the table has {width}");
        if (columns is null && header >= 0 && body.Find(row => row.Cells.Skip(sheet.Rows[header].Cells.Length).Any(cell => cell.Length > 0)) is { } wide)
            throw wide.Place.Error("this row has more cells than the header; put quotation marks round a cell that holds the separator");
        columns ??= header >= 0 ? Columns.FromHeader(sheet.Rows[header], body, notes) : Columns.FromCells(body, notes);
        var table = new Table(columns, body.Exists(row => row[Array.IndexOf(columns, Column.Segments)].Contains("@@")));
        if (table.Fault(grammar) is { } fault) throw sheet.Rows[Math.Max(header, 0)].Place.Error($"the columns are read as {Columns.Show(columns)}, but {fault}; --columns names them otherwise");
        return new(sheet.Name, Columns.Show(columns), [.. body.SelectMany(table.Items)], notes);
    }

    // With no header, the table starts at its first row of several cells, unless that has words where the rest have values.
    private static int TitleRows(List<Row> rows, List<string> notes)
    {
        static bool IsValue(string cell) => Cells.Count(cell) is not null || Cells.Verdict(cell) is not null || Cells.IsTags(cell) || Cells.IsBundles(cell) || cell.Contains(" @@");
        int first = Math.Max(0, rows.FindIndex(row => row.Filled > 1));

        // Where only the bad items are marked, a good one has a single cell.
        if (rows.Skip(first).Any(row => row.Cells.Contains("*")) && rows.Skip(first).All(row => row.Filled == 1 || !row.Cells.Any(cell => Cells.Verdict(cell) == Judgment.Good))) return 0;
        if (first + 1 < rows.Count && !rows[first].Cells.Any(IsValue) && rows.Skip(first + 1).All(row => row.Cells.Any(IsValue))) first++;
        if (first > 0) notes.Add($"{rows[0].Place}: {Wording.Count(first, "row")} left out as a title or a header");
        return first;
    }

    private bool Has(Column column) => columns.Contains(column);

    private string? Fault(Grammar grammar) =>
        columns.Where(column => column > Column.Label).CountBy(column => column).Any(same => same.Value > 1) ? "two of them hold the same thing"
        : (Has(Column.Good) || Has(Column.Bad)) && columns.Any(column => column is > Column.Label and < Column.Good) ? "good and bad go only with each other"
        : !Has(Column.Form) ? Has(Column.Text) || Has(Column.Good) || Has(Column.Bad) ? null : "none holds the text or the form"
        : !Has(Column.Features) && !(Has(Column.Lemma) && Has(Column.Tags)) ? "a form needs features, or a lemma and tags"
        : grammar.Engine.Generates ? null : $"only a .dm grammar spells out forms, and {grammar.Name} is not one";

    private IEnumerable<Datum> Items(Row row)
    {
        string Cell(Column column) => row[Array.IndexOf(columns, column)];
        string Needed(Column column) => Cell(column) is { Length: > 0 } cell ? cell : throw row.Place.Error($"the cell for the {Columns.Show([column])} is empty");
        var datum = new Datum(row.Place, "") { Label = Cell(Column.Label) is { Length: > 0 } label ? label : null };
        if (Has(Column.Good) || Has(Column.Bad))
        {
            return new[] { (Column.Good, Judgment.Good), (Column.Bad, Judgment.Bad) }.Where(side => Cell(side.Item1).Length > 0)
                .Select(side => datum with { Input = JudgmentList.Unmark(Cell(side.Item1)).Text, Judgment = side.Item2 });
        }
        var (mark, text) = Has(Column.Form) ? default : JudgmentList.Unmark(Needed(Column.Text));
        string? count = !Has(Column.Count) ? null
            : Cells.Count(Needed(Column.Count)) ?? throw row.Place.Error($"'{Typography.Shorten(Cell(Column.Count))}' is not a count; write a whole number, or infinite");
        Judgment? verdict = Cell(Column.Verdict) is not { Length: > 0 } given ? null
            : Cells.Verdict(given) ?? throw row.Place.Error($"'{Typography.Shorten(given)}' is not a verdict; write 1, ok or yes; 0, * or no; or ?");
        datum = datum with
        {
            Input = text,
            Judgment = verdict ?? (count == "0" ? Judgment.Bad : mark),
            Count = count,
            Meanings = Cell(Column.Meaning) is { Length: > 0 } meanings ? meanings.Split(" | ", StringSplitOptions.TrimEntries) : null,
            Segments = Cell(Column.Segments) is { Length: > 0 } segments ? segments.Split(marksMorphemes ? ["@@", " "] : segments == text ? [" "] : (string[])["-", "+", " "], StringSplitOptions.RemoveEmptyEntries) : null,
        };
        if (!Has(Column.Form)) return [datum];
        string features = Needed(Has(Column.Tags) ? Column.Tags : Column.Features);
        return Cells.WithForms(datum with { Input = Has(Column.Lemma) ? $"{Needed(Column.Lemma)}\t{features}" : features }, Needed(Column.Form));
    }
}
