namespace Tacit.Benchmarks;

/// <summary>The speed of each engine.</summary>
internal static class Suites
{
    public static void Words(Bench bench)
    {
        Bench.Report("words: one word", bench.Time(["rebottled"], "word"));
        string[] words = Inputs.Dictionary;
        var run = bench.Time(words, "parse", "-g", "english-words", "-f", "segments");
        Bench.Report($"words: {words.Length:N0} different words, segments", run, $"{words.Length / run.Seconds:N0} a second");
    }

    public static void Inflection(Bench bench)
    {
        const int Generated = 400_000, Parsed = 40_000;
        foreach (int size in (int[])[10_000, 100_000])
        {
            string[] stems = [.. Inputs.Lines(3 * size, inputs => inputs.TurkishStem()).Distinct().Take(size)];
            string[] requests = [.. Inputs.Lines(Generated, inputs => inputs.TurkishRequest(inputs.One(stems)))];
            string grammar = Turkish(bench, stems);
            var loading = bench.Time(requests[..1], "generate", "-g", grammar, "--jobs", "1");
            var generating = bench.Time(requests, "generate", "-g", grammar, "--jobs", "1", "-f", "segments");
            var parsing = bench.Time(generating.Output.Take(Parsed).Select(Form), "parse", "-g", grammar, "--jobs", "1", "-f", "tsv");
            Bench.Report($"inflection: {size:N0} stems, generate", generating, $"{Generated / (generating.Seconds - loading.Seconds):N0} a second after loading");
            Bench.Report($"inflection: {size:N0} stems, parse", parsing, $"{Parsed / (parsing.Seconds - loading.Seconds):N0} a second after loading; {parsing.Derived:N0} derived");
        }
    }

    public static void Phrases(Bench bench)
    {
        Growth(bench, "phrases: S -> S S | 'a'", bench.Write("binary.cfg", ["S -> S S | 'a'"]), [100, 200, 400], length => Repeat("a", length));
        if (Inputs.LargeGrammars is not { } folder) return;
        foreach (string grammar in (string[])["atis.cfg", "alvey.fcfg"])
        {
            string[] sentences = Inputs.TestSentences(Path.Combine(folder, grammar));
            Bench.Report($"phrases: {grammar}, {sentences.Length} sentences", bench.Time(sentences, "parse", "-g", Path.Combine(folder, grammar), "-f", "json"));
        }
    }

    public static void Minimalist(Bench bench) => Growth(bench, "minimalist: conjuncts in every bracketing",
        bench.Write("conjuncts.mg", ["start x", "a :: x", "and :: =x =x x"]), [101, 201, 401], length => Repeat("a and", length / 2) + " a");

    public static void English(Bench bench)
    {
        void Measure(string name, params string[] sentences)
        {
            var run = bench.Time(sentences, "parse", "-f", "tsv");
            Bench.Report($"english: {name}", run, $"{run.Derived:N0} derived");
        }
        Measure("one sentence", "Bob rebottled the wine.");
        Measure("3,000 short sentences", [.. Inputs.Lines(3000, inputs => inputs.Sentence())]);
        Measure("12 nested clauses, 63 words", Repeat("the old teacher said that", 12) + " the ice melted");
        Measure("12 PPs, 64 words", "Ann saw a cat " + Repeat("on a small old table", 12));
    }

    public static string Turkish(Bench bench, IEnumerable<string> stems) =>
        bench.Write("stems.dm", ["include turkish-nouns", "list [+n]", .. stems.Chunk(12).Select(line => "  " + string.Join(' ', line))]);

    /// <summary>The form in a generated row of segments.</summary>
    public static string Form(string row) => row.Split('\t')[1].Replace(" @@", "");

    // The exponent is that of the time beyond start-up, from one length to the next.
    private static void Growth(Bench bench, string name, string grammar, int[] lengths, Func<int, string> sentence)
    {
        Run Time(int length) => bench.Time([sentence(length)], "parse", "-g", grammar, "-f", "tsv", "--max-work", "2000000000");
        double start = Time(1).Seconds;
        (int Length, double Seconds)? last = null;
        foreach (int length in lengths)
        {
            var run = Time(length);
            Bench.Report($"{name}, {length} words", run, last is { } before ? $"grows as n^{Math.Log((run.Seconds - start) / before.Seconds, (double)length / before.Length):F1}" : "");
            last = (length, run.Seconds - start);
        }
    }

    private static string Repeat(string words, int times) => string.Join(' ', Enumerable.Repeat(words, times));
}
