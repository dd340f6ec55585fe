using CsCheck;
using Tacit.Tests.Support;
using Tacit.Words;
using Tacit.Words.Machines;

namespace Tacit.Tests.Words;

public class MachineTests
{
    private static Grammar English => Checkout.Bundled("asymmetry-english");

    [Theory]
    [InlineData("form", 1)]
    [InlineData("readable", 2)]
    [InlineData("simplify", 3)]
    [InlineData("computerize", 3)]
    [InlineData("formalize", 4)]
    [InlineData("formalizable", 5)]
    public void Resolution_rules_bring_the_actions_from_5i_plus_1_to_4i_plus_2(string word, int items)
    {
        var best = English.Parse(word, new() { Trace = true }).Analyses[0];

        Assert.Equal(4 * items + 2, best.Actions);
        Assert.Equal(best.Actions, best.Trace!.Count(step => !step.Contains("repair")));
        Assert.Equal(5 * items + 1, English.Parse(word, new() { Model = "right-specifier" }).Analyses[0].Actions);
    }

    [Fact]
    public void Left_specifiers_cost_far_more() => Assert.True(English.Parse("formalizable", new() { Model = "left-specifier" }).Analyses[0].Actions > 100);

    [Fact]
    public void The_trace_shows_each_repair() =>
        Assert.Equal(["prefix", "inc", "caus"], English.Parse("rebottle", new() { Trace = true }).Analyses[0].Trace!.Where(s => s.Contains("repair")).Select(s => s.Split(' ')[^1]));

    [Theory]
    [InlineData("asymmetry-english")]
    [InlineData("asymmetry-french")]
    [InlineData("english-words")]
    public void Every_model_gives_the_same_analyses_of_the_listed_words(string grammar) =>
        Assert.All(Checkout.Judgments($"words/{grammar}.txt"), item => AssertModelsAgree(Checkout.Bundled(grammar), item.Text));

    [Fact]
    public void Every_model_gives_the_same_analyses_of_random_words()
    {
        var grammar = Grammar.FromText("include asymmetry-english\ncompound n|a + n\n-s : same[+inflected] selects n|v\n-ment : n selects v", "g.words");
        var words = Gen.Select(
            Gen.OneOf("re", "un", "en", "bottle").Array[0, 2], Gen.OneOf("code", "form", "read", "large", "close", "father"), Gen.OneOf("er", "able", "al", "ize", "ment", "s").Array[0, 3],
            (before, root, after) => string.Join('-', [.. before, root, .. after]));
        int derived = 0;

        Seeded.ForAll(words, 400, word => derived += AssertModelsAgree(grammar, word) ? 1 : 0);
        Assert.InRange(derived, 60, 340);
    }

    [Fact]
    public void Piled_up_prefixes_do_not_multiply_the_work() =>
        Assert.Equal(1, English.Parse(string.Concat(Enumerable.Repeat("un", 60)) + "fold", new() { Limits = new() { Work = 1_000_000 } }).Count);

    // The start, 5 after a first phrase, 4 after an X′, 20 after its specifier, and 20 after a head.
    [Fact]
    public void The_canonical_table_of_grammar_32_has_50_states() =>
        Assert.Equal(50, new LrTable(new(((WordEngine)English.Engine).Grammar, new(Adjuncts: false))).Measure().Canonical.States);

    private static bool AssertModelsAgree(Grammar grammar, string word)
    {
        string[] Trees(string model) => [.. grammar.Parse(word, new() { Model = model, Max = 1000 }).Analyses.Select(a => a.Tree.ToString()).Order()];
        string[] expected = Trees(grammar.Models[0]);
        Assert.All(grammar.Models.Skip(1), model => Assert.Equal(expected, Trees(model)));
        return expected.Length > 0;
    }
}
