namespace Tacit.Tests.Words;

public class WordsNotationTests
{
    [Theory]
    [InlineData("-er : n selects v[+Aspec]", 20, "there is no feature 'Aspec'")]
    [InlineData("-er : n selets v", 9, "unexpected 'selets'")]
    [InlineData("re- : selects v", 7, "expected 'external' or 'internal'")]
    [InlineData("∅- : external", 1, "an external prefix must be overt")]
    [InlineData("-ize = inc", 8, "there is no head 'inc'")]
    [InlineData("went = go -ed", 11, "'-ed' is not a morpheme of this grammar")]
    [InlineData("catgory a", 1, "neither a statement nor an entry")]
    [InlineData("cat : n weight lots", 16, "a whole number from -9 to 9")]
    [InlineData("cat : n[+A-spec -A-spec]", 17, "both as + and as -")]
    [InlineData("rule e -> ∅ / C _ +", 15, "there is no class of letters 'C'")]
    [InlineData("rule e -> ∅ / _ a", 6, "'+' or '=' must follow")]
    [InlineData("rule {a b} -> {c d e} / _ +", 6, "cannot be paired")]
    [InlineData("ranker nowhere.weights", 8, "there is no file")]
    public void A_fault_is_located(string line, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<GrammarException>(() => Grammar.FromText($"category n\ncategory v\ngo : v\n{line}", "g.words")).Diagnostics);

        Assert.Equal((4, column), (error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void Every_fault_is_reported_and_a_broken_list_adds_no_more() =>
        Assert.Equal([2, 4, 6], Assert.Throws<GrammarException>(() => Grammar.FromText("category n\ncat : x\ndog : n\nlist y\n  a b\n-s n", "g.words")).Diagnostics.Select(d => d.Line));

    [Fact]
    public void Typeset_symbols_read_as_typed_ones() =>
        Assert.True(Grammar.FromText("category\u00A0n “noun”\nﬁre : n\n−y : n selects n[−A‐spec]\nrule e → ∅ / _ + y", "g.words").Parse("firy").Ok);

    [Fact]
    public void Roots_may_be_in_any_script() =>
        Assert.Equal(["стол", "ик"], Grammar.FromText("category n\nlist n\n  стол стул\n-ик : n selects n", "g.words").Parse("Столик").Analyses[0].Morphemes!);
}
