using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Inflection.Notation;

/// <summary>Reads the statements of a <c>.dm</c> grammar.</summary>
internal sealed class DmReader
{
    private readonly DmGrammar grammar = new();
    private readonly RuleReader rules;
    private readonly Dictionary<string, Action<Scanner>> statements;

    // What an indented line continues: a node or a word after '|', or a list of stems.
    private Action<Scanner>? continuation;
    private bool inList;

    private DmReader()
    {
        rules = new(letters => grammar.Alphabet.Learn(letters), grammar.Alphabet.StartsWithAbstract);
        statements = new()
        {
            ["node"] = ReadNode,
            ["word"] = ReadWord,
            ["stem"] = ReadStems,
            ["list"] = ReadList,
            ["guess"] = ReadGuess,
            ["citation"] = ReadCitation,
            ["prefixes"] = line => grammar.StemPrefixes.AddRange(Words(line).Select(prefix => Lemma(prefix.Text))),
            ["segments"] = line => Words(line).ForEach(segment => grammar.Alphabet.Declare(segment.Text, isAbstract: false)),
            ["abstract"] = line => Words(line).ForEach(segment => grammar.Alphabet.Declare(segment.Text, isAbstract: true)),
            ["letters"] = rules.ReadClass,
            ["rule"] = line => grammar.Rules.Add(ReadRule(line)),
            ["readjust"] = line => grammar.Readjustments.Add(ReadRule(line)),
            ["unimorph"] = ReadTemplate,
            ["contexts"] = line => grammar.OriginalContexts = line.TakeKeyword("original") || (line.TakeKeyword("remaining") ? false : throw line.Expected("'original' or 'remaining'")),
            ["consume"] = line => grammar.ConsumesAll = line.TakeKeyword("all") ? true : throw line.Expected("'all'"),
        };
    }

    public static DmGrammar Read(GrammarSource source)
    {
        var reader = new DmReader();

        // Segments decide how all other text is split, wherever they are declared.
        foreach (var line in source.ReadLines().OrderBy(line => !line.Text.StartsWith("segments ", StringComparison.Ordinal) && !line.Text.StartsWith("abstract ", StringComparison.Ordinal)))
            source.Diagnostics.Recover(() => reader.ReadLine(new(line)));
        if (reader.grammar.Words.Count == 0 && !source.Diagnostics.HasErrors)
            source.Diagnostics.Add(new(source.Main.Path, $"{source.Main.Path} has no 'word' line to say which nodes make a word, such as: word = Verb Tense"));
        return reader.grammar;
    }

    private void ReadLine(Scanner line)
    {
        if (line.AtEnd) return;
        int start = line.Position;
        string first = line.Quoted() ?? line.Word("a statement or an item", "=[").Text;
        bool isItem = line.Sees("<->");
        if (!isItem && continuation is not null && (first.StartsWith('|') || start > 0 && (inList || !statements.ContainsKey(first))))
        {
            line.Position = start;
            continuation(line);
        }
        else
        {
            (continuation, inList) = (null, false);
            if (isItem) ReadItem(line, new(Typography.Plain(first), line.From(start)));
            else if (statements.TryGetValue(first, out var statement)) statement(line);
            else if (line.Line.Text.Contains('[')) throw line.Expected("'<->'", Wording.Suggest(first, statements.Keys) ?? "an item is written: -s <-> [+pl]");
            else throw new NotationException(line.From(start), "this line is neither a statement nor a vocabulary item", Wording.Suggest(first, statements.Keys));
        }
        line.ExpectEnd();
    }

    private void ReadNode(Scanner line)
    {
        var name = line.Name("a name for the node");
        var node = new NodeExpression.Choice([]);
        if (name.Text == "stem" || !grammar.Nodes.TryAdd(name.Text, node)) throw new NotationException(name.Span, $"the node '{name.Text}' is already defined");
        grammar.NodePlaces[name.Text] = name.Span;
        Alternatives(line, more => node.Options.AddRange(ExpressionReader.Node(more).Options));
    }

    private void ReadWord(Scanner line) => Alternatives(line, more => grammar.Words.Add(ExpressionReader.Word(more)));

    private void Alternatives(Scanner line, Action<Scanner> read)
    {
        continuation = next =>
        {
            next.Expect("|", "a line that goes on from the one above starts with |");
            read(next);
        };
        line.Expect("=");
        read(line);
    }

    private void ReadItem(Scanner line, Token sound)
    {
        line.Expect("<->");
        var target = ExpressionReader.Bracket(line);
        var deletes = line.TakeKeyword("deletes") ? ExpressionReader.Bracket(line) : target;
        if (deletes.Features.Length == 0) throw new NotationException(deletes.Span, "this item deletes nothing", "an item must consume a feature, or it could be inserted for ever");
        foreach (var outside in deletes.Features.Where(feature => !target.Names.Contains(feature.Text)))
            throw new NotationException(outside.Span, $"this item deletes {outside.Text}, which is not in its target", "add it to the target");
        var contexts = new List<ContextText>();
        if (line.Take("/"))
        {
            while (!line.Take("_")) contexts.Add(ReadContext(line, isLeft: true));
            while (!line.AtEnd) contexts.Add(ReadContext(line, isLeft: false));
        }
        string letters = sound.Text.Trim('-');
        var attachment = Scanner.IsSilence(letters) ? Attachment.Silent
            : sound.Text is ['-', .., '-'] ? throw new NotationException(sound.Span, "an item is a prefix or a suffix, not both")
            : sound.Text[0] == '-' ? Attachment.Suffix : sound.Text[^1] == '-' ? Attachment.Prefix : Attachment.Stem;
        grammar.Items.Add(new(sound, attachment, attachment == Attachment.Silent ? "" : grammar.Alphabet.Learn(letters), target, deletes, [.. contexts]));
    }

    private static ContextText ReadContext(Scanner line, bool isLeft)
    {
        static bool TakeDots(Scanner line) => line.Take("...") || line.Take("…");
        if (line.AtEnd) throw line.Expected("'_'", "'_' marks the place of the item's own node");
        bool far = !isLeft && TakeDots(line), original = line.TakeKeyword("original");
        var features = line.Next == '[' || !isLeft || original ? ExpressionReader.Bracket(line) : null;
        var sounds = new List<Token>();
        if (features is null && line.Take("{"))
        {
            do sounds.Add(line.Word("an item's sound", "{},"));
            while (line.Take(",") || !line.Take("}"));
        }
        else if (features is null)
        {
            sounds.Add(line.Word("features or an item's sound", "_[…."));
        }
        return new(isLeft ? TakeDots(line) ? Reach.Inward : Reach.Left : far ? Reach.Outward : Reach.Right, features, original, [.. sounds]);
    }

    private void ReadStems(Scanner line)
    {
        var lemmas = new List<Token>();
        do lemmas.Add(line.QuotedToken() ?? line.Word(lemmas.Count == 0 ? "a lemma" : "a lemma or ':'", ":["));
        while (!line.Take(":"));
        var features = StemFeatures(line);
        lemmas.ForEach(lemma => AddStem(lemma, features));
    }

    private void AddStem(Token lemma, Bracket features)
    {
        grammar.Stems.Add((Lemma(lemma.Text), features));
        grammar.StemPlaces.Add(lemma.Span);
    }

    private void ReadList(Scanner line)
    {
        // The lines under a broken header are passed over.
        (inList, continuation) = (true, next => Words(next));
        var features = StemFeatures(line);
        continuation = next => Words(next).ForEach(lemma => AddStem(lemma, features));
    }

    private void ReadGuess(Scanner line)
    {
        if (line.TakeKeyword("always")) grammar.AlwaysGuesses = true;
        else if (line.TakeKeyword("nothing")) grammar.Guesses.Clear();
        else grammar.Guesses.Add(new(StemFeatures(line), line.TakeKeyword("like") ? rules.LeftContext(line) : Pattern.Nothing));
    }

    private void ReadCitation(Scanner line)
    {
        string ending = line.Word("the lemma's ending", "[").Text.TrimStart('-');
        grammar.Citations.Add((ExpressionReader.Bracket(line), Lemma(ending)));
    }

    private ConditionedRule ReadRule(Scanner line)
    {
        var rule = rules.ReadRule(line);
        var when = new List<Bracket>();
        if (!line.TakeKeyword("when")) return new(rule, []);
        do when.Add(ExpressionReader.Bracket(line));
        while (!line.AtEnd);
        return new(rule, [.. when]);
    }

    private void ReadTemplate(Scanner line)
    {
        var pattern = line.QuotedToken() ?? throw line.Expected("tags in double quotes", "write: unimorph \"N;{Case};{Number}\" = stem Number Case");
        line.Expect("=");
        var nodes = new List<WordExpression.Node>();
        do nodes.Add(ExpressionReader.WordNode(line));
        while (!line.AtEnd);
        grammar.Templates.Add(new(pattern, [.. nodes]));
    }

    private static Bracket StemFeatures(Scanner line) =>
        ExpressionReader.Bracket(line) is var features && features.Features.Length > 0 ? features : throw new NotationException(features.Span, "a stem needs a feature", "its first one is its category");

    private string Lemma(string text) => grammar.Alphabet.Learn(text, withAbstracts: false);

    private static List<Token> Words(Scanner line)
    {
        var words = new List<Token>();
        do words.Add(line.QuotedToken() is { Text.Length: > 0 } quoted ? quoted : line.Word("a word", "["));
        while (!line.AtEnd);
        return words;
    }
}
