using System.Net.Http.Json;
using System.Text.Json;
using System.Xml.Linq;
using Tacit.Tests.Support;

namespace Tacit.Tests.Workbench;

public sealed class RouteTests : IDisposable
{
    private readonly Served served = new();

    public static TheoryData<string> Grammars => [.. Grammar.BundledNames];

    [Theory]
    [InlineData("parse", "asymmetry-english", "reader")]
    [InlineData("parse", "asymmetry-english", "arriver")]
    [InlineData("parse", "arabic-jussive", "naktub")]
    [InlineData("generate", "turkish-nouns", "ev N;LOC(PL)")]
    [InlineData("parse", "government-binding", "Which book does the student know?")]
    [InlineData("parse", "incorporation", "what did Bob put on the shelf")]
    [InlineData("parse", "incorporation", "<b>Bob</b>")]
    public async Task The_record_and_the_pictures_are_the_command_lines(string route, string grammar, string input)
    {
        var traced = await served.Post(route, new { grammar, input, max = 3, trace = true, derivation = true });
        Assert.Equal(Command.Run(route, "-g", grammar, "-f", "json", "--max", "3", "--trace", "--derivation", input).Lines.Single(), traced.Text("record"));

        var drawn = await served.Post(route, new { grammar, input, triangles = "NP,V'" });
        if (!drawn.GetProperty("record").GetProperty("ok").GetBoolean()) return;
        Assert.Equal(Command.Run(route, "-g", grammar, "-f", "svg", "--triangles", "NP,V'", input).Output, drawn.Text("svg"));
        Assert.Equal(Command.Run(route, "-g", grammar, "-f", "latex", "--document", "--triangles", "NP,V'", input).Output, drawn.Text("latex"));
    }

    [Fact]
    public async Task The_report_the_findings_and_the_paradigm_are_the_command_lines()
    {
        const string Data = "(1) a. yaktubuu\n    b. *naktub\n";
        var check = await served.Post("check", new { grammar = "arabic-jussive", data = Data });
        Assert.Equal(Command.Piped(Data, "check", "-g", "arabic-jussive", "-f", "json", "-").Lines.Single(), check.Text("report"));
        Assert.Equal(["1 passed", "2 wrongly-derived"], check.List("items").Select(item => $"{item.Text("line")} {item.Text("status")}"));

        string path = served.Write("dead.cfg", "S -> 'a'\nX -> 'b'\n");
        var findings = (await served.Post("lint", new { grammar = "./dead.cfg" })).List("diagnostics").Select(finding => finding.GetRawText());
        Assert.NotEmpty(findings);
        Assert.Equal(Command.Run("lint", "-f", "json", path).Lines.Select(line => line.Replace(path, "./dead.cfg")), findings);

        Assert.Equal(Command.Run("generate", "-g", "turkish-nouns", "--all", "-f", "latex", "--document", "ev").Output, (await served.Post("paradigm", new { grammar = "turkish-nouns", input = "ev" })).Text("latex"));
    }

    [Theory]
    [MemberData(nameof(Grammars))]
    public async Task Each_bundled_grammar_has_an_example_that_works(string grammar)
    {
        var example = JsonDocument.Parse(File.ReadAllText(Path.Combine(Checkout.Root, "src", "Tacit.Workbench", "page", "src", "examples.json"))).RootElement.GetProperty(grammar);
        var view = await served.Post("parse", new { grammar, input = example.Text("input"), trace = true, derivation = true });
        Assert.True(view.GetProperty("record").GetProperty("ok").GetBoolean());
        Assert.Equal(Enumerable.Range(0, Nodes(view).Length), view.List("steps").SelectMany(step => step.List("nodes")).Select(node => node.GetInt32()).Order());
        Assert.All((await served.Post("check", new { grammar, data = example.Text("data") })).List("items"), item => Assert.Equal("passed", item.Text("status")));
        if (!Checkout.Bundled(grammar).Engine.Generates) return;

        // A cell's pieces make up the form that its input spells out.
        var paradigm = await served.Post("paradigm", new { grammar, input = example.TryGetProperty("lemma", out var lemma) ? lemma.GetString() : null });
        var cells = paradigm.List("tables").SelectMany(table => table.List("rows")).SelectMany(row => row.List("cells")).Where(cell => cell.TryGetProperty("input", out _)).ToList();
        Assert.NotEmpty(cells);
        Assert.All(cells, cell => Assert.Equal(
            Checkout.Bundled(grammar).Generate(cell.Text("input"), new() { Max = 5 }).Analyses.Select(analysis => analysis.Text).Distinct(),
            cell.List("forms").Select(form => string.Concat(form.List("pieces").Select(piece => piece.Text("text"))))));
    }

    [Theory]
    [InlineData("asymmetry-english", "reader", "XP[A]∅ | Vread | V′ | XP[A]1∅ | VP | N-er | N′ | XP1∅ | NP | ")]
    [InlineData("arabic-jussive", "yaktubuu", " | Verb[+aktub]aktub |  | Agr Agr[+3]y- | Agr Agr[+pl]-uu | ")]
    [InlineData("./a.cfg", "a b", "Aa | E∅ | S b")]
    [InlineData("./a.mg", "a b", "Simple Merge =x ca xb")]
    public async Task Each_step_names_the_nodes_that_it_adds(string grammar, string input, string expected)
    {
        var edits = new Dictionary<string, string> { ["./a.cfg"] = "S -> A E 'b'\nA -> 'a'\nE ->", ["./a.mg"] = "a :: =x c\nb :: x" };
        var view = await served.Post("parse", new { grammar, edits, input, trace = true, derivation = true });
        string[] nodes = Nodes(view);
        Assert.Equal(expected, string.Join(" | ", view.List("steps").Select(step => string.Join(' ', step.List("nodes").Select(node => node.GetInt32()).Order().Select(node => nodes[node].Split('‘')[0])))));
    }

    [Fact]
    public async Task An_edit_or_a_change_on_disk_to_an_included_file_is_seen()
    {
        served.Write("main.cfg", "S -> N\n% include parts/../nouns.cfg\n");
        async Task<bool> Derives(string input, Dictionary<string, string>? edits = null) =>
            (await served.Post("parse", new { grammar = "./main.cfg", input, edits })).GetProperty("record").GetProperty("ok").GetBoolean();
        Assert.Contains("there is no file", await served.Refusal("parse", new { grammar = "./main.cfg", input = "cat" }, 422));
        served.Write("nouns.cfg", "N -> 'cat'\n");
        Assert.True(await Derives("cat"));
        Assert.False(await Derives("cat", new() { ["./nouns.cfg"] = "N -> 'dog'" }));
        Assert.True(await Derives("cat"));
        served.Write("nouns.cfg", "N -> 'horse'\n");
        Assert.True(await Derives("horse"));
        Assert.Equal(["./main.cfg", "./nouns.cfg"], (await served.Post("lint", new { grammar = "./main.cfg" })).List("files").Select(file => file.GetString()));
    }

    [Fact]
    public async Task An_error_in_a_grammar_that_another_names_is_shown_in_its_own_file()
    {
        var edits = new Dictionary<string, string> { ["./a.mg"] = "a :: c\ninflection a.dm", ["./a.dm"] = "include english-verb\n\n-s <-> [+pl" };
        var fault = Assert.Single((await served.Post("lint", new { grammar = "./a.mg", edits })).List("diagnostics"));
        Assert.Equal("./a.dm:3", $"{fault.Text("file")}:{fault.Text("line")}");
    }

    [Fact]
    public async Task Saving_replaces_only_the_version_that_was_read()
    {
        string path = served.Write("a.cfg", "S -> 'a'\r\n");
        var read = await served.Post("read", new { file = "./a.cfg" });
        Assert.Equal("S -> 'a'\n", read.Text("text"));
        Assert.Contains("there already", await served.Refusal("save", new { file = "./a.cfg", text = "" }, 409));
        await served.Post("save", new { file = "./a.cfg", text = "S -> 'bb'\n", version = read.Text("version") });
        Assert.Contains("changed on disk", await served.Refusal("save", new { file = "./a.cfg", text = "", version = read.Text("version") }, 409));
        Assert.Contains("only grammars", await served.Refusal("save", new { file = "./run.sh", text = "" }, 422));
        Assert.Equal("S -> 'bb'\r\n", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(served.Scratch["served"]));
    }

    [Fact]
    public async Task A_tree_too_deep_for_a_pool_thread_is_drawn()
    {
        const int Depth = 12_000;
        string rules = string.Concat(Enumerable.Range(0, 60).Select(i => $"X{i} -> X{i + 1}\n")) + "X60 -> 'a' X0 | 'b'\n";
        using var response = await served.Client.PostAsJsonAsync("/api/parse", new { grammar = "./deep.cfg", edits = new Dictionary<string, string> { ["./deep.cfg"] = rules }, input = string.Concat(Enumerable.Repeat("a ", Depth / 60)) + "b", trace = true });

        // JsonDocument takes quadratic time on deep nesting.
        Assert.True((await response.Content.ReadAsStringAsync()).AsSpan().Count("\"nodes\":") > Depth);
    }

    [Fact]
    public async Task Many_requests_at_once_each_get_their_own_answer()
    {
        // More drafts than the cache holds, beside a grammar that all share, and some requests dropped midway.
        string[] forms = ["yaktubuu", "naktub", "naktubuu", "taktubaa"], records = Command.Run(["parse", "-g", "arabic-jussive", "-f", "json", .. forms]).Lines;
        await Parallel.ForAsync(0, 400, new ParallelOptions { MaxDegreeOfParallelism = 24 }, async (i, cancellation) =>
        {
            int words = i % 7 + 1;
            var draft = new { grammar = "./n.cfg", edits = new Dictionary<string, string> { ["./n.cfg"] = $"S -> {string.Join(" | ", Enumerable.Range(0, words).Select(n => $"A{n}"))}\n" + string.Concat(Enumerable.Range(0, words).Select(n => $"A{n} -> 'a'\n")) }, input = "a" };
            if (i % 10 == 9)
            {
                using var dropped = new CancellationTokenSource(1);
                await ((Task)served.Post("parse", draft, cancellation: dropped.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            Assert.Equal($"{words}", (await served.Post("parse", draft, cancellation: cancellation)).GetProperty("record").Text("count"));
            Assert.Equal(records[i % 4], (await served.Post("parse", new { grammar = "arabic-jussive", input = forms[i % 4] }, cancellation: cancellation)).Text("record"));
        });
    }

    public void Dispose() => served.Dispose();

    private static string[] Nodes(JsonElement view) =>
        [.. XDocument.Parse(view.Text("svg")).Descendants().Where(element => element.Attribute("class")?.Value.StartsWith("node", StringComparison.Ordinal) == true).Select(node => node.Value)];
}
