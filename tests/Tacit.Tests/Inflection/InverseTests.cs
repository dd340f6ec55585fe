using System.Numerics;
using Tacit.Tests.Support;

namespace Tacit.Tests.Inflection;

public class InverseTests
{
    private static readonly Options Everything = new() { Max = int.MaxValue };

    [Fact]
    public void Parsing_is_exactly_the_inverse_of_generation()
    {
        int ambiguous = 0, rejected = 0;
        Seeded.ForAll(RandomGrammars.Any, 300, text =>
        {
            var grammar = Grammar.FromText(text, "random.dm");
            var inputsOf = grammar.GenerateAll(options: Everything).SelectMany(cell => cell.Analyses).ToLookup(a => a.Text!, a => a.Features!);
            var nearMisses = inputsOf.Take(6).SelectMany(form => new[] { form.Key + "a", "pa" + form.Key, form.Key.Replace('i', 'a'), string.Concat(form.Key.SkipLast(1)) });
            foreach (string form in inputsOf.Select(group => group.Key).Union(nearMisses))
            {
                var result = grammar.Parse(form, Everything);
                Assert.Null(result.Error);
                Assert.Equal(inputsOf[form].Order(), result.Analyses.Select(a => a.Features).Order());
                Assert.Equal(inputsOf[form].Count(), result.Count);
                Assert.Equal(result.Ok, result.Why.Count == 0);
                if (result.Overview?.Invoke() is [.., not "…"] lines) Assert.Equal(result.Count, lines.Sum(line => line.EndsWith(" readings", StringComparison.Ordinal) ? int.Parse(line.Split(' ')[^2], null) : 1));
                (ambiguous, rejected) = (ambiguous + (result.Count > 1 ? 1 : 0), rejected + (result.Ok ? 0 : 1));
            }
        });
        Assert.True(ambiguous > 500 && rejected > 500, $"{ambiguous} ambiguous, {rejected} rejected");
    }

    [Theory]
    [InlineData("arabic-jussive")]
    [InlineData("english-verb")]
    [InlineData("georgian-agreement")]
    [InlineData("greek-theme")]
    public void The_papers_forms_hold_both_ways(string name)
    {
        static string Sorted(string? features) => string.Join('|', features!.Split(']').Select(bundle => string.Join(' ', bundle.Trim(' ', '[').Split(' ').Order())));
        var rows = Checkout.Rows($"dm/{name}.tsv").ToList();

        Assert.All(rows, row => Assert.Equal(row[2], string.Join('-', Assert.Single(Checkout.Bundled(name).Generate(row[0]).Analyses).Morphemes!)));
        Assert.All(rows.GroupBy(row => row[1]), form =>
            Assert.Equal(form.Select(row => Sorted(row[0])).Order(), Checkout.Bundled(name).Parse(form.Key, Everything).Analyses.Select(a => Sorted(a.Features)).Order()));
    }

    [Theory]
    [InlineData(" ", "-k{0} <-> [+f{0}]", "ak2k7", 0)]
    [InlineData(" & ", "-k{0} <-> [+f{0}]", "ak2k7", 0)]
    [InlineData(" & ", "∅ <-> [+f{0}]", "a", 70)]
    [InlineData(" ", "-k <-> [+f{0}]\n-k <-> [-f{0}]", "akkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk", 70)]
    public void A_paradigm_of_2_to_the_70_cells_is_never_listed(string joiner, string item, string form, int free)
    {
        var numbers = Enumerable.Range(0, 70).ToList();
        string nodes = string.Join(joiner, numbers.Select(n => $"[±f{n}]"));
        var grammar = Grammar.FromText($"node Big = {(joiner == " " ? "[]" : nodes)}\nword = [+a] {(joiner == " " ? nodes : "Big")}\na <-> [+a]\n"
            + string.Join('\n', numbers.Select(n => string.Format(null, item, n))), "big.dm");

        var result = grammar.Parse(form, new() { Limits = new() { Work = 500_000 } });

        Assert.Equal(BigInteger.Pow(2, free), result.Count);
        Assert.Equal(free > 0 ? 1 : null, result.Overview?.Invoke().Count);
    }

    [Fact]
    public void A_loop_is_counted_exactly_or_called_infinite()
    {
        const string Causatives = "word = [+v] [+caus]* [±past]\nyap <-> [+v]\n-di <-> [+past]\n";

        Assert.Equal("[+v] [+caus] [+caus] [+caus] [+past]", Assert.Single(Grammar.FromText(Causatives + "-tir <-> [+caus]", "g.dm").Parse("yaptirtirtirdi", Everything).Analyses).Features);
        var silent = Grammar.FromText(Causatives, "g.dm").Parse("yapdi", new() { Max = 2 });
        Assert.Null(silent.Count);
        Assert.Equal(["[+v] [+past]", "[+v] [+caus] [+past]"], silent.Analyses.Select(a => a.Features));
        Assert.Equal(5, Grammar.FromText(Causatives, "g.dm").GenerateAll().Take(5).Count());
    }
}
