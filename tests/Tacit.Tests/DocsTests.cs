using System.Text.RegularExpressions;
using Tacit.Tests.Support;

namespace Tacit.Tests;

/// <summary>
/// Runs the `$ tacit` lines in the docs' console blocks, and compares what follows them with the real output.
/// A block opened as ```text NAME is a file that later commands can read. TACIT_UPDATE_DOCS=1 rewrites the outputs.
/// </summary>
public partial class DocsTests
{
    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md").Select(path => Path.GetRelativePath(Checkout.Root, path)).Append("README.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_print_what_the_page_shows(string page)
    {
        using var scratch = new Scratch();
        string path = Path.Combine(Checkout.Root, page), shown = File.ReadAllText(path);
        string real = Block().Replace(shown, block =>
        {
            if (block.Groups["name"].Success) scratch.Write(block.Groups["name"].Value, block.Groups["body"].Value);
            if (block.Groups["kind"].Value != "console") return block.Value;
            var commands = block.Groups["body"].Value.Split('\n').Where(line => line.StartsWith("$ tacit ", StringComparison.Ordinal));
            return $"```console\n{string.Concat(commands.Select(line => $"{line}\n{Run(line, scratch)}"))}```";
        });
        if (Environment.GetEnvironmentVariable("TACIT_UPDATE_DOCS") == "1") File.WriteAllText(path, real);
        else Assert.Equal(shown, real);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_to_files(string page)
    {
        string path = Path.Combine(Checkout.Root, page);
        var targets = Link().Matches(Block().Replace(File.ReadAllText(path), "")).Select(link => link.Groups[1].Value);
        Assert.DoesNotContain(targets, target => !Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, target)));
    }

    [Fact]
    public void The_tests_that_the_papers_page_names_exist()
    {
        var tests = typeof(DocsTests).Assembly.GetExportedTypes().SelectMany(type => type.GetMethods().Select(method => $"{type.Name}.{method.Name}"));
        var named = TestName().Matches(File.ReadAllText(Path.Combine(Checkout.Root, "docs", "papers.md"))).Select(name => name.Value).ToList();

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(tests));
    }

    private static string Run(string line, Scratch scratch)
    {
        var arguments = Argument().Matches(line["$ tacit ".Length..]).Select(match => match.Groups["text"].Value).ToList();
        var run = Command.Run([.. arguments.Select((text, i) => File.Exists(scratch[text]) || i > 0 && arguments[i - 1] == "-o" ? scratch[text] : text)]);
        return (run.Errors + run.Output).Replace(scratch.Folder + Path.DirectorySeparatorChar, "").TrimEnd('\n') is { Length: > 0 } printed ? printed + "\n" : "";
    }

    [GeneratedRegex(@"^```(?<kind>\w*)(?: (?<name>\S+))?\n(?<body>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("\"(?<text>[^\"]*)\"|'(?<text>[^']*)'|(?<text>\\S+)")]
    private static partial Regex Argument();

    [GeneratedRegex(@"\]\((?!http)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\w+Tests\.\w+")]
    private static partial Regex TestName();
}
