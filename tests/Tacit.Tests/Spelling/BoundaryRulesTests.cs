using CsCheck;
using Tacit.Spelling;
using Tacit.Tests.Support;
using Tacit.Text;

namespace Tacit.Tests.Spelling;

public class BoundaryRulesTests
{
    private static readonly BoundaryRules English = Compile("""
        letters V = a e i o u
        letters C = b c d g h l m n p r s t v w x
        rule le → il / b _ + ity
        rule ∅ -> e / {s x} _ + s #   # a comment after an edge
        rule y -> i / C _ + !i
        rule optional e -> ∅ / _ + V  # a comment
        rule {m p} -> {mm pp} / # C (C) V _ + V
        rule n -> m / # i _ = p
        """);

    [Theory]
    [InlineData("able", "ity", "abil")]
    [InlineData("box", "s", "boxe")]
    [InlineData("box", "some", "box")]
    [InlineData("happy", "ness", "happi")]
    [InlineData("try", "ing", "try")]
    [InlineData("love", "able", "love lov")]
    [InlineData("swim", "er", "swimm")]
    [InlineData("gossip", "er", "gossip")]
    [InlineData("in", "put", "in")]
    public void Rules_run_forward(string morpheme, string suffix, string spellings) =>
        Assert.Equal(spellings, string.Join(' ', English.Spell(morpheme, suffix, nextIsSuffix: true)));

    [Fact]
    public void A_rule_can_apply_before_a_root() => Assert.Equal(["im"], English.Spell("in", "put", nextIsSuffix: false));

    [Fact]
    public void Backward_is_exactly_the_inverse_of_forward() =>
        Seeded.ForAll(Gen.Select(Gen.String[Gen.Char["abeilmpsy"], 1, 5], Gen.OneOf("ity", "s", "ness", "ing", "er")), 3000, pair =>
        {
            var (text, suffix) = pair;
            Assert.All(English.Spell(text, suffix, true), spelled => Assert.Contains(text, English.Unspell(spelled, suffix, true)));
            Assert.All(English.Unspell(text, suffix, true), morpheme => Assert.Contains(text, English.Spell(morpheme, suffix, true)));
        });

    private static BoundaryRules Compile(string text)
    {
        var reader = new RuleReader(letters => letters);
        foreach (string line in text.Split('\n')) Assert.True(reader.TryRead(new(new("rules", 1, line, Limits.Default))));
        var diagnostics = new Diagnostics();
        var rules = new BoundaryRules(reader.Rules, diagnostics);
        diagnostics.ThrowIfBroken();
        return rules;
    }
}
