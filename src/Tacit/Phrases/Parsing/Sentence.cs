using Tacit.Forests;
using Tacit.Phrases.Features;
using Tacit.Phrases.Rules;
using Tacit.Text;

namespace Tacit.Phrases.Parsing;

/// <summary>Why a phrase that covers the whole input is still no sentence.</summary>
internal enum Shortfall
{
    None,
    Category,
    Features,
    Bag,
    Match,
}

/// <summary>One input run through a chart.</summary>
internal sealed class Sentence
{
    public const string Cky = "cky", Earley = "earley";
    private readonly RuleSet rules;
    private readonly WorkBudget budget;

    /// <param name="rules">The grammar.</param>
    /// <param name="table">This thread's table.</param>
    /// <param name="lattice">The words that may stand at each position, in order of number.</param>
    /// <param name="model">The strategy.</param>
    /// <param name="budget">Bounds the work.</param>
    /// <param name="unsponsored">How many nodes of each kind to allow without a sponsor.</param>
    public Sentence(RuleSet rules, RuleTable table, int[][] lattice, string? model, WorkBudget budget, int unsponsored = 0)
    {
        (this.rules, this.budget) = (rules, budget);
        var maker = new RuleMaker(table, new(rules.Sponsorship.KindNames.Length, lattice.Select(words => words.SelectMany(rules.Sponsorship.OffersOf)), unsponsored), budget);
        Chart = model == Earley ? new EarleyChart(rules, maker, lattice, budget) : new CkyChart(rules, maker, lattice, budget);
        Whole = lattice.Length == 0 ? [.. maker.EmptyTrees] : Chart.Parse();
        Root = Forest.AddNode();
        foreach (var (_, node) in Whole.Where(whole => Judge(whole.Phrase) == Shortfall.None)) Forest.AddEdge(Root, RuleMaker.Sisters, node);
    }

    public Chart Chart { get; }

    public Forest Forest => Chart.Maker.Forest;

    /// <summary>The phrases that cover the whole input.</summary>
    public List<(Constituent Phrase, int Node)> Whole { get; }

    public int Root { get; }

    public bool IsDerived => Forest.LastEdge(Root) != Forest.None;

    public Shortfall Judge(Constituent phrase, List<Clash>? clashes = null)
    {
        if (phrase.Sign.Symbol != rules.Start.Left.Symbol) return Shortfall.Category;
        var heap = Chart.Maker.Table.Heap;
        var values = new List<int>();
        heap.Clear();
        heap.Load(phrase.Sign.Code, values);
        if (!heap.Unify(rules.Start.LoadLeft(heap, rules.Start.NewVariables(heap)), values[0], clashes)) return Shortfall.Features;
        if (!Chart.Maker.Bags.IsSettled(phrase.Bag, rules.Grammar.SponsorsAll)) return Shortfall.Bag;
        var carried = values.Skip(1).Select(value => heap.Features(value)[0]).ToLookup(arc => arc.Feature, arc => arc.Value);
        return Sponsorship.Match(heap, [.. carried[Names.Need]], _ => carried[Names.Offer], budget) ? Shortfall.None : Shortfall.Match;
    }
}
