namespace Tacit.English;

/// <summary>The figures of Niyogi's section 5, counted on a grammar. The first row of each table is its header.</summary>
internal static class Coverage
{
    public static List<List<string[]>> Tables(TextEngine engine, Limits limits)
    {
        var grammar = engine.Syntax.Lexicon.Grammar;
        var entries = grammar.Entries.Where(entry => entry.Body.Templates is [var first, ..] && first.NotesOn("levin").Any()).ToList();
        var sections = entries.GroupBy(entry => entry.Body.Templates[0].NotesOn("levin").First()).ToList();

        // Parts of a class may differ in an attribute; what counts is the most entries that any one of its verbs needs.
        int[] needed = [.. sections.Select(section => section.CountBy(entry => entry.Words[0]).Max(verb => verb.Value))];
        string Share(int count) => $"{count} ({Math.Round(100.0 * count / Math.Max(1, needed.Length))}%)";
        var shown = grammar.Templates.Values.SelectMany(own => VerbClasses.Examples(engine, own, null, new(limits.Work, default)).Select(example => (Class: own, example.Alternation)))
            .Where(example => char.IsDigit(example.Alternation.FirstOrDefault())).GroupBy(example => example.Alternation.Split(' ')[0]);
        return
        [
            [
                ["counted", "here"],
                ["Levin classes", $"{sections.Count}"],
                ["  whose verbs have 1 entry", Share(needed.Count(n => n == 1))],
                ["  2 at most", Share(needed.Count(n => n == 2))],
                ["  more", Share(needed.Count(n => n > 2))],
                ["different entries of those classes", $"{entries.Select(entry => entry.Body.Text).Distinct().Count()}"],
                ["silent entries", $"{grammar.Entries.Count(entry => entry.Words.Length == 0)}"],
                ["verbs in a Levin class", $"{entries.Select(entry => entry.Words[0]).Distinct().Count()}"],
                ["verbs in all", $"{grammar.Entries.Where(entry => entry.Words.Length > 0 && engine.IsVerb(entry)).Select(entry => entry.Words[0]).Distinct().Count()}"],
            ],
            [
                ["alternation", "classes or frames with a derived example"],
                .. shown.OrderBy(same => string.Concat(same.Key.Split('.').Select(part => part.PadLeft(3, '0'))), StringComparer.Ordinal)
                    .Select(same => new[] { same.CountBy(example => example.Alternation).MaxBy(name => name.Value).Key, $"{same.Select(example => example.Class.NotesOn("levin").FirstOrDefault(example.Class.Name.Text)).Distinct().Count()}" }),
            ],
        ];
    }
}
