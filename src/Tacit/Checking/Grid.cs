using System.Text.RegularExpressions;
using Tacit.Analyses;
using Tacit.Text;

namespace Tacit.Checking;

/// <summary>Paradigms as a grammar book prints them. A form's input is put together from its table's title, its row and its column.</summary>
internal sealed partial class Grid(Grammar grammar)
{
    private const int MostCells = 50_000;
    private static readonly Options Quick = new() { Explains = false };
    private readonly Dictionary<string, List<(string Input, HashSet<string> Atoms, int Tags)>> paradigms = [];

    public static bool Fits(Sheet sheet) => sheet.Rows.Exists(row => row.Filled == 1 && Cells.IsBundles(row[0])) && sheet.Rows.Exists(row => row.Filled > 1)
        || sheet.Rows.Where(row => row.Filled > 1 || row[0].Length == 0).Take(2).ToList() is [var header, var first] && IsHeader(header) && first[0].Length > 0 && !first.Cells.Skip(1).Any(Cells.IsTags);

    public DataSet Read(Sheet sheet)
    {
        if (!grammar.Engine.Generates) throw sheet.Rows[0].Place.Error($"a paradigm grid needs a .dm grammar, and {grammar.Name} is not one");
        var items = new List<Datum>();
        Row? header = null;
        string title = "";
        foreach (var (i, row) in sheet.Rows.Index())
        {
            // Tacit prints a table of one column with no header, and forms that share no stem with no title either.
            if (i > 0 && row.Place.Line > sheet.Rows[i - 1].Place.Line + 1 && row.Filled == 2 && Cells.IsBundles(row[0]) && grammar.Generate(row[0], Quick).Ok) (title, header) = ("", null);
            if (row.Filled == 1 && row[0].Length > 0)
            {
                if (i + 1 < sheet.Rows.Count && IsHeader(sheet.Rows[i + 1]) || header is null || Cells.IsBundles(row[0])) title = row[0];
                if (Cells.IsBundles(row[0])) header = null;
            }
            else if (header is null && row.Filled == 2 && Cells.IsBundles(row[0]) && !IsHeader(row))
            {
                items.AddRange(Cells.WithForms(new(row.Place, $"{title} {row[0]}".Trim()) { IsExhaustive = true }, row[1]));
            }
            else if (header is null || IsHeader(row) && !(Cells.IsBundles(title) && row[0].Length == 0 && ReferenceEquals(header, sheet.Rows[i - 1])))
            {
                header = row;
                if (row[0].Length > 0) title = Columns.Named(row[0]) == Column.Lemma ? "" : row[0];
            }
            else
            {
                foreach (var (column, cell) in row.Cells.Index().Skip(1).Where(cell => cell.Item.Length > 0))
                {
                    if (header[column].Length == 0) throw row.Place.Error($"'{Typography.Shorten(cell)}' stands in a column with no heading");
                    items.AddRange(Cells.WithForms(new(row.Place, Input(title, row, header[column])) { IsExhaustive = true }, cell));
                }
            }
        }
        return new(sheet.Name, "paradigm grid", items, []);
    }

    private static bool IsHeader(Row row) => row[0].Length == 0 || row.Filled > 1 && row.Cells.Skip(1).All(cell => cell.Length == 0 || Heading().IsMatch(cell));

    private string Input(string title, Row row, string column)
    {
        var named = Title().Match(title.Length > 0 ? title : row[0]);
        string lemma = named.Groups["lemma"].Value;
        string[] labels = [.. new[] { named.Groups["rest"].Value, title.Length > 0 ? row[0] : "", column }.Where(label => label.Length > 0)];
        string joined = string.Join(' ', labels);
        if (Root().Match(joined) is { Success: true } root) lemma = root.Groups[1].Value.Replace('_', ' ');
        string[] direct = !joined.Contains('[') ? [$"{lemma}\t{string.Join(';', labels)}"]
            : column.Contains('[') ? [$"{named.Groups["lemma"].Value} {joined}".Trim()]
            : [$"{string.Join(' ', labels[..^1])} [{column}]", $"{string.Join(' ', labels[..^1]).TrimEnd(']')} {column}]"];
        if (Array.Find(direct, input => grammar.Generate(input, Quick) is { Ok: true } or { Why: [{ Code: ReasonCodes.Ineffable }, ..] }) is { } whole) return whole;

        // Headings seldom nest or order their tags as the grammar does, so the cell is found by what it contains.
        var wanted = Atoms(joined);
        var fitting = Paradigm(lemma).FindAll(cell => wanted.IsSubsetOf(cell.Atoms));
        int fewest = fitting.Count == 0 ? 0 : fitting.Min(cell => cell.Tags);
        return fitting.Where(cell => cell.Tags == fewest).Select(cell => cell.Input).Distinct().Take(2).ToList() switch
        {
            [var only] => only,
            [var one, var other] => throw row.Place.Error($"'{Typography.Shorten(joined)}' fits several cells, such as {one.Replace('\t', ' ')} and {other.Replace('\t', ' ')}; add what tells them apart to the title or a heading"),
            _ => direct[0],
        };
    }

    private List<(string Input, HashSet<string> Atoms, int Tags)> Paradigm(string lemma) => paradigms.TryGetValue(lemma, out var known) ? known : paradigms[lemma] =
    [
        .. from cell in grammar.GenerateAll(lemma.Length > 0 ? lemma : null, Quick).Take(MostCells)
           where cell.Error is null
           let tags = cell.Best?.Tags
           select (tags is null ? cell.Input : $"{cell.Best!.Lemma}\t{tags}", Atoms($"{cell.Input} {tags}"), Atom().Count(tags ?? "")),
    ];

    private static HashSet<string> Atoms(string text) => new(Atom().Matches(text).Select(atom => atom.Value), StringComparer.OrdinalIgnoreCase);

    // 1SG is two tags.
    [GeneratedRegex(@"[1-4](?=[A-Za-z]{2})|[^\s\[\]();,.]+")]
    private static partial Regex Atom();

    [GeneratedRegex(@"^(?:\[.*\]|[+-]\w+(?: [+-]\w+)*|\w+:\w+|[0-9]?[A-Z][A-Z0-9;,.() ]*|[1-4])$")]
    private static partial Regex Heading();

    [GeneratedRegex(@"^(?<lemma>[^\[]*?)(?<!\s)\s*(?<rest>\[.*|(?<=\s)[A-Z][A-Z0-9;,.()]*)?$")]
    private static partial Regex Title();

    [GeneratedRegex(@"√([^\s\]]+)")]
    private static partial Regex Root();
}
