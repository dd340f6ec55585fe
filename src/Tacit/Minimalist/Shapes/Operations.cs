using System.Runtime.InteropServices;
using Tacit.Minimalist.Notation;

namespace Tacit.Minimalist.Shapes;

/// <summary>Merge, Move and Adjoin as far as features go (Niyogi's figure 4, after Stabler). The chart does the same to spans.</summary>
/// <param name="table">Holds the shapes.</param>
/// <param name="lenient">Let operations break a condition, and say which.</param>
/// <param name="coordinates">The input has a conjunction, so waiting phrases must remember what they were.</param>
internal sealed class Operations(ShapeTable table, bool lenient, bool coordinates)
{
    /// <summary>Not a fate of any derivation: the phrase is merged, and its licensees are forgotten.</summary>
    public const Fate Unlicensed = (Fate)3;

    private readonly Lexicon lexicon = table.Lexicon;
    private readonly MinimalistGrammar grammar = table.Lexicon.Grammar;

    /// <summary>What may become of a phrase once its first features are checked.</summary>
    public IEnumerable<Fate> Fates(Shape phrase, int checkedFeatures)
    {
        var licensees = phrase.Features[checkedFeatures..];
        var variables = lenient ? null : phrase.Variables;
        if (licensees.Length == 0) yield return Fate.Settled;
        if (licensees.Length > 0 && phrase.CopyOf is null && lexicon.CanStay(licensees, variables)) yield return Fate.Stays;
        if (licensees.Length > 0 && lexicon.CanTravel(licensees, variables)) yield return Fate.Travels;
        if (licensees.Length > 0 && phrase.CopyOf is null && lenient) yield return Unlicensed;
    }

    /// <summary>A head and what it selects; or with a rule, a host and its adjunct.</summary>
    public Plan? Join(Shape host, Shape partner, Fate fate, AdjunctionRule? rule)
    {
        int way = (rule?.Number + 1 ?? 0) * 16 + (int)fate * 4 + (lenient ? 2 : 0) + (coordinates ? 1 : 0);
        if (PlanTable.TryFind(host, partner.Number, way, out var plan)) return plan;
        plan = rule is not null ? Adjoin(host, partner, fate, rule) : host.FirstKind == FeatureKind.Conjoin ? Conjoin(host, partner) : Merge(host, partner, fate);
        table.Plans.Remember(host, partner.Number, way, plan);
        return plan;
    }

    /// <summary>Move, or leaving out an optional phrase.</summary>
    public Plan[] Alone(Shape shape) => lenient ? shape.LenientPlans ??= OwnPlans(shape) : shape.OwnPlans ??= OwnPlans(shape);

    public Part[] Parts(Shape shape) => lenient ? shape.LenientParts ??= [.. lexicon.Meetings.PartsOf(shape, this, true)] : shape.Parts ??= [.. lexicon.Meetings.PartsOf(shape, this, false)];

    public bool IsSentence(Shape shape) => shape is { Features: [{ Kind: FeatureKind.Category } category], Movers: [] } && lexicon.Starts.Any(start =>
    {
        var agreement = new Agreement([.. shape.Variables, .. start.Variables]);
        agreement.Agree(start.Features[0], shape.Variables.Length, category, 0);
        return start.Features[0].Name == category.Name && agreement.Clashes.Count == 0;
    });

    private Plan[] OwnPlans(Shape shape) => shape.FirstKind.Licenses() ? [.. Moves(shape).OfType<Plan>()]
        : shape.First.IsOptional && Finish(Operation.Skip, shape.Features.AsSpan(1), Own(shape), new([.. shape.Variables]), [], Inherited(shape)) is { } skip ? [skip] : [];

    private Plan? Merge(Shape selector, Shape phrase, Fate fate)
    {
        var agreement = new Agreement([.. selector.Variables, .. phrase.Variables]);
        agreement.Agree(selector.First, 0, phrase.First, selector.Variables.Length);
        if (agreement.Clashes.Count > 0 && !lenient || phrase.CopyOf is not null && selector.First.Kind.MovesHead()) return null;
        return Embed(null, selector.Features.AsSpan(1), selector, phrase, fate, selector.IsLexical ? Islands.None : Islands.Specifiers, agreement);
    }

    private Plan? Adjoin(Shape host, Shape adjunct, Fate fate, AdjunctionRule rule)
    {
        var agreement = new Agreement([.. host.Variables, .. adjunct.Variables, .. rule.List.Variables]);
        bool Starts(Feature[] features, int shift, Feature[] wanted)
        {
            for (int i = 0; i < wanted.Length; i++)
            {
                if (i == features.Length || wanted[i].Name != features[i].Name) return false;
                agreement.Agree(wanted[i], host.Variables.Length + adjunct.Variables.Length, features[i], shift);
            }
            return true;
        }
        if (host.CopyOf is not null || !Starts(host.Features, 0, rule.Host) || !Starts(adjunct.Features, host.Variables.Length, rule.Adjunct) || agreement.Clashes.Count > 0 && !lenient) return null;

        // An adjunct only tests its host, so a host that allows several kinds can take one of each.
        var unchanged = new Agreement([.. host.Variables, .. adjunct.Variables]);
        unchanged.Clashes.AddRange(agreement.Clashes);
        return Embed(rule, host.Features, host, adjunct, fate, Islands.Adjuncts, unchanged);
    }

    // The new phrase is higher than what it holds, and that is higher than what the host held.
    private Plan? Embed(AdjunctionRule? rule, ReadOnlySpan<Feature> features, Shape host, Shape phrase, Fate fate, Islands position, Agreement agreement)
    {
        int shift = host.Variables.Length;
        var licensees = phrase.Features[(rule?.Adjunct.Length ?? 1)..];
        var movers = Own(host, phrase.Movers.Length + 1);
        for (int i = 0; i < phrase.Movers.Length; i++) movers.Insert(i, new(phrase.Movers[i], host.Movers.Length + i, shift));
        List<Fault> faults = fate == Unlicensed ? [new(FaultKind.UncheckedLicensee, licensees[0].Name)] : [];
        if (fate is Fate.Stays or Fate.Travels)
        {
            var chain = new Chain(licensees, fate, coordinates && fate == Fate.Travels ? (phrase.CopyOf ?? phrase).Number : 0, phrase.CopyOf is not null);
            movers.Insert(0, new(chain, fate == Fate.Travels ? Plan.FromPartner : Plan.Soundless, shift));
        }
        if (phrase.Movers.Length > 0 && (grammar.Islands & (position | (fate == Fate.Travels ? Islands.Movers : 0))) != 0)
            faults.Add(new(FaultKind.Island, phrase.Movers[0].Features[0].Name));
        return Finish(rule is null ? Operation.Merge : Operation.Adjoin, features, movers, agreement, faults, Inherited(host) + Inherited(phrase), rule: rule);
    }

    // Nothing leaves one conjunct alone. What leaves them all is real in the first, which is merged last, and a copy in the others.
    private Plan? Conjoin(Shape conjunction, Shape conjunct)
    {
        var licensees = conjunction.Features.Where(feature => feature.Kind == FeatureKind.Licensee);
        if (conjunct.CopyOf is not null || !conjunct.Features.Skip(1).Select(f => f.Name).SequenceEqual(licensees.Select(f => f.Name))) return null;
        int shift = conjunction.Variables.Length;
        var agreement = new Agreement([.. conjunction.Variables, .. conjunct.Variables]);
        agreement.Agree(conjunction.First, 0, conjunct.First, shift);
        if (conjunction.IsLexical ? !conjunct.Movers.All(mover => mover.IsCopy) : conjunction.Movers.Length != conjunct.Movers.Length) return null;
        foreach (var (copy, real) in conjunction.Movers.Zip(conjunct.Movers))
        {
            if (copy.Origin != real.Origin || copy.Features.Length != real.Features.Length) return null;
            foreach (var (theirs, own) in copy.Features.Zip(real.Features)) agreement.Agree(theirs, 0, own, shift);
        }
        return Finish(Operation.Merge, conjunction.Features.AsSpan(1), [.. conjunct.Movers.Select((mover, i) => new Mover(mover, conjunction.Movers.Length + i, shift))], agreement, [], Inherited(conjunct));
    }

    private IEnumerable<Plan?> Moves(Shape shape)
    {
        int which = Array.FindIndex(shape.Movers, mover => mover.Features[0].Name == shape.First.Name);
        if (which < 0) return [Finish(Operation.Skip, shape.Features.AsSpan(1), Own(shape), new([.. shape.Variables]), [new(FaultKind.UncheckedLicensor, shape.First.Name)], Inherited(shape))];
        var chain = shape.Movers[which];
        var rest = chain.Features[1..];
        Plan? Move(Fate fate, bool lands)
        {
            var agreement = new Agreement([.. shape.Variables]);
            agreement.Agree(shape.First, 0, chain.Features[0], 0);
            var movers = Own(shape);
            movers.RemoveAt(which);
            if (rest.Length > 0) movers.Insert(0, fate == Fate.Travels ? new(chain with { Features = rest }, which) : new(new(rest, fate), Plan.Soundless));
            return Finish(Operation.Move, shape.Features.AsSpan(1), movers, agreement, [], Inherited(shape), lands ? which : -1);
        }

        bool isOvert = shape.First.Kind == FeatureKind.Attract;
        if (chain.Fate == Fate.Stays) return isOvert ? [] : [Move(Fate.Stays, lands: false)];
        return [isOvert && !chain.IsCopy && lexicon.CanStay(rest) ? Move(Fate.Stays, lands: true) : null, lexicon.CanTravel(rest) ? Move(Fate.Travels, lands: false) : null];
    }

    private Plan? Finish(Operation operation, ReadOnlySpan<Feature> features, List<Mover> movers, Agreement agreement, List<Fault> faults, int inherited, int lands = -1, AdjunctionRule? rule = null)
    {
        // By insertion, which keeps rivals in their order.
        var sorted = CollectionsMarshal.AsSpan(movers);
        for (int i = 1; i < sorted.Length; i++)
        {
            for (int j = i; j > 0 && sorted[j - 1].Name > sorted[j].Name; j--) (sorted[j - 1], sorted[j]) = (sorted[j], sorted[j - 1]);
        }

        // A clash is charged where it arises, and not again at each step above.
        if (Excess(sorted, out int name) > inherited) faults.Add(new(FaultKind.ShortestMove, name));
        foreach (var clash in agreement.Clashes) faults.Add(new(FaultKind.Agreement, Clash: clash));
        if (faults.Count > (lenient ? 2 : 0) || !lenient && WillClash(features, sorted)) return null;
        Span<int> sources = stackalloc int[sorted.Length];
        for (int i = 0; i < sorted.Length; i++) sources[i] = sorted[i].Source;
        return table.Plans.Add(operation, table.Of(false, features, sorted, agreement), sources, lands, [.. faults], rule);
    }

    // A phrase that still holds as many waiting phrases like itself as may wait can never be merged with anything.
    private bool WillClash(ReadOnlySpan<Feature> features, ReadOnlySpan<Mover> movers)
    {
        if (lexicon.AbsorbsLicensees) return false;
        foreach (var feature in features)
        {
            if (feature.Kind.Licenses()) return false;
            if (feature.Kind != FeatureKind.Licensee) continue;
            int rivals = 0;
            foreach (var mover in movers) rivals += mover.Name == feature.Name ? 1 : 0;
            return rivals >= grammar.Movers;
        }
        return false;
    }

    // How many phrases the Shortest Move Constraint has no room for, and the first one's licensee.
    private int Excess(ReadOnlySpan<Mover> sorted, out int name)
    {
        int count = name = 0;
        for (int i = sorted.Length - 1; i >= grammar.Movers; i--)
        {
            if (sorted[i].Name == sorted[i - grammar.Movers].Name) (count, name) = (count + 1, sorted[i].Name);
        }
        return count;
    }

    private int Inherited(Shape part) => lenient ? Excess(CollectionsMarshal.AsSpan(Own(part)), out _) : 0;

    private static List<Mover> Own(Shape shape, int room = 0)
    {
        var movers = new List<Mover>(shape.Movers.Length + room);
        for (int i = 0; i < shape.Movers.Length; i++) movers.Add(new(shape.Movers[i], i));
        return movers;
    }
}
