using Tacit.Analyses;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Minimalist.Structures;
using Tacit.Text;

namespace Tacit.Minimalist;

/// <summary>
/// Says why an input has no derivation, by parsing it again under weaker conditions: with one or two of them broken,
/// with the words in any order, or with sponsors to spare. No such parse changes the verdict.
/// </summary>
internal class Diagnosis(MinimalistEngine engine, Workspace workspace, Lattice lattice, WorkBudget budget)
{
    private const int WorkPerAttempt = 400_000, MostWordsReordered = 12, MostPieces = 12;

    protected Lexicon Lexicon => engine.Lexicon;

    protected Lattice Lattice => lattice;

    public virtual List<Reason> Explain(Chart failed)
    {
        if (SponsorFault(failed) is { } sponsor) return [sponsor];
        var faults = Faults(1);
        if (faults.Count > 0 && faults[0].Kind < FaultKind.Missing) return [.. faults.Select(fault => fault.Reason)];
        List<Reason> why = [.. WrongOrder(), .. faults.Select(fault => fault.Reason)];
        if (why.Count == 0) why.AddRange(Faults(2).Select(fault => fault.Reason));
        return why.Count == 0 || faults.Count == 0 && why[0].Code != ReasonCodes.Order ? [.. why, Pieces(failed)] : why;
    }

    protected virtual Reason Describe(Fault fault, Derived step, Derived top)
    {
        string name = Lexicon.NameOf(fault.Name);
        switch (fault.Kind)
        {
            case FaultKind.Agreement:
                var (attribute, wanted, found) = fault.Clash;
                string probe = step.Operation == Operation.Adjoin ? $"adjunction to {Quote(step.Host!)}" : Owner(step);
                return new(ReasonCodes.Agreement, $"{probe} needs {Lexicon.NameOf(attribute)}:{Show(wanted)}, but {Quote(step.Moved ?? step.Partner!)} has {Show(found)}");
            case FaultKind.ShortestMove:
                var rivals = step.Movers.Where(mover => mover.Phrase.Features[mover.Checked].Name == name).Select(mover => Quote(mover.Phrase));
                return new(ReasonCodes.ShortestMove, $"{Wording.List(rivals)} wait to check -{name} at the same time, which the Shortest Move Constraint forbids");
            case FaultKind.Island:
                return new(ReasonCodes.Island, $"{Quote(step.Partner!.Movers[0].Phrase)} would have to move out of {(step.Operation == Operation.Adjoin ? "an adjunct" : step.Checked > 1 ? "a specifier" : "a phrase that moves")}");
            case FaultKind.Missing:
                return new(ReasonCodes.MissingArgument, $"{Owner(step)} lacks an argument: nothing is there for its {step.Trigger}");
            case FaultKind.UncheckedLicensee:
                return new(ReasonCodes.UncheckedFeature, $"the -{name} of {Quote(step.Partner!)} is never checked");
            default:
                return new(ReasonCodes.UncheckedFeature, $"the {step.Trigger} of {Owner(step)} finds no -{name} to check");
        }
    }

    /// <summary>A phrase by its own words, without those that move out of it.</summary>
    protected string Quote(Derived phrase)
    {
        var leaves = phrase.OwnLeaves();
        return leaves.Count == 0 ? $"a silent {phrase.Head.Item.Entry.Name}" : $"'{Typography.Shorten(Words(leaves))}'";
    }

    protected virtual string Words(IEnumerable<Leaf> leaves) => string.Join(' ', leaves.Select(leaf => leaf.Text));

    protected virtual string CategoryName(int category) => Lexicon.NameOf(category);

    // A silent head is known by the word that it has taken in, if any.
    private static string Owner(Derived step)
    {
        Stacks.Check();
        if (!step.Head.IsSilent) return $"'{step.Head.Text}'";
        var first = step;
        while (first.Host?.Host is not null) first = first.Host;
        return $"the silent {step.Head.Item.Entry.Name}{(first.MovesHead && Owner(first.Partner!) is var inner && inner.Contains('\'') ? $" over {inner[inner.IndexOf('\'')..]}" : "")}";
    }

    private string Show(ValueSet values) => (values.Negated ? "!" : "") + string.Join('|', Lexicon.NamesIn(values));

    protected List<(FaultKind Kind, Reason Reason)> Faults(int allowed, Func<Fault, int?>? price = null)
    {
        List<Leaf> leaves = [.. lattice.Leaves, .. engine.Relevance.Of([.. lattice.Leaves, .. price is null ? engine.StandIns : []], mustBeLicensed: false).Where(leaf => leaf.IsSilent)];
        if (Attempt(leaves, new(allowed, Price: price)) is not { } top) return [];
        return [.. from step in top.BottomUp()
                   from fault in (step.Step.Plan?.Faults ?? []).Concat(step is { Operation: Operation.Merge, Partner.Head.IsMissing: true } ? [new(FaultKind.Missing)] : [])
                   orderby fault.Kind
                   select (fault.Kind, Describe(fault, step, top))];
    }

    private IEnumerable<Reason> WrongOrder() => lattice.Length <= MostWordsReordered && Attempt(engine.Relevance.Of(lattice.Leaves), new(IgnoresOrder: true)) is { } top
        ? [new(ReasonCodes.Order, $"the words are right, but their order is wrong; the grammar has '{DerivedTree.Yields(top)[top]}'")]
        : [];

    private Reason? SponsorFault(Chart failed)
    {
        if (Lexicon.Kinds.Length == 0) return null;
        var chart = failed.Sentences.Count > 0 ? failed : Fill(engine.Relevance.Of(lattice.Leaves), new(Unsponsored: 2));
        return chart?.Bags.Complaint(chart.Sentences.Select(item => chart.Items[item][ItemTable.Bag]), Lexicon.Kinds, Lexicon.Grammar.SponsorsAll);
    }

    protected Derived? Attempt(List<Leaf> leaves, Leniency leniency) => Fill(leaves, leniency) is { IsDerived: true } chart
        ? Derived.Of(chart, chart.Forest.From(chart.Root, budget.Part(long.MaxValue)).BestFirst().First().Left!)
        : null;

    private Chart? Fill(List<Leaf> leaves, Leniency leniency)
    {
        try
        {
            return new(workspace, lattice.Length, leaves, leniency, budget.Part(WorkPerAttempt));
        }
        catch (LimitException)
        {
            return null;
        }
    }

    // The fewest finished phrases that cover the input.
    protected Reason Pieces(Chart failed)
    {
        var chart = Fill([.. lattice.Leaves, .. engine.Relevance.Of(lattice.Leaves).Where(leaf => leaf.IsSilent)], default) ?? failed;
        var spans = new Spans(ignoresOrder: false);
        var phrases = Enumerable.Range(0, chart.Items.Count)
            .Where(item => chart.Items.ShapeOf(item) is { First.Kind: FeatureKind.Category, Movers: [], CopyOf: null } && chart.Whole(item) > 0 && !Gap.Is(chart.Whole(item)))
            .Select(item => (Start: spans.Start(chart.Whole(item)), End: spans.End(chart.Whole(item)), Category: (int?)chart.Items.ShapeOf(item).First.Name));
        var best = new List<(int Start, int End, int? Category)>?[lattice.Length + 1];
        best[0] = [];
        foreach (var piece in phrases.Concat(lattice.Leaves.Select(leaf => (leaf.Start, leaf.End, Category: (int?)null))).OrderBy(piece => piece.End))
        {
            if (best[piece.Start] is { } before && (best[piece.End] is null || before.Count + 1 < best[piece.End]!.Count)) best[piece.End] = [.. before, piece];
        }

        // A stem and its ending may fall in two pieces, and their word is shown once.
        var seen = new HashSet<int>();
        var shown = (best[^1] ?? []).Select(piece => (piece.Category, Words: Words([.. lattice.Leaves.Where(leaf => leaf.Start >= piece.Start && leaf.End <= piece.End && seen.Add(leaf.Token)).OrderBy(leaf => leaf.Start)])))
            .Where(piece => piece.Words.Length > 0)
            .Select(piece => piece.Category is { } category ? $"[{CategoryName(category)} {Typography.Shorten(piece.Words, 100)}]" : piece.Words).ToList();
        return new(ReasonCodes.Pieces, shown.Count == 0 ? "no entry covers some of the words as they stand here"
            : $"the words do not make {Wording.WithArticle(CategoryName(Lexicon.Starts[0].Features[0].Name))}; the largest pieces are {string.Join(' ', shown.Take(MostPieces))}{(shown.Count > MostPieces ? " …" : "")}");
    }
}
