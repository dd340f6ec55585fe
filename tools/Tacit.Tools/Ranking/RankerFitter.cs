using System.Text;
using Tacit.Text;
using Tacit.Words;
using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>
/// Fits the ranker of english-words: a softmax-margin loss over each word's best cuts, by AdaGrad with averaging.
/// The target is the cut nearest the gold that leaves everyday roots whole.
/// </summary>
internal sealed class RankerFitter
{
    private const int Epochs = 4, Candidates = 24, Seed = 1;
    private const double MarginPerMistake = 0.7, ShareOfCoinages = 0.4;
    private readonly sbyte[] stored = new sbyte[Weights.Count];
    private readonly Learner learner = new(rate: 0.35f, decay: 0.01f);
    private readonly WordEngine engine;
    private readonly Lattice lattice;

    private RankerFitter()
    {
        engine = EnglishWords.Load(withRoots: true, stored);
        lattice = new(engine.Segmenter);
    }

    public static void Run(string examplesPath, string? heldOutPath)
    {
        var fitter = new RankerFitter();
        var random = new Random(Seed);
        var given = Example.Read(examplesPath).FindAll(example => char.IsLetterOrDigit(example.Word[0]) && char.IsLetterOrDigit(example.Word[^1])).ConvertAll(example => example.WithoutStacks());
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            Example[] examples = [.. given, .. Example.Coined(fitter.engine, random).Where(_ => random.NextDouble() < ShareOfCoinages)];
            random.Shuffle(examples);
            fitter.learner.Averaging = epoch > 0;
            Array.ForEach(examples, fitter.Learn);
        }
        for (int feature = 0; feature < Weights.RankerCount; feature++) fitter.stored[feature] = Learner.Stored(fitter.learner.Average(feature));
        var heldOut = heldOutPath is null ? null : Example.Read(heldOutPath);
        if (heldOut is not null) Console.WriteLine($"F1 {fitter.Measure(heldOut):F2} held out, before the screen");

        var coined = Enumerable.Range(0, 4).SelectMany(_ => Example.Coined(fitter.engine, random));
        ScreenFitter.Fit(fitter.lattice, [.. given.Concat(coined).Select(e => e.Word).Concat(Example.Spellings(fitter.engine))], fitter.stored, random);
        File.WriteAllLines(EnglishWords.Ranker,
        [
            "# Weights of hashed features, written by tools/Tacit.Tools. Fitted on English data of the SIGMORPHON 2022",
            "# shared task on morpheme segmentation (Batsuren et al., from Wiktionary, CC BY-SA 3.0). It holds no words.",
            .. Weights.Write(fitter.stored),
        ]);
        Console.WriteLine($"F1 {fitter.Measure(given):F2} on the examples{(heldOut is null ? "" : $", {fitter.Measure(heldOut):F2} held out")}");
    }

    private void Learn(Example example)
    {
        lattice.Fill(example.Word, everyCut: true);
        if ((lattice.Spans.MarksOf(0, example.Word.Length) & Marks.Everyday) != 0) return;
        var cuts = Cuts.BestFirst(lattice, new(long.MaxValue, default)).Take(Candidates).Select(cut => cut.Edges).ToList();
        if (GoldCut(example, 0, []) is { } gold && !cuts.Exists(cut => cut.SequenceEqual(gold))) cuts.Add(gold);
        int[] mistakes = [.. cuts.Select(cut => Mistakes(example, cut))];
        int fewest = mistakes.Min();
        if (fewest == mistakes.Max()) return;

        var features = cuts.ConvertAll(Features);
        double[] scores = [.. features.Select((list, i) => learner.Score(list) + FixedCosts(cuts[i]))];
        double[] feared = Softmax(scores.Select((score, i) => score + MarginPerMistake * Math.Min(mistakes[i] - fewest, 6)));
        double[] hoped = Softmax(scores.Select((score, i) => mistakes[i] == fewest ? score : double.NegativeInfinity));
        var gradient = new Dictionary<uint, float>();
        for (int i = 0; i < cuts.Count; i++)
        {
            if (Math.Abs(hoped[i] - feared[i]) < 1e-3) continue;
            foreach (uint f in features[i]) gradient[f] = gradient.GetValueOrDefault(f) + (float)(hoped[i] - feared[i]);
        }
        learner.Update(gradient);
        foreach (uint feature in gradient.Keys) stored[feature] = Learner.Stored(learner[feature]);
    }

    private List<uint> Features(int[] cut)
    {
        var found = new List<uint>(64);
        lattice.Score(new FeatureList(found), cut);
        return found;
    }

    private double FixedCosts(int[] cut) => (double)lattice.Score(new FeatureList([]), cut) / Weights.Scale;

    private int Mistakes(Example example, int[] cut)
    {
        var guess = Cuts.Morphemes(lattice, cut, example.Word).ConvertAll(morpheme => morpheme.Form);
        int mistakes = guess.Count + example.Morphemes.Length - 2 * example.Shared(guess, StringComparison.OrdinalIgnoreCase);
        return SplitsEverydayRoot(cut) ? mistakes + 4 : mistakes;
    }

    private bool SplitsEverydayRoot(int[] cut)
    {
        for (int first = 0; first < cut.Length - 1; first++)
        {
            for (var (i, end) = lattice.EdgesAt(lattice[cut[first]].Start); i < end; i++)
            {
                var whole = lattice[i];
                if (engine.Segmenter.Lexicon.Pieces[whole.Piece] is { IsEveryday: true, Parts: null }
                    && cut.Skip(first + 1).Any(last => lattice[last].End == whole.End && lattice[last].Change == whole.Change))
                {
                    return true;
                }
            }
        }
        return false;
    }

    // Early on, the right cut may be too far down to be among the candidates.
    private int[]? GoldCut(Example example, int at, int[] before)
    {
        if (at == lattice.Spans.Word.Length || before.Length == example.Morphemes.Length) return at == lattice.Spans.Word.Length && before.Length == example.Morphemes.Length ? before : null;
        for (var (i, end) = lattice.EdgesAt(at); i < end; i++)
        {
            string form = string.Concat(lattice.Spans.Word[at..lattice[i].Kept], engine.Segmenter.Changes[lattice[i].Change].From);
            if (form.Equals(example.Morphemes[before.Length], StringComparison.OrdinalIgnoreCase) && (before.Length == 0 || lattice.Join(before[^1], i) is not null)
                && GoldCut(example, lattice[i].End, [.. before, i]) is { } found)
            {
                return found;
            }
        }
        return null;
    }

    private double Measure(List<Example> examples)
    {
        int shared = 0, total = 0;
        foreach (var example in examples)
        {
            var segments = new StringBuilder();
            string[] guess = Example.Split(engine.TryAppendSegments(example.Word, new Limits(), segments) ? segments.ToString() : example.Word);
            (shared, total) = (shared + example.Shared(guess, StringComparison.Ordinal), total + guess.Length + example.Morphemes.Length);
        }
        return 200.0 * shared / total;
    }

    private static double[] Softmax(IEnumerable<double> scores)
    {
        double[] all = [.. scores];
        double most = all.Max(), sum = all.Sum(score => Math.Exp(score - most));
        return [.. all.Select(score => Math.Exp(score - most) / sum)];
    }
}
