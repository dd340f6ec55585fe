using Tacit.Tests.Support;

namespace Tacit.Tests.Text;

public class GrammarSourceTests
{
    [Fact]
    public void A_grammar_can_extend_a_bundled_one() =>
        Assert.True(Grammar.FromText("include asymmetry-english\nblorf : transitive", "mine.words").Parse("blorfable").Ok);

    [Fact]
    public void Includes_are_found_beside_the_file_and_read_once()
    {
        using var scratch = new Scratch();
        scratch.Write("my part.words", "category n\n");

        Assert.True(Grammar.Load(scratch.Write("main.words", "include \"my part.words\"\ninclude \"my part.words\"\ninclude : n\n")).Parse("include").Ok);
    }

    [Fact]
    public void A_circle_of_includes_is_named()
    {
        using var scratch = new Scratch();
        scratch.Write("b.words", "include a.words");

        var error = Assert.Single(Assert.Throws<GrammarException>(() => Grammar.Load(scratch.Write("a.words", "include b.words"))).Diagnostics);
        Assert.Equal("includes go round in a circle: a.words → b.words → a.words", error.Message);
    }

    [Fact]
    public void Carets_line_up_under_wide_letters()
    {
        var error = Assert.Throws<GrammarException>(() => Grammar.FromText("category noun\n北京\t: nuon", "g.words"));

        Assert.Equal("g.words:2:6: error: there is no category or class 'nuon'\n  北京 : nuon\n         ^^^^ did you mean 'noun'?", error.Message);
    }
}
