using System.Runtime.InteropServices;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>Numbers the features as they are met, so that each has a weight of its own until the table is packed.</summary>
internal sealed class FeatureIndex
{
    private readonly Dictionary<uint, int> numbers = [];

    public List<uint> Keys { get; } = [];

    /// <summary>Writes the weights to the table. Of the features that share a slot, the one that matters most keeps it.</summary>
    public void Pack(Learner learner, sbyte[] table)
    {
        float[] importance = new float[Weights.RankerCount];
        foreach (var (feature, key) in Keys.Index())
        {
            uint slot = Weights.RankerSlot(key);
            if (learner.Importance(feature) <= importance[slot]) continue;
            (importance[slot], table[slot], table[slot + 1]) = (learner.Importance(feature), Weights.Stored(learner.Average(feature)), Weights.Check(key));
        }
    }

    public int NumberOf(uint feature)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, feature, out bool known);
        if (known) return number;
        Keys.Add(feature);
        return number = Keys.Count - 1;
    }
}

/// <summary>Notes features, and gives them no weight.</summary>
internal readonly record struct FeatureList(FeatureIndex Index, List<int> Found) : IFeatureSink
{
    public int Weigh(Template template, uint a, uint b)
    {
        Found.Add(Index.NumberOf(Features.Key(template, a, b)));
        return 0;
    }
}
