using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>One example's lattice with its features written out, so that fitting need not build it again.</summary>
internal sealed class CutGraph
{
    private const int Start = -1;
    private readonly int[] features;
    private readonly Step[] steps;
    private readonly bool[] isLast;

    public CutGraph(Lattice lattice, Example example, FeatureIndex index)
    {
        lattice.Fill(example.Word, everyCut: true);
        var sink = new FeatureList(index, []);
        float[] distances = Distance.ByEdge(lattice, example);
        var found = new List<Step>();
        int edgeCount = lattice.EdgesAt(0).End;
        bool[] reached = new bool[edgeCount];
        isLast = new bool[edgeCount];
        for (int i = lattice.EdgesAt(0).First; i < edgeCount; i++) reached[i] = true;

        // Later edges start earlier, so this goes from left to right.
        for (int left = edgeCount - 1; left >= 0; left--)
        {
            if (!reached[left]) continue;
            var edge = lattice[left];
            isLast[left] = edge.Next == Edge.None;
            int fixedScore = lattice.Score(sink, left);
            found.Add(new(left, edge.Start == 0 ? Start : left, sink.Found.Count, (float)fixedScore / Weights.Scale, distances[left], IsEdge: true));
            if (isLast[left]) continue;
            for (var (right, end) = lattice.EdgesAt(edge.End); right < end; right++)
            {
                if (lattice.Join(sink, left, right) is null) continue;
                reached[right] = true;
                found.Add(new(left, right, sink.Found.Count, 0, 0, IsEdge: false));
            }
        }
        (features, steps) = ([.. sink.Found], [.. found]);
    }

    public int StepCount => steps.Length;

    public ReadOnlySpan<int> FeaturesOf(int step) => features.AsSpan((step == 0 ? 0 : steps[step - 1].EndOfFeatures)..steps[step].EndOfFeatures);

    public void Score(float[] weights, Span<double> scores)
    {
        for (int step = 0, at = 0; step < steps.Length; step++)
        {
            float score = steps[step].FixedScore;
            for (; at < steps[step].EndOfFeatures; at++) score += weights[features[at]];
            scores[step] = Math.Exp(score);
        }
    }

    /// <summary>Forward-backward: how likely each step is, when a mistake adds <paramref name="perMistake"/> to a cut's score.</summary>
    public void Marginals(ReadOnlySpan<double> scores, double perMistake, Span<double> marginals)
    {
        Span<double> into = new double[isLast.Length], onward = new double[isLast.Length];
        double total = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            var step = steps[i];
            if (!step.IsEdge)
            {
                into[step.Right] += into[step.Left] * scores[i];
                continue;
            }
            marginals[i] = scores[i] * Math.Exp(perMistake * step.Mistakes);
            into[step.Left] = (step.Right == Start ? 1 : into[step.Left]) * marginals[i];
            if (isLast[step.Left]) (total, onward[step.Left]) = (total + into[step.Left], 1);
        }
        for (int i = steps.Length - 1; i >= 0; i--)
        {
            var step = steps[i];
            if (step.IsEdge) (marginals[i], onward[step.Left]) = (into[step.Left] * onward[step.Left] / total, onward[step.Left] * marginals[i]);
            else (marginals[i], onward[step.Left]) = (into[step.Left] * scores[i] * onward[step.Right] / total, onward[step.Left] + scores[i] * onward[step.Right]);
        }
    }

    /// <summary>An edge, or the join of two. An edge comes after the joins into it and before those out of it.</summary>
    private readonly record struct Step(int Left, int Right, int EndOfFeatures, float FixedScore, float Mistakes, bool IsEdge);
}
