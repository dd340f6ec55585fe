using Tacit.Tests.Support;

namespace Tacit.Tests.English;

public class SentenceTests
{
    private static Grammar English => Checkout.Bundled("english");

    [Fact]
    public void The_English_around_the_verb_is_judged_as_a_speaker_would() =>
        Assert.All(Checkout.Judgments("english/judgments.txt"), judgment => Assert.True(English.Parse(judgment.Text).Ok == judgment.Good, judgment.Text));

    [Fact]
    public void A_verb_that_no_list_has_is_taken_apart_down_to_its_morphemes()
    {
        var best = English.Parse("Bob rebottled the wine.").Analyses[0];

        Assert.Equal(["Bob", "re-", "bottle", "-ed", "the", "wine"], Words(best.Tree));
        Assert.Matches(@"^\(cause :agent \(bob\) :effect \(go :theme \(wine .*\(bottle\).*:aspect again", best.Meaning);
    }

    [Theory]
    [InlineData("Bob bought apples, pears, plums and figs.", @"\(and \(apple .*\(pear .*\(plum .*\(fig ")]
    [InlineData("Bob scored -5 points.", @":count \(-5\)")]
    [InlineData("Bob left in March.", @":time \(time :oper \(in\) :at \(march\)\)")]
    [InlineData("Bob is eating.", ":aspect imperfective")]
    public void The_first_meaning_keeps_what_was_said(string sentence, string pattern) => Assert.Matches(pattern, English.Parse(sentence).Analyses[0].Meaning);

    [Theory]
    [InlineData("The ice melted.", "melted theme ice")]
    [InlineData("Ann fears the dog.", "fears agent Ann|fears theme dog")]
    [InlineData("Ann was sent a letter by Tom.", "sent recipient Ann|sent theme letter|sent agent Tom")]
    [InlineData("They hammered the metal flat.", "hammered agent They|hammered theme metal")]
    [InlineData("Tom wanted to laugh.", "wanted agent Tom|laugh agent Tom")]
    [InlineData("The jar that Ann dropped broke.", "dropped theme jar|dropped agent Ann|broke theme jar")]
    public void Roles_are_read_off_the_structure(string sentence, string roles)
    {
        var result = English.Parse(sentence);

        Assert.Equal(roles, string.Join('|', result.Analyses[0].Roles!.Select(role => $"{result.Tokens[role.Predicate]} {role.Name} {result.Tokens[role.Argument]}")));
    }

    [Theory]
    [InlineData("Tom poured the glass with milk.", "'pour' takes the liquid as its object, not the container")]
    [InlineData("Him broke the vase.", "'Him' has the wrong case for 'broke'")]
    [InlineData("The dogs breaks the vase.", "'The dogs' does not agree in number or person with 'breaks'")]
    [InlineData("The vase on the shelf.", "the words do not make a sentence; the largest pieces are [NP The vase on the shelf]")]
    [InlineData("Tom has eat the apple.", "'eat' is the wrong form of the verb for 'has'")]
    [InlineData("Ann put the book the.", "the words do not make a sentence; the largest pieces are [name Ann] put [NP the book] the")]
    public void A_rejection_explains_itself(string sentence, string reason) => Assert.Equal(reason, English.Parse(sentence).Why[0].Message);

    [Theory]
    [InlineData("Tom lended Ann the bike.", "'lended' is read as a regularized form of 'lent'")]
    [InlineData("Tom blorfized the wine.", "'blorfized' is not a known word, so its use is guessed")]
    public void What_is_assumed_of_a_word_is_noted(string sentence, string note)
    {
        var result = English.Parse(sentence);

        Assert.Equal([note], result.Notes);
        Assert.Contains(":tense past", result.Analyses[0].Meaning);
    }

    [Fact]
    public void Twelve_nested_clauses_or_phrases_stay_within_the_default_work()
    {
        Assert.True(English.Parse(string.Concat(Enumerable.Repeat("the old teacher said that ", 12)) + "the ice melted").Ok);
        Assert.True(English.Parse("Ann put the book" + string.Concat(Enumerable.Repeat(" in the big red box", 12))).Ok);
        Assert.True(English.Parse(string.Concat(Enumerable.Repeat("the man who saw ", 12)) + "the dog laughed").Ok);
    }

    [Fact]
    public void A_paragraph_gets_a_record_for_each_sentence() => Assert.Equal(
        ["Dr. Smith arrived.", "Did the ice melt?", "It did not melt!"],
        Command.Run("parse", "--sentences", "-f", "json", "Dr. Smith arrived. Did the ice melt? It did not melt!").Records.Select(record => record.GetProperty("input").GetString()));

    private static IEnumerable<string> Words(Tree node) => node.Text is { } text ? [text] : node.Children.SelectMany(Words);
}
