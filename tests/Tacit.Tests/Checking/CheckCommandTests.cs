using System.Text.Json;
using Tacit.Cli;
using Tacit.Tests.Support;

namespace Tacit.Tests.Checking;

public sealed class CheckCommandTests : IDisposable
{
    private const string Rules = "S -> N V\nN -> 'kim' | 'lee'\nV -> 'ran' | 'sat'\n";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("asymmetry-french", "words/asymmetry-french.txt")]
    [InlineData("english-words", "words/english-segments.tsv")]
    [InlineData("arabic-jussive", "dm/arabic-jussive.tsv")]
    [InlineData("swahili-verbs", "dm/swahili-verbs-forms.tsv")]
    [InlineData("government-binding", "phrases/government-binding.txt")]
    [InlineData("phrases/bag.cfg", "phrases/bag.tsv")]
    [InlineData("mg/incorporation.mg", "mg/incorporation.tsv")]
    public void Each_kind_of_grammar_passes_its_own_cases(string grammar, string data)
    {
        var run = Command.Run("check", "-g", grammar.Contains('/') ? Checkout.Case(grammar) : grammar, Checkout.Case(data));
        Assert.Equal((0, ""), (run.Status, run.Errors));
        Assert.Contains("accuracy 100.0%", run.Output);
    }

    [Fact]
    public void The_library_gives_the_same_report()
    {
        string grammar = scratch.Write("g.cfg", Rules), data = scratch.Write("data.txt", "kim ran\n*lee sat\n?ran\n*sat kim\n");
        var report = Grammar.Load(grammar).Check(data);

        Assert.False(report.Ok);
        Assert.Equal(2.0 / 3, report.Figures["accuracy"], precision: 9);
        Assert.Equal([(2, "wrongly-derived", true, "lee sat"), (3, "marginal", false, "ran")], report.Findings.Select(item => (item.Line, item.Status, item.Fails, item.Result.Input)));
        Assert.Equal(Command.Run("check", "-g", grammar, data).Output, report.ToString());
    }

    [Fact]
    public void Faults_come_with_their_records_and_figures()
    {
        var (status, report) = Check(scratch.Write("a.cfg", Rules), "kim ran\nlee ran\nran kim\n*kim sat\n*kim\n*lee\n*kim flew\n?sat");
        var file = report.GetProperty("files")[0];
        Assert.Equal(1, status);
        Assert.Equal(["wrongly-rejected", "wrongly-derived", "unknown-word", "marginal"], Findings(report));
        Assert.NotEmpty(file.GetProperty("findings")[0].GetProperty("record").GetProperty("why").EnumerateArray());
        Assert.Equal(5.0 / 7, file.GetProperty("accuracy").GetDouble(), 9);
        Assert.Equal(5.0 / 12, file.GetProperty("matthews").GetDouble(), 9);
        Assert.Equal(["V -> 'sat'"], Unused(report));
    }

    [Fact]
    public void A_marginal_item_never_fails_and_a_limit_does()
    {
        string grammar = scratch.Write("a.cfg", Rules);
        Assert.Equal(0, Check(grammar, "?kim\n#kim ran").Status);
        Assert.Equal(["error"], Findings(Check(grammar, "*kim kim kim", "--max-sentence-length", "2").Report));
    }

    [Fact]
    public void Counts_and_meanings_are_compared()
    {
        string grammar = scratch.Write("a.mg", "kim :: d :: 'kim\nran :: =d c :: \\x. {run agent: x}\nsat :: =d c\n");
        string meaning = Grammar.Load(grammar).Parse("ran kim", cancellation: TestContext.Current.CancellationToken).Analyses[0].Meaning!;
        var (_, report) = Check(grammar, $"sentence\tcount\tmeaning\nran kim\t1\t{meaning.Replace(" ", "  ")}\nran kim\t2\nran kim\t1\t(sit)");
        Assert.Equal(["wrong-count", "wrong-meaning"], Findings(report));
        Assert.Equal(["sat :: =d c"], Unused(report));
    }

    [Fact]
    public void Forms_gaps_and_starred_forms_are_compared()
    {
        var (_, report) = Check("english-verb", "input\tform\n[+love] [+past] [+3 +sg]\tloved, *loves\n[+love] [+past] [-3 +sg]\tlove\n[+love] [-past] [-3 +sg]\t—", "--extra", "2");
        Assert.Equal(["wrong-form", "wrongly-derived"], Findings(report));
        Assert.Equal(["-s <-> [+3 +sg] / [-past] _", "prove <-> [+prove]"], Unused(report));
        Assert.Equal(["prove", "proved"], report.GetProperty("extra").EnumerateArray().Select(form => form.GetString()));
    }

    [Fact]
    public void Segments_are_scored_by_morpheme()
    {
        var (_, report) = Check("asymmetry-english", "reader\tread @@er\nreadable\tre @@ad @@able");
        Assert.Equal(2.0 * 3 / (4 + 5), report.GetProperty("files")[0].GetProperty("f1").GetDouble(), 9);
        Assert.Equal(["-ee"], Unused(report).Intersect(["read", "-er", "-able", "-ee"]));
    }

    [Fact]
    public void Against_lists_only_what_turned_and_fails_only_for_what_broke()
    {
        string old = scratch.Write("old.cfg", Rules), grammar = scratch.Write("new.cfg", Rules + "S -> N\n");
        var (status, report) = Check(grammar, "kim\nran\nkim ran", "--against", old);
        Assert.Equal((0, "passed"), (status, Assert.Single(Findings(report))));
        (status, report) = Check(grammar, "*lee\nran", "--against", old);
        Assert.Equal((1, "wrongly-derived"), (status, Assert.Single(Findings(report))));
    }

    [Fact]
    public void Extra_leaves_out_what_the_data_has_in_any_typing() => Assert.Equal(["lee ran", "lee sat"],
        Check(scratch.Write("a.cfg", Rules), "Kim ran.\n*kim sat", "--extra", "9").Report.GetProperty("extra").EnumerateArray().Select(text => text.GetString()).Order());

    [Theory]
    [InlineData("arabic-jussive", "", "naktub ")]
    [InlineData("english-inflection", "be", "been")]
    [InlineData("english-irregular", "", "oxen")]
    [InlineData("greek-theme", "", "logoi")]
    [InlineData("turkish-nouns", "ev", "evimizden")]
    public void A_printed_paradigm_passes_until_a_form_is_changed(string grammar, string lemma, string form)
    {
        string printed = Command.Run("generate", "-g", grammar, "--all", lemma).Output;

        Assert.Contains("accuracy 100.0%", Command.Piped(printed, "check", "-g", grammar, "-").Output);
        Assert.StartsWith("wrong form", Command.Piped(printed.Replace(form, "x" + form), "check", "-g", grammar, "-").Output);
    }

    [Fact]
    public void A_column_beside_a_minimal_pair_is_never_passed_over() =>
        Assert.Contains("good and bad go only with each other", Command.Piped("sentence\tbad\nb b\ta a\n", "check", "-g", scratch.Write("g.cfg", Rules), "-").Errors);

    [Theory]
    [InlineData("did you mean 'verdict'?", "--columns", "text,verdikt")]
    [InlineData("--watch needs files", "--watch")]
    [InlineData("there is no file 'absent.txt'", "absent.txt")]
    public void A_wrong_call_is_explained(string message, params string[] flags)
    {
        var run = Command.Piped("loved", ["check", "-g", "english-verb", "-", .. flags]);
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Errors);
    }

    [Fact]
    public void The_watcher_sees_a_file_made_changed_and_deleted()
    {
        var watcher = new Watcher();
        watcher.Add(scratch["a.txt"]);
        foreach (var change in new Action[] { () => scratch.Write("a.txt", "a"), () => scratch.Write("a.txt", "ab"), () => File.Delete(scratch["a.txt"]) })
        {
            Assert.False(watcher.Changed());
            change();
            Assert.True(watcher.Changed());
        }
    }

    private static (int Status, JsonElement Report) Check(string grammar, string data, params string[] flags)
    {
        var run = Command.Piped(data, ["check", "-g", grammar, "-f", "json", "-", .. flags]);
        Assert.True(run.Status < 2, run.Errors);
        return (run.Status, Assert.Single(run.Records));
    }

    private static IEnumerable<string?> Findings(JsonElement report) => report.GetProperty("files")[0].GetProperty("findings").EnumerateArray().Select(item => item.GetProperty("status").GetString());

    private static IEnumerable<string?> Unused(JsonElement report) => report.GetProperty("unused").EnumerateArray().Select(item => item.GetProperty("entry").GetString());
}
