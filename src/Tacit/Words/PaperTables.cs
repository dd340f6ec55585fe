using Tacit.Words.Machines;

namespace Tacit.Words;

/// <summary>The measurements behind Di Sciullo and Fong's tables, taken on any word grammar. The first row of each is its header.</summary>
internal static class PaperTables
{
    /// <summary>Tables (42) and (52) of the selection paper: each machine's actions up to a word's first analysis, and in its whole search.</summary>
    public static List<string[]> Actions(WordEngine engine, IEnumerable<string> words, Limits limits)
    {
        string[] Row(string word)
        {
            if (engine.Parse(word, new() { Limits = limits }, new(limits.Work, default)) is not { Ok: true } result) return [word, "not derived"];
            return [word, $"{result.Analyses[0].Tree.Descendants().Count(node => node.Text is not null)}", .. engine.Models.Select(model =>
            {
                var analyser = engine.Analyser(result.Tokens[0], new() { Model = model, Max = int.MaxValue }, new(limits.Work, default));
                return $"{analyser.Analyse(word).Analyses.Min(analysis => analysis.Actions)} / {analyser.Actions}";
            })];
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
