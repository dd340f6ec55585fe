using Tacit.Tests.Support;
using Tacit.Text;

namespace Tacit.Tests;

public class LimitTests
{
    private const int Deep = 800;
    private const string Words = "category n\na : n\n", Dm = "node A = [+a]\nword = A\na <-> [+a]\n";
    private static readonly string[] Huge = [new('a', 10_000_000), Repeat("a ", 1_000_000), new('[', 200_000)];
    private static readonly Limits Raised = new() { WordLength = 100_000, SentenceLength = 100_000, Nesting = 100_000, Work = long.MaxValue };

    // Each is a grammar, and an input whose analysis is deep.
    private static readonly Dictionary<string, (string Grammar, string Input)> Deeps = new()
    {
        ["rule.words"] = (Words + "-s : n selects n\nrule a -> b / _ + " + Nest("(", "a", ")"), "bs"),
        ["suffixes.words"] = (Words + "-s : n selects n\nb = a" + Repeat(" -s", 300), "b"),
        ["prefixes.words"] = (Words + "re- : external selects n", Repeat("re", 200) + "a"),
        ["trie.words"] = (Words + string.Concat(Enumerable.Range(1, 499).Select(i => $"{new string('a', i)}b : n\n")), "aab"),
        ["node.dm"] = (Dm + $"node B = {Nest("(", "A", ")")}\nword = {Nest("(", "B B", ")")}", "a"),
        ["tags.dm"] = (Dm + $"stem b : [+n]\nword = stem A\nunimorph \"{Nest("X(", "Y", ")")}\" = stem[+n] A", $"b\t{Nest("X(", "Y", ")")}"),
        ["affixes.dm"] = ("node A = [+a]\nword = [+b] A*\nb <-> [+b]\n-a <-> [+a]", "b" + Repeat("a", 300)),
        ["features.fcfg"] = ($"S -> A[f={Nest("[f=", "?x", "]")}]\nA[f={Nest("[f=", "a", "]")}] -> 'a'", "a"),
        ["chain.cfg"] = (Lines(Deep, i => $"A{i} -> A{i + 1}") + $"A{Deep} -> 'a'", "a"),
        ["meaning.mg"] = ($"a :: c :: {Nest("{f ", "self", "}")}", "a"),
        ["templates.mg"] = (Lines(400, i => $"template t{i}\n  use t{i + 1}") + "template t400\n  c\na :: use t0", "a"),
        ["chain.mg"] = (Lines(300, i => $"ε :: =c{i + 1} c{i}") + "start c0\na :: c300", "a"),
    };

    private static readonly Dictionary<string, string> Explosive = new()
    {
        ["letters.words"] = Words + "letters V0 = a b\n" + Lines(60, i => $"letters V{i + 1} = V{i} V{i}"),
        ["doubling.mg"] = "template t0\n  c\n" + Lines(60, i => $"template t{i + 1}\n  use t{i}\n  use t{i}") + "a :: use t60",
        ["arguments.mg"] = $"template t(x)\n  c :: {Repeat("$x ", 20_000)}\na :: use t({Repeat("self ", 20_000)})",
        ["entries.mg"] = "template t0\n  c\n" + Lines(13, i => $"template t{i + 1}\n  use t{i}\n  use t{i}") + "list use t13\n" + Lines(1000, i => $"  w{i}"),
        ["attributes.mg"] = $"a :: c[{string.Join(' ', Enumerable.Range(0, 10_000).Select(i => $"a{i}:b"))}]",
        ["meanings.mg"] = "let w = \\x. x x\n" + Lines(5000, i => $"a :: c :: w w 'a{i}"),
        ["automaton.dm"] = Dm + $"word = ({Repeat("A | ", 10_000)}A)*",
        ["tags.dm"] = Dm + "node N0 = [+x]\n" + Lines(60, i => $"node N{i + 1} = N{i} | N{i}") + "stem b : [+n]\nunimorph \"{N60}\" = stem[+n] N60",
        ["errors.cfg"] = Repeat("no arrow\n", 100_000),
    };

    public static TheoryData<string> Notations => [.. Samples.Notations];

    public static TheoryData<string> DeepNames => [.. Deeps.Keys];

    public static TheoryData<string> ExplosiveNames => [.. Explosive.Keys];

    [Theory]
    [InlineData("parse", "english", "Bob slept.")]
    [InlineData("parse", "asymmetry-english", "readable")]
    [InlineData("parse", "turkish-nouns", "evler")]
    [InlineData("parse", "incorporation", "Bob shelved the book")]
    [InlineData("parse", "government-binding", "John seems to be happy")]
    [InlineData("generate", "turkish-nouns", "ev\tN;NOM(PL)")]
    [InlineData("verb", "english", "put")]
    public void A_huge_input_is_refused_and_the_next_gets_its_record(string command, string grammar, string next)
    {
        var run = Command.Piped(string.Join('\n', [.. Huge, next]), command, "-g", grammar, "-f", "json");

        Assert.Equal((1, 4), (run.Status, run.Records.Length));
        Assert.All(run.Records[..2], record => Assert.Contains("--max-line-length", record.GetProperty("error").GetString()));
        Assert.False(run.Records[2].GetProperty("ok").GetBoolean());
        Assert.Equal(Command.Run(command, "-g", grammar, "-f", "json", next).Lines[0], run.Lines[3]);
    }

    [Theory]
    [InlineData("parse", "english", "(", "--max-word-length")]
    [InlineData("parse", "english", "( ", "--max-sentence-length")]
    [InlineData("generate", "turkish-nouns", "(", "--max-word-length")]
    public void Marks_count_against_the_limits(string command, string grammar, string mark, string flag) =>
        Assert.Contains(flag, Command.Piped(Repeat(mark, 200_000), command, "-g", grammar, "-f", "json").Records[0].GetProperty("error").GetString());

    [Fact]
    public void When_memory_runs_out_the_next_input_gets_its_record()
    {
        using var scratch = new Scratch();
        scratch.Write("g.cfg", "S -> S S | 'a'");
        scratch.Write("inputs.txt", Repeat("a ", 30_000) + "\na");

        var run = Shell.Run(scratch, "DOTNET_GCHeapHardLimit=0x10000000 tacit parse -g g.cfg -i inputs.txt -f json --max-sentence-length 30000");

        Assert.Equal(("the analysis needs more memory than there is", true), (run.Records[0].GetProperty("error").GetString(), run.Records[1].GetProperty("ok").GetBoolean()));
    }

    [Fact]
    public void In_running_text_a_huge_word_costs_only_itself() =>
        Assert.Equal([true, false, true, true], Command.Piped($"read {Huge[0]} reader {Huge[2]}\nform", "word", "-g", "asymmetry-english", "-f", "json").Records.Select(record => record.GetProperty("ok").GetBoolean()));

    [Fact]
    public void A_huge_item_fails_and_the_rest_are_checked()
    {
        string report = Command.Piped(string.Join('\n', ["evler", .. Huge, Repeat("(*a) ", 100_000), "evde"]), "check", "-g", "turkish-nouns", "-").Output;

        Assert.Contains("over a limit (4)", report);
        Assert.Contains("2 of 6 right", report);
    }

    [Theory]
    [MemberData(nameof(Notations))]
    public void A_huge_line_of_a_grammar_is_an_error_at_that_line(string notation) => Assert.All(Huge, line =>
        Assert.Equal(2, Assert.Single(Assert.Throws<GrammarException>(() => Grammar.FromText($"\n{line}", $"g.{notation}")).Diagnostics).Line));

    [Theory]
    [InlineData("--max-word-length", "S -> 'aaaa'", "aaaa")]
    [InlineData("--max-sentence-length", "S -> 'a' S | 'a'", "a a a a")]
    [InlineData("--max-line-length", "S -> 'a'", "a")]
    [InlineData("--max-file-size", "S -> 'a'", "a")]
    [InlineData("--max-nesting", "S[f=[f=[f=[f=a]]]] -> 'a'", "a")]
    [InlineData("--max-work", "S -> S S | 'a'", "a a a a")]
    public void Each_limit_names_the_flag_that_raises_it(string flag, string grammar, string input)
    {
        using var scratch = new Scratch();
        Command With(string limit) => Command.Run("parse", "-g", scratch.Write("g.fcfg", grammar), flag, limit, input);

        Assert.Contains($"({flag} raises", With("3").Output + With("3").Errors);
        Assert.Equal((0, ""), (With("10000").Status, With("10000").Errors));
    }

    [Fact]
    public void The_limits_on_files_reach_inputs_data_and_VerbNet()
    {
        string line = "ev" + new string(' ', 4_000_000);

        Assert.Equal(0, Command.Piped(line, "parse", "-g", "turkish-nouns", "--max-line-length", "2147483647", "--max-word-length", "5000000").Status);
        Assert.Contains("input holds more than 20000 bytes (--max-file-size", Command.Piped(line, "check", "-g", "turkish-nouns", "--max-file-size", "20000", "-").Errors);
        Assert.Contains("nested more than 3 deep (--max-nesting", Command.Run("import-verbnet", "--max-nesting", "3", Samples.Of("verbnet")[0]).Errors);
    }

    [Fact]
    public void The_docs_give_each_default()
    {
        string page = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "limits.md"));

        Assert.All(typeof(Limits).GetProperties(), limit => Assert.Matches(FormattableString.Invariant($@"\| {limit.GetValue(new Limits()):N0} \| `--max-[a-z-]+` \| `{limit.Name}` \|"), page));
    }

    [Theory]
    [MemberData(nameof(DeepNames))]
    public void Depth_gives_the_same_result_on_a_small_stack(string name)
    {
        string Everything()
        {
            var (grammar, options) = (Grammar.FromText(Deeps[name].Grammar, name, Raised), new Options { Limits = Raised });
            var listed = grammar.Engine.GeneratesAll ? grammar.GenerateAll(null, options with { LongestSentence = 1 }).Take(2) : [];
            return $"{Samples.Show(grammar, Deeps[name].Input, options)}{grammar.Lint().Count}{string.Concat(listed.Select(result => result.Error ?? $"{result.Best?.Tree}"))}";
        }
        string expected = OnThread(Stacks.Bytes, Everything);

        Assert.Contains("\"ok\":true", expected);
        Assert.Equal(expected, OnThread(192 << 10, Everything));
    }

    [Fact]
    public void Recursion_that_no_stack_can_hold_is_a_limit()
    {
        static int Endless(ReadOnlySpan<byte> frame) => Stacks.Check(frame.Length) + Endless(stackalloc byte[32 << 10]);

        Assert.Throws<LimitException>(() => Stacks.Run(() => Endless([])));
    }

    [Theory]
    [MemberData(nameof(ExplosiveNames))]
    public void A_grammar_that_explodes_gets_an_error(string name) =>
        Assert.Matches(@"steps \(--max-work raises|a class may have|stopped after 100 errors", Assert.Throws<GrammarException>(() => Grammar.FromText(Explosive[name], name)).Message);

    [Fact]
    public void Sets_of_values_do_not_double() =>
        Assert.True(Grammar.FromText("values v0 = a b\n" + Lines(60, i => $"values v{i + 1} = v{i} v{i}") + "a :: c[f:v60]", "g.mg").Parse("a").Ok);

    [Fact]
    public void Too_many_guesses_at_a_context_are_the_error_of_an_input()
    {
        string grammar = $"node A = [{string.Join(' ', Enumerable.Range(0, 40).Select(i => $"+f{i}"))}]\nnode B = [{string.Join(' ', Enumerable.Range(0, 40).Select(i => $"±g{i}"))}]\nword = A B\n";

        Assert.NotNull(Grammar.FromText(grammar + Lines(40, i => $"∅ <-> [+f{i}] / _ [+g{i}]") + "a <-> [+f0]", "g.dm").Parse("a", new() { Limits = new() { Work = 200_000 } }).Error);
    }

    // With no limit on work, none of these would end for hours.
    [Theory]
    [InlineData("g.cfg", "S -> S S | 'a'", "a ", 5000)]
    [InlineData("g.mg", "a :: c\nε :: =c =c c", "a ", 5000)]
    [InlineData("g.dm", "stem a : [+n]\nword = stem\nrule optional a -> b\nguess [+n]", "b", 5000)]
    [InlineData("g.words", "category n\na aa : n\n-a -aa : n selects n\na- : external selects n\ncompound n + n", "a", 5000)]
    public void Cancellation_stops_a_parse_under_way(string name, string text, string piece, int count)
    {
        var grammar = Grammar.FromText(text, name);
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.Throws<OperationCanceledException>(() => grammar.Parse(Repeat(piece, count), new() { Limits = Raised, Max = int.MaxValue }, soon.Token));
    }

    [Fact]
    public void Cancellation_stops_compiling_listing_and_linting()
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.Throws<OperationCanceledException>(() => Grammar.FromText(Explosive["meanings.mg"], "g.mg", Raised, soon.Token));
        Assert.Throws<OperationCanceledException>(() => Grammar.Load("english", cancellation: soon.Token));
        Assert.Throws<OperationCanceledException>(() => Checkout.Bundled("turkish-nouns").GenerateAll(cancellation: soon.Token).First());
        Assert.Throws<OperationCanceledException>(() => Checkout.Bundled("turkish-nouns").Lint(soon.Token));
    }

    private static string OnThread(int stack, Func<string> work)
    {
        var task = new Task<string>(work);
        var thread = new Thread(task.RunSynchronously, stack);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Nest(string open, string inside, string close) => Repeat(open, Deep) + inside + Repeat(close, Deep);

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
