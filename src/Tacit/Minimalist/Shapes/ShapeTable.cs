using System.Runtime.InteropServices;
using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.Minimalist.Shapes;

/// <summary>A chain on its way into a shape: where its span comes from, and where its variables start in the agreement.</summary>
internal readonly record struct Mover(Chain Chain, int Source, int Shift = 0)
{
    public int Name => Chain.Features[0].Name;
}

/// <summary>Keeps one copy of each shape and of its parts, so that what two shapes make is worked out once. Threads share it.</summary>
internal sealed class ShapeTable(Lexicon lexicon)
{
    private const int ChainFields = 3, KindBits = 4;
    private readonly Lock writing = new();
    private readonly Shape?[] leaves = new Shape?[lexicon.Heads.Count()];
    private readonly Dictionary<int[], Shape>.AlternateLookup<ReadOnlySpan<int>> shapes = Sequences.Table<Shape>();
    private readonly Dictionary<int[], Probe>.AlternateLookup<ReadOnlySpan<int>> probes = Sequences.Table<Probe>();
    private readonly Dictionary<int[], Feature[]>.AlternateLookup<ReadOnlySpan<int>> lists = Sequences.Table<Feature[]>();
    private readonly Dictionary<int[], Chain>.AlternateLookup<ReadOnlySpan<int>> chains = Sequences.Table<Chain>();
    private readonly int[] probeCounts = new int[lexicon.NameCount];
    private readonly List<int> key = [];
    private readonly List<ValueSet> variables = [];

    public Lexicon Lexicon => lexicon;

    public PlanTable Plans { get; } = new();

    /// <summary>Roughly how many things the table holds.</summary>
    public int Size => 4 * shapes.Dictionary.Count + Plans.Count;

    public Shape Of(LexicalHead head) => leaves[head.Number] ??= Of(true, head.Features, [], new([.. head.List.Variables]));

    public Shape CopyOf(Shape phrase) => Of(phrase.IsLexical, phrase.Features, [], new([.. phrase.Variables]), copyOf: phrase);

    /// <summary>Variables are renumbered, and those that can no longer constrain anything are dropped, so that equal shapes meet.</summary>
    public Shape Of(bool isLexical, ReadOnlySpan<Feature> features, ReadOnlySpan<Mover> movers, Agreement agreement, Shape? copyOf = null)
    {
        Span<int> uses = stackalloc int[agreement.Count], numbers = stackalloc int[agreement.Count], ends = stackalloc int[movers.Length + 1];
        CountUses(features, 0, agreement, uses);
        foreach (var mover in movers) CountUses(mover.Chain.Features, mover.Shift, agreement, uses);
        isLexical &= features[0].Kind.Selects();
        lock (writing)
        {
            key.Clear();
            variables.Clear();
            ends[0] = AddToKey(features, 0, agreement, uses, numbers);
            for (int i = 0; i < movers.Length; i++)
            {
                var chain = movers[i].Chain;
                key.AddRange((ReadOnlySpan<int>)[-1 - (int)chain.Fate, chain.Origin, chain.IsCopy ? 1 : 0]);
                ends[i + 1] = AddToKey(chain.Features, movers[i].Shift, agreement, uses, numbers);
            }
            key.AddRange((ReadOnlySpan<int>)[isLexical ? -4 : -5, copyOf?.Number ?? 0]);
            foreach (var values in variables) AddToKey(values);
            return shapes.TryGetValue(CollectionsMarshal.AsSpan(key), out var known) ? known : Add([.. key], ends, isLexical, copyOf);
        }
    }

    private Shape Add(int[] whole, ReadOnlySpan<int> ends, bool isLexical, Shape? copyOf)
    {
        var (features, values) = (ListOf(whole.AsSpan(0, ends[0])), variables.ToArray());
        Chain[] movers = ends.Length == 1 ? [] : new Chain[ends.Length - 1];
        uint licensees = 0;
        for (int i = 0; i < movers.Length; i++)
        {
            var own = whole.AsSpan(ends[i]..ends[i + 1]);
            movers[i] = chains.TryGetValue(own, out var known) ? known : chains[own] = new(ListOf(own[ChainFields..]), (Fate)(-1 - own[0]), own[1], own[2] == 1);
            licensees |= lexicon.BitOf(movers[i].Features[0].Name);
        }
        return shapes.Dictionary[whole] = new()
        {
            Number = shapes.Dictionary.Count + 1,
            IsLexical = isLexical,
            CopyOf = copyOf,
            Features = features,
            Movers = movers,
            Variables = values,
            FirstKind = features[0].Kind,
            MoverCount = movers.Length,
            Licensees = licensees,
            Probe = ProbeOf(features[0], values),
            IsFlat = lexicon.IsFlat(Array.Find(features, feature => feature.Kind == FeatureKind.Category)!.Name),
        };
    }

    private static void CountUses(ReadOnlySpan<Feature> features, int shift, Agreement agreement, Span<int> uses)
    {
        foreach (var feature in features)
        {
            foreach (var (_, variable) in feature.Agree) uses[agreement.Find(variable + shift)]++;
        }
    }

    // A feature is its code, its count of attributes, and each attribute with its variable. Numbers holds a variable's new number plus one.
    private int AddToKey(ReadOnlySpan<Feature> features, int shift, Agreement agreement, ReadOnlySpan<int> uses, Span<int> numbers)
    {
        foreach (var feature in features)
        {
            key.Add(((feature.Name << KindBits) + (int)feature.Kind) * 2 + (feature.IsOptional ? 1 : 0));
            int count = key.Count;
            key.Add(0);
            foreach (var (attribute, variable) in feature.Agree)
            {
                int root = agreement.Find(variable + shift);
                var values = agreement[root];
                if (values.IsAny && uses[root] == 1) continue;
                if (values.IsSingle || numbers[root] == 0)
                {
                    variables.Add(values);
                    numbers[root] = variables.Count;
                }
                key.Add(attribute);
                key.Add(numbers[root] - 1);
                key[count]++;
            }
        }
        return key.Count;
    }

    private void AddToKey(ValueSet values)
    {
        key.Add(values.Negated ? -1 : -2);
        key.AddRange(values.Listed.AsSpan());
    }

    private Feature[] ListOf(ReadOnlySpan<int> codes)
    {
        if (lists.TryGetValue(codes, out var known)) return known;
        List<Feature> features = [];
        for (int at = 0; at < codes.Length; at += 2 + 2 * codes[at + 1])
        {
            int code = codes[at] / 2;
            var agree = new (int, int)[codes[at + 1]];
            for (int i = 0; i < agree.Length; i++) agree[i] = (codes[at + 2 + 2 * i], codes[at + 3 + 2 * i]);
            features.Add(new((FeatureKind)(code & (1 << KindBits) - 1), code >> KindBits, codes[at] % 2 == 1, agree));
        }
        return lists[codes] = [.. features];
    }

    private Probe ProbeOf(Feature feature, ValueSet[] values)
    {
        key.Clear();
        key.Add(feature.Name);
        foreach (var (attribute, variable) in feature.Agree)
        {
            key.Add(-3 - attribute);
            AddToKey(values[variable]);
        }
        var span = CollectionsMarshal.AsSpan(key);
        return probes.TryGetValue(span, out var known) ? known : probes[span] = new(feature, values, probeCounts[feature.Name]++);
    }
}
