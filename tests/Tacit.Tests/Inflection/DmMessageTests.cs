using Tacit.Tests.Support;

namespace Tacit.Tests.Inflection;

public class DmMessageTests
{
    [Theory]
    [InlineData("-s <-> [+plural]", 9, "no node has the feature +plural")]
    [InlineData("-s <-> []", 8, "deletes nothing")]
    [InlineData("-s <-> [+pl] deletes []", 22, "deletes nothing")]
    [InlineData("-s <-> [+pl] deletes [+n]", 23, "not in its target")]
    [InlineData("word = Noun Nmber", 13, "there is no node 'Nmber'")]
    [InlineData("node Loop = Loop & Noun", 13, "in terms of itself")]
    [InlineData("node Noun = [+x]", 6, "already defined")]
    [InlineData("-s -> [+pl]", 4, "expected '<->'")]
    [InlineData("-s <-> [+pl", 8, "never closed")]
    [InlineData("-s <-> [+pl -pl]", 13, "has '+pl' already")]
    [InlineData("-s <-> [+pl] / [+n]", 20, "expected '_'")]
    [InlineData("-s <-> [+pl] / dog _", 16, "no item or stem 'dog'")]
    [InlineData("word = Noun stem\nguess [+v]", 13, "must be the first node")]
    [InlineData("unimorph \"N;{Case}\" = stem Number", 10, "{Case} is not among the nodes")]
    public void A_fault_is_located(string line, int column, string message)
    {
        var error = Assert.Single(Assert.Throws<GrammarException>(() => Grammar.FromText($"node Noun = [+n]\nnode Number = [±pl]\nword = Noun Number\n{line}", "g.dm")).Diagnostics);

        Assert.Equal((4, column), (error.Line, error.Column));
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("arabic-jussive", "[+aktub] [+1 +3 -pl -dl]", "input", "node 2, [+1 +3 -pl -dl], is not Agr, which never has +1 +3 together")]
    [InlineData("arabic-jussive", "[+aktub] [+1 -3]", "input", "node 2, [+1 -3], is not a whole Agr")]
    [InlineData("arabic-jussive", "[+aktub]", "input", "node 2 is missing: Agr must follow")]
    [InlineData("greek-theme", "[+log +classO] [+pl] [+pl]", "input", "node 3, [+pl], is one too many")]
    [InlineData("arabic-jussive", "[+aktub] [+1 -3 +plu]", "unknown-feature", "+plu (character 17); did you mean '+pl'?")]
    [InlineData("arabic-jussive", "[+aktub] [+1", "input", "never closed (character 10)")]
    [InlineData("english-irregular", "stride [+past +part]", "ineffable", "no item consumes [+past +part] in Tense")]
    [InlineData("english-irregular", "cat [+pl]", "unknown-stem", "'cat'")]
    [InlineData("turkish-nouns", "ev\tN;LOK(PL)", "unknown-tag", "no tag 'LOK' (character 3 of the tags); did you mean 'LOC'?")]
    [InlineData("turkish-nouns", "ev\tN;PL(LOC)", "unknown-tag", "fit none of the grammar's patterns")]
    public void A_request_that_fails_says_why(string grammar, string input, string code, string message)
    {
        var reason = Assert.Single(Checkout.Bundled(grammar).Generate(input).Why);

        Assert.Equal(code, reason.Code);
        Assert.Contains(message, reason.Message);
    }

    [Theory]
    [InlineData("georgian-agreement", "gvxatav", "blocked", "v- is blocked: ∅ comes first and consumes [+s1]")]
    [InlineData("english-irregular", "oxs", "blocked", "-en comes first")]
    [InlineData("english-verb", "proveds", "context", "-s lacks its context")]
    [InlineData("english-verb", "provex", "leftover", "'x' is left over")]
    [InlineData("georgian-agreement", "vxatavs", "leftover", "-s is left over")]
    [InlineData("arabic-jussive", "aktubuu", "missing-affix", "would be inserted too")]
    [InlineData("greek-theme", "logio", "order", "is 'logoi'")]
    [InlineData("english-irregular", "stroden", "ineffable", "no item consumes")]
    [InlineData("english-verb", "walks", "unknown-stem", "no stem")]
    public void A_form_that_fails_says_why(string grammar, string form, string code, string message)
    {
        var reason = Checkout.Bundled(grammar).Parse(form).Why[0];

        Assert.Equal(code, reason.Code);
        Assert.Contains(message, reason.Message);
    }

    [Fact]
    public void Folding_never_claims_a_reading_that_is_not_one() =>
        Assert.Equal(["[+prove] [-past] ([-sg] | [-3])   3 readings"], Checkout.Bundled("english-verb").Parse("prove").Overview!());
}
