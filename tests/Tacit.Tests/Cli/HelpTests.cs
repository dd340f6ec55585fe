using Tacit.Cli;
using Tacit.Tests.Support;

namespace Tacit.Tests.Cli;

public sealed class HelpTests : IDisposable
{
    private static readonly System.CommandLine.Command Root = CommandLine.Root(new(() => Stream.Null, Stream.Null, Stream.Null, () => false));
    private readonly Scratch scratch = new();

    public static TheoryData<string> Commands => ["", .. Root.Subcommands.Select(command => command.Name)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void Each_command_has_examples_that_run(string name)
    {
        var help = Command.Run(name == "" ? [] : [name, "--help"]);
        string[] examples = [.. help.Lines.SkipWhile(line => line != "Examples:").Select(line => line.Trim()).Where(line => line.Contains("tacit ") && line[0] != '#')];
        Assert.Contains($"Usage:\n  tacit {name}", help.Output);
        Assert.NotEmpty(examples);

        // The server runs until it is stopped, and the lines for other shells are tried below.
        if (name == "serve") Assert.All(examples, line => Assert.Empty(Root.Parse(line.Split(' ')[1..]).Errors));
        if (name is "serve" or "completion") return;
        scratch.Write("old.cfg", "S -> 'dogs' 'bark' | 'dogs'\n");
        scratch.Write("mine.cfg", "S -> 'dogs' 'bark'\n");
        scratch.Write("sentences.txt", "dogs bark\n");
        scratch.Write("corpus.txt", "Dogs barked.\n");
        scratch.Write("judgments.txt", "dogs bark\n*dogs\n");
        Directory.CreateDirectory(scratch["verbnet3.4"]);
        scratch.Write("verbnet3.4/zorp.xml", """<VNCLASS ID="zorp-99.1"><MEMBERS><MEMBER name="zorp"/></MEMBERS><FRAMES><FRAME><SYNTAX><NP value="Agent"/><VERB/></SYNTAX></FRAME></FRAMES></VNCLASS>""");

        var run = Shell.Run(scratch, $"set -ex\n{string.Join('\n', examples)}");

        Assert.True(run.Status == 0, run.Errors + run.Output);
        Assert.DoesNotContain(run.Lines, line => line.StartsWith('?') && !line.Contains("blorf"));
    }

    [Fact]
    public void The_program_gives_the_version_of_the_library() =>
        Assert.Equal(typeof(Grammar).Assembly.GetName().Version!.ToString(3) + "\n", Shell.Run(scratch, "tacit --version").Output);

    [Theory]
    [InlineData("words generate grammars", ":g")]
    [InlineData("words --format", "word", ":--fo")]
    [InlineData("words json text", "check", "-f", ":")]
    [InlineData("words segments svg", "parse", "--format", "=", ":s")]
    [InlineData("words --format=segments --format=svg", "parse", ":--format=s")]
    [InlineData("files turkish-nouns", "lint", ":tu")]
    [InlineData("words turkish-nouns", "grammars", "--copy", ":tu")]
    [InlineData("files", "check", "--watch", ":")]
    [InlineData("words", "parse", "--max", ":")]
    [InlineData("words zsh", "completion", ":z")]
    public void Completion_offers_what_fits(string expected, params string[] words) =>
        Assert.Equal(expected, string.Join(' ', Command.Run([Completions.Request, .. words]).Lines.Select(line => line.Split('\t')[0])));

    [Theory]
    [InlineData("bash", "bash --norc")]
    [InlineData("zsh", "zsh -f")]
    [InlineData("fish", "fish --no-config")]
    public void The_tab_key_completes_in_a_real_shell(string name, string start)
    {
        Shell.Require(name);
        scratch.Write("my words.txt", "readable\n");
        using var shell = new Shell(scratch, start, terminal: true);

        shell.Type(Examples.ByCommand["completion"].Single(example => example.Line.Contains($"completion {name}")).Line + "; printf 're%s\\n' ady\n");
        shell.Await("ready");
        shell.Type("tacit pa\t--gr\tasymmetry-e\t--format=se\t-i my\t\n");

        shell.Await("readable\tread @@able");
    }
}
