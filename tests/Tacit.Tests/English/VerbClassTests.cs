using Tacit.English;
using Tacit.Minimalist.Notation;
using Tacit.Tests.Support;

namespace Tacit.Tests.English;

public class VerbClassTests
{
    private static Grammar English => Checkout.Bundled("english");

    private static TextEngine Engine => (TextEngine)English.Engine;

    private static MinimalistGrammar Grammar => Engine.Syntax.Lexicon.Grammar;

    [Fact]
    public void Every_section_of_Levin_has_classes_with_examples()
    {
        var classes = Grammar.Templates.Values.Where(own => own.NotesOn("levin").Any()).GroupBy(own => own.NotesOn("levin").First()).ToList();

        Assert.Equal(Enumerable.Range(9, 49), classes.Select(own => int.Parse(own.Key.Split('.')[0], null)).Distinct().Order());
        Assert.InRange(classes.Count, 183, 200);
        Assert.All(classes, own => Assert.True(own.Any(part => part.NotesOn("example").Any()), own.Key));
    }

    [Fact]
    public void Three_thousand_verbs_are_in_a_class() =>
        Assert.True(Grammar.Entries.Where(entry => entry.Body.Templates is [var first, ..] && first.NotesOn("levin").Any()).DistinctBy(entry => entry.Words[0]).Count() >= 3000);

    [Fact]
    public void Each_example_is_derived_by_its_own_class() => Assert.All(
        from template in Grammar.Templates.Values
        let derived = VerbClasses.Examples(Engine, template, null, new(new Limits().Work, default)).Select(example => example.Alternation).ToList()
        from note in template.NotesOn("example")
        where !derived.Remove(note.Split(':')[0])
        select $"{template.Name.Text}: {note}", Assert.Fail);

    [Fact]
    public void What_a_class_rejects_has_no_derivation() =>
        Assert.DoesNotContain(Grammar.Templates.Values.SelectMany(template => template.NotesOn("rejects")), sentence => English.Parse(sentence, new() { Explains = false }).Ok);

    [Fact]
    public void A_verb_is_shown_with_its_own_examples_from_any_form()
    {
        var shown = Command.Run("verb", "sprinkled");

        Assert.Contains("9.7", English.DescribeVerb("sprinkled").Classes!);
        Assert.Matches(@"Spray/load +Tom sprinkled ", shown.Output);
        Assert.Equal("the grammar has no verb 'zorp'", English.DescribeVerb("zorp").Why[0].Message);
    }
}
