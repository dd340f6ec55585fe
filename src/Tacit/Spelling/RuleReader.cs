using Tacit.Text;

namespace Tacit.Spelling;

/// <summary>Reads the <c>letters</c> and <c>rule</c> statements that several notations share.</summary>
/// <param name="encode">Turns written letters into the symbols that rules run on.</param>
/// <param name="isSymbol">Whether a word with a capital is a declared symbol, and so not a class that is missing.</param>
internal sealed class RuleReader(Func<string, string> encode, Func<string, bool>? isSymbol = null)
{
    private const int MostMembers = 100_000;
    private const string Punctuation = "{}(),*/_+=#!.";
    private readonly Dictionary<string, string[]> classes = [];

    public List<SpellingRule> Rules { get; } = [];

    /// <summary>Reads the line if it is one of these statements.</summary>
    public bool TryRead(Scanner line)
    {
        if (line.TakeKeyword("letters")) ReadClass(line);
        else if (line.TakeKeyword("rule")) Rules.Add(ReadRule(line));
        else return false;
        return true;
    }

    public void ReadClass(Scanner line)
    {
        var name = line.Name("a name for the class");
        line.Expect("=", "write: letters V = a e i o u");
        var members = new List<string>();
        do members.AddRange(Few(Members(line), members, line));
        while (!line.AtEnd);
        if (!classes.TryAdd(name.Text, [.. members])) throw new NotationException(name.Span, $"the class '{name.Text}' is already defined");
    }

    /// <summary>Reads a rule up to the end of the line, or up to a <c>when</c> that is the caller's to read.</summary>
    public SpellingRule ReadRule(Scanner line)
    {
        bool optional = line.TakeKeyword("optional"), listedOnly = line.TakeKeyword("listed");
        int start = line.Here.Start;
        var from = Members(line);
        line.Expect("->", "write: rule y -> i / C _ +");
        var to = Members(line);
        if (to.Length != 1 && to.Length != from.Length)
            throw new NotationException(line.From(start), $"{Wording.Count(from.Length, "spelling")} cannot be paired with {to.Length}", "give one result, or one for each");
        Pattern left = Pattern.Nothing, right = Pattern.Nothing;
        if (line.Take("/"))
        {
            left = LeftContext(line);
            line.Expect("_", "'_' marks the place of the change");
            right = new Pattern.Sequence([.. Parts(line), .. ClosesWithEdge(line) ? TakeEdge(line) : []]);
        }
        var source = line.From(start);
        return new([.. from.Select((text, i) => (text, to[to.Length == 1 ? 0 : i]))], left, right, optional, listedOnly, source);
    }

    public Pattern LeftContext(Scanner line) => new Pattern.Sequence([.. TakeEdge(line), .. Parts(line)]);

    // A '#' with words after it is a comment.
    private static bool ClosesWithEdge(Scanner line) =>
        line.Next == '#' && new Scanner(line.Line) { Position = line.Position + 1 } is var rest && (rest.AtEnd || rest.TakeKeyword("when") && rest.Next == '[');

    private static Pattern[] TakeEdge(Scanner line)
    {
        if (line.Next != '#') return [];
        line.Position++;
        return [new Pattern.OneOf(Pattern.Edge.ToString())];
    }

    private List<Pattern> Parts(Scanner line)
    {
        var parts = new List<Pattern>();
        while (!line.AtEnd && line.Next is not ('_' or ')') && line.Here.Text != "when")
        {
            var part = Part(line);
            parts.Add(line.Take("*") ? new Pattern.Repeat(part) : part);
        }
        return parts;
    }

    private Pattern Part(Scanner line)
    {
        int start = line.Position;
        if (line.Take("+")) return new Pattern.OneOf(Pattern.SuffixBoundary.ToString());
        if (line.Take("=")) return new Pattern.OneOf(Pattern.StemBoundary.ToString());
        if (line.Take(".")) return new Pattern.OneOf("", Negated: true);
        if (line.Take("("))
        {
            var inside = line.Nested(() => Parts(line));
            line.Expect(")");
            return new Pattern.Choice([new Pattern.Sequence(inside), Pattern.Nothing]);
        }
        if (!line.Take("!")) return Pattern.AnyOf(Members(line, inContext: true));
        var excluded = Members(line);
        return excluded.All(letter => letter.Length == 1)
            ? new Pattern.OneOf(string.Concat(excluded), Negated: true)
            : throw new NotationException(line.From(start), "'!' can exclude only single letters");
    }

    /// <summary>A class, a spelling, ∅, or several of them in braces.</summary>
    private string[] Members(Scanner line, bool inContext = false)
    {
        if (!line.Take("{")) return Member(line, "letters or a class");
        var members = new List<string>();
        do
        {
            if (inContext && line.Take("+")) members.Add(Pattern.SuffixBoundary.ToString());
            else if (inContext && TakeEdge(line).Length > 0) members.Add(Pattern.Edge.ToString());
            else members.AddRange(Few(Member(line, "letters, a class or '}'"), members, line));
            line.Take(",");
        }
        while (!line.Take("}"));
        return [.. members];
    }

    // Each class can double the one before it.
    private static string[] Few(string[] more, List<string> members, Scanner line) =>
        members.Count + more.Length <= MostMembers ? more : throw new NotationException(line.Line.Whole, $"a class may have {MostMembers} members");

    private string[] Member(Scanner line, string what)
    {
        if (line.Quoted() is { } quoted) return [encode(quoted)];
        var word = line.Word(what, Punctuation);
        if (classes.TryGetValue(word.Text, out var members)) return members;
        if (Scanner.IsSilence(word.Text)) return [""];
        return char.IsAsciiLetterUpper(word.Text[0]) && isSymbol?.Invoke(word.Text) != true
            ? throw new NotationException(word.Span, $"there is no class of letters '{word.Text}'",
                Wording.Suggest(word.Text, classes.Keys) ?? $"define it above: letters {word.Text} = ...")
            : [encode(word.Text)];
    }
}
