using Tacit.Forests;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Text;

namespace Tacit.Minimalist.Structures;

/// <summary>One step of one derivation, with the entries' own features back in place of the chart's numbers.</summary>
internal sealed class Derived
{
    private Derived(Step step, Leaf head) => (Step, Head) = (step, head);

    public Step Step { get; }

    /// <summary>The selector or host, and what it is joined with.</summary>
    public Derived? Host { get; private init; }

    public Derived? Partner { get; private init; }

    /// <summary>In a later conjunct: the phrase of the first conjunct that this stands for.</summary>
    public Derived? Original { get; private init; }

    /// <summary>The entry that projects.</summary>
    public Leaf Head { get; }

    /// <summary>How many of the head's features are checked.</summary>
    public int Checked { get; private init; }

    /// <summary>The phrases that wait to move, the highest first, each with how many of its features are checked.</summary>
    public List<(Derived Phrase, int Checked)> Movers { get; private init; } = [];

    /// <summary>In a move, the phrase that moves.</summary>
    public Derived? Moved { get; private init; }

    public FeatureText[] Features => Head.Item.Entry.Body.Features;

    /// <summary>The head's feature that this step checks.</summary>
    public FeatureText Trigger => Features[Checked - 1];

    public Operation? Operation => Step.Plan?.Operation;

    public bool IsOvertMove => Operation == Shapes.Operation.Move && Head.Item.Head.Features[Checked - 1].Kind == FeatureKind.Attract;

    public bool MovesHead => Operation == Shapes.Operation.Merge && Trigger.Kind.MovesHead();

    /// <summary>The name of the step, as in Niyogi's paper.</summary>
    public string Name => Operation switch
    {
        Shapes.Operation.Skip => "Optional Merge",
        Shapes.Operation.Move => IsOvertMove ? "Overt Move" : "Covert Move",
        Shapes.Operation.Adjoin => Step.Rule!.Text.OnLeft ? "Left Adjoin" : "Right Adjoin",
        _ => Trigger.Kind switch
        {
            FeatureKind.RaiseLeft => "Right Incorporate",
            FeatureKind.RaiseRight => "Left Incorporate",
            FeatureKind.HopLeft or FeatureKind.HopRight => "Affix Hop",
            FeatureKind.Conjoin => "Conjoin",
            _ => Checked == 1 ? "Simple Merge" : "Complex Merge",
        },
    };

    public static Derived Of(Chart chart, Derivation derivation) => new Builder(chart, derivation).Build(derivation, [], null);

    /// <summary>This step and those under it, each after its parts, a complement before its head.</summary>
    public List<Derived> BottomUp()
    {
        var steps = new List<Derived>();
        for (var pending = new Stack<Derived?>([this]); pending.TryPop(out var next);)
        {
            if (next is null) continue;
            steps.Add(next);
            pending.Push(next.Host);
            pending.Push(next.Partner);
        }
        steps.Reverse();
        return steps;
    }

    /// <summary>The pronounced leaves under this step, in the order of the input.</summary>
    public List<Leaf> Leaves() => [.. BottomUp().Select(step => step.Step.Leaf).OfType<Leaf>().Where(leaf => !leaf.IsSilent).OrderBy(leaf => leaf.Start)];

    /// <summary>The same, without the words that wait to move out.</summary>
    public List<Leaf> OwnLeaves() => [.. Leaves().Except(Movers.SelectMany(mover => mover.Phrase.Leaves()))];

    private sealed class Builder(Chart chart, Derivation top)
    {
        private readonly Dictionary<Derivation, Derived> built = new(ReferenceEqualityComparer.Instance);

        /// <param name="derivation">The step.</param>
        /// <param name="fillers">For each of its movers that is a gap, the phrase that lands higher up.</param>
        /// <param name="filler">The same for the step itself, if it is a gap or a copy of one.</param>
        public Derived Build(Derivation derivation, Derived?[] fillers, Derived? filler)
        {
            Stacks.Check();
            if (built.TryGetValue(derivation, out var known)) return known;
            var step = chart.StepOf(derivation.Label);
            return built[derivation] = step.Leaf is { } leaf ? new(step, leaf) { Checked = leaf.IsMissing ? Array.IndexOf(leaf.Item.Entry.Body.Features, leaf.Item.Entry.Body.Category) : 0 }
                : step.Plan is not null ? Join(derivation, step, fillers)
                : step.Original == Forest.None ? filler!
                : Copy(step, filler);
        }

        private Derived Join(Derivation derivation, Step step, Derived?[] fillers)
        {
            var plan = step.Plan!;
            var host = chart.Items.ShapeOf(derivation.Left!.Node);
            var below = new Derived?[host.MoverCount + (derivation.Right is null ? 0 : chart.Items.ShapeOf(derivation.Right.Node).MoverCount)];
            Derived? ofPartner = null;
            for (int i = 0; i < fillers.Length; i++)
            {
                if (plan.Sources[i] >= 0) below[plan.Sources[i]] = fillers[i];
                else if (plan.Sources[i] == Plan.FromPartner) ofPartner = fillers[i];
            }
            if (derivation.Right is not { } right) return Apply(step, Build(derivation.Left, below, null), null);
            if (plan.Operation == Shapes.Operation.Move)
            {
                below[plan.Lands] = Build(right, [], null);
                return Apply(step, Build(derivation.Left, below, null), null);
            }

            // The later conjuncts hold copies of the first one's movers.
            var theirs = below[host.MoverCount..];
            return Apply(step, Build(derivation.Left, host is { FirstKind: FeatureKind.Conjoin, MoverCount: > 0 } ? theirs : below[..host.MoverCount], null), Build(right, theirs, ofPartner));
        }

        private Derived Copy(Step step, Derived? filler)
        {
            var original = filler ?? Build(Find(step.Original), [], null);
            return new(step, original.Head) { Original = original, Checked = original.Checked };
        }

        // The part of the whole derivation that has this item's shape and words.
        private Derivation Find(int item)
        {
            for (var pending = new Stack<Derivation?>([top]); ;)
            {
                if (pending.Pop() is not { } next) continue;
                if (chart.Items.ShapeOf(next.Node) == chart.Items.ShapeOf(item) && chart.Whole(next.Node) == chart.Whole(item)) return next;
                pending.Push(next.Left);
                pending.Push(next.Right);
            }
        }

        private static Derived Apply(Step step, Derived host, Derived? partner)
        {
            var operation = step.Plan!.Operation;
            bool conjoins = operation == Shapes.Operation.Merge && host.Features[host.Checked].Kind == FeatureKind.Conjoin;
            List<(Derived Phrase, int Checked)> movers = [.. partner?.Movers ?? [], .. conjoins ? [] : host.Movers];
            (Derived Phrase, int Checked)? arriving = partner is null || conjoins || step.Plan.Faults.Any(fault => fault.Kind == FaultKind.UncheckedLicensee) ? null
                : (partner, partner.Checked + (step.Rule?.Adjunct.Length ?? 1));
            if (operation == Shapes.Operation.Move)
            {
                int which = movers.FindIndex(mover => mover.Phrase.Features[mover.Checked].Name == host.Features[host.Checked].Name);
                arriving = (movers[which].Phrase, movers[which].Checked + 1);
                movers.RemoveAt(which);
            }
            if (arriving is { } waiting && waiting.Checked < waiting.Phrase.Features.Length) movers.Insert(0, waiting);
            return new(step, host.Head)
            {
                Host = host,
                Partner = partner,
                Checked = host.Checked + (operation == Shapes.Operation.Adjoin ? 0 : 1),
                Movers = movers,
                Moved = operation == Shapes.Operation.Move ? arriving!.Value.Phrase : null,
            };
        }
    }
}
