using CsCheck;
using Tacit.Tests.Support;

namespace Tacit.Tests.Phrases;

public class SponsorTests
{
    [Theory]
    [InlineData("bag")]
    [InlineData("verb-movement")]
    [InlineData("verb-movement-all")]
    public void Counts_are_the_reference_counters(string name)
    {
        var grammar = Grammar.Load(Checkout.Case($"phrases/{name}.cfg"));

        Assert.All(grammar.Models, model => Assert.All(Checkout.Rows($"phrases/{name}.tsv"), row => Assert.Equal(row[1], grammar.Parse(row[0], new() { Model = model }).CountText)));
    }

    [Fact]
    public void Both_strategies_give_just_the_trees_that_brute_force_does()
    {
        int derived = 0, withEmpties = 0;
        Seeded.ForAll(Gen.Select(BruteForce.Any, Gen.OneOf("a", "b").Array[1, 2].Array[4]), 250, sample =>
        {
            var (reference, sentences) = sample;
            var grammar = Grammar.FromText(reference.ToString(), "random.cfg");
            foreach (string[] words in sentences)
            {
                var expected = reference.Trees(words);
                foreach (var result in grammar.Models.Select(model => grammar.Parse(string.Join(' ', words), new() { Model = model, Max = 300 })))
                {
                    Assert.Equal(expected.Count, result.Count);
                    Assert.Equal(Math.Min(300, expected.Count), result.Analyses.Select(a => a.Tree.ToString()).Intersect(expected).Count());
                }
                (derived, withEmpties) = (derived + Math.Sign(expected.Count), withEmpties + (expected.Any(tree => tree.Contains('∅')) ? 1 : 0));
            }
        });
        Assert.True(derived > 200 && withEmpties > 100, $"{derived} derived, {withEmpties} with empty nodes");
    }

    [Theory]
    [InlineData("S -> 'a' E {E, E}\nE ->", "a", 1)]
    [InlineData("S -> A A E\nA -> 'a' {E} | 'a' {E, E} | 'a'\nE ->", "a a", 1)]
    [InlineData("S -> A A E E\nA[I=?i] -> 'a' {E[I=?i]}\nE ->", "a a", 1)]
    [InlineData("S -> A E[F=x]\nA -> 'a' {E[F=y]}\nE ->", "a", 0)]
    [InlineData("S -> A A E[F=x] E\nA -> 'a' {E[F=y]} | 'b' {E[F=x]}\nE ->", "a b", 1)]
    [InlineData("S -> A A E[F=x] E[F=x]\nA -> 'a' {E[F=y]} | 'b' {E[F=x]}\nE ->", "a b", 0)]
    [InlineData("S -> A[N=pl] E[N=sg]\nA[N=?n] -> 'a' {E[N=?n]}\nE ->", "a", 0)]
    [InlineData("S -> 'a' E[+pro] E[+pro] {E[-pro]}\nE[-pro] ->\nE[+pro] ->", "a", 1)]
    public void Sponsors_filter_trees_and_never_multiply_them(string rules, string sentence, int count) =>
        Assert.Equal(count, Grammar.FromText(rules, "g.fcfg").Parse(sentence).Count);

    [Fact]
    public void A_word_and_the_trace_that_it_sponsors_are_coindexed() => Assert.Equal(
        "[S [NP(+wh)_1 who] [NP Kim] [VP [V saw] [NP(-wh)_1 ∅]]]",
        Grammar.FromText("S -> NP[+wh] NP VP\nVP -> V NP\nNP[+wh, ID=?i] -> 'who' {NP[-wh, ID=?i]}\nNP -> 'Kim'\nV -> 'saw'\nNP ->", "g.fcfg")
            .Parse("Who Kim saw?", new() { Max = 9 }).Analyses.Select(a => a.Tree.ToString()).Single(tree => tree.Contains("[NP Kim] [VP")));

    [Theory]
    [InlineData("S -> A E\nA -> 'a' | 'b' {E}\nE ->", "missing-sponsor", "needs 1 empty E more")]
    [InlineData("% sponsors all\nS -> A | A A E\nA -> 'a' {E}\nE ->", "unused-sponsor", "leaves 1 empty E")]
    [InlineData("S -> A E[F=x]\nA -> 'a' {E[F=y]} | 'b' {E[F=x]}\nE ->", "missing-sponsor", "E[F=x] cannot be matched with the sponsored E[F=y]")]
    public void A_rejection_names_the_sponsor(string rules, string code, string message)
    {
        var reason = Grammar.FromText(rules, "g.fcfg").Parse("a").Why[0];

        Assert.Equal(code, reason.Code);
        Assert.Contains(message, reason.Message);
    }
}
