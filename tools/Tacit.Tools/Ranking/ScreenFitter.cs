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
    private const float MissCost = 12;

    public static void Fit(Lattice lattice, string[] words, sbyte[] weights, Random random)
    {
        var positions = new List<(List<uint> Features, bool IsBoundary)>();
        foreach (string word in words)
        {
            lattice.Fill(word, everyCut: false);
            if ((lattice.Spans.MarksOf(0, word.Length) & Marks.Everyday) != 0) continue;
            var starts = new HashSet<int>();
            for (int i = lattice.Best; i != Edge.None; i = lattice[i].Next) starts.Add(lattice[i].Start);
            for (int at = 1; at < word.Length; at++)
            {
                if (lattice.Spans[at].IsJoiner || lattice.Spans[at - 1].IsJoiner) continue;
                var features = new List<uint>(6);
                Ranker.Screen(new FeatureList(features), lattice.Spans, at);
                positions.Add((features, starts.Contains(at)));
            }
        }
        var learner = new Learner(rate: 0.3f, decay: 0.001f);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(positions));
            foreach (var (features, isBoundary) in positions)
            {
                float likelihood = 1 / (1 + MathF.Exp(-(float)learner.Score(features))), step = isBoundary ? MissCost * (1 - likelihood) : -likelihood;
                learner.Update(features.Select(feature => KeyValuePair.Create(feature, step)));
            }
        }
        for (uint feature = Weights.RankerCount; feature < Weights.Count; feature++) weights[feature] = Learner.Stored(learner[feature]);
    }
}
