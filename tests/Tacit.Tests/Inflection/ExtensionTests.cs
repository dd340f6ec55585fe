using Tacit.Tests.Support;

namespace Tacit.Tests.Inflection;

/// <summary>What Trommer's section 10 leaves unbuilt, and the spelling rules.</summary>
public class ExtensionTests
{
    private const string Nouns = """
        node Number = [-pl] "SG" | [+pl] "PL"
        word = stem Number
        unimorph "N;{Number}" = stem Number

        """;

    [Theory]
    [InlineData("potawatomi", "[+wapm +direct] [+s1 +spl] [+past] [+o3 +opl]", "nwapmamnapun")]
    [InlineData("potawatomi", "[+wapm +direct] [+s1 -spl] [+past] [+o3 +opl]", "nwapmawapuninuk")]
    [InlineData("english-irregular", "ox [+pl]", "oxen")]
    [InlineData("english-irregular", "[√steal] [+past +part]", "stolen")]
    [InlineData("english-irregular", "[√stride +v] [+past −part]", "strode")]
    [InlineData("arabic-jussive-feminine", "[+aktub] [-1 -3 +f -pl -dl]", "taktubii")]
    [InlineData("arabic-jussive-feminine", "[+aktub] [-1 +3 +f +pl -dl]", "yaktubna")]
    [InlineData("arabic-jussive-feminine", "[+aktub] [-1 +3 +f +pl +dl]", "taktubaa")]
    public void The_fragments_give_their_forms(string grammar, string input, string form)
    {
        Assert.Equal(form, Assert.Single(Checkout.Bundled(grammar).Generate(input).Analyses).Text);
        Assert.True(Checkout.Bundled(grammar).Parse(form).Ok);
    }

    [Theory]
    [InlineData("/ [+ox] _", "oxs")]
    [InlineData("/ original [+ox] _", "oxen")]
    [InlineData("/ [+ox] _\ncontexts original", "oxen")]
    [InlineData("/ ox _", "oxen")]
    public void A_left_context_sees_what_insertion_left_unless_it_asks_for_more(string context, string form) =>
        Assert.Equal(form, Grammar.FromText($"word = [+ox] [+pl]\nox <-> [+ox]\n-en <-> [+pl] {context}\n-s <-> [+pl]", "g.dm").Generate("[+ox] [+pl]").Analyses[0].Text);

    [Theory]
    [InlineData("apʰ", "apʰa")]
    [InlineData("ap", "aba")]
    [InlineData("ap̚", "ap̚a")]
    [InlineData("aph", "afa")]
    [InlineData("Ap", "Aba")]
    [InlineData("𐌰p", "𐌰ba")]
    public void Segments_are_single_units(string lemma, string plural)
    {
        var grammar = Grammar.FromText(Nouns + "guess [+n]\n-A <-> [+pl]\nrule p -> b / . _\nrule ph -> f / _ +\nrule A -> a\nsegments ph\nabstract A", "g.dm");

        Assert.Equal(plural, grammar.Generate($"{lemma}\tN;PL").Analyses[0].Text);
        Assert.Contains((lemma, "N;PL"), grammar.Parse(plural, new() { Max = 20 }).Analyses.Select(a => (a.Lemma, a.Tags)));
    }

    [Theory]
    [InlineData("foot", "feet")]
    [InlineData("clubfoot", "clubfeet")]
    [InlineData("boot", "boots")]
    [InlineData("cactus", "cacti")]
    [InlineData("ice cream", "ice creams")]
    public void Stems_are_listed_prefixed_or_guessed(string lemma, string plural)
    {
        var grammar = Grammar.FromText(Nouns + """
            stem foot : [+n +umlaut]
            prefixes club
            citation -us [+latin]
            guess [+n +latin] like us
            guess [+n]
            ∅ <-> [+pl] / [+umlaut] _
            -i <-> [+pl] / [+latin] _
            -us <-> [-pl] / [+latin] _
            -s <-> [+pl]
            readjust oo -> ee when [+umlaut] [+pl]
            """, "g.dm");

        Assert.Equal(plural, Assert.Single(grammar.Generate($"{lemma}\tPL;N").Analyses).Text);
        Assert.Equal((lemma, "N;PL"), grammar.Parse(plural).Analyses.Select(a => (a.Lemma, a.Tags)).Single());
    }

    [Fact]
    public void A_listed_stem_keeps_guesses_away_unless_they_are_asked_for()
    {
        const string Lexicon = Nouns + "stem cat : [+n]\nguess [+n]\n-s <-> [+pl]\n";

        Assert.Equal(1, Grammar.FromText(Lexicon, "g.dm").Parse("Cats!").Count);
        Assert.Equal(2, Grammar.FromText(Lexicon + "guess always", "g.dm").Parse("cats").Count);
        Assert.False(Grammar.FromText(Lexicon + "guess nothing", "g.dm").Parse("dogs").Ok);
    }

    [Theory]
    [InlineData("V;{Agr}", "V;1;SG")]
    [InlineData("V;NOM({Agr})", "V;NOM(1,SG)")]
    public void Joined_bundles_tags_are_parted_as_UniMorph_parts_them(string pattern, string tags) => Assert.Equal(tags,
        Grammar.FromText($"node Agr = [+1] \"1\" & [-pl] \"SG\"\nword = stem Agr\nunimorph \"{pattern}\" = stem Agr\nstem go : [+v]", "g.dm").Parse("go").Analyses[0].Tags);
}
