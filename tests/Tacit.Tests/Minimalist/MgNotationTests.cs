namespace Tacit.Tests.Minimalist;

public class MgNotationTests
{
    private const string Mgcky = """
        % a lexicon for mgcky
        :- op(500, xfy, ::).
        []::[='T','C'].   []::[=>'T',+wh,'C'].
        ['-s']::[v==>,+k,'T'].   /* affix hopping,
           over two lines */
        [will]::[=v,+k,'T'].
        []::[=>'V',='D',v].
        [laugh]::['V'].
        [give,up]::['V'].
        [the]::[='N','D',-k].
        [which]::[='N',
                  'D',-k,-wh].
        [king]::['N'].  ['o''clock']::['N'].
        [happy]::['A'].
        [here]::[p].
        ['A']>>['N'].
        ['N']<<[p].
        startCategory('C').
        showParse(X) :- parse(X, 'a. b'), nl.
        """;

    [Theory]
    [InlineData("the king laugh -s", 1)]
    [InlineData("the happy king here will give up", 2)]
    [InlineData("which o'clock will laugh", 1)]
    [InlineData("the king -s laugh", 0)]
    public void An_mgcky_lexicon_loads(string sentence, int count) => Assert.Equal(count, Grammar.FromText(Mgcky, "g.pl").Parse(sentence).Count);

    [Theory]
    [InlineData("g.mg", "b :: =c", 6, "no category")]
    [InlineData("g.mg", "b :: c d", 8, "has the category c already")]
    [InlineData("g.mg", "b :: -k c", 6, "wrong side")]
    [InlineData("g.mg", "b :: c =c", 8, "wrong side")]
    [InlineData("g.mg", "b :: +k c", 6, "nothing could move")]
    [InlineData("g.mg", "b :: =c >c c", 9, "only the first feature")]
    [InlineData("g.mg", "b :: = c c", 6, "no name")]
    [InlineData("g.mg", "b :: =p_lco c", 6, "nothing has the category 'p_lco'")]
    [InlineData("g.mg", "b :: c[num sg]", 12, "expected ':'")]
    [InlineData("g.mg", "b :: c :: \\x. {go theme: y}", 26, "'y' is not bound")]
    [InlineData("g.mg", "b :: c :: (\\x. x", 17, "expected ')'")]
    [InlineData("g.mg", "b :: use nothing", 10, "no template")]
    [InlineData("g.mg", "b :: c {gap}", 9, "no silent entry")]
    [InlineData("g.mg", "mover 2", 1, "neither a statement nor an entry")]
    [InlineData("g.pl", "[b]::[=c,c]", 12, "expected '.'")]
    [InlineData("g.pl", "[b]::[c c].", 9, "expected ',' or ']'")]
    public void A_fault_is_located(string file, string line, int column, string message)
    {
        string first = file == "g.pl" ? "[a]::[c]." : "a :: =p_loc c\nin :: p_loc";
        var error = Assert.Single(Assert.Throws<GrammarException>(() => Grammar.FromText($"{first}\n{line}", file)).Diagnostics);

        Assert.Equal((first.Split('\n').Length + 1, column), (error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("λx y. {pair y, x}", "(lambda (x) (lambda (y) (pair y x)))")]
    [InlineData("\\y. (\\x y. x y) y", "(lambda (y) (lambda (y2) (y y2)))")]
    [InlineData("let two = \\f x. f (f x) in two two (\\n. {s n}) 'z", "(s (s (s (s z))))")]
    [InlineData("(\\x y. x) self ((\\x. x x) (\\x. x x))", "(a)")]
    [InlineData("{} with {k: 'v} with {k: {}}", "(:k v :k ())")]
    public void Meanings_reduce_without_capture(string meaning, string printed) => Assert.Equal(printed, Grammar.FromText($"A :: c :: {meaning}", "g.mg").Parse("a").Analyses[0].Meaning);

    [Fact]
    public void A_meaning_that_never_ends_is_located_and_is_not_computed_unless_asked_for()
    {
        var grammar = Grammar.FromText("a :: =d c :: \\x. x x\nb :: d :: \\x. x x\nz :: c :: (\\x. x x) (\\x. x x)", "g.mg");

        Assert.Equal((3, "this meaning never ends when it is reduced"), (Assert.Single(grammar.Warnings).Line, grammar.Warnings[0].Message));
        Assert.Contains("it was last at g.mg:2:15", grammar.Parse("a b").Error);
        Assert.Equal(1, grammar.Parse("a b", new() { Max = 0 }).Count);
    }
}
