using Tacit.Analyses;
using Tacit.Text;
using Tacit.Words.Machines;

namespace Tacit.Words;

/// <summary>The measurements behind Di Sciullo and Fong's tables, taken on any word grammar. The first row of each is its header.</summary>
internal static class PaperTables
{
    /// <summary>Tables (42) and (52) of the selection paper: the actions of each machine up to a word's first analysis.</summary>
    public static List<string[]> Actions(WordEngine engine, IEnumerable<string> words, Options options, CancellationToken cancellation)
    {
        Result Parse(string word, string model) => engine.Parse(word, options with { Model = model, Max = int.MaxValue }, new WorkBudget(options.Limits.Work, cancellation));
        string[] Row(string word)
        {
            var analyses = engine.Models.Select(model => Parse(word, model).Analyses).ToList();
            int items = analyses[0].Count == 0 ? 0 : analyses[0][0].Tree.Descendants().Count(node => node.Text is not null);
            return [word, items == 0 ? "not derived" : $"{items}", .. analyses.Select(all => $"{all.Min(analysis => analysis.Actions)}")];
        }
        return [["word", "items", .. engine.Models], .. words.Select(Row)];
    }

    /// <summary>Table (51) of the selection paper and figure 5 of the parsing paper: states, and cells by their number of conflicts.</summary>
    public static List<string[]> Conflicts(WordEngine engine)
    {
        (string Name, XBarOptions Options)[] grammars =
        [
            ("grammar (32), right specifiers", new(Adjuncts: false)),
            ("grammar (32), left specifiers", new(LeftSpecifiers: true, Adjuncts: false)),
            ("with prefixes", new(Adjuncts: true)),
            ("with prefixes and silent heads", new(SilentHeads: true)),
        ];
        List<string[]> rows = [["X-bar grammar", "table", "states", "no conflict", "one conflict", "more conflicts"]];
        foreach (var (name, options) in grammars)
        {
            var (canonical, lalr) = new LrTable(new(engine.Grammar, options)).Measure();
            rows.AddRange([Row(name, "LR(1)", canonical), Row(name, "LALR(1)", lalr)]);
        }
        return rows;
    }

    private static string[] Row(string grammar, string method, TableSize size)
    {
        int[] cells = [size.Deterministic, size.OneConflict, size.MoreConflicts];
        return [grammar, method, $"{size.States}", .. cells.Select(n => $"{n} ({Math.Round(100.0 * n / cells.Sum())}%)")];
    }
}
