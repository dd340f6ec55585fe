using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.Minimalist.Shapes;

/// <summary>Keeps one copy of each shape, so that what two shapes make is worked out once. One thread uses a table at a time.</summary>
internal sealed class ShapeTable(Lexicon lexicon)
{
    private readonly Dictionary<int[], Shape>.AlternateLookup<ReadOnlySpan<int>> shapes = new Dictionary<int[], Shape>(Sequences.Comparer).GetAlternateLookup<ReadOnlySpan<int>>();
    private readonly Dictionary<LexicalHead, Shape> leaves = [];
    private readonly List<int> key = [];

    public Lexicon Lexicon => lexicon;

    /// <summary>Roughly how many things the table holds.</summary>
    public int Size { get; set; }

    public Shape Of(LexicalHead head) => leaves.TryGetValue(head, out var known) ? known : leaves[head] = Of(true, head.Features, [], new([.. head.List.Variables]));

    public Shape CopyOf(Shape phrase) => Of(phrase.IsLexical, phrase.Features, [], new([.. phrase.Variables]), copyOf: phrase);

    /// <summary>Variables are renumbered, and those that can no longer constrain anything are dropped, so that equal shapes meet.</summary>
    public Shape Of(bool isLexical, ReadOnlySpan<Feature> features, Chain[] movers, Agreement agreement, Shape? copyOf = null)
    {
        var uses = new Dictionary<int, int>();
        foreach (var feature in (Feature[])[.. features, .. movers.SelectMany(mover => mover.Features)])
        {
            foreach (var (_, variable) in feature.Agree) uses[agreement.Find(variable)] = uses.GetValueOrDefault(agreement.Find(variable)) + 1;
        }
        List<ValueSet> variables = [];
        var numbers = new Dictionary<int, int>();
        Feature Renumber(Feature feature)
        {
            var agree = new List<(int, int)>();
            key.Add(-1 - ((feature.Name * 16 + (int)feature.Kind) * 2 + (feature.IsOptional ? 1 : 0)) - 8);
            foreach (var (attribute, variable) in feature.Agree)
            {
                var values = agreement[variable];
                if (values.IsAny && uses[agreement.Find(variable)] == 1) continue;
                if (values.IsSingle || !numbers.TryGetValue(agreement.Find(variable), out int number))
                {
                    numbers[agreement.Find(variable)] = number = variables.Count;
                    variables.Add(values);
                }
                agree.Add((attribute, number));
                key.AddRange([attribute, number, values.Negated ? -2 : -3, .. values.Listed, -4]);
            }
            return feature.Agree.Length == 0 ? feature : feature with { Agree = [.. agree] };
        }

        key.Clear();
        isLexical &= features[0].Kind.Selects();
        key.AddRange([isLexical ? 1 : 0, copyOf?.Number ?? 0]);
        Feature[] own = [.. features.ToArray().Select(Renumber)];
        Chain[] chains = [.. movers.Select(mover =>
        {
            key.AddRange([-5, (int)mover.Fate, mover.Origin, mover.IsCopy ? 1 : 0]);
            return mover with { Features = [.. mover.Features.Select(Renumber)] };
        })];
        var span = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(key);
        if (shapes.TryGetValue(span, out var shape)) return shape;
        Size += 8;
        return shapes[span] = new()
        {
            Number = shapes.Dictionary.Count + 1,
            IsLexical = isLexical,
            CopyOf = copyOf,
            Features = own,
            Movers = chains,
            Variables = [.. variables],
            IsFlat = lexicon.IsFlat(own.First(feature => feature.Kind == FeatureKind.Category).Name),
        };
    }
}
