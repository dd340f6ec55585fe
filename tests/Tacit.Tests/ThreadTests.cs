using Tacit.Tests.Support;

namespace Tacit.Tests;

public class ThreadTests
{
    private const int Threads = 8;

    // The shared grammar is fresh, so the threads also race to build its lazy tables.
    [Theory]
    [InlineData("english", "english/judgments.txt")]
    [InlineData("english-words", "words/english-words.txt")]
    [InlineData("asymmetry-english", "words/asymmetry-english.txt")]
    [InlineData("government-binding", "phrases/government-binding.txt")]
    [InlineData("incorporation", "mg/incorporation.tsv")]
    [InlineData("turkish-nouns", "dm/turkish-nouns-forms.tsv")]
    public async Task A_grammar_shared_by_many_threads_gives_the_results_of_one(string name, string cases)
    {
        var all = cases.EndsWith(".txt", StringComparison.Ordinal) ? Checkout.Judgments(cases).Select(item => item.Text)
            : Checkout.Rows(cases).SelectMany(row => name == "turkish-nouns" ? [$"{row[0]}\t{row[1]}", row[2]] : new[] { row[0] });
        string[] inputs = [.. all.Take(24)];
        Grammar alone = Grammar.Load(name), shared = Grammar.Load(name);
        string Show(Grammar grammar, int i) => Samples.Show(grammar, inputs[i], new() { Max = 3, Trace = true, Model = grammar.Models[i % grammar.Models.Count] });
        string[] expected = [.. inputs.Select((_, i) => Show(alone, i))];
        using var start = new Barrier(Threads);

        var results = await Task.WhenAll(Enumerable.Range(0, Threads).Select(seed => Task.Factory.StartNew(() =>
        {
            int[] order = [.. Enumerable.Range(0, inputs.Length)];
            new Random(seed).Shuffle(order);
            start.SignalAndWait();
            return order.Select(i => (i, Shown: Show(shared, i))).OrderBy(own => own.i).Select(own => own.Shown).ToArray();
        }, TaskCreationOptions.LongRunning)));

        Assert.Contains(expected, shown => shown.Contains("\"ok\":true"));
        Assert.All(results, own => Assert.Equal(expected, own));
    }
}
