using System.Text.RegularExpressions;
using Tacit.Analyses;
using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.English;

/// <summary>What a grammar's notes say about its verb classes. A class is a template, and its examples are run before they are shown.</summary>
internal static partial class VerbClasses
{
    private static readonly Options VerdictOnly = new() { Max = 0, Explains = false };

    public static Result Describe(TextEngine engine, string input, Options options, WorkBudget budget)
    {
        options.Limits.CheckWord(input);
        string typed = Typography.Plain(input).Trim().ToLowerInvariant();
        if (typed.Length == 0 || engine.Verbs is not { } verbs) return Result.Rejected(input, [], ReasonCodes.Empty, "there is no verb here");

        // An inflected form stands for its lemma, and a derived verb for the verb inside it.
        var stem = engine.Reader.Stems(typed, verbs) is { Length: > 0 } listed ? new Morpheme(typed, listed)
            : engine.Reader.Read(typed, budget).Where(reading => reading.Note is null).Select(reading => reading.Stem[^1])
                .FirstOrDefault(own => engine.IsVerb(own.Items[0].Entry));
        string lack = engine.Syntax.Lexicon.Words.Find(typed) == WordList.Unknown ? $"the grammar has no verb '{typed}'" : $"the grammar has '{typed}', but not as a main verb";
        if (stem is null) return new(input, [typed]) { Why = [new(ReasonCodes.UnknownWord, lack)], Classes = [] };

        // Two classes may give a verb the same entry, which the lexicon keeps once.
        var bodies = BodiesOf(engine, stem.Text).Where(body => stem.Items.Any(item => item.Entry.Body.Text == body.Text)).Union(stem.Items.Select(item => item.Entry.Body));
        List<VerbUse> uses = [.. bodies.GroupBy(body => body.Templates.FirstOrDefault()).Select(own => new VerbUse(
            own.Key?.NotesOn("levin").FirstOrDefault(), own.Key?.Title ?? own.Key?.Name.Text ?? "", [.. own.Select(body => $"{stem.Text} :: {body.Text}".TrimEnd(' ', ':'))],
            own.Key is null ? [] : [.. Examples(engine, own.Key, stem.Text, budget)]))];
        return new(input, [stem.Text]) { Count = uses.Sum(use => use.Entries.Count), Classes = [.. uses.Select(use => use.Class).OfType<string>().Distinct()], Uses = uses };
    }

    /// <summary>A class's examples with this verb put in, or with their own if it is null. Only those that the class itself derives are given.</summary>
    public static IEnumerable<(string Alternation, string Sentence)> Examples(TextEngine engine, Template verbClass, string? verb, WorkBudget budget)
    {
        foreach (string note in verbClass.NotesOn("example"))
        {
            if (Example().Match(note) is not { Success: true } parts) continue;
            string lemma = verb ?? parts.Groups["lemma"].Value, suffix = "-" + parts.Groups["ending"].Value;
            var ending = engine.Syntax.Lexicon.Grammar.Morphology.Endings.Find(own => own.Word.Text == suffix && own.Tags.StartsWith(engine.Verbs!.Tag + ";", StringComparison.Ordinal));
            string sentence = parts.Groups["before"].Value + (ending is null ? lemma : engine.Reader.Form(lemma, ending.Tags, budget)) + parts.Groups["after"].Value;
            var texts = BodiesOf(engine, lemma).Where(body => IsIn(body, verbClass)).Select(body => body.Text).ToHashSet();
            bool IsOther(Minimalist.Parsing.Leaf leaf) => leaf.Text == lemma && engine.IsVerb(leaf.Item.Entry) && !texts.Contains(leaf.Item.Entry.Body.Text);
            if (engine.Parse(sentence, VerdictOnly, budget.Part(long.MaxValue), leaf => !IsOther(leaf)).Ok) yield return (parts.Groups["name"].Value, char.ToUpperInvariant(sentence[0]) + sentence[1..]);
        }
    }

    private static IEnumerable<Body> BodiesOf(TextEngine engine, string verb) =>
        engine.Syntax.Lexicon.EntriesOf(engine.Syntax.Lexicon.Words.Find(verb)).Where(entry => entry.Words.Length == 1).Select(entry => entry.Body);

    // A class may be split over several templates.
    private static bool IsIn(Body body, Template verbClass) => body.Templates.Any(own => ReferenceEquals(own, verbClass) || own.NotesOn("levin").Intersect(verbClass.NotesOn("levin")).Any());

    // 2.1 Dative: Tom <lend+ed> Ann the bike.
    [GeneratedRegex(@"^(?<name>[^:]*): *(?<before>[^<]*)<(?<lemma>[^+>]+)(?:\+(?<ending>\w+))?>(?<after>.*)$")]
    private static partial Regex Example();
}
