using Tacit.Minimalist;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Structures;
using Tacit.Tests.Support;
using Tacit.Text;

namespace Tacit.Tests.Minimalist;

public class ChartTests
{
    [Theory]
    [InlineData("anbncn")]
    [InlineData("attachment")]
    [InlineData("catalan")]
    [InlineData("copy")]
    [InlineData("head-left")]
    [InlineData("smc")]
    [InlineData("wh")]
    public void Counts_are_those_of_mgcky_and_ccpc(string name)
    {
        var grammar = Grammar.Load(Checkout.Case($"mg/{name}.mg"));

        Assert.All(Checkout.Rows($"mg/{name}.tsv"), row => Assert.Equal(row[1], grammar.Parse(row[0]).CountText));
    }

    [Fact]
    public void Niyogis_sentences_have_his_meanings() => Assert.All(Checkout.Rows("mg/incorporation.tsv"), row =>
    {
        var result = Checkout.Bundled("incorporation").Parse(row[0], new() { Max = 9 });
        Assert.Equal((row[1], row[2]), (result.CountText, string.Join(" | ", result.Analyses.Select(a => a.Meaning).Order(StringComparer.Ordinal))));
    });

    [Theory]
    [InlineData("Bob turn -ed from a prince into a frog", "(go :theme (bob) :path (path :oper (into) :terminal+ (frog)) :source (prince) :space ident :tense past)")]
    [InlineData("Bob turn -ed into a frog", "(go :theme (bob) :path (path :oper (into) :terminal+ (frog)) :space ident :tense past)")]
    [InlineData("Sue de- bone -ed the fish", "(cause :agent (sue) :effect (go :theme (bone) :path (path :oper (from) :terminal- (fish))) :tense past)")]
    [InlineData("the open door glow -ed", "(do (glow) :doer (door :state (open)) :tense past)")]
    public void The_papers_remaining_entries_work(string sentence, string meaning) => Assert.Equal(meaning, Assert.Single(Checkout.Bundled("incorporation").Parse(sentence, new() { Max = 9 }).Analyses).Meaning);

    [Fact]
    public void The_chart_counts_what_a_naive_generator_builds()
    {
        string[] strings = [.. Enumerable.Range(2, 30).Select(bits => string.Join(' ', Convert.ToString(bits, 2)[1..].Select(bit => bit == '0' ? 'a' : 'b')))];
        int grammars = 0, covert = 0, incorporating = 0;
        Seeded.ForAll(NaiveGrammar.Any, 200, naive =>
        {
            if (naive.Sentences(4) is not { } expected) return;
            var grammar = Grammar.FromText(naive.ToString(), "random.mg");
            grammars++;
            foreach (string text in strings)
            {
                var result = grammar.Parse(text, new() { Max = 3, Trace = true, Explains = text.Length < 4 });
                Assert.Equal((text, expected.Count(s => s == text)), (text, (int)result.Count!));
                Assert.All(result.Analyses, a => Assert.Equal(text, string.Join(' ', a.Tree.Descendants().Select(node => node.Text).OfType<string>())));
                covert += result.Analyses.Count(a => a.Trace!.Any(step => step.Contains("Covert Move")));
                incorporating += result.Analyses.Count(a => a.Trace!.Any(step => step.Contains("Incorporate")));
            }
            Assert.Equal(expected.Distinct().Order(), grammar.GenerateAll(options: new() { LongestSentence = 4, Max = 0 }).Select(result => result.Input).Order());
        });
        Assert.True(grammars > 100 && covert > 200 && incorporating > 200, $"{grammars} grammars, {covert} covert, {incorporating} incorporating");
    }

    [Fact]
    public void Gaps_change_no_derivation()
    {
        int moved = 0;
        Seeded.ForAll(NaiveGrammar.Any, 100, naive =>
        {
            var source = new GrammarSource(new("random.mg", Text: $"islands movers\n{naive}c :: &y &y y\n"));
            var grammar = new MgReader(source).Grammar;
            MinimalistEngine plain = new(grammar, source.Diagnostics) { GapsFrom = int.MaxValue }, gapped = new(grammar, source.Diagnostics) { GapsFrom = 0 };
            foreach (string text in Enumerable.Range(2, 14).Select(bits => string.Join(' ', Convert.ToString(bits, 2)[1..].Select(bit => bit == '0' ? 'a' : 'b'))).SelectMany(words => new[] { words, words + " c b" }))
            {
                Result Parse(MinimalistEngine engine) => engine.Parse(text, new() { Max = 30, Explains = false }, new(long.MaxValue, default));
                var (expected, found) = (Parse(plain), Parse(gapped));
                Assert.Equal(expected.Count, found.Count);
                if (expected.Count <= 30) Assert.Equal(expected.Analyses.Select(a => $"{a.Tree} {a.Meaning}").Order(), found.Analyses.Select(a => $"{a.Tree} {a.Meaning}").Order());
                moved += found.Analyses.Count(a => ((Derived)a.Source!).BottomUp().Exists(step => step.IsOvertMove));
            }
        });
        Assert.True(moved > 200, $"{moved} derivations with an overt move");
    }

    [Fact]
    public void A_lattice_may_offer_several_cuts()
    {
        var engine = (MinimalistEngine)Grammar.FromText("saw :: c\nsee :: v\n-ed :: >v c", "g.mg").Engine;
        Leaf Leaf(int start, int end, string word) => new(start, end, engine.Lexicon.Items.Single(item => item.Entry.Words[0] == word));

        Assert.Equal(2, engine.Parse("saw", new Lattice(2, [Leaf(0, 2, "saw"), Leaf(0, 1, "see"), Leaf(1, 2, "-ed")], ["saw"]), new(), new(10_000, default)).Count);
    }

    [Fact]
    public void Silent_entries_that_the_words_cannot_lead_to_cost_nothing()
    {
        var grammar = Grammar.FromText("a :: v\nε :: =v c\n" + string.Concat(Enumerable.Range(0, 2000).Select(i => $"w{i} :: root{i}\nε :: >root{i} v\nε :: free{i}\n")), "g.mg");

        Assert.Equal(1, grammar.Parse("a", new() { Limits = new() { Work = 50 } }).Count);
    }

    [Theory]
    [InlineData("a :: c\nε :: =c c", null, "ε :: =c c (line 2)")]
    [InlineData("a :: c {again, again}\nε.again :: =c c", 3, null)]
    [InlineData("sponsors all\na :: c {again, again}\nε.again :: =c c", 1, null)]
    [InlineData("a :: =d =d c {d, d}\nε :: d", 1, null)]
    public void A_silent_cycle_is_infinite_unless_it_is_sponsored(string lexicon, int? count, string? culprit)
    {
        var result = Grammar.FromText(lexicon, "g.mg").Parse("a");

        Assert.Equal(count, (int?)result.Count);
        Assert.Equal(culprit, result.Notes?[0].Split(": ", 2)[1]);
    }

    [Fact]
    public void A_sentence_past_the_work_limit_gets_an_error() =>
        Assert.Contains("--max-work", Grammar.Load(Checkout.Case("mg/catalan.mg")).Parse(string.Join(' ', Enumerable.Repeat("x", 41)), new() { Limits = new() { Work = 2000 } }).Error);
}
