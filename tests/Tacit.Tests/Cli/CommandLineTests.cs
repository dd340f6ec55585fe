using System.IO.Pipelines;
using System.Text;
using Tacit.Cli;
using Tacit.Tests.Support;

namespace Tacit.Tests.Cli;

public class CommandLineTests
{
    private static readonly string[] Parse = ["parse", "-g", "asymmetry-english"];

    [Fact]
    public void The_record_has_its_fields()
    {
        var records = Command.Run([.. Parse, "--format", "json", "readable", "arriver"]).Records;

        Assert.Equal(["input", "tokens", "ok", "count", "analyses"], records[0].EnumerateObject().Select(field => field.Name));
        Assert.Equal("1", records[0].GetProperty("count").GetString());
        Assert.Equal(10, records[0].GetProperty("analyses")[0].GetProperty("actions").GetInt32());
        Assert.Equal("selection", records[1].GetProperty("why")[0].GetProperty("code").GetString());
        Assert.Equal("NP", records[1].GetProperty("nearest").GetProperty("tree").GetProperty("label").GetString());
    }

    [Theory]
    [InlineData("json", 0)]
    [InlineData("tsv", 1)]
    [InlineData("segments", 0)]
    [InlineData("brackets", 0)]
    public void Each_input_gets_one_line_and_a_limit_does_not_stop_the_run(string format, int headers)
    {
        var run = Command.Piped($"form\n\n{new string('a', 201)}\n{new string('b', 4_000_000)}\na\tb\nreadable", [.. Parse, "--format", format]);

        Assert.Equal(1, run.Status);
        Assert.Equal(6 + headers, run.Lines.Length);
        Assert.Contains("the limit is 200", run.Output + run.Errors);
        Assert.Contains("able", run.Lines[^1]);
    }

    [Fact]
    public void Output_keeps_the_order_of_the_input()
    {
        string[] words = [.. Enumerable.Range(0, 5000).Select(i => i % 7 == 0 ? "formalizable" : $"{i}")];

        Assert.Equal(words, Command.Piped(string.Join('\n', words), [.. Parse, "--format", "segments", "--jobs", "4"]).Lines.Select(line => line.Split('\t')[0]));
    }

    [Theory]
    [InlineData("dogs\ncats")]
    [InlineData("dogs\rcats")]
    public void A_line_end_in_an_argument_does_not_split_its_row_of_segments(string input) =>
        Assert.Equal("dogs cats\tdogs cat @@s\n", Command.Run("parse", "-g", "english-words", "-f", "segments", input).Output);

    [Theory]
    [InlineData("takes no verbs", "pour")]
    [InlineData("takes no verbs", "--input", "-")]
    [InlineData("needs --format text", "--format", "json")]
    public void The_summary_of_verbs_refuses_what_it_would_ignore(string message, params string[] arguments)
    {
        var run = Command.Piped("pour\n", ["verb", "--summary", .. arguments]);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Errors);
    }

    [Fact]
    public async Task A_line_is_answered_before_the_next_is_written()
    {
        Pipe input = new(), output = new();
        var run = Task.Run(() => CommandLine.Run([.. Parse, "--format", "segments"], new(() => input.Reader.AsStream(), output.Writer.AsStream(), Stream.Null, () => false)));
        using var answers = new StreamReader(output.Reader.AsStream());

        foreach (string word in (string[])["form", "code"])
        {
            await input.Writer.WriteAsync(Encoding.UTF8.GetBytes(word + "\n"));
            Assert.Equal($"{word}\t{word}", await answers.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)));
        }
        await input.Writer.CompleteAsync();
        Assert.Equal(0, await run);
    }

    [Theory]
    [InlineData("did you mean 'english-words'?", "parse", "-g", "english-word", "x")]
    [InlineData("there is no file 'nowhere.words'", "parse", "-g", "nowhere.words", "x")]
    [InlineData("there is no file 'nowhere.txt'", "word", "-g", "asymmetry-english", "-i", "nowhere.txt")]
    [InlineData("is a folder", "word", "-g", "asymmetry-english", "-i", ".")]
    [InlineData("did you mean '--format'?", "word", "--fromat", "json")]
    [InlineData("--max takes a whole number", "word", "--max", "many", "x")]
    [InlineData("has no model 'fast'", "word", "-g", "asymmetry-english", "--model", "fast", "x")]
    [InlineData("frobnicate", "frobnicate")]
    public void A_wrong_call_gets_a_message_and_status_2(string message, params string[] arguments)
    {
        var run = Command.Run(arguments);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Errors);
    }

    [Fact]
    public void A_spreadsheet_will_not_run_an_input() => Assert.StartsWith("'=1+1\t", Command.Run([.. Parse, "--format", "tsv", "=1+1"]).Lines[1]);

    [Fact]
    public void A_copied_grammar_works_and_edits_are_never_overwritten()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Command.Run("grammars", "--copy", "english-words", "--to", scratch.Folder).Status);
        File.AppendAllText(scratch["english-words.words"], "blorf : transitive\n");

        Assert.True(Grammar.Load(scratch["english-words.words"]).Parse("blorfable").Ok);
        Assert.Equal(2, Command.Run("grammars", "--copy", "english-words", "--to", scratch.Folder).Status);
        Assert.EndsWith("blorf : transitive\n", File.ReadAllText(scratch["english-words.words"]));
    }

    [Fact]
    public void Bundled_grammars_load_without_warnings() => Assert.All(Grammar.BundledNames, name => Assert.Empty(Checkout.Bundled(name).Warnings));
}
