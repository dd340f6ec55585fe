using System.Text;
using System.Text.Json;
using System.Xml;
using Tacit.Checking;
using Tacit.English;
using Tacit.English.VerbNet;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit.Fuzz;

/// <summary>What the fuzzer, and the tests that mutate samples, do with some bytes. Any exception is a fault.</summary>
internal static class Targets
{
    private const string InputMark = "try: ";
    private static readonly Options Quick = new() { Max = 2, Trace = true, LongestSentence = 3, Limits = new() { Work = 20_000, LineLength = 2000 } };
    private static readonly Lazy<Grammar> English = new(() => Grammar.Load("english")), Words = new(() => Grammar.Load("asymmetry-french")), Nouns = new(() => Grammar.Load("turkish-nouns"));

    public static void Run(string target, byte[] bytes)
    {
        try
        {
            if (target == "text") Text(bytes);
            else if (target == "data") Data(bytes);
            else if (target == "verbnet") VerbNet(bytes);
            else Notation(target, bytes);
        }
        catch (Exception e) when (e is GrammarException or InvalidDataException)
        {
            // A refusal is no fault, and its message has been built.
        }
    }

    /// <summary>A sample grammar names its inputs in comments.</summary>
    public static IEnumerable<string> InputsOf(string grammar) => grammar.Split('\n').Select(line => line.Split(InputMark)).Where(parts => parts.Length == 2).Select(parts => parts[1]);

    // As a bundled file, the grammar can include nothing from the disk.
    private static void Notation(string extension, byte[] bytes)
    {
        string text = Encoding.UTF8.GetString(bytes);
        var grammar = Grammar.Compile(new($"fuzz.{extension}", IsBundled: true, text), Quick.Limits, default);
        foreach (var finding in grammar.Warnings.Concat(grammar.Lint())) _ = finding.ToString();
        foreach (var (i, input) in InputsOf(text).Take(8).Index())
        {
            var options = Quick with { Model = grammar.Models[i % grammar.Models.Count], Derivation = i % 2 == 1 };
            Render(grammar.Engine.Generates && input.AsSpan().ContainsAny("[\t") ? grammar.Generate(input, options) : grammar.Parse(input, options), i + bytes.Length);
        }
        if (!grammar.Engine.GeneratesAll) return;
        var listed = grammar.GenerateAll(null, Quick).Take(3).Where(result => result.Error is null).ToList();
        _ = TextFormat.Listing(listed, grammar.Engine.Tabulate(listed));
    }

    private static void Text(byte[] bytes)
    {
        var lines = new LineReader(new MemoryStream(bytes), "fuzz", Quick.Limits.LineLength);
        for (int i = 0; i < 4 && lines.ReadLine() is { } line; i++)
        {
            foreach (string sentence in Grammar.SplitSentences(line).Take(2)) Render(English.Value.Parse(sentence, Quick), bytes.Length);
            foreach (string word in Grammar.SplitWords(line).Take(2)) Render(Words.Value.Parse(word, Quick), bytes.Length);
            Render(Nouns.Value.Generate(line, Quick), bytes.Length);
        }
        if (lines.Guess is { } guess) _ = CodePage.Note(guess);
    }

    private static void Data(byte[] bytes)
    {
        var data = DataFile.Read(((string[])["fuzz.txt", "fuzz.csv", "fuzz.tsv"])[bytes.Length % 3], new MemoryStream(bytes), new(), Nouns.Value, Quick.Limits);
        var sections = data.ConvertAll(set => new Section(set, [.. set.Items.Take(4).Select(item => Outcome.Of(item, Nouns.Value, Quick, default))], null));
        JsonDocument.Parse(ReportJson.Of(new(sections, null))).Dispose();
        _ = new ReportText(5).Of(new(sections, null));
    }

    private static void VerbNet(byte[] bytes) =>
        _ = new VerbNetLexicon(VerbNetReader.Read(new MemoryStream(bytes), "fuzz.xml", Quick.Limits, _ => { }), ((TextEngine)English.Value.Engine).Syntax.Lexicon.Grammar).Text;

    // One format for each result keeps a run short.
    private static void Render(Result result, int turn)
    {
        var format = (Format)(turn % Enum.GetValues<Format>().Length);
        string output = Renderer.Render(result, format);
        if (format == Format.Json) JsonDocument.Parse(output, new() { MaxDepth = int.MaxValue }).Dispose();
        if (format != Format.Svg) return;
        using var xml = XmlReader.Create(new StringReader(output));
        while (xml.Read()) xml.Skip();
    }
}
