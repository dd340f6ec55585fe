using System.Runtime.InteropServices;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>
/// Fits the screen that spares the lattice most positions: logistic regression on where the fitted ranker cuts.
/// That needs no gold, so it learns from the whole dictionary.
/// </summary>
internal static class ScreenFitter
{
    private const int Epochs = 3;

    // A missed boundary loses a cut, where a false one only costs time.
    private const float MissCost = 8;

    public static void Fit(Lattice lattice, IEnumerable<string> words, sbyte[] table, Random random)
    {
        var positions = words.Distinct().SelectMany(word => Positions(lattice, word)).ToList();
        var learner = new Learner(Weights.Count, rate: 0.15f, decay: 0.05f);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(CollectionsMarshal.AsSpan(positions));
            foreach (var (slots, isBoundary) in positions)
            {
                float likelihood = 1 / (1 + MathF.Exp(-slots.Sum(slot => learner.Weights[slot])));
                learner.Add(slots, isBoundary ? MissCost * (1 - likelihood) : -likelihood);
                learner.Update();
            }
        }
        for (int slot = Weights.RankerCount; slot < Weights.Count; slot++) table[slot] = Weights.Stored(learner.Weights[slot]);
    }

    private static IEnumerable<(int[] Slots, bool IsBoundary)> Positions(Lattice lattice, string word)
    {
        lattice.Fill(word, everyCut: false);
        if ((lattice.Spans.MarksOf(0, word.Length) & Marks.Everyday) != 0) yield break;
        var starts = new HashSet<int>();
        for (int i = lattice.Best; i != Edge.None; i = lattice[i].Next) starts.Add(lattice[i].Start);
        for (int at = 1; at < word.Length; at++)
        {
            if (lattice.Spans[at].IsJoiner || lattice.Spans[at - 1].IsJoiner) continue;
            var slots = new List<int>();
            Screen.Score(new SlotList(slots), lattice.Spans, at);
            yield return ([.. slots], starts.Contains(at));
        }
    }

    private readonly struct SlotList(List<int> slots) : IFeatureSink
    {
        public int Weigh(Template template, uint a, uint b)
        {
            slots.Add((int)Weights.ScreenSlot(Features.Key(template, a, b)));
            return 0;
        }
    }
}
