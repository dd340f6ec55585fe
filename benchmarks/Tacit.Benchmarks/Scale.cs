namespace Tacit.Benchmarks;

/// <summary>Ten times the input should take ten times as long, in the same memory. The input keeps bringing new words, so a cache that has no bound shows.</summary>
internal static class Scale
{
    public static IEnumerable<Action<Bench>> All =>
    [
        bench => Measure(bench, "words, segments", 300_000, count => Inputs.Lines(count, inputs => inputs.Coinage()), "word", "-f", "segments"),
        bench => Measure(bench, "words, trees", 20_000, count => Inputs.Lines(count, inputs => inputs.Coinage()), "word", "-f", "tsv"),
        bench => Measure(bench, "inflection, generate", 30_000, Requests, "generate", "-g", "turkish-nouns", "-f", "tsv"),
        bench =>
        {
            const int Few = 10_000;
            string[] forms = [.. bench.Time(Requests(10 * Few), "generate", "-g", "turkish-nouns", "-f", "segments").Output.Select(Suites.Form)];
            string grammar = Suites.Turkish(bench, Requests(10 * Few).Where((_, i) => i % 2 == 0).Select(request => request.Split('\t')[0]).Distinct());
            Measure(bench, "inflection, parse", Few, forms.Take, "parse", "-g", grammar, "-f", "tsv");
        },
        bench => Measure(bench, "phrases", 3000, count => Inputs.Lines(count, inputs => inputs.Spoilt(inputs.RelativeClauses())), "parse", "-g", "government-binding", "-f", "tsv"),
        bench => Measure(bench, "minimalist", 10_000, count => Inputs.Lines(count, inputs => inputs.Spoilt(inputs.Incorporations())), "parse", "-g", "incorporation", "-f", "tsv"),
        bench => Measure(bench, "english", 3000, count => Inputs.Lines(count, inputs => inputs.Spoilt(inputs.VariedSentence())), "parse", "-f", "tsv"),
    ];

    private static IEnumerable<string> Requests(int count) => Inputs.Lines(count, inputs => inputs.TurkishRequest(inputs.TurkishStem()));

    private static void Measure(Bench bench, string name, int count, Func<int, IEnumerable<string>> lines, params string[] arguments)
    {
        Run start = bench.Time(lines(1), arguments), few = bench.Time(lines(count), arguments), many = bench.Time(lines(10 * count), arguments);
        double Growth(Func<Run, double> time) => (time(many) - time(start)) / (time(few) - time(start));
        Bench.Report($"scale: {name}, {count:N0} lines", few);
        Bench.Report($"scale: {name}, {10 * count:N0} lines", many, $"after start-up, time ×{Growth(run => run.Seconds):F1} and processor time ×{Growth(run => run.ProcessorSeconds):F1}; memory ×{many.Megabytes / few.Megabytes:F2}"
            + (arguments[^1] == "tsv" ? $"; {many.Derived:N0} derived" : ""));
    }
}
