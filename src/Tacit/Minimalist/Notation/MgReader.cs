using Tacit.Meaning;
using Tacit.Text;

namespace Tacit.Minimalist.Notation;

/// <summary>Reads the statements of a <c>.mg</c> grammar.</summary>
internal sealed class MgReader
{
    private readonly FeatureReader features = new();
    private readonly MeaningReader meanings = new();
    private readonly Dictionary<string, Action<Scanner>> statements;
    private readonly Diagnostics diagnostics;
    private readonly WorkBudget budget;
    private readonly BodyReader bodies;

    // Entries are read last, so that they may use templates and names from any file.
    private readonly List<Action> entries = [];
    private Action<SourceLine[]>? indented;
    private SourceLine[] more = [];

    /// <param name="source">The files.</param>
    /// <param name="whenStated">Told of the grammar before its entries are built, so that other grammars can load meanwhile.</param>
    public MgReader(GrammarSource source, Action<MinimalistGrammar>? whenStated = null)
    {
        (diagnostics, budget) = (source.Diagnostics, source.Budget);
        bodies = new(Grammar, features, meanings, diagnostics, budget);
        statements = new()
        {
            ["start"] = ReadStart,
            ["plus"] = line => Grammar.PlusIsCovert = Choice(line, "covert", "overt") == "covert",
            ["movers"] = line => Grammar.Movers = line.Integer("the number of movers", 1, 8),
            ["sponsors"] = line => Grammar.SponsorsAll = Choice(line, "all", "some") == "all",
            ["islands"] = ReadIslands,
            ["let"] = meanings.ReadDefinition,
            ["values"] = features.ReadValues,
            ["default"] = ReadDefault,
            ["adjoin"] = ReadAdjunction,
            ["template"] = ReadTemplate,
            ["list"] = line => ReadList(line, isFallback: false),
            ["otherwise"] = line => ReadList(line, isFallback: true),
            ["guess"] = ReadGuess,
        };
        Grammar.Morphology.AddStatements(statements);
        var lines = source.ReadLines().FindAll(line => !new Scanner(line).AtEnd);
        for (int i = 0, end; i < lines.Count; i = end)
        {
            for (end = i + 1; end < lines.Count && lines[end].Text.AsSpan().TrimStart().StartsWith("::");) end++;
            diagnostics.Recover(() => ReadStatement([.. lines[i..end]]));
        }
        whenStated?.Invoke(Grammar);
        entries.ForEach(diagnostics.Recover);
        foreach (var probe in Grammar.Templates.Values.Where(template => template.Name.Text.StartsWith(Morphology.ProbePrefix, StringComparison.Ordinal)))
            diagnostics.Recover(() => Grammar.Morphology.Probes.AddRange(bodies.Expand(probe, [], [])));
        if (Grammar.Listings.Count == 0 && !diagnostics.HasErrors) diagnostics.Add(new(source.Main.Path, $"{source.Main.Path} has no entries"));
    }

    public MinimalistGrammar Grammar { get; } = new();

    private void ReadStatement(SourceLine[] lines)
    {
        var line = new Scanner(lines[0]);
        int start = line.Here.Start;
        if (start > 0 && indented is not null)
        {
            indented(lines);
            return;
        }
        (indented, more) = (null, lines[1..]);
        string first = line.Next is '"' or ':' or ',' ? "" : line.Word("an entry", ",:").Text, rest = line.Line.Text[line.Position..].Split('#')[0];
        bool isStatement = statements.ContainsKey(first) && line.Next != ',' && !line.Sees("::")
            && (first is "list" or "otherwise" or "guess" || first == "adjoin" && (rest.Contains(">>") || rest.Contains("<<")) || !rest.Contains("::"));
        if (isStatement)
        {
            statements[first](line);
            line.ExpectEnd();
            return;
        }
        line.Position = start;
        if (!line.Line.Text.Contains("::") && more.Length == 0)
            throw new NotationException(line.Here, "this line is neither a statement nor an entry", Wording.Suggest(first, statements.Keys) ?? "an entry is written: words :: features :: meaning");
        List<Headword> words = [];
        ReadWords(line, single: false, words);
        if (!line.AtEnd) line.Expect("::");
        entries.Add(() => Add(words, bodies.Read(line, lines[1..], [])));
    }

    private void Add(List<Headword> words, Body[] shared, bool isFallback = false)
    {
        budget.Spend(8L * words.Count * shared.Length);
        if (words.Count > 0 && shared.Length > 0) Grammar.Listings.Add(new(words, shared, isFallback));
    }

    // Commas part alternatives. In a list, so do spaces, and several words to one entry go in quotes.
    private static void ReadWords(Scanner line, bool single, List<Headword> headwords)
    {
        string Next() => line.Quoted() is { } quoted ? Typography.SingleSpaced(Typography.Plain(quoted)) : Word(line);
        IEnumerable<string> More()
        {
            while (!line.AtEnd && line.Next != ',' && !line.Sees("::")) yield return Next();
        }
        do
        {
            int start = line.Here.Start;
            string words = Next();
            if (!single) words = string.Join(' ', More().Prepend(words).Where(word => word.Length > 0));
            bool isSilent = words is ['ε' or '∅' or 'ϵ'] or ['ε' or '∅' or 'ϵ', '.', _, ..] && !words.Contains(' ');
            headwords.Add(new(isSilent ? "" : words, isSilent && words.Length > 1 ? words[2..] : null, line.From(start)));
        }
        while ((line.Take(",") || single) && !line.AtEnd);
    }

    private static string Word(Scanner line)
    {
        var word = line.Word("a word, or ε for a silent entry", ",");
        int end = word.Text.Contains(':') ? word.Span.Text.IndexOf("::", StringComparison.Ordinal) : -1;
        if (end < 0) return word.Text;
        line.Position = word.Span.Start + end;
        return end > 0 ? Typography.Plain(word.Span.Text[..end]) : throw line.Expected("a word, or ε for a silent entry");
    }

    private void ReadStart(Scanner line)
    {
        do Grammar.Starts.Add(features.One(line, own => own.Name("a category").Text) is var start && start.Kind == FeatureKind.Category ? start : throw new NotationException(start.Span, "a start is a category"));
        while (line.Take(",") || !line.AtEnd);
    }

    private void ReadIslands(Scanner line)
    {
        do Grammar.Islands |= Enum.Parse<Islands>(Choice(line, "specifiers", "adjuncts", "movers"), ignoreCase: true);
        while (line.Take(",") || !line.AtEnd);
    }

    private void ReadDefault(Scanner line)
    {
        string category = line.Name("a category").Text;
        line.Expect("=", "write: default p_by = \\event. event");
        Grammar.Defaults[category] = meanings.Read(line);
    }

    private void ReadAdjunction(Scanner line)
    {
        var left = features.List(line);
        bool onLeft = line.Take(">>");
        if (!onLeft) line.Expect("<<", "write: adjoin a >> n, or adjoin n << p");
        var right = features.List(line);
        float weight = BodyReader.Weight(line);
        Grammar.Adjunctions.Add(Adjunction(left, right, onLeft) with { Weight = weight, Meaning = bodies.Meaning(line, more).Meaning });
    }

    public static Adjunction Adjunction(FeatureText[] left, FeatureText[] right, bool onLeft)
    {
        foreach (var wrong in new[] { left, right }.SelectMany(list => list.Where((feature, i) => feature.Kind != (i == 0 ? FeatureKind.Category : FeatureKind.Licensee))))
            throw new NotationException(wrong.Span, "each side of an adjunction is a category, and then any licensees");
        return onLeft ? new(left, right, onLeft) : new(right, left, onLeft);
    }

    private void ReadTemplate(Scanner line)
    {
        indented = _ => { };
        var name = line.Word("a name for the template", "(\"");
        var parameters = new List<string>();
        for (bool open = line.Take("("); open && !line.Take(")"); line.Take(",")) parameters.Add(line.Name("a parameter or ')'").Text);
        var template = new Template(name, [.. parameters], line.Quoted());
        if (!Grammar.Templates.TryAdd(name.Text, template)) throw new NotationException(name.Span, $"the template '{name.Text}' is already defined");
        indented = lines =>
        {
            var inner = new Scanner(lines[0]);
            if (inner.TakeKeyword("note") && char.IsLetter(inner.Next)) template.Notes.Add((inner.Name("what the note is about").Text, inner.Line.Text[inner.Position..].Split(" # ")[0].Trim()));
            else template.Lines.Add(lines);
        };
    }

    private void ReadList(Scanner line, bool isFallback)
    {
        var (header, rest) = (new Scanner(line.Line) { Position = line.Position }, more);
        var words = new List<Headword>();
        entries.Add(() => Add(words, bodies.Read(header, rest, []), isFallback));
        indented = lines => ReadWords(lines.Length == 1 && !lines[0].Text.Contains("::") ? new(lines[0])
            : throw new NotationException(new Scanner(lines[0]).Here, "an indented line belongs to the list above it", "start an entry at the margin"), single: true, words);
        line.Position = line.Line.Text.Length;
    }

    private void ReadGuess(Scanner line)
    {
        string kind = Choice(line, Morphology.GuessKinds);
        var (body, rest) = (new Scanner(line.Line) { Position = line.Position }, more);
        entries.Add(() => Grammar.Morphology.Guesses[kind] = bodies.Read(body, rest, []));
        line.Position = line.Line.Text.Length;
    }

    private static string Choice(Scanner line, params string[] options) => Array.Find(options, line.TakeKeyword) ?? throw line.Expected(Wording.List(options.Select(option => $"'{option}'"), "or"));
}
