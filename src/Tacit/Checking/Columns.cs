using Tacit.Text;

namespace Tacit.Checking;

internal enum Column
{
    Skip,
    Label,
    Text,
    Verdict,
    Count,
    Meaning,
    Segments,
    Lemma,
    Tags,
    Features,
    Form,

    /// <summary>The good member of a minimal pair.</summary>
    Good,
    Bad,
}

/// <summary>Tells what a table's columns hold, from its header or else from its cells.</summary>
internal static class Columns
{
    private const int MostTitleRows = 10;

    public static IEnumerable<string> Names => Enum.GetNames<Column>().Select(name => name.ToLowerInvariant());

    public static Column? Named(string name) => name.ToLowerInvariant().Replace('_', ' ').TrimEnd(':') switch
    {
        "skip" or "-" or "note" or "notes" or "comment" or "comments" or "remarks" or "source" or "gloss" or "translation" => Column.Skip,
        "label" or "id" or "no." or "example number" => Column.Label,
        "text" or "sentence" or "sentences" or "word" or "words" or "input" or "example" or "item" or "string" => Column.Text,
        "verdict" or "judgment" or "judgement" or "ok" or "grammatical" or "acceptable" or "acceptability" or "grammaticality" => Column.Verdict,
        "count" or "trees" or "derivations" or "parses" or "analyses" or "readings" => Column.Count,
        "meaning" or "meanings" or "semantics" => Column.Meaning,
        "segments" or "segmentation" or "morphemes" or "pieces" => Column.Segments,
        "lemma" or "lexeme" or "stem" => Column.Lemma,
        "tags" or "tag" or "msd" or "unimorph" => Column.Tags,
        "features" or "bundles" => Column.Features,
        "form" or "forms" or "inflected form" => Column.Form,
        "good" or "sentence good" => Column.Good,
        "bad" or "sentence bad" => Column.Bad,
        _ => null,
    };

    /// <summary>The index of the row that names the columns, or -1.</summary>
    public static int Header(List<Row> rows)
    {
        int first = rows.FindIndex(row => row.Filled > 1);
        return rows.Take(MostTitleRows).Index().Where(row =>
            row.Item.Cells.Select(Named).Where(column => column > Column.Label).Distinct().Count() is var named && (named > 1 || named == 1 && (first < 0 ? row.Item.Filled == 1 : row.Index == first))
            && (named == 1 ? !row.Item.Cells.Any(cell => Cells.Verdict(cell) is not null) && row.Item.Cells.Count(cell => Named(cell) > Column.Label) == 1 : row.Item.Cells.Any(cell => Named(cell) is Column.Text or Column.Form or Column.Good))
            && !row.Item.Cells.Any(cell => Cells.Count(cell) is not null || Cells.IsTags(cell) || cell.Contains("@@"))).Select(row => row.Index).FirstOrDefault(-1);
    }

    public static Column[] FromHeader(Row header, List<Row> body, List<string> notes)
    {
        Column[] columns = [.. header.Cells.Select(cell => Named(cell) ?? Column.Skip)];

        // CoLA's "label" is a verdict, and most people's is an example number.
        if (Array.IndexOf(columns, Column.Label) is >= 0 and int label && header[label].Equals("label", StringComparison.OrdinalIgnoreCase) && !columns.Contains(Column.Verdict)
            && body.TrueForAll(row => Cells.Verdict(row[label]) is not null))
        {
            columns[label] = Column.Verdict;
        }
        if (columns.Contains(Column.Form) && !columns.Contains(Column.Features) && !columns.Contains(Column.Tags))
            columns = columns.Contains(Column.Text) ? Replace(columns, Column.Text, Column.Features) : Replace(columns, Column.Form, Column.Text);
        if (columns.Contains(Column.Tags) && !columns.Contains(Column.Form)) columns = Replace(columns, Column.Text, Column.Form);
        var unknown = header.Cells.Where(cell => cell.Length > 0 && Named(cell) is null).Select(cell => $"'{Typography.Shorten(cell)}'").ToList();
        if (unknown.Count > 0 && columns.Count(column => column > Column.Label) < 2)
            throw header.Place.Error($"it is not clear what {Wording.List(unknown)} holds; name each column with --columns, from {Wording.List(Names)}");
        if (unknown.Count > 0) notes.Add($"{header.Place}: left out {Wording.List(unknown)}; --columns says what a column holds");
        return columns;
    }

    public static Column[] FromCells(List<Row> body, List<string> notes)
    {
        Column[] columns = [.. Enumerable.Range(0, body.Max(row => row.Cells.Length)).Select(i => Guess([.. body.Select(row => row[i]).Where(cell => cell.Length > 0)]))];
        int[] texts = [.. Enumerable.Range(0, columns.Length).Where(i => columns[i] == Column.Text)];
        var place = body[0].Place;
        int Variety(int column) => body.Select(row => row[column]).Distinct().Count();
        if (columns.Contains(Column.Tags) && texts.Length == 2 && Variety(texts[0]) > Variety(texts[1]))
        {
            (columns[texts[0]], columns[texts[1]]) = (Column.Form, Column.Lemma);
            throw place.Error($"UniMorph puts the lemma before the form, but here there would be more lemmas than forms; give --columns {Show(columns)}, or the order that is meant");
        }
        if (columns.Contains(Column.Tags) && texts.Length == 2) (columns[texts[0]], columns[texts[1]]) = (Column.Lemma, Column.Form);
        else if (columns.Contains(Column.Features) && texts.Length == 1) columns[texts[0]] = Column.Form;
        else if (texts.Length != 1 || columns.Contains(Column.Tags) || columns.Where(column => column > Column.Label).CountBy(column => column).Any(same => same.Value > 1) && !columns.Contains(Column.Segments))
            throw place.Error($"the columns have no header, and could be read in several ways; name each with --columns, from {Wording.List(Names)} (as in --columns {Example(columns, texts)}), or give --layout list or grid");

        // SIGMORPHON's third column codes the kind of word in digits.
        if (columns.Contains(Column.Segments)) return Replace(Replace(columns, Column.Count, Column.Skip), Column.Verdict, Column.Skip);
        if (columns.Contains(Column.Count)) notes.Add($"{place}: the numbers are read as counts of analyses; if they are not, give --columns {Show(Replace(columns, Column.Count, Column.Skip))}");
        else if (Array.IndexOf(columns, Column.Verdict) is >= 0 and int verdict && body.TrueForAll(row => Cells.Count(row[verdict]) is not null))
            notes.Add($"{place}: 0 and 1 are read as verdicts; if they count analyses, give --columns {Show(Replace(columns, Column.Verdict, Column.Count))}");
        return columns;
    }

    public static string Show(IEnumerable<Column> columns) => string.Join(',', columns).ToLowerInvariant();

    private static string Example(Column[] columns, int[] texts) => texts.Length < 2 ? "text,verdict"
        : Show(columns.Select((column, i) => i == texts[^2] ? Column.Good : i == texts[^1] ? Column.Bad : Column.Skip));

    // Most cells decide, so that a slip in one is reported at its own line.
    private static Column Guess(string[] cells)
    {
        bool Most(Func<string, bool> fits) => 2 * cells.Count(fits) > cells.Length;
        return cells.Length == 0 ? Column.Skip
            : cells.Any(cell => cell.Contains(" @@")) ? Column.Segments
            : Most(cell => Cells.Count(cell) is not null) && cells.Any(cell => Cells.Count(cell) is not (null or "0" or "1")) ? Column.Count
            : Most(cell => Cells.Verdict(cell) is not null) ? Column.Verdict
            : Most(JudgmentList.IsFurniture) ? Column.Label
            : Most(Cells.IsTags) ? Column.Tags
            : Most(Cells.IsBundles) ? Column.Features
            : Most(cell => cell is ['(', .., ')']) ? Column.Meaning : Column.Text;
    }

    private static Column[] Replace(Column[] columns, Column old, Column with) => [.. columns.Select(column => column == old ? with : column)];
}
