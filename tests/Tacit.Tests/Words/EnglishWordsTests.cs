using System.Text;
using Tacit.Tests.Support;
using Tacit.Words;
using Tacit.Words.Notation;

namespace Tacit.Tests.Words;

public class EnglishWordsTests
{
    private static Grammar English => Checkout.Bundled("english-words");

    [Fact]
    public void Everyday_words_are_cut_as_a_speaker_would() =>
        Assert.All(Checkout.Rows("words/english-segments.tsv"), row => Assert.Equal(row[1], Segments(row[0])));

    [Theory]
    [InlineData("went", "go @@ed")]
    [InlineData("mice", "mouse @@s")]
    [InlineData("corners", "corner @@s")]
    [InlineData("Dogs", "dog @@s")]
    [InlineData("well-known", "well @@know @@en")]
    [InlineData("nationalization", "nation @@al @@ize @@ation")]
    [InlineData("(ﬁshes)", "fish @@s")]
    public void Morphemes_come_in_their_dictionary_shapes(string word, string segments) => Assert.Equal(segments, Segments(word));

    [Fact]
    public void The_quick_path_for_segments_agrees_with_the_record()
    {
        var grammar = ((WordEngine)English.Engine).Grammar;
        var words = Spellings(grammar, EntryKind.Attested).Where((_, i) => i % 40 == 0).SelectMany(word => new[] { word, "un" + word + "s" });

        Assert.All(words, word => Assert.Equal(Renderer.Render(English.Parse(word), Format.Segments).Split('\t')[1].TrimEnd('\n'), Segments(word)));
    }

    [Fact]
    public void The_lexicon_is_a_full_one()
    {
        var grammar = ((WordEngine)English.Engine).Grammar;

        Assert.True(Spellings(grammar, EntryKind.Root).Count() >= 50_000);
        Assert.True(Spellings(grammar, EntryKind.Suffix).Count() + Spellings(grammar, EntryKind.ExternalPrefix).Count() >= 200);
    }

    [Theory]
    [InlineData("equalize", false, true)]
    [InlineData("swimmers", true, true)]
    [InlineData("rewashable", true, false)]
    [InlineData("blorfable", false, false)]
    public void The_theory_and_the_dictionary_are_reported_apart(string word, bool ok, bool attested) =>
        Assert.Equal((ok, attested), (English.Parse(word).Ok, English.Parse(word).Attested));

    [Fact]
    public void A_denominal_verb_has_three_silent_heads() => Assert.Equal("[[re- [[∅P bottle] ∅inc ∅caus]] -ed]", English.Parse("Rebottled").Analyses[0].Summary);

    [Theory]
    [InlineData("1,000", "a number")]
    [InlineData("https://example.org/runners", "an address")]
    [InlineData("Москва", "a word in another script")]
    [InlineData("?!", "punctuation or a symbol")]
    public void What_is_no_word_is_named_and_left_whole(string token, string kind)
    {
        Assert.Equal(("not-a-word", kind), (English.Parse(token).Why[0].Code, English.Parse(token).Why[0].Message));
        Assert.Equal(token, Segments(token));
    }

    [Fact]
    public void Threads_that_share_the_grammar_get_the_same_results()
    {
        string[] words = [.. Checkout.Judgments("words/english-words.txt").Select(item => item.Text)];
        var fresh = Grammar.Load("english-words");

        Assert.Equal(
            words.Select(word => Renderer.Render(English.Parse(word), Format.Json)),
            words.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(word => Renderer.Render(fresh.Parse(word), Format.Json)));
    }

    private static IEnumerable<string> Spellings(WordGrammar grammar, EntryKind kind) =>
        grammar.Forms.Where(form => grammar.Entries[form.Entry].Kind == kind).Select(form => form.Text).Distinct();

    private static string Segments(string word)
    {
        var line = new StringBuilder();
        if (!English.TryAppendSegments(word, new(), line)) line.Append(Renderer.Render(English.Parse(word), Format.Segments));
        return line.ToString().Split('\t')[1].TrimEnd('\n');
    }
}
