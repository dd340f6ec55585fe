using System.Text.Json;
using Tacit.Analyses;
using Tacit.Rendering;

namespace Tacit.Workbench.Routes;

/// <summary>The tables of <c>generate --all</c>, with each form cut into the vocabulary items that spell it.</summary>
internal static class ParadigmRoute
{
    private const int MostCells = 1000;

    public static void Write(Utf8JsonWriter json, Request request, Grammar grammar)
    {
        if (!grammar.Engine.Generates) throw new Refusal(422, $"only a .dm grammar has paradigms, and {grammar.Name} is not one");
        string? lemma = request.OptionalText("input")?.Trim() is { Length: > 0 } given ? given : null;
        var results = grammar.GenerateAll(lemma, new() { Max = Paradigm.MostForms }, request.Cancellation).Take(MostCells + 1).ToList();
        var tables = grammar.Engine.Tabulate(results.Take(MostCells).Where(result => result.Error is null))!.ToList();
        json.WriteObjects("tables", tables, WriteTable);
        json.WriteIfAny("note", results.Count == 0 ? Paradigm.WhyEmpty(lemma)
            : results.Count > MostCells ? $"only the first {MostCells} cells are shown; name a lemma, features or tags to narrow them" : results[^1].Error);
        json.WriteString("latex", LatexFormat.Preamble + LatexTables.Of(tables) + LatexFormat.Ending);
    }

    private static void WriteTable(Utf8JsonWriter json, Paradigm table)
    {
        json.WriteString("title", table.Title);
        json.WriteStrings("columns", table.Columns);
        json.WriteObjects("rows", table.Rows, (own, row) =>
        {
            own.WriteString("label", row.Label);
            own.WriteObjects("cells", row.Cells, WriteCell);
        });
    }

    private static void WriteCell(Utf8JsonWriter json, Result? cell)
    {
        if (cell is null) return;
        json.WriteString("input", string.Join(' ', cell.Tokens));
        json.WriteObjects("forms", cell.Analyses.DistinctBy(analysis => analysis.Text), (own, form) =>
            own.WriteObjects("pieces", form.Morphemes!.Zip(form.Tree.Descendants().Where(node => node.Text is not null)), (inner, piece) =>
            {
                inner.WriteString("text", piece.First);
                inner.WriteIfAny("item", piece.Second.Item);
            }));
    }
}
