using Tacit.Analyses;

namespace Tacit.Inflection.Generation;

/// <summary>Lays generated forms out as tables: the last small choice of the grammar across the top, and the rest down the side.</summary>
internal static class ParadigmLayout
{
    private const int MostColumns = 8;

    /// <summary>One table for each stem.</summary>
    public static IEnumerable<Paradigm> Of(InflectionEngine engine, IEnumerable<Result> results) =>
        from result in results
        let cell = (Cell)result.Source!
        group (Result: result, cell.SpellOut.Input) by (cell.Stem, First: engine.Features.Show(cell.SpellOut.Input.FirstOrDefault() ?? []), Short: cell.Stem is null && !HasStemItem(cell)) into table
        group table by table.Key.Short || table.Count() == 1 ? default : table.Key into merged
        select Table(engine, [.. merged.SelectMany(table => table)]);

    private static bool HasStemItem(Cell cell) => cell.SpellOut.Insertions.Exists(i => i.Node == 0 && i.Item.Attachment == Notation.Attachment.Stem);

    private static Paradigm Table(InflectionEngine engine, List<(Result Result, int[][] Input)> cells)
    {
        string Across(int[][] input, HashSet<int> choice) => input.Length < 2 ? "" : engine.Features.List(input[^1].Where(choice.Contains));
        var across = engine.Choices.LastOrDefault(choice => cells.Select(cell => Across(cell.Input, choice)).Distinct().ToList() is { Count: > 1 and <= MostColumns } heads && !heads.Contains("")) ?? [];
        var rows = cells.ConvertAll(cell => cell.Result.Tokens.Select((token, node) =>
            node < cell.Input.Length - 1 || across.Count == 0 ? token : engine.Features.Show(cell.Input[node].Except(across)) is not "[]" and var rest ? rest : "").ToArray());
        int shared = Enumerable.Range(0, rows.Min(row => row.Length)).TakeWhile(node => rows.TrueForAll(row => row[node] == rows[0][node])).Count();
        var placed = cells.Zip(rows, (cell, row) => (Row: string.Join(' ', row[shared..]).Trim(), Column: Across(cell.Input, across), cell.Result)).ToList();
        string[] columns = [.. placed.Select(cell => cell.Column).Distinct()];
        return new(string.Join(' ', rows[0][..shared]).Trim(), columns, [.. placed.GroupBy(cell => cell.Row).Select(row =>
            (row.Key, columns.Select(column => row.FirstOrDefault(cell => cell.Column == column).Result).ToArray()))!]);
    }
}
