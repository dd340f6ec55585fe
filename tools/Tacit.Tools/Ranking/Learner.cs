using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>AdaGrad with averaging, over hashed features.</summary>
internal sealed class Learner(float rate, float decay)
{
    private const int UpdatesBetweenSnapshots = 4000;
    private const float Largest = 5;
    private readonly float[] weights = new float[Weights.Count], squares = new float[Weights.Count], sums = new float[Weights.Count];
    private int updates, snapshots;

    /// <summary>Whether the weights from now on count towards the average.</summary>
    public bool Averaging { get; set; }

    public float this[uint feature] => weights[feature];

    public double Score(List<uint> features) => features.Sum(feature => (double)weights[feature]);

    public float Average(int feature) => sums[feature] / Math.Max(1, snapshots);

    public void Update(IEnumerable<KeyValuePair<uint, float>> gradient)
    {
        foreach (var (feature, step) in gradient)
        {
            squares[feature] += step * step;
            weights[feature] = Math.Clamp(weights[feature] + rate * (step - decay * weights[feature]) / MathF.Sqrt(squares[feature] + 1), -Largest, Largest);
        }
        if (!Averaging || updates++ % UpdatesBetweenSnapshots != 0) return;
        snapshots++;
        for (int feature = 0; feature < weights.Length; feature++) sums[feature] += weights[feature];
    }

    public static sbyte Stored(float weight) => (sbyte)Math.Clamp(MathF.Round(weight * Weights.Scale), sbyte.MinValue, sbyte.MaxValue);
}

/// <summary>Notes features, and gives them no weight.</summary>
internal readonly struct FeatureList(List<uint> found) : IFeatureSink
{
    public int Weigh(uint feature)
    {
        found.Add(feature);
        return 0;
    }
}
