using System.Numerics;
using Tacit.Forests;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Shapes;
using Tacit.Text;
using static Tacit.Minimalist.Parsing.ItemTable;

namespace Tacit.Minimalist.Parsing;

/// <summary>What an edge of the forest did: bring in a leaf, or carry out a plan. A copy has the item that it stands for. A gap has none of these.</summary>
internal readonly record struct Step(Leaf? Leaf, Plan? Plan = null, int Original = Forest.None)
{
    public AdjunctionRule? Rule => Plan?.Rule;
}

/// <summary>How a chart is to be filled, when not in the ordinary way.</summary>
/// <param name="Faults">How many conditions a derivation may break.</param>
/// <param name="IgnoresOrder">Treat the input as a bag of words.</param>
/// <param name="Unsponsored">How many silent entries of each kind to allow without a sponsor.</param>
/// <param name="Price">What each fault costs beyond the usual, or null for one that is not allowed; left out, all are.</param>
internal readonly record struct Leniency(int Faults = 0, bool IgnoresOrder = false, int Unsponsored = 0, Func<Fault, int?>? Price = null);

/// <summary>An agenda-driven chart over spans (after Harkema), with no beam: every derivation is in its forest, once.</summary>
internal sealed class Chart
{
    private const float FaultWeight = 1000;
    private readonly ItemTable items;
    private readonly Parties parties;
    private readonly ShapeTable table;
    private readonly Operations operations;
    private readonly Spans spans;
    private readonly WorkBudget budget;
    private readonly Leniency leniency;
    private readonly List<Step> steps;
    private readonly int[] supply;
    private readonly int lastConjunction;
    private readonly bool moversGoLeft, allowsRivals, usesGaps;
    private readonly OrderedDictionary<Shape, Gap> gaps = [];
    private bool?[]? mayClash;

    // The item being put together.
    private int[] row = new int[32];
    private bool isRowFlat;

    public Chart(Workspace workspace, int length, List<Leaf> leaves, Leniency leniency, WorkBudget budget, (ItemTable, Forest)? storage = null, bool usesGaps = false)
    {
        if (length > Spans.MostPoints) throw new LimitException($"the input has more than {Spans.MostPoints} morphemes");
        var lexicon = workspace.Table.Lexicon;
        (items, Forest) = storage ?? (new(), new());
        (parties, steps) = (workspace.Parties, new(leaves.Count));
        (table, this.leniency, this.budget, spans, Bags) = (workspace.Table, leniency, budget, new(leniency.IgnoresOrder), new(lexicon.Kinds.Length));
        supply = lexicon.Kinds.Length == 0 ? [] : new Supply(lexicon.Kinds.Length, leaves.Where(leaf => !leaf.IsSilent).GroupBy(leaf => leaf.Start, leaf => leaf.Item.Balance), leniency.Unsponsored).Total;
        lastConjunction = -1;
        foreach (var leaf in leaves)
        {
            if (leaf.Item.Head.Features[0].Kind == FeatureKind.Conjoin) lastConjunction = Math.Max(lastConjunction, leaf.IsSilent ? length : leaf.Start);
        }
        operations = new(table, leniency.Faults > 0, lastConjunction >= 0);
        allowsRivals = Allows(new(FaultKind.ShortestMove));
        moversGoLeft = lexicon.Grammar.Islands.HasFlag(Islands.Movers);
        this.usesGaps = usesGaps && moversGoLeft && supply.Length == 0;
        OpenMeetings(length, leaves);
        foreach (var leaf in leaves) AddLeaf(leaf);
        for (int item = 0; item < items.Count; item++) Process(item);

        Root = Forest.AddNode();
        for (int item = 0; item < items.Count; item++)
        {
            if (Whole(item) != spans.Of(0, length) || !operations.IsSentence(items.ShapeOf(item))) continue;
            Sentences.Add(item);
            if (Bags.IsSettled(items[item][Bag], lexicon.Grammar.SponsorsAll)) Forest.AddEdge(Root, -1, item);
        }
    }

    public Forest Forest { get; }

    public int Root { get; }

    public bool IsDerived => Forest.LastEdge(Root) != Forest.None;

    /// <summary>The items that would be sentences, whatever their bags.</summary>
    public List<int> Sentences { get; } = [];

    public Bags Bags { get; }

    public ItemTable Items => items;

    /// <summary>Specifier, head and complement as one span.</summary>
    public int Whole(int item) => spans.Join(items[item][Specifier], items[item][Head], items[item][Complement]);

    /// <summary>What an edge's label stands for. An odd label is a plan of the table, and an even one a step of this chart alone.</summary>
    public Step StepOf(int label) => label % 2 == 1 ? new(null, table.Plans[label / 2]) : steps[label / 2];

    private void OpenMeetings(int length, List<Leaf> leaves)
    {
        var meetings = table.Lexicon.Meetings.All;
        parties.Reset(meetings.Count, length);
        bool[] categories = new bool[table.Lexicon.NameCount];
        foreach (var leaf in leaves)
        {
            categories[leaf.Item.Head.Category] = true;
            foreach (int meeting in leaf.Item.Head.Meetings) parties.Open(meeting);
        }
        foreach (var meeting in meetings)
        {
            if (meeting.Rules is [var rule, ..] && categories[meeting.Partner] && categories[rule.Host[0].Name]) parties.Open(meeting.Number);
        }
    }

    private void AddLeaf(Leaf leaf)
    {
        var full = table.Of(leaf.Item.Head);
        var shape = !leaf.IsMissing ? full : table.Of(false, [.. full.Features.SkipWhile(f => f.Kind != FeatureKind.Category).Select(f => f with { Agree = [] })], [], new([]));
        row.AsSpan(0, Movers).Clear();
        (row[Bag], row[Faults], row[Head]) = (supply.Length == 0 || leaf.IsMissing ? 0 : Bags.Of([leaf.Item.Balance]), leaf.IsMissing ? 1 : 0, spans.Of(leaf.Start, leaf.End));
        if (Admit(shape) is not Forest.None and int item) Forest.AddEdge(item, NewStep(new(leaf)), cost: leaf.IsMissing ? FaultWeight + 2 * (int)FaultKind.Missing : leaf.Item.Entry.Body.Weight + leaf.Weight);
    }

    private void Process(int item)
    {
        var shape = items.ShapeOf(item);
        int whole = usesGaps && shape is { FirstKind: FeatureKind.Category, MoverCount: 0, Features.Length: > 1, CopyOf: null } ? Whole(item) : Spans.Empty;
        bool isGap = Gap.Is(whole), isFiller = whole > 0 && !isGap;
        foreach (var plan in operations.Alone(shape)) Carry(item, plan);
        bool travels = false;
        foreach (var part in operations.Parts(shape))
        {
            bool leavesGap = part.Fate == Fate.Travels && part.Meeting.Manner != Manner.HeadMovement;
            travels |= leavesGap;
            if ((leavesGap ? !isFiller : !isGap) && parties.IsOpen(part.Meeting.Number) && (part.Fate != Operations.Unlicensed || Allows(new(FaultKind.UncheckedLicensee)))) Meet(item, shape, part);
        }
        if (isFiller && travels) AddFiller(item, shape);
        else if (lastConjunction >= 0 && shape is { FirstKind: FeatureKind.Category, Features.Length: > 1, Movers: [], CopyOf: null }) AddCopy(item, shape);
    }

    private void AddFiller(int item, Shape shape)
    {
        if (!gaps.TryGetValue(shape, out var gap))
        {
            if (gaps.Count == Spans.MostPoints) throw new LimitException("the input has too many different phrases that could move");
            gap = gaps[shape] = new(gaps.Count);
            row.AsSpan(0, Movers).Clear();
            row[Head] = gap.Span;
            Forest.AddEdge(Admit(shape), NewStep(new(null)));
        }
        gap.Fillers.Add(item);
        foreach (var (host, plan) in gap.Landings) Carry(host, plan, item);
    }

    private void Meet(int item, Shape shape, Part part)
    {
        var meeting = part.Meeting;
        var own = items[item];
        bool movesHead = meeting.Manner == Manner.HeadMovement;
        int span = part.IsHost ? Spans.Empty : movesHead ? own[Head] : Whole(item);
        if (span == Spans.Broken) return;
        int position = !part.IsHost ? movesHead ? spans.End(span) : part.Fate == Fate.Travels ? Spans.Anywhere : meeting.PartnerIsOnLeft ? spans.End(span) : spans.Start(span)
            : movesHead ? shape.FirstKind is FeatureKind.RaiseLeft or FeatureKind.HopRight ? spans.Start(own[Head]) : Spans.Anywhere
            : meeting.PartnerIsOnLeft ? spans.Start(own[shape.IsFlat ? Head : Specifier]) : spans.End(own[shape.IsFlat ? Head : Complement]);

        // Two parties with a licensee in common would break the Shortest Move Constraint. Conjuncts share their movers.
        uint licensees = allowsRivals || part.Fate == Operations.Unlicensed || meeting.Manner is Manner.LeftConjunct or Manner.RightConjunct ? 0
            : shape.Licensees | (part.Fate == Fate.Settled ? 0 : table.Lexicon.BitOf(shape.Features[meeting.Rules is [var rule, ..] ? rule.Adjunct.Length : 1].Name));
        var party = new Party(item, span, part.Fate, part.Rules, licensees);
        for (int lot = 0; lot < 2; lot++)
        {
            for (int link = parties.At(meeting.Number, !part.IsHost, position, lot); link != Parties.None; link = parties.Next(link))
            {
                budget.Spend();
                ref readonly var other = ref parties[link];
                if ((licensees & other.Licensees) != 0) continue;
                if (meeting.Manner != Manner.Adjunct && shape.Probe.ClashWith(items.ShapeOf(other.Item).Probe) is not Probe.Agrees and int clash && !MayClash(clash)) continue;
                for (ulong rules = part.Rules & other.Rules; rules != 0; rules &= rules - 1)
                    Combine(in part.IsHost ? ref party : ref other, in part.IsHost ? ref other : ref party, meeting, meeting.Manner == Manner.Adjunct ? meeting.Rules[BitOperations.TrailingZeroCount(rules)] : null);
            }
        }
        parties.Add(meeting.Number, part.IsHost, position, party);
    }

    private bool MayClash(int attribute) => leniency.Faults > 0 && ((mayClash ??= new bool?[table.Lexicon.NameCount])[attribute] ??= Allows(new(FaultKind.Agreement, Clash: new(attribute, ValueSet.Any, ValueSet.Any))));

    private void Combine(in Party host, in Party partner, Meeting meeting, AdjunctionRule? rule)
    {
        var shape = items.ShapeOf(host.Item);
        ReadOnlySpan<int> own = items[host.Item], other = items[partner.Item];
        int specifier = own[Specifier], head = own[Head], complement = own[Complement], words = partner.Span;
        if (own[Faults] + other[Faults] > leniency.Faults) return;
        if (meeting.Manner == Manner.HeadMovement)
        {
            (head, words) = shape.FirstKind switch
            {
                FeatureKind.RaiseLeft => (spans.Join(words, head), spans.Join(other[Specifier], other[Complement])),
                FeatureKind.RaiseRight => (spans.Join(head, words), spans.Join(other[Specifier], other[Complement])),
                FeatureKind.HopRight => (Spans.Empty, spans.Join(other[Specifier], spans.Join(words, head), other[Complement])),
                _ => (Spans.Empty, spans.Join(other[Specifier], spans.Join(head, words), other[Complement])),
            };
        }
        if (partner.Fate != Fate.Travels && meeting.PartnerIsOnLeft) specifier = spans.Join(words, specifier);
        else if (partner.Fate != Fate.Travels) complement = spans.Join(complement, words);
        if (words == Spans.Broken || !Place(shape.IsFlat, specifier, head, complement) || partner.Fate == Fate.Travels && !MayWait(words)) return;
        if (meeting.Manner == Manner.LeftConjunct && !own[Movers..].SequenceEqual(other[Movers..])) return;
        if (operations.Join(shape, items.ShapeOf(partner.Item), partner.Fate, rule) is not { } plan) return;

        (row[Bag], row[Faults]) = (Bags.Sum(own[Bag], other[Bag]), own[Faults] + other[Faults]);
        if (PlaceMovers(plan, own[Movers..], other[Movers..], words) && Admit(plan.Result) is not Forest.None and int item)
            Forest.AddEdge(item, LabelOf(plan), host.Item, partner.Item, (rule?.Text.Weight ?? 0) + WeightOf(plan));
    }

    private void Carry(int from, Plan plan, int filler = Forest.None)
    {
        budget.Spend();
        var own = items[from];
        int landing = filler != Forest.None ? Whole(filler) : plan.Lands < 0 ? Spans.Empty : own[Movers + plan.Lands];
        if (usesGaps && Gap.Is(landing))
        {
            var gap = gaps.GetAt(Gap.NumberOf(landing)).Value;
            gap.Landings.Add((from, plan));
            foreach (int known in gap.Fillers) Carry(from, plan, known);
            return;
        }
        (row[Bag], row[Faults]) = (own[Bag], own[Faults]);
        if (Place(plan.Result.IsFlat, spans.Join(landing, own[Specifier]), own[Head], own[Complement]) && PlaceMovers(plan, own[Movers..], [], Spans.Empty) && Admit(plan.Result) is not Forest.None and int item)
            Forest.AddEdge(item, LabelOf(plan), from, filler, WeightOf(plan));
    }

    // A copy has one derivation, however many its original has: it is the same phrase.
    private void AddCopy(int original, Shape shape)
    {
        int span = Whole(original);
        if (span == Spans.Broken || spans.End(span) > lastConjunction || spans.IgnoresOrder) return;
        row.AsSpan(0, Movers).Clear();
        row[Head] = span;
        int known = items.Count;
        if (Admit(table.CopyOf(shape)) == known) Forest.AddEdge(known, NewStep(new(null, Original: original)));
    }

    private bool Place(bool isFlat, int specifier, int head, int complement)
    {
        if (isFlat || spans.IgnoresOrder) (specifier, head, complement) = (Spans.Empty, spans.Join(specifier, head, complement), Spans.Empty);
        (row[Specifier], row[Head], row[Complement]) = (specifier, head, complement);
        isRowFlat = isFlat;
        return (specifier | head | complement) >= 0 && spans.MayPrecede(specifier, complement) && AreApart(specifier, head) && MayTouch(specifier, head, complement)
            && (table.Lexicon.HasHeadlessRemnants ? AreApart(head, complement) : spans.MayPrecede(head, complement));
    }

    // Unless an affix hops in between, a specifier ends up next to its head, or next to the complement if the head leaves.
    private bool MayTouch(int specifier, int head, int complement) => specifier == Spans.Empty || complement == Spans.Empty || table.Lexicon.HasHopping
        || spans.End(specifier) == spans.Start(complement) || spans.End(specifier) == spans.Start(head);

    private bool PlaceMovers(Plan plan, ReadOnlySpan<int> own, ReadOnlySpan<int> other, int partner)
    {
        if ((row[Faults] += plan.Faults.Length) > leniency.Faults || plan.Faults.Length > 0 && !Array.TrueForAll(plan.Faults, Allows)) return false;
        if (row.Length < Movers + plan.Sources.Length) Array.Resize(ref row, Movers + plan.Sources.Length);
        for (int i = 0; i < plan.Sources.Length; i++)
        {
            int source = plan.Sources[i];
            int span = row[Movers + i] = source == Plan.FromPartner ? partner : source == Plan.Soundless ? Spans.Empty : source < own.Length ? own[source] : other[source - own.Length];
            if (span == Spans.Empty) continue;
            if (!MayWait(span)) return false;
            for (int j = 0; j < i; j++)
            {
                if (!AreApart(span, row[Movers + j])) return false;
            }
        }
        return true;
    }

    // With no remnant movement, a phrase can only end up to the left of the one that it leaves, though a raised head may overtake it.
    private bool MayWait(int mover) => moversGoLeft
        ? spans.MayPrecede(mover, row[Specifier]) && spans.MayPrecede(mover, row[Complement]) && (isRowFlat ? spans.MayPrecede(mover, row[Head]) : AreApart(mover, row[Head]))
        : AreApart(mover, row[Specifier]) && AreApart(mover, row[Head]) && AreApart(mover, row[Complement]);

    private bool AreApart(int a, int b) => spans.MayPrecede(a, b) || spans.MayPrecede(b, a);

    private int Admit(Shape shape)
    {
        if (supply.Length > 0 && !Bags.IsCovered(row[Bag], supply) || shape.FirstKind.Licenses() && !CanMove(shape)) return Forest.None;
        int known = items.Count, item = items.Add(shape, row.AsSpan(0, Movers + shape.MoverCount));
        if (item == known) Forest.AddNode();
        budget.Spend(item == known ? 6 : 1);
        return item;
    }

    // Most pairs of a head and a waiting phrase never come to touch, so they are turned away before they are stored.
    private bool CanMove(Shape shape)
    {
        foreach (var plan in operations.Alone(shape))
        {
            if (plan.Lands < 0 || usesGaps && Gap.Is(row[Movers + plan.Lands]) || spans.Join(row[Movers + plan.Lands], row[shape.IsFlat || spans.IgnoresOrder ? Head : Specifier]) != Spans.Broken) return true;
        }
        return false;
    }

    private bool Allows(Fault fault) => leniency.Faults > 0 && (leniency.Price is null || leniency.Price(fault) is not null);

    private float WeightOf(Plan plan) => plan.Faults.Length == 0 ? 0 : plan.Faults.Sum(fault => FaultWeight + (leniency.Price?.Invoke(fault) ?? 2 * (int)fault.Kind));

    private static int LabelOf(Plan plan) => 2 * plan.Number + 1;

    private int NewStep(Step step)
    {
        steps.Add(step);
        return 2 * (steps.Count - 1);
    }
}
