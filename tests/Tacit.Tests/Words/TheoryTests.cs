using Tacit.Tests.Support;

namespace Tacit.Tests.Words;

public class TheoryTests
{
    private static Grammar English => Checkout.Bundled("asymmetry-english");

    private static Grammar French => Checkout.Bundled("asymmetry-french");

    [Theory]
    [InlineData("asymmetry-english")]
    [InlineData("asymmetry-french")]
    [InlineData("english-words")]
    public void Verdicts_are_the_listed_ones(string grammar) =>
        Assert.DoesNotContain(Checkout.Judgments($"words/{grammar}.txt"), item => Checkout.Bundled(grammar).Parse(item.Text).Ok != item.Good);

    [Theory]
    [InlineData("employer", "[NP [N′ [VP [V′ [XP(A) ∅] [V employ]] [XP(A)_1 ∅]] [N -er]] [XP_1 ∅]]")]
    [InlineData("employee", "[NP [N′ [VP [V′ [XP(A)_1 ∅] [V employ]] [XP(A) ∅]] [N -ee]] [XP_1 ∅]]")]
    [InlineData("simplify", "[VP [V′ [VP [V′ [AP [A′ [XP(A)_1 ∅] [A simple]] [XP ∅]] [V(inc) -if]] [XP_1 ∅]] [V(caus) -y]] [XP(A) ∅]]")]
    [InlineData("re-encode", "[VP [P re-] [VP [V′ [VP [V′ [PP [P′ [XP(A)_1 ∅] [P [P en-] [N code]]] [XP ∅]] [V(inc) ∅]] [XP_1 ∅]] [V(caus) ∅]] [XP(A) ∅]]]")]
    [InlineData("enclose", "[VP [V′ [XP(A) ∅] [V [P en-] [V close]]] [XP(A) ∅]]")]
    public void Structures_are_the_papers(string word, string tree) => Assert.Equal(tree, English.Parse(word).Analyses[0].Tree.ToString());

    [Fact]
    public void A_linked_position_counts_as_an_argument_for_the_next_affix() =>
        Assert.Equal(3, English.Parse("formalizable").Analyses[0].Tree.Descendants().Count(node => node.Index == 1));

    [Theory]
    [InlineData("bottle", "bottle | [[∅P bottle] ∅inc ∅caus]")]
    [InlineData("computerize", "[[∅P computer] -ize]")]
    [InlineData("formalize", "[[form -al] -ize]")]
    [InlineData("rebottle", "[re- [[∅P bottle] ∅inc ∅caus]]")]
    [InlineData("father", "father")]
    [InlineData("unfoldable", "[un- [fold -able]] | [[un- fold] -able]")]
    public void Silent_heads_come_only_on_demand(string word, string readings) => Assert.Equal(readings, Readings(English, word));

    [Theory]
    [InlineData("finir", "[[fin -ir] ∅caus]")]
    [InlineData("encaisser", "[[[en- caisse] ∅inc] -er]")]
    [InlineData("caisse", "caisse")]
    [InlineData("de\u0301faire", "[[dé- fai] -re]")]
    public void Strong_parameters_leave_less_silent(string word, string readings) => Assert.Equal(readings, Readings(French, word));

    [Theory]
    [InlineData("asymmetry-english", "arriver", "selection", "-er needs a base with an A-specifier; 'arrive' has only an A-complement (it is unaccusative)")]
    [InlineData("asymmetry-english", "putter", "selection", "second obligatory complement")]
    [InlineData("asymmetry-english", "equalize", "selection", "without an A-specifier")]
    [InlineData("asymmetry-english", "en-re-large", "prefix-order", "re- belongs outside it")]
    [InlineData("asymmetry-english", "en-en-code", "unique-feature", "direction")]
    [InlineData("asymmetry-english", "swimer", "spelling", "'swimm'")]
    [InlineData("asymmetry-english", "cert", "incomplete", "bound")]
    [InlineData("asymmetry-english", "blorfable", "unknown-root", "'blorf'")]
    [InlineData("asymmetry-french", "bouteiller", "parameter", "P is strong")]
    [InlineData("asymmetry-french", "atomber", "selection", "without an end point")]
    [InlineData("asymmetry-french", "formalir", "category", "'formal' is an adjective")]
    public void A_star_comes_with_its_reason_and_the_nearest_tree(string grammar, string word, string code, string words)
    {
        var result = Checkout.Bundled(grammar).Parse(word);

        Assert.Equal(code, result.Why[0].Code);
        Assert.Contains(words, result.Why[0].Message);
        Assert.NotNull(result.Nearest);
    }

    [Theory]
    [InlineData("-ist : n selects n links compl", "cookist", "linking")]
    [InlineData("a- : internal [+telic]\nland : v[+telic]", "aland", "adjunct-identification")]
    public void Linking_and_identification_are_conditions_of_their_own(string entries, string word, string code) =>
        Assert.Equal(code, Grammar.FromText($"category n\ncategory v\nfeature telic\ncook : n\n{entries}", "g.words").Parse(word).Why[0].Code);

    [Fact]
    public void Silent_affixes_that_feed_each_other_do_not_loop()
    {
        var grammar = Grammar.FromText("category n\ncategory v\ncook : n\n∅ : v selects n\n-∅ : n selects v\n- : n\n∅- : internal\n-er : n selects v", "g.words");

        Assert.All(grammar.Models, model => Assert.Equal(3, grammar.Parse("cook", new() { Model = model }).Count));
        Assert.All(grammar.Models, model => Assert.Equal(1, grammar.Parse("cookerer", new() { Model = model }).Count));
    }

    private static string Readings(Grammar grammar, string word) => string.Join(" | ", grammar.Parse(word, new Options { Max = 9 }).Analyses.Select(a => a.Summary));
}
