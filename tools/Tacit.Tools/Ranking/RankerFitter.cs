using System.Text;
using Tacit.Checking;
using Tacit.Words;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>
/// Fits the ranker of english-words by a soft ramp loss over each word's whole lattice: towards
/// the cuts that score well and are near the gold, and away from those that score well and are far from it.
/// </summary>
internal static class RankerFitter
{
    private const int Epochs = 8, Seed = 1;
    private const float Hope = -3, Fear = 0.7f, WeightOfCoinage = 0.2f, SmallestStep = 0.003f;

    public static void Run(string examplesPath, string? heldOutPath)
    {
        sbyte[] table = new sbyte[Weights.Count];
        var engine = EnglishWords.Load(withRoots: true, table);
        var lattice = new Lattice(engine.Segmenter);
        var random = new Random(Seed);
        var gold = Example.Read(examplesPath).FindAll(example => char.IsLetterOrDigit(example.Word[0]) && char.IsLetterOrDigit(example.Word[^1]));
        var coinages = new Coinages(engine, random);

        var index = new FeatureIndex();
        var graphs = gold.Select(example => (Example: example.WithoutStacks().WithEverydayRoots(engine.Segmenter), Weight: 1f))
            .Concat(coinages.Sample().Select(example => (Example: example, Weight: WeightOfCoinage)))
            .Where(given => (engine.Segmenter.Lexicon[given.Example.Word.ToLowerInvariant()].Marks & Marks.Everyday) == 0)
            .Select(given => (new CutGraph(lattice, given.Example, index), given.Weight)).ToArray();
        index.Pack(Fit(graphs, index.Keys.Count, random), table);
        var heldOut = heldOutPath is null ? null : Example.Read(heldOutPath);
        if (heldOut is not null) Console.WriteLine($"F1 {Measure(engine, heldOut):F2} held out, before the screen");

        var words = gold.Concat(Enumerable.Range(0, 2).SelectMany(_ => coinages.Sample())).Select(example => example.Word).Concat(Example.Spellings(engine));
        ScreenFitter.Fit(lattice, words, table, random);
        File.WriteAllLines(EnglishWords.Ranker,
        [
            "# Weights of hashed features, written by tools/Tacit.Tools. Fitted on English data of the SIGMORPHON 2022",
            "# shared task on morpheme segmentation (Batsuren et al., from Wiktionary, CC BY-SA 3.0). It holds no words.",
            .. Weights.Write(table),
        ]);
        Console.WriteLine($"F1 {Measure(engine, gold):F2} on the examples{(heldOut is null ? "" : $", {Measure(engine, heldOut):F2} held out")}");
    }

    private static Learner Fit((CutGraph Graph, float Weight)[] examples, int featureCount, Random random)
    {
        var learner = new Learner(featureCount, rate: 0.15f, decay: 0.1f);
        int mostSteps = examples.Max(example => example.Graph.StepCount);
        double[] scores = new double[mostSteps], hoped = new double[mostSteps], feared = new double[mostSteps];
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(examples);
            foreach (var (graph, weight) in examples)
            {
                graph.Score(learner.Weights, scores);
                graph.Marginals(scores, Hope, hoped);
                graph.Marginals(scores, Fear, feared);
                for (int step = 0; step < graph.StepCount; step++)
                {
                    if (Math.Abs(hoped[step] - feared[step]) > SmallestStep) learner.Add(graph.FeaturesOf(step), weight * (float)(hoped[step] - feared[step]));
                }
                learner.Update();
            }
            if (epoch > 0) learner.Snapshot();
        }
        return learner;
    }

    private static double Measure(WordEngine engine, List<Example> examples)
    {
        int shared = 0, total = 0;
        foreach (var example in examples)
        {
            var segments = new StringBuilder();
            string[] guess = Example.Split(engine.TryAppendSegments(example.Word, new Limits(), segments) ? segments.ToString() : example.Word);
            (shared, total) = (shared + Figures.Shared(guess, example.Morphemes), total + guess.Length + example.Morphemes.Length);
        }
        return 200.0 * shared / total;
    }
}
