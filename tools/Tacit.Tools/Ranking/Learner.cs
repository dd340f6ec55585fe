namespace Tacit.Tools.Ranking;

/// <summary>AdaGrad, with the average of the weights over some snapshots.</summary>
internal sealed class Learner(int count, float rate, float decay)
{
    private const float Largest = 5;
    private readonly float[] squares = new float[count], sums = new float[count], gradient = new float[count];
    private readonly List<int> touched = [];
    private int snapshots;

    public float[] Weights { get; } = new float[count];

    public float Average(int feature) => sums[feature] / snapshots;

    /// <summary>About how much the loss would grow without the feature.</summary>
    public float Importance(int feature) => Average(feature) * Average(feature) * squares[feature];

    public void Add(ReadOnlySpan<int> features, float step)
    {
        foreach (int feature in features)
        {
            if (gradient[feature] == 0) touched.Add(feature);
            gradient[feature] += step;
        }
    }

    public void Update()
    {
        foreach (int feature in touched)
        {
            float step = gradient[feature];
            gradient[feature] = 0;
            squares[feature] += step * step;
            Weights[feature] = Math.Clamp(Weights[feature] + rate * (step - decay * Math.Abs(step) * Weights[feature]) / MathF.Sqrt(squares[feature] + 1), -Largest, Largest);
        }
        touched.Clear();
    }

    public void Snapshot()
    {
        snapshots++;
        for (int feature = 0; feature < count; feature++) sums[feature] += Weights[feature];
    }
}
