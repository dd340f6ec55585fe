using Tacit.Text;

namespace Tacit.Checking;

/// <summary>Tells a data file's separator and layout, and reads it.</summary>
internal static class DataFile
{
    /// <summary>A data set for a text file, or one for each sheet of a workbook.</summary>
    /// <exception cref="InvalidDataException">The message names the place, and any flag that would settle the matter.</exception>
    public static List<DataSet> Read(string name, Stream stream, DataFormat format, Grammar grammar, Limits limits)
    {
        using var bytes = new MemoryStream();
        byte[] block = new byte[64 * 1024];
        for (int read; (read = stream.Read(block)) > 0; bytes.Write(block, 0, read)) limits.CheckFile(name, bytes.Length + read);
        bytes.Position = 0;
        var sets = Workbook.Is(bytes.GetBuffer()) ? Workbook.Sheets(name, bytes, limits).ConvertAll(sheet => Read(sheet, format, grammar)) : [Read(name, new TextFile(bytes, name, limits), format, grammar)];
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
        return sets;
    }

    private static DataSet Read(string name, TextFile file, DataFormat format, Grammar grammar)
    {
        var set = Read(name, file.Lines.ConvertAll(line => line.Text), format, grammar);

        // In the wrong code page, every form with an accent would seem to be the grammar's fault.
        if (file.Guess is { } guess) set.Notes.Add(CodePage.Note(guess));
        if (file.Loss() is { } mark)
            set.Notes.Add($"{mark}: the '?' in '{Typography.Shorten(mark.Line.WordAt(mark.Start).Text)}' may be a letter that was lost when the file was saved in a code page; if so, save the original as UTF-8");

        // A line that is too long has no say in the layout. As an item, it gets the limit's error.
        return file.TooLong.Count == 0 ? set : set with { Items = [.. set.Items.Concat(file.TooLong.Select(line => new Datum(new(name, line.Number), line.Text))).OrderBy(item => item.Place.Line)] };
    }

    private static DataSet Read(string name, List<string> lines, DataFormat format, Grammar grammar)
    {
        DataSet AsList() => JudgmentList.Read(name, lines.Select((line, i) => (new Place(name, i + 1), line)));
        if (lines is [['s', 'e', 'p', '=', var declared and (',' or ';' or '|' or '\t')], ..]) (lines[0], format) = ("", format with { Separator = format.Separator ?? declared });
        if (format.Separator is { } given) return Read(Sheet.Split(name, lines, given), format, grammar);
        string extension = Path.GetExtension(name).ToLowerInvariant();
        if (format.Layout == Layout.List && extension != ".csv") return AsList();

        // A cell of a CSV file may hold a tab.
        int tabbedLines = lines.Count(line => line.Trim().Contains('\t') && !Sheet.IsComment(line));
        if (extension == ".csv" ? tabbedLines > lines.Count(line => line.AsSpan().ContainsAny(",;") && !line.Contains('\t') && !Sheet.IsComment(line)) : tabbedLines > 0)
            return Sheet.Split(name, lines, '\t') is var tabbed && extension is not (".csv" or ".tsv") && format == new DataFormat() && IsList(tabbed) ? AsList() : Read(tabbed, format, grammar);

        // The semicolon in a heading such as 1;SG separates no cells.
        if (extension != ".csv" && grammar.Engine.Generates && Sheet.Split(name, lines, Sheet.Aligned) is var aligned && Grid.Fits(aligned) && aligned.Rows.TrueForAll(row => row[0] is not [.., ',' or ';' or '|'] and not ['|', ..]))
            return Read(aligned, format, grammar);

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
                bool hasHeader = Columns.Header(sheet.Rows) is >= 0 and int header && sheet.Rows[header].Filled > 1;
                bool isPlainly = hasHeader || grammar.Engine.Generates && Grid.Fits(sheet)
                    || 2 * sheet.Rows.Count(row => row.Filled > 1 && row.Cells.Any(cell => Cells.Count(cell) is not null || Cells.IsTags(cell) || cell.Contains(" @@") || grammar.Engine.Generates && Cells.IsBundles(cell))) > sheet.Rows.Count;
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
