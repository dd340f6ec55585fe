using System.Runtime.InteropServices;
using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.Minimalist.Shapes;

/// <summary>Keeps one copy of each shape, so that what two shapes make is worked out once. One thread uses a table at a time.</summary>
internal sealed class ShapeTable(Lexicon lexicon)
{
    private readonly Dictionary<int[], Shape>.AlternateLookup<ReadOnlySpan<int>> shapes = new Dictionary<int[], Shape>(Sequences.Comparer).GetAlternateLookup<ReadOnlySpan<int>>();
    private readonly Shape?[] leaves = new Shape?[lexicon.Heads.Count()];
    private readonly Dictionary<int[], Probe>.AlternateLookup<ReadOnlySpan<int>> probes = new Dictionary<int[], Probe>(Sequences.Comparer).GetAlternateLookup<ReadOnlySpan<int>>();
    private readonly int[] probeCounts = new int[lexicon.NameCount];
    private readonly uint[] bits = new uint[lexicon.NameCount];
    private readonly List<int> key = [];
    private readonly List<ValueSet> variables = [];
    private uint nextBit = lexicon.Grammar.Movers == 1 ? 1u : 0;

    public Lexicon Lexicon => lexicon;

    public PlanTable Plans { get; } = new();

    /// <summary>Roughly how many things the table holds.</summary>
    public int Size { get; set; }

    public Shape Of(LexicalHead head) => leaves[head.Number] ??= Of(true, head.Features, [], new([.. head.List.Variables]));

    public Shape CopyOf(Shape phrase) => Of(phrase.IsLexical, phrase.Features, [], new([.. phrase.Variables]), copyOf: phrase);

    /// <summary>A bit for a licensee that two waiting phrases cannot share; 0 where they can, or when the bits have run out.</summary>
    public uint BitOf(int name)
    {
        if (bits[name] == 0) (bits[name], nextBit) = (nextBit, nextBit << 1);
        return bits[name];
    }

    /// <summary>Variables are renumbered, and those that can no longer constrain anything are dropped, so that equal shapes meet.</summary>
    public Shape Of(bool isLexical, ReadOnlySpan<Feature> features, Chain[] movers, Agreement agreement, Shape? copyOf = null)
    {
        Span<int> uses = stackalloc int[agreement.Count], numbers = stackalloc int[agreement.Count];
        CountUses(features, agreement, uses);
        foreach (var mover in movers) CountUses(mover.Features, agreement, uses);
        isLexical &= features[0].Kind.Selects();
        key.Clear();
        variables.Clear();
        key.Add(isLexical ? 1 : 0);
        key.Add(copyOf?.Number ?? 0);
        Renumber(features, agreement, uses, numbers, null);
        foreach (var mover in movers)
        {
            key.AddRange((ReadOnlySpan<int>)[-5, (int)mover.Fate, mover.Origin, mover.IsCopy ? 1 : 0]);
            Renumber(mover.Features, agreement, uses, numbers, null);
        }
        if (shapes.TryGetValue(CollectionsMarshal.AsSpan(key), out var known)) return known;

        // Only a new shape needs its features built, by going over them again.
        int[] whole = [.. key];
        numbers.Clear();
        variables.Clear();
        Feature[] own = Renumber(features, agreement, uses, numbers, new Feature[features.Length])!;
        var chains = new Chain[movers.Length];
        uint licensees = 0;
        for (int i = 0; i < movers.Length; i++)
        {
            chains[i] = movers[i] with { Features = Renumber(movers[i].Features, agreement, uses, numbers, new Feature[movers[i].Features.Length])! };
            licensees |= BitOf(movers[i].Features[0].Name);
        }
        Size += 8;
        ValueSet[] values = [.. variables];
        return shapes.Dictionary[whole] = new()
        {
            Number = shapes.Dictionary.Count + 1,
            IsLexical = isLexical,
            CopyOf = copyOf,
            Features = own,
            Movers = chains,
            Variables = values,
            FirstKind = own[0].Kind,
            MoverCount = chains.Length,
            Licensees = licensees,
            Probe = ProbeOf(own[0], values),
            IsFlat = lexicon.IsFlat(Array.Find(own, feature => feature.Kind == FeatureKind.Category)!.Name),
        };
    }

    private static void CountUses(ReadOnlySpan<Feature> features, Agreement agreement, Span<int> uses)
    {
        foreach (var feature in features)
        {
            foreach (var (_, variable) in feature.Agree) uses[agreement.Find(variable)]++;
        }
    }

    // Adds the features to the key, and writes them out too if there is somewhere to. A variable's number is stored plus one.
    private Feature[]? Renumber(ReadOnlySpan<Feature> features, Agreement agreement, ReadOnlySpan<int> uses, Span<int> numbers, Feature[]? renumbered)
    {
        for (int i = 0; i < features.Length; i++)
        {
            var feature = features[i];
            List<(int, int)>? agree = renumbered is null ? null : new(feature.Agree.Length);
            key.Add(-9 - ((feature.Name * 16 + (int)feature.Kind) * 2 + (feature.IsOptional ? 1 : 0)));
            foreach (var (attribute, variable) in feature.Agree)
            {
                int root = agreement.Find(variable);
                var values = agreement[root];
                if (values.IsAny && uses[root] == 1) continue;
                if (values.IsSingle || numbers[root] == 0)
                {
                    variables.Add(values);
                    numbers[root] = variables.Count;
                }
                agree?.Add((attribute, numbers[root] - 1));
                key.Add(numbers[root]);
                AddToKey(attribute, values);
            }
            renumbered?[i] = feature.Agree.Length == 0 ? feature : feature with { Agree = agree!.ToArray() };
        }
        return renumbered;
    }

    private Probe ProbeOf(Feature feature, ValueSet[] values)
    {
        key.Clear();
        key.Add(feature.Name);
        foreach (var (attribute, variable) in feature.Agree) AddToKey(attribute, values[variable]);
        var span = CollectionsMarshal.AsSpan(key);
        return probes.TryGetValue(span, out var known) ? known : probes[span] = new(feature, values, probeCounts[feature.Name]++);
    }

    private void AddToKey(int attribute, ValueSet values)
    {
        key.Add(attribute);
        key.Add(values.Negated ? -2 : -3);
        key.AddRange(values.Listed.AsSpan());
        key.Add(-4);
    }
}
