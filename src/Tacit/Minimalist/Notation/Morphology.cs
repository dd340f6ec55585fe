using Tacit.Text;

namespace Tacit.Minimalist.Notation;

/// <summary>The categories whose entries are stems of one part of speech, as UniMorph and the word grammar each name it.</summary>
internal sealed record StemKind(string Tag, string Name, string[] Categories);

/// <summary>The entry that follows a stem with these tags. <c>Regular</c> is the suffix that a regularized form has for it.</summary>
internal sealed record Ending(string Tags, Token Word, bool IsZero, string? Regular)
{
    public string PartOfSpeech { get; } = Tags.Split(';')[0];
}

/// <summary>The statements that tie a Minimalist grammar to grammars of inflection and word structure.</summary>
internal sealed class Morphology
{
    /// <summary>Starts the name of a template that is tried on a verb to explain a rejection.</summary>
    public const string ProbePrefix = "probe-";

    public static readonly string[] GuessKinds = ["name", "number", "quotation", "noun", "verb", "adjective", "adverb", "converted", "base"];

    public Token? Inflection { get; private set; }

    public Token? Structure { get; private set; }

    public List<string> Clitics { get; } = [];

    public List<StemKind> Stems { get; } = [];

    public List<Ending> Endings { get; } = [];

    public Dictionary<string, Body[]> Guesses { get; } = [];

    public List<Body> Probes { get; } = [];

    /// <summary>Bodies that no entry has, but that may be put into a lattice.</summary>
    public IEnumerable<Body> SpareBodies => Guesses.Values.SelectMany(bodies => bodies).Concat(Probes);

    public void AddStatements(Dictionary<string, Action<Scanner>> statements)
    {
        statements["inflection"] = line => Inflection = GrammarSource.FileName(line);
        statements["structure"] = line => Structure = GrammarSource.FileName(line);
        statements["clitics"] = line => Clitics.AddRange(Words(line, "a clitic"));
        statements["stems"] = line =>
        {
            string tag = line.Name("a UniMorph part of speech").Text, name = line.Name("its name").Text;
            line.Expect("=", "write: stems N noun = n");
            Stems.Add(new(tag, name, [.. Words(line, "a category")]));
        };
        statements["ending"] = line => Endings.Add(new(line.Quoted() ?? throw line.Expected("UniMorph tags in double quotes"), line.Word("an entry's word"),
            line.TakeKeyword("silent"), line.TakeKeyword("regular") ? line.Word("a suffix").Text : null));
    }

    private static IEnumerable<string> Words(Scanner line, string what)
    {
        do yield return line.Word(what).Text;
        while (!line.AtEnd);
    }
}
