using System.Numerics;

namespace Tacit.Tests.Phrases;

/// <summary>Inputs that make other parsers loop, refuse or mislead.</summary>
public class TroubleTests
{
    [Theory]
    [InlineData("cky")]
    [InlineData("earley")]
    public void Sixty_ambiguous_words_have_the_59th_Catalan_number_of_trees(string model)
    {
        var catalan = Enumerable.Range(1, 59).Aggregate(BigInteger.One, (c, n) => c * (4 * n - 2) / (n + 1));
        var result = Grammar.FromText("S -> S S | 'x'", "g.cfg").Parse(string.Join(' ', Enumerable.Repeat("x", 60)), new() { Model = model });

        Assert.Equal(catalan, result.Count);
        Assert.Equal(60, result.Analyses[0].Tree.Descendants().Count(node => node.Text == "x"));
    }

    [Theory]
    [InlineData("cky")]
    [InlineData("earley")]
    public void A_free_cycle_is_named_and_the_smallest_trees_come_first(string model)
    {
        var result = Grammar.FromText("S -> S S | 'x' |", "g.cfg").Parse("x", new() { Max = 3, Model = model });

        Assert.Equal("infinite", result.CountText);
        Assert.Contains("S -> S S (line 1)", result.Notes![0]);
        Assert.Equal("[S x]", result.Analyses[0].Tree.ToString());
        Assert.Equal(["[S [S x] [S ∅]]", "[S [S ∅] [S x]]"], result.Analyses.Skip(1).Select(a => a.Tree.ToString()).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_cycle_that_no_tree_can_use_does_not_count() => Assert.Equal(1, Grammar.FromText("S -> 'x' | A 'y'\nA -> A | 'x'", "g.cfg").Parse("x").Count);

    [Theory]
    [InlineData("E[N=z] ->\nE[N=[S=?n]] -> E[N=?n]")]
    [InlineData("E[N=z] -> 'x'\nE[N=[S=?n]] -> E[N=?n]")]
    [InlineData("E[N=z] ->\nE[N=[S=?n, T=?m]] -> E[N=?n] E[N=?m]")]
    public void A_growing_rule_is_stopped_and_named(string rules) =>
        Assert.Matches(@"the rule E\[N=\[S=\?n.* \(line 3\) makes ever larger .* sponsor", Grammar.FromText("S -> 'x' E[N=[S=z]]\n" + rules, "g.fcfg").Parse("x").Error);

    [Fact]
    public void The_suggested_sponsor_gives_the_one_tree() =>
        Assert.Equal(1, Grammar.FromText("S -> 'x' E[N=[S=z]] {T}\nE[N=z] ->\nE[N=[S=?n]] -> E[N=?n] T\nT ->", "g.fcfg").Parse("x").Count);

    [Theory]
    [InlineData("P -> 'up' | ''", "'' is a word with no letters, not an empty right side")]
    [InlineData("N -> 'dog'\nS -> N", "the start symbol is taken to be N")]
    [InlineData("S -> 'a' {E}", "no empty rule fits")]
    [InlineData("S[SEM=<\\x.p(x) -> q(x)>] -> A[SEM=<r(?y)>]\nA -> 'a'", "opaque")]
    public void What_is_probably_not_meant_gets_one_warning(string rules, string message) => Assert.Contains(message, Assert.Single(Grammar.FromText(rules, "g.fcfg").Warnings).Message);

    [Theory]
    [InlineData("S->'o\\'clock'  # note", "o'clock")]
    [InlineData("S → ‘o’clock’", "O’clock.")]
    [InlineData("S -> '#' '\\' \"'s\"", "# \\ 's")]
    [InlineData("S -> A \\\n  A\nA -> 'a'", "a a")]
    [InlineData("S -> NP/VP^x '.'\nNP/VP^x -> 'New York'", "New York.")]
    public void Odd_spellings_are_read(string rules, string sentence) => Assert.Equal(1, Grammar.FromText(rules, "g.cfg").Parse(sentence).Count);

    [Fact]
    public void Trees_show_values_that_come_from_above() => Assert.Equal(
        "[S [NP(NUM=pl) [Det(NUM=pl) the] [N(NUM=pl) sheep]] [VP(NUM=pl) bleat]]",
        Grammar.FromText("S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=?n] -> Det[NUM=?n] N[NUM=?n]\nDet -> 'the'\nN -> 'sheep'\nVP[NUM=pl] -> 'bleat'", "g.fcfg").Parse("the sheep bleat").Analyses[0].Tree.ToString());

    [Fact]
    public void Too_much_work_is_an_error_and_no_verdict() =>
        Assert.Contains("--max-work", Grammar.FromText("S -> S S | 'x'", "g.cfg").Parse(string.Join(' ', Enumerable.Repeat("x", 60)), new() { Limits = new() { Work = 1000 } }).Error);
}
