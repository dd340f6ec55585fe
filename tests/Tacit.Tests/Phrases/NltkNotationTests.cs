namespace Tacit.Tests.Phrases;

public class NltkNotationTests
{
    [Theory]
    [InlineData("S -> A[N=?n] | A[N=pl]\nA[N=pl] -> 'a'", 1)]
    [InlineData("S -> A | A[N=pl]\nA[N=pl] -> 'a'", 2)]
    [InlineData("S -> 'a' | 'a'", 1)]
    [InlineData("S -> A\nA/B -> 'a'", 0)]
    [InlineData("S -> A/?x B/?x\nA/B -> 'a'\nB/B ->", 1)]
    [InlineData("S -> A/?x\nA -> 'a'", 0)]
    [InlineData("S/A -> 'a'\n% start S", 0)]
    [InlineData("S -> A[F=[G=x], H=[G=y]]\nA[F=(1)[], H->(1)] -> 'a'", 0)]
    [InlineData("S -> A[F=[G=x], H=[K=y]]\nA[F=(1)[], H->(1)] -> 'a'", 1)]
    [InlineData("S -> A[F='x', +p, q=False, N=3]\nA[F=x, p=True, -q, N=03,] -> 'a'", 1)]
    [InlineData("S -> A[N=3]\nA[N='3'] -> 'a'", 0)]
    [InlineData("S -> A[L=[x, ?y]]\nA[L=[?x, y]] -> 'a'\nA[L=[x]] -> 'a'", 1)]
    [InlineData("S -> A[F=?x, G=[H=?x]]\nA[F=?y, G=?y] -> 'a'", 1)]
    public void Counts_follow_NLTK(string rules, int count) => Assert.Equal(count, Grammar.FromText(rules, "g.fcfg").Parse("a").Count);

    [Fact]
    public void The_likeliest_tree_comes_first()
    {
        var trees = Grammar.FromText("S -> A [0.25] | B [.75]\nA -> 'a' [1.0]\nB -> 'a' [0.5] | 'b' [0.5]", "g.pcfg").Parse("a", new() { Max = 5 }).Analyses;

        Assert.Equal([("[S [B a]]", 0.375), ("[S [A a]]", 0.25)], trees.Select(a => (a.Tree.ToString(), a.Probability!.Value)));
    }

    [Theory]
    [InlineData("g.cfg", "S NP VP", 3, "expected '->'")]
    [InlineData("g.cfg", "S -> 'a", 6, "never closed")]
    [InlineData("g.cfg", "S -> A[N=sg]", 7, "only a .fcfg grammar has features")]
    [InlineData("g.cfg", "S -> A {E}", 9, "only a rule with a word")]
    [InlineData("g.cfg", "% strat S", 3, "no directive 'strat'")]
    [InlineData("g.cfg", "% start T", 9, "no rule makes the start symbol T")]
    [InlineData("g.pcfg", "S -> A [1.5]", 9, "from 0 to 1")]
    [InlineData("g.fcfg", "S[N=sg -> A", 2, "never closed")]
    [InlineData("g.fcfg", "S[N=sg P=3] -> A", 8, "expected ',' or ']'")]
    [InlineData("g.fcfg", "S[N->(1)] -> A", 6, "not defined")]
    public void A_fault_is_located(string file, string line, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<GrammarException>(() => Grammar.FromText($"S -> A\n{line}", file)).Diagnostics);

        Assert.Equal((2, column), (error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("the dgo barks", "unknown-word", "no word 'dgo'; did you mean 'dog'?")]
    [InlineData("the dog bark", "feature-clash", "needs NUM=sg, but the VP 'bark' has NUM=pl")]
    [InlineData("barks the dog", "pieces", "[VP barks] [NP the dog]")]
    [InlineData("the", "pieces", "'the' alone is no phrase, so it is not S")]
    [InlineData("the dog", "pieces", "the input makes [NP the dog], but a sentence must be S")]
    public void A_rejection_says_why(string sentence, string code, string message)
    {
        var grammar = Grammar.FromText("S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=?n] -> 'the' N[NUM=?n]\nN[NUM=sg] -> 'dog'\nVP[NUM=sg] -> 'barks'\nVP[NUM=pl] -> 'bark'", "g.fcfg");

        Assert.All(grammar.Models.Select(model => grammar.Parse(sentence, new() { Model = model }).Why[0]), reason => Assert.Equal((code, true), (reason.Code, reason.Message.Contains(message))));
    }

    [Theory]
    [InlineData("S -> 'a' S 'b' |", 6, "|a b|a a b b|a a a b b b")]
    [InlineData("S -> S S | 'x' | 'y'", 2, "x|y|x x|x y|y x|y y")]
    [InlineData("S -> A E | A A E E\nA -> 'a' {E} | 'b'\nE ->", 5, "a|a a")]
    public void Sentences_are_listed_shortest_first_and_once_each(string rules, int longest, string sentences) =>
        Assert.Equal(sentences, string.Join('|', Grammar.FromText(rules, "g.cfg").GenerateAll(options: new() { LongestSentence = longest }).Select(result => result.Analyses[0].Text)));

    [Fact]
    public void Listing_does_not_walk_through_trees() => Assert.Equal(20, Grammar.FromText("S -> S S | 'x'", "g.cfg").GenerateAll().Count(result => result.Ok));
}
