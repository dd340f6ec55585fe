namespace Tacit.Benchmarks;

/// <summary>Tacit beside other tools, each a whole process on the same input. Tacit uses every core, and each peer uses one.</summary>
internal static class Peers
{
    // Debian's packages belong to Debian's Python, which may not be the first on the PATH.
    private static string Python => Needs.File("/usr/bin/python3", "python3");

    public static IEnumerable<Action<Bench>> All => [Foma, Nltk, LinkGrammar];

    private static void Foma(Bench bench)
    {
        string lookUp = Needs.Program("flookup", "foma"), wordNet = Path.GetDirectoryName(Needs.File("/usr/share/wordnet/index.noun", "wordnet-base"))!;
        bench.Once("/dev/null", "peer", [Python, Script("build_foma.py"), wordNet, bench.Folder]);
        var (tacit, foma) = bench.Race(Inputs.Dictionary, ["parse", "-g", "english-words", "-f", "segments"], [lookUp, Path.Combine(bench.Folder, "english.bin")]);
        Report($"{Inputs.Dictionary.Length:N0} words", tacit, "", "foma", foma, $"{foma.Output.Count(line => line.EndsWith("\t+?", StringComparison.Ordinal)):N0} unknown");
    }

    private static void Nltk(Bench bench)
    {
        Needs.File("/usr/lib/python3/dist-packages/nltk", "python3-nltk");
        void Race(string name, string grammar, IEnumerable<string> sentences)
        {
            var (tacit, nltk) = bench.Race(sentences, ["parse", "-g", grammar, "-f", "json"], [Python, Script("nltk_chart.py"), grammar]);
            Report(name, tacit, Derived(tacit), "NLTK", nltk, $"{nltk.Output.Count(line => line == "True"):N0} derived");
        }
        Race("1,000 ambiguous sentences", bench.Write("attachments.cfg", Inputs.AttachmentGrammar()), Inputs.Lines(1000, inputs => inputs.Attachments()));
        if (Inputs.LargeGrammars is { } folder) Race("ATIS", Path.Combine(folder, "atis.cfg"), Inputs.TestSentences(Path.Combine(folder, "atis.cfg")));
        else Console.WriteLine("peers: ATIS is left out, since NLTK_LARGE_GRAMMARS names no folder");
    }

    private static void LinkGrammar(Bench bench)
    {
        string parser = Needs.Program("link-parser", "link-grammar");
        void Race(string name, IEnumerable<string> sentences)
        {
            var (tacit, link) = bench.Race(sentences, ["parse", "-f", "json"], [parser, "en", "-batch", "-null=0", "-spell=0"]);
            Report(name, tacit, Derived(tacit), "Link Grammar", link, $"{link.Output.Count(line => line.StartsWith("+++++ error", StringComparison.Ordinal)):N0} rejected");
        }
        Race("3,000 generated sentences", Inputs.Lines(3000, inputs => inputs.Sentence()));
        if (Environment.GetEnvironmentVariable("COGS") is { } folder) Race("COGS", File.ReadLines(Path.Combine(folder, "dev.tsv")).Select(row => row.Split('\t')[0]));
        else Console.WriteLine("peers: COGS is left out, since COGS names no folder");
    }

    private static string Script(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static string Derived(Run run) => $"{run.Output.Count(record => record.Contains("\"ok\":true")):N0} derived";

    private static void Report(string input, Run tacit, string ours, string name, Run peer, string theirs)
    {
        Bench.Report($"peers: {input}, Tacit", tacit, ours);
        Bench.Report($"peers: {input}, {name}", peer, $"{theirs}; {peer.Seconds / tacit.Seconds:F2} times Tacit's time");
    }
}
