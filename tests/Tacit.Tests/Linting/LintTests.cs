using Tacit.Inflection;
using Tacit.Inflection.Generation;
using Tacit.Tests.Inflection;
using Tacit.Tests.Support;

namespace Tacit.Tests.Linting;

public class LintTests
{
    private const string Clause = "Bob :: d -k\nsleeps :: =d v\nε :: =v +k c\n";
    private const string Nouns = "node Agr = [±pl] & [±f]\nword = stem Agr\nstem cat : [+n]\n";
    private const string Verbs = "category n\ncategory v\nread : v\nbook : n\n";
    private const string Agreeing = "S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=sing] -> 'Kim'\nVP[NUM=sing] -> 'sleeps'\n";

    public static TheoryData<string> Bundled => [.. Grammar.BundledNames];

    [Theory]
    [InlineData("", "")]
    [InlineData("red :: a", "unusable-entry 4 a")]
    [InlineData("red :: a\nadjoin a >> v", "")]
    [InlineData("the :: =noun d -k\ndog :: noun\ncat :: nuon", "probable-typo 6 nuon")]
    [InlineData("who :: d -k -wh", "unchecked-feature 4 -wh")]
    [InlineData("ε :: =v +k +wh c", "unmatched-feature 4 +wh")]
    [InlineData("gives :: =p =d v", "undefined-category 4 =p")]
    [InlineData("gives :: =p =d v\nto :: =p p", "unusable-entry 4 =p; unusable-entry 5 =p")]
    [InlineData("gives :: =p? =d v\nto :: =p p", "unusable-entry 5 =p")]
    [InlineData("these :: =n[num:pl] d -k\ndog :: n[num:sg]", "unmatched-feature 4 =n[num:pl]; unusable-entry 5 n[num:sg]")]
    [InlineData("she :: d[gender:f] -k", "unchecked-feature 4 gender")]
    [InlineData("a :: =n[num:sing] d -k\ndog :: n[num:sing]\nthe :: =n d -k\ncat :: n[num:sign]", "probable-typo 7 sign")]
    [InlineData("Ann, Bob ::  d  -k", "duplicate 4 Bob")]
    [InlineData("Bob :: d -k :: 'robert", "")]
    [InlineData("list d -k\n  Ann Sue Ann", "duplicate 5 Ann")]
    [InlineData("template a\n  =d v\ntemplate b\n  =d v\nruns :: use a\nruns :: use b", "")]
    [InlineData("ε :: =v v", "silent-cycle 4 =v v")]
    [InlineData("ε :: =v x\nε :: =x v", "silent-cycle 4 =v x")]
    [InlineData("ε :: a\nadjoin a >> v", "silent-cycle 4 a")]
    [InlineData("ε :: =v[bar:one] v[bar:two]", "")]
    [InlineData("ε.again :: =v v\nruns :: =d v {again}", "")]
    public void Minimalist_grammars(string more, string expected) => Assert.Equal(expected, Findings(Clause + more, ".mg"));

    [Theory]
    [InlineData("S -> 'x' S | 'x'", "")]
    [InlineData("S -> 'x' | B", "undefined-category 1 B")]
    [InlineData("S -> Noun | Nuon 'x'\nNoun -> 'x'", "probable-typo 1 Nuon")]
    [InlineData("S -> NP1 | NP2\nNP1 -> 'x'", "undefined-category 1 NP2")]
    [InlineData("S -> S 'x' | 'x'\nA -> B\nB -> 'y'", "unusable-entry 2 A; unusable-entry 3 B")]
    [InlineData("S -> A | 'x'\nA -> 'y' A", "unusable-entry 1 A; unusable-entry 2 A")]
    [InlineData("S -> 'x' | 'y' | 'x'", "duplicate 1 'x'")]
    [InlineData("S -> A | 'x'\nA -> S E\nE ->", "silent-cycle 1 A")]
    [InlineData("S -> S E | 'x' {E}\nE ->", "")]
    [InlineData("S -> 'x' [0.5] | 'y' [0.2]", "probability-sum 1 S")]
    public void Context_free_grammars(string text, string expected) => Assert.Equal(expected, Findings(text, ".cfg"));

    [Theory]
    [InlineData("", "")]
    [InlineData("S -> NP[NUM=?m] VP[NUM=?m]", "duplicate 4 NP[NUM=?m] VP[NUM=?m]")]
    [InlineData("S -> VP[NUM=pl]", "unmatched-feature 4 VP[NUM=pl]")]
    [InlineData("NP[NMU=sing] -> 'Sue'", "probable-typo 4 NMU")]
    [InlineData("NP[+human] -> 'Sue'", "unchecked-feature 4 human")]
    [InlineData("NP[+trace] ->", "")]
    [InlineData("S -> VP[NUM=?num] NP[NUM=?nmu]", "probable-typo 4 ?nmu")]
    [InlineData("S -> A[BAR=1]\nA[BAR=1] -> A[BAR=0]\nA[BAR=0] -> 'x'", "")]
    [InlineData("S -> A\nA[F=1, G=?x] -> A[F=?x, G=?x]\nA[F=2, G=2] -> 'x'", "")]
    [InlineData("S -> A\nA[F=?y, G=?x] -> A[F=?x, G=?y]\nA[F=1, G=2] -> 'x'", "silent-cycle 5 A[F=?x, G=?y]")]
    [InlineData("S -> A\nA[F=[F=?x]] -> A[F=?x]\nA[F=1] -> 'x'", "")]
    public void Feature_grammars(string more, string expected) => Assert.Equal(expected, Findings(Agreeing + more, ".fcfg"));

    [Theory]
    [InlineData("-a <-> [+pl +f]\n-s <-> [+pl]", "")]
    [InlineData("-s <-> [+pl]\n-a <-> [+pl +f]", "specificity-order 5 -a")]
    [InlineData("-s <-> [+pl]\n-a <-> [+pl] / cat _", "specificity-order 5 -a")]
    [InlineData("-a <-> [+pl] / cat _\n-s <-> [+pl]", "")]
    [InlineData("-s <-> [+pl]\n-s <-> [+pl]", "duplicate 5 -s")]
    [InlineData("-s <-> [+pl]\n-z <-> [+pl]", "shadowed 5 -z")]
    [InlineData("-a <-> [+pl +f]\n-o <-> [+pl -f]\n-s <-> [+pl]", "shadowed 6 -s")]
    [InlineData("-a <-> [+pl +f] deletes [+f]\n-o <-> [+pl -f]\n-s <-> [+pl]", "")]
    [InlineData("s <-> [+pl]", "unusable-entry 4 s")]
    [InlineData("-s <-> [+pl +n]", "unusable-entry 4 [+pl +n]")]
    [InlineData("-s <-> [+pl] / _ [+n]", "unusable-entry 4 [+n]")]
    [InlineData("-s <-> [+pl -n]", "unmatched-feature 4 -n")]
    [InlineData("node Case = [nom] | [acc]", "unused-definition 4 Case")]
    [InlineData("stem dog cat : [+n]", "duplicate 4 cat")]
    [InlineData("stem ox : [+n +weak]", "unchecked-feature 4 +weak")]
    [InlineData("stem ox : [+n +weak]\nstem child : [+n +waek]\n-en <-> [+pl] / [+weak] _", "probable-typo 5 +waek")]
    public void Inflection_grammars(string more, string expected) => Assert.Equal(expected, Findings(Nouns + more, ".dm"));

    [Theory]
    [InlineData("-er : n selects v", "")]
    [InlineData("list v\n  wash read", "duplicate 6 read")]
    [InlineData("-er : n selects v\n-er : n selects v", "duplicate 6 -er")]
    [InlineData("-er : n selects v\n-er : n selects n", "")]
    [InlineData("feature telic\narrive : v[+telic]", "unchecked-feature 5 telic")]
    [InlineData("feature telic\nre- : external selects v[+telic]", "unusable-entry 6 re-")]
    [InlineData("category a", "unused-definition 5 a")]
    [InlineData("-en : v selects v listed", "unusable-entry 5 -en")]
    [InlineData("-en : v selects v listed\nred = read -en", "")]
    [InlineData("compound n|v + n\ncompound v + n weight 1", "shadowed 6 v + n weight 1")]
    [InlineData("compound v + n weight 1\ncompound n|v + n", "")]
    public void Word_grammars(string more, string expected) => Assert.Equal(expected, Findings(Verbs + more, ".words"));

    [Theory]
    [MemberData(nameof(Bundled))]
    public void A_bundled_grammar_has_no_findings(string name) => Assert.Empty(Checkout.Bundled(name).Lint(TestContext.Current.CancellationToken));

    [Fact]
    public void An_included_bundled_grammar_is_not_reported() => Assert.Equal("duplicate 2 blorf", Findings("include english-words\nblorf blorf : n", ".words"));

    [Fact]
    public void Random_rules_that_are_called_dead_add_no_sentence_and_every_endless_count_is_foretold()
    {
        var random = new Random(7);
        string[] symbols = ["S", "A", "B", "C", "'x'", "'y'"];
        int dead = 0, endless = 0;
        for (int round = 0; round < 200; round++)
        {
            string[] lines = ["S -> 'x'", .. Enumerable.Range(0, 6).Select(_ => $"{symbols[random.Next(4)]} -> {string.Join(' ', random.GetItems(symbols, random.Next(3)))}")];
            var grammar = Grammar.FromText(string.Join('\n', lines), "g.cfg");
            var findings = grammar.Lint(TestContext.Current.CancellationToken);
            var flagged = findings.Where(finding => finding.Code is "unusable-entry" or "undefined-category" or "duplicate").Select(finding => finding.Line).ToList();
            var counts = Counts(grammar);
            Assert.Equal(counts, Counts(Grammar.FromText(string.Join('\n', lines.Where((_, i) => !flagged.Contains(i + 1))), "g.cfg")));
            dead += flagged.Count;
            if (!counts.Contains("infinite")) continue;
            Assert.Contains(findings, finding => finding.Code == "silent-cycle");
            endless++;
        }
        Assert.True(dead > 100 && endless > 10);
    }

    [Fact]
    public void Random_items_are_reported_just_when_no_word_has_them()
    {
        var random = new Random(7);
        string[] names = ["a", "b", "c"];
        for (int round = 0; round < 200; round++)
        {
            var items = "pqrstu".Select(sound => $"-{sound} <-> [{string.Join(' ', random.GetItems(names, 2).Distinct().Select(name => "+-"[random.Next(2)] + name))}]");
            var grammar = Grammar.FromText($"word = stem Agr\nnode Agr = [±a] & [±b] & [±c]\nstem x : [+n]\n{string.Join('\n', items)}", "g.dm");
            var spoken = grammar.GenerateAll(cancellation: TestContext.Current.CancellationToken).SelectMany(cell => cell.Analyses[0].Text!);
            Assert.Equal("pqrstu".Except(spoken), grammar.Lint(TestContext.Current.CancellationToken).Select(finding => "pqrstu"[finding.Line - 4]));
        }
    }

    [Fact]
    public void With_contexts_too_an_item_that_is_reported_is_never_inserted()
    {
        int reported = 0;
        Seeded.ForAll(RandomGrammars.Any, 300, text =>
        {
            var grammar = Grammar.FromText(text, "g.dm");
            var engine = (InflectionEngine)grammar.Engine;
            var inputs = engine.Stems.Classes.Select(own => own.Bundle).Append(null).SelectMany(engine.Inputs.Inputs);
            var used = inputs.SelectMany(input => new SpellOut(engine.Vocabulary, input, [], new(long.MaxValue, default)).Insertions).Select(insertion => insertion.Item.Text.Sound.Span.Line.Number);
            var dead = grammar.Lint().Where(finding => finding.Message.Contains("never inserted", StringComparison.Ordinal)).Select(finding => finding.Line).ToList();
            Assert.Empty(dead.Intersect(used));
            reported += dead.Count;
        });
        Assert.True(reported > 100);
    }

    [Fact]
    public void The_command_gives_text_or_JSON_and_a_status()
    {
        using var folder = new Scratch();
        string path = folder.Write("g.cfg", "S -> 'x' | 'x'"), broken = folder.Write("broken.cfg", "S => 'x'");
        Assert.Equal(new(0, "no findings\n", ""), Command.Run("lint", "potawatomi"));
        Assert.Equal(new(1, $"{path}:1:12: warning[duplicate]: this rule is already given on this line\n  S -> 'x' | 'x'\n             ^^^\n1 finding\n", ""), Command.Run("lint", path));
        var finding = Assert.Single(Command.Run("lint", path, "-f", "json").Records);
        Assert.Equal((path, 1, 12, "duplicate"), (finding.GetProperty("file").GetString(), finding.GetProperty("line").GetInt32(), finding.GetProperty("column").GetInt32(), finding.GetProperty("code").GetString()));
        var failed = Command.Run("lint", broken, "-f", "json");
        Assert.Equal((2, "error"), (failed.Status, Assert.Single(failed.Records).GetProperty("severity").GetString()));
        Assert.Equal(2, Command.Run("lint", broken).Status);
    }

    private static List<string> Counts(Grammar grammar) => [.. "x,y,x x,x y,y x,y y,x y x".Split(',').Select(input => grammar.Parse(input).CountText)];

    private static string Findings(string text, string extension) => string.Join("; ", Grammar.FromText(text, "g" + extension).Lint()
        .Select(finding => $"{finding.Code} {finding.Line} {text.Split('\n')[finding.Line - 1].Substring(finding.Column - 1, finding.Length)}"));
}
