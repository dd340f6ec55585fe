using Tacit.Words;
using Tacit.Words.Notation;

namespace Tacit.Checking;

/// <summary>Short strings that a grammar derives and the data lacks: the next things to ask a speaker about.</summary>
internal static class Predictions
{
    private const int MostTried = 100_000;

    public static bool CanList(Grammar grammar) => grammar.Engine.GeneratesAll || grammar.Engine is WordEngine;

    /// <summary>Shortest first. <paramref name="limit"/> is the limit that ended the search, if one did.</summary>
    public static List<string> Of(Grammar grammar, List<Datum> data, int most, Options options, out string? limit)
    {
        options = options with { Explains = false, Max = grammar.Engine.Generates ? 20 : 1 };
        var seen = data.SelectMany(datum => datum.Forms ?? [datum.Input]).Select(Key).ToHashSet();
        var lemmas = data.Where(datum => datum.Forms is not null && datum.Input.Contains('\t')).Select(datum => (string?)datum.Input.Split('\t')[0]).Distinct().DefaultIfEmpty();
        var results = grammar.Engine is WordEngine words ? Affixed(words.Grammar, data).Select(word => grammar.Parse(word, options))
            : lemmas.SelectMany(lemma => grammar.GenerateAll(lemma, options));
        var found = new List<string>();
        limit = null;
        foreach (var result in results.Take(MostTried))
        {
            limit ??= result.Error;
            found.AddRange(result.Analyses.Select(analysis => analysis.Text ?? result.Input).Where(text => text.Length > 0 && seen.Add(Key(text))));

            // A paradigm comes in the order of its cells, so all of it must be seen.
            if (found.Count >= most && !grammar.Engine.Generates) break;
        }
        return [.. (grammar.Engine.Generates ? found.OrderBy(form => form.Length) : found.AsEnumerable()).Take(most)];
    }

    // A word grammar only parses, so it is offered the data's good words with one more affix.
    private static IEnumerable<string> Affixed(WordGrammar grammar, List<Datum> data)
    {
        var affixes = grammar.Forms.Where(form => grammar.Entries[form.Entry] is { Kind: EntryKind.Suffix } or { IsPrefix: true })
            .Select(form => (Form: form.Text, grammar.Entries[form.Entry].IsPrefix)).Distinct().ToLookup(affix => affix.Form.Length);
        var bases = data.Where(datum => datum.Judgment == Judgment.Good).Select(datum => datum.Input).Distinct().ToLookup(word => word.Length);
        return from pair in (from words in bases from some in affixes select (Words: words, Affixes: some)).OrderBy(pair => pair.Words.Key + pair.Affixes.Key)
               from word in pair.Words
               from affix in pair.Affixes
               select affix.IsPrefix ? affix.Form + word : word + affix.Form;
    }

    private static string Key(string text) => string.Join(' ', Text.Typography.Plain(text).Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(Text.RunningText.WithoutOuterPunctuation).Where(word => word.Length > 0)).ToLowerInvariant();
}
