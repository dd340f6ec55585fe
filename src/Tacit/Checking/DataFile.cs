using System.Text.Unicode;
using Tacit.Text;

namespace Tacit.Checking;

/// <summary>Tells a data file's separator and layout, and reads it.</summary>
internal static class DataFile
{
    /// <summary>A data set for a text file, or one for each sheet of a workbook.</summary>
    /// <exception cref="InvalidDataException">The message names the place, and any flag that would settle the matter.</exception>
    public static List<DataSet> Read(string name, Stream stream, DataFormat format, Grammar grammar)
    {
        using var bytes = new MemoryStream();
        byte[] block = new byte[64 * 1024];
        for (int read; (read = stream.Read(block)) > 0; bytes.Write(block, 0, read))
        {
            if (bytes.Length > Limits.FileBytes) throw new InvalidDataException($"{name} is too large: the limit is {Limits.FileBytes >> 20} MB");
        }
        bytes.Position = 0;
        var content = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        bool isWorkbook = Sheet.IsWorkbook(content);
        var sets = isWorkbook ? Sheet.OfWorkbook(name, bytes).ConvertAll(sheet => Read(sheet, format, grammar)) : [Read(name, Files.ReadLines(bytes, name), format, grammar)];
        sets.RemoveAll(set => set.Items.Count == 0);
        if (sets.Count == 0) throw new InvalidDataException($"{name} has no items to check");

        // Beside a table, a sheet of plain lines is more likely a cover or notes than data.
        if (sets.Find(set => set.Layout != JudgmentList.LayoutName) is { } table)
        {
            foreach (var prose in sets.FindAll(set => set.Layout == JudgmentList.LayoutName && set.Items.TrueForAll(item => item is { Judgment: Judgment.Good, Label: null, Count: null })))
            {
                sets.Remove(prose);
                table.Notes.Add($"{prose.Name} is left out, since it has no header and no marks; to check it, head its column 'text'");
            }
        }

        // Nothing marks a code page, and in the wrong one every form with an accent would seem to be the grammar's fault.
        if (!isWorkbook && Decoding.Detect(content, out _) is null && !Utf8.IsValid(content))
            sets[0].Notes.Add($"{name} is not UTF-8, so it is read as Windows-1252; if its letters come out wrong, save it as UTF-8");
        return sets;
    }

    private static DataSet Read(string name, List<string> lines, DataFormat format, Grammar grammar)
    {
        DataSet AsList() => JudgmentList.Read(name, lines.Select((line, i) => (new Place(name, i + 1), line)));
        if (lines is [['s', 'e', 'p', '=', var declared and (',' or ';' or '|' or '\t')], ..]) (lines[0], format) = ("", format with { Separator = format.Separator ?? declared });
        if (format.Separator is { } given) return Read(Sheet.Split(name, lines, given), format, grammar);
        string extension = Path.GetExtension(name).ToLowerInvariant();
        if (format.Layout == Layout.List && extension != ".csv") return AsList();
        if (lines.Exists(line => line.Trim().Contains('\t') && !Sheet.IsComment(line)))
            return Sheet.Split(name, lines, '\t') is var tabbed && extension is not (".csv" or ".tsv") && format == new DataFormat() && IsList(tabbed) ? AsList() : Read(tabbed, format, grammar);

        // Sentences hold commas and tags hold semicolons, so the separator is the one that makes a table.
        bool isTable = extension == ".csv" || format.Layout is not null || format.Columns is not null;
        var faults = new List<(int Rows, InvalidDataException Fault)>();
        foreach (char separator in (char[])[',', ';', '|', Sheet.Aligned])
        {
            int rows = 0;
            try
            {
                var sheet = Sheet.Split(name, lines, separator);
                rows = sheet.Rows.Count(row => row.Filled > 1);
                if (rows == 0) continue;
                bool hasHeader = Columns.Header(sheet.Rows) >= 0 && sheet.Rows[Columns.Header(sheet.Rows)].Filled > 1;
                bool isPlainly = hasHeader || grammar.Engine.Generates && Grid.Fits(sheet)
                    || 2 * sheet.Rows.Count(row => row.Filled > 1 && row.Cells.Any(cell => Cells.Count(cell) is not null || Cells.IsTags(cell) || cell.Contains(" @@"))) > sheet.Rows.Count;
                if (!isPlainly && (!isTable || 2 * rows <= sheet.Rows.Count)) continue;
                (isTable, rows) = (true, hasHeader ? int.MaxValue : rows);
                return Read(sheet, format, grammar);
            }
            catch (InvalidDataException e)
            {
                if (rows == int.MaxValue) throw;
                faults.Add((rows, e));
            }
        }
        if (isTable && faults.Count > 0) throw faults.MaxBy(fault => fault.Rows).Fault;
        return isTable || extension == ".tsv" ? Read(Sheet.Split(name, lines, '\t'), format, grammar) : AsList();
    }

    private static DataSet Read(Sheet sheet, DataFormat format, Grammar grammar) => sheet.Rows.Count == 0 ? new(sheet.Name, "table", [], [])
        : (format.Layout ?? (format.Columns is not null || Columns.Header(sheet.Rows) is >= 0 and int header && !(Grid.Fits(sheet) && Columns.Named(sheet.Rows[header][0]) == Column.Lemma && !sheet.Rows[header].Cells.Any(cell => Columns.Named(cell) == Column.Form)) ? Layout.Table
            : IsList(sheet) ? Layout.List : grammar.Engine.Generates && Grid.Fits(sheet) ? Layout.Grid : Layout.Table)) switch
        {
            Layout.List => JudgmentList.Read(sheet.Name, sheet.Rows.Select(row => (row.Place, string.Join(' ', row.Cells)))),
            Layout.Grid => new Grid(grammar).Read(sheet),
            _ => Table.Read(sheet, format.Columns, grammar),
        };

    // A word processor puts tabs after an example's number, letter and mark.
    private static bool IsList(Sheet sheet) => sheet.Rows.TrueForAll(row => row.Cells.SkipWhile(JudgmentList.IsFurniture).Count(cell => cell.Length > 0) <= 1);
}
