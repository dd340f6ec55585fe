using System.Collections.Concurrent;
using Tacit.Analyses;
using Tacit.Forests;
using Tacit.Phrases.Notation;
using Tacit.Phrases.Parsing;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases;

/// <summary>A compiled phrase-structure grammar in NLTK's notation, with Johnson and Kay's sponsored empty nodes.</summary>
internal sealed class PhraseEngine(RuleSet rules) : Engine
{
    // Tables are kept from one sentence to the next for what they remember, until they grow large.
    private const long LargestTableKept = 6_000_000;
    private readonly ConcurrentBag<RuleTable> tables = [];

    public override IReadOnlyList<string> Models { get; } = [Sentence.Cky, Sentence.Earley];

    public override bool GeneratesAll => true;

    public RuleSet Rules => rules;

    public static PhraseEngine Compile(GrammarSource source)
    {
        var grammar = RulesReader.Read(source);
        source.Diagnostics.ThrowIfBroken();
        return new(new(grammar, source.Diagnostics));
    }

    public override Result Parse(string input, Options options, WorkBudget budget)
    {
        var tokens = rules.Words.Split(input, options.Limits);
        string[] typed = [.. tokens.Select(token => token.Token)];
        if (rules.Words.Complaints(tokens) is { Count: > 0 } unknown) return new(input, typed) { Why = [.. unknown.Select(message => new Reason(ReasonCodes.UnknownWord, message))] };
        return Analyse(input, typed, [.. tokens.Select(token => token.Word)], null, options, budget);
    }

    public override IEnumerable<Result> GenerateAll(string? lemma, Options options, Func<WorkBudget> newBudget)
    {
        int[] everyWord = [.. Enumerable.Range(0, rules.Words.Count)];
        for (int length = 0; length <= options.LongestSentence; length++)
        {
            var all = WithTable(table => new Sentence(rules, table, [.. Enumerable.Repeat(everyWord, length)], Sentence.Earley, newBudget()));
            foreach (int[] words in new Yields(all.Forest, (node, _) => all.Chart.Leaves.TryGetValue(node, out var leaf) ? leaf : null, newBudget).Of(all.Root, length))
            {
                string[] tokens = [.. words.Select(word => rules.Words[word])];
                yield return Analyse(string.Join(' ', tokens), tokens, words, string.Join(' ', tokens), options, newBudget());
            }
        }
    }

    private Result Analyse(string input, string[] tokens, int[] words, string? generated, Options options, WorkBudget budget) => WithTable(table =>
    {
        int[][] lattice = [.. words.Select(word => new[] { word })];
        var sentence = new Sentence(rules, table, lattice, options.Model, budget);
        if (!sentence.IsDerived)
        {
            return words.Length == 0 ? Result.Rejected(input, tokens, ReasonCodes.Empty, "there are no words here")
                : new(input, tokens) { Why = options.Explains ? new SentenceDiagnosis(rules, table, lattice, tokens, budget).Explain(sentence) : [] };
        }
        var trees = sentence.Forest.From(sentence.Root, budget);
        var cycle = trees.Cycle.Select(step => sentence.Forest[step.Edge].Label).Where(label => label >= 0).Select(label => rules.Rules[label].ToString()).ToList();
        return new(input, tokens)
        {
            Count = trees.Count,
            Analyses = [.. trees.BestFirst().Take(options.Max).Select(tree => TreeBuilder.Describe(rules, tree, options, generated, budget))],
            Notes = cycle.Count > 0 ? [$"a cycle adds no word: {string.Join(", then ", cycle)}"] : null,
        };
    });

    private T WithTable<T>(Func<RuleTable, T> use)
    {
        var table = tables.TryTake(out var kept) ? kept : new(rules);
        var result = use(table);
        if (table.Size < LargestTableKept) tables.Add(table);
        return result;
    }
}
