using Tacit.Tests.Support;

namespace Tacit.Tests.Inflection;

public class RealGrammarTests
{
    [Theory]
    [InlineData("english-inflection")]
    [InlineData("swahili-verbs")]
    [InlineData("georgian-nouns")]
    [InlineData("turkish-nouns")]
    public void Lemma_and_tags_give_the_form_and_the_form_gives_them_back(string name) => Assert.All(Checkout.Rows($"dm/{name}-forms.tsv"), row =>
    {
        Assert.Equal(row[2], Checkout.Bundled(name).Generate($"{row[0]}\t{row[1]}").Analyses[0].Text);
        Assert.Contains((row[0], row[1]), Checkout.Bundled(name).Parse(row[2], new() { Max = 200 }).Analyses.Select(a => (a.Lemma, a.Tags)));
    });

    [Theory]
    [InlineData("english-inflection", "sing V", "sang sing singing sings sung")]
    [InlineData("turkish-nouns", "ev N;DAT(PL)", "evlere")]
    [InlineData("english-verb", "love [-past] [+3]", "love loves")]
    public void A_paradigm_can_be_narrowed(string grammar, string request, string forms) =>
        Assert.Equal(forms, string.Join(' ', Checkout.Bundled(grammar).GenerateAll(request).Select(cell => cell.Analyses[0].Text).Distinct().Order(StringComparer.Ordinal)));

    [Fact]
    public void An_unchanged_stem_is_the_first_guess() => Assert.Equal("travel", Checkout.Bundled("english-inflection").Parse("traveled").Analyses[0].Lemma);
}
