using System.Runtime.InteropServices;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>Numbers the features as they are met, so that each has a weight of its own until the table is packed.</summary>
internal sealed class FeatureIndex
{
    private readonly Dictionary<uint, int> numbers = [];

    public List<uint> Features { get; } = [];

    /// <summary>Adds each weight to its slot in the table. Weak ones are left out: they would only disturb the others there.</summary>
    public void Pack(float[] weights, float weakest, Func<uint, uint> slotOf, sbyte[] table)
    {
        foreach (var (feature, weight) in Features.Zip(weights).Where(pair => Math.Abs(pair.Second) >= weakest))
            table[slotOf(feature)] = (sbyte)Math.Clamp(table[slotOf(feature)] + MathF.Round(weight * Weights.Scale), sbyte.MinValue, sbyte.MaxValue);
    }

    public int NumberOf(uint feature)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, feature, out bool known);
        if (known) return number;
        Features.Add(feature);
        return number = Features.Count - 1;
    }
}

/// <summary>Notes features, and gives them no weight.</summary>
internal readonly record struct FeatureList(FeatureIndex Index, List<int> Found) : IFeatureSink
{
    public int Weigh(uint feature)
    {
        Found.Add(Index.NumberOf(feature));
        return 0;
    }
}
