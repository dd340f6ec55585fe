namespace Tacit.Benchmarks;

/// <summary>The workloads. Those that are not a public file are made from a fixed seed.</summary>
internal static class Suites
{
    private const string Dictionary = "/usr/share/dict/american-english-huge";

    public static void Words(Bench bench)
    {
        Bench.Report("words: one word", bench.Time(["rebottled"], "word"));
        if (!File.Exists(Dictionary)) throw new IOException("the word list is in Debian's package wamerican-huge");
        string[] words = [.. File.ReadLines(Dictionary).Where(word => word.All(char.IsAsciiLetterLower))];
        var run = bench.Time(words, "parse", "-g", "english-words", "-f", "segments");
        Bench.Report($"words: {words.Length:N0} different words, segments", run, $"{words.Length / run.Seconds:N0} a second");
    }

    public static void Inflection(Bench bench)
    {
        const int Generated = 400_000, Parsed = 40_000;
        string[] cases = ["NOM", "ACC", "DAT", "LOC", "ABL", "GEN"], owners = ["", ";PSS(1,SG)", ";PSS(2,SG)", ";PSS(3,SG)", ";PSS(1,PL)", ";PSS(2,PL)", ";PSS(3,PL)"];
        foreach (int size in (int[])[10_000, 100_000])
        {
            var random = new Random(1);
            string Syllable() => $"{random.One([.. "bcçdfghklmnprsştvyz"])}{random.One([.. "aeıioöuü"])}{random.One(["", "", "l", "n", "r", "k", "t"])}";
            string[] stems = [.. Enumerable.Range(0, 3 * size).Select(i => Syllable() + Syllable() + (i % 2 == 0 ? Syllable() : "")).Distinct().Take(size)];
            string grammar = bench.Write("stems.dm", ["include turkish-nouns", "list [+n]", .. stems.Chunk(12).Select(line => "  " + string.Join(' ', line))]);
            string[] requests = [.. Enumerable.Range(0, Generated).Select(_ => $"{random.One(stems)}\tN;{random.One(cases)}({random.One(["SG", "PL"])}{random.One(owners)})")];
            var loading = bench.Time(requests[..1], "generate", "-g", grammar, "--jobs", "1");
            var generating = bench.Time(requests, "generate", "-g", grammar, "--jobs", "1", "-f", "segments");
            var parsing = bench.Time(generating.Output[..Parsed].Select(row => row.Split('\t')[1].Replace(" @@", "")), "parse", "-g", grammar, "--jobs", "1", "-f", "tsv");
            Bench.Report($"inflection: {size:N0} stems, generate", generating, $"{Generated / (generating.Seconds - loading.Seconds):N0} a second after loading");
            Bench.Report($"inflection: {size:N0} stems, parse", parsing, $"{Parsed / (parsing.Seconds - loading.Seconds):N0} a second after loading; {Derived(parsing)}");
        }
    }

    public static void Phrases(Bench bench)
    {
        Growth(bench, "phrases: S -> S S | 'a'", bench.Write("binary.cfg", ["S -> S S | 'a'"]), [100, 200, 400], length => Repeat("a", length));
        if (Environment.GetEnvironmentVariable("NLTK_LARGE_GRAMMARS") is not { } folder) return;
        foreach (string grammar in (string[])["atis.cfg", "alvey.fcfg"])
        {
            // Each test sentence is given as "count : words".
            string[] sentences = [.. File.ReadLines(Path.Combine(folder, Path.GetFileNameWithoutExtension(grammar) + "_sentences.txt")).Where(line => line is [>= '0' and <= '9', ..]).Select(line => line.Split(':', 2)[1])];
            Bench.Report($"phrases: {grammar}, {sentences.Length} sentences", bench.Time(sentences, "parse", "-g", Path.Combine(folder, grammar), "-f", "json"));
        }
    }

    public static void Minimalist(Bench bench) => Growth(bench, "minimalist: conjuncts in every bracketing",
        bench.Write("conjuncts.mg", ["start x", "a :: x", "and :: =x =x x"]), [101, 201, 401], length => Repeat("a and", length / 2) + " a");

    public static void English(Bench bench)
    {
        var random = new Random(1);
        string[] people = ["Ann", "Tom", "the nurse", "a farmer", "the old judge", "a child"], things = ["the jar", "a basket", "the coins", "a letter", "the small lamp", "some bread"];
        string Thing() => random.One(things) + (random.Next(3) == 0 ? random.One([" on the shelf", " in a box", " beside the door"]) : "");
        string Clause(int depth) => random.Next(depth < 2 ? 6 : 4) switch
        {
            0 => $"{random.One(people)} {random.One(["broke", "washed", "found", "painted", "carried", "admired"])} {Thing()}",
            1 => $"{random.One(people)} {random.One(["gave", "sent", "sold", "handed"])} {Thing()} to {random.One(people)}",
            2 => $"{random.One(people)} was {random.One(["given", "offered", "promised"])} {Thing()} by {random.One(people)}",
            3 => $"{random.One(people)} wanted to {random.One(["sleep", "laugh", "swim"])}",
            _ => $"{random.One(people)} {random.One(["said", "believed", "noticed"])} that {Clause(depth + 1)}",
        };
        void Measure(string name, params string[] sentences)
        {
            var run = bench.Time(sentences, "parse", "-f", "tsv");
            Bench.Report($"english: {name}", run, Derived(run));
        }
        Measure("one sentence", "Bob rebottled the wine.");
        Measure("3,000 short sentences", [.. Enumerable.Range(0, 3000).Select(_ => Clause(0) + ".")]);
        Measure("12 nested clauses, 63 words", Repeat("the old teacher said that", 12) + " the ice melted");
        Measure("12 PPs, 64 words", "Ann saw a cat " + Repeat("on a small old table", 12));
    }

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

    private static string Derived(Run run) => $"{run.Output.Count(row => row.Split('\t')[1] == "true"):N0} derived";

    private static string Repeat(string words, int times) => string.Join(' ', Enumerable.Repeat(words, times));

    private static T One<T>(this Random random, T[] choices) => choices[random.Next(choices.Length)];
}
