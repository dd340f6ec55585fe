using Tacit.Text;

namespace Tacit.Meaning;

/// <summary>Reads lambda terms and frames, and keeps what <c>let</c> has named.</summary>
internal sealed class MeaningReader
{
    private const string Stops = "\\λ.(){},:'";
    private static readonly string[] Keywords = ["self", "with", "hole", "fill", "let", "in"];
    private readonly Dictionary<string, Term> definitions = [];
    private readonly List<string> bound = [];

    /// <summary><c>name = meaning</c>. A name that fails to read is still defined, so that its uses add no more errors.</summary>
    public void ReadDefinition(Scanner line)
    {
        var name = Name(line);
        line.Expect("=", "write: let past = \\event. event with {tense: 'past}");
        Term term = new Term.Symbol(name.Text);
        try
        {
            term = Read(line);
        }
        finally
        {
            definitions[name.Text] = term;
        }
    }

    public Term Read(Scanner line)
    {
        bound.Clear();
        return Expression(line);
    }

    private Term Expression(Scanner line) => line.Nested(() =>
    {
        int start = line.Here.Start;
        if (line.Take("\\")) return Lambda(line);
        if (line.TakeKeyword("let"))
        {
            string name = Name(line).Text;
            line.Expect("=");
            var value = Expression(line);
            if (!line.TakeKeyword("in")) throw line.Expected("'in'");
            return new Term.Application(Binding(name, () => Expression(line)), value, line.From(start));
        }
        var term = Application(line);
        while (line.TakeKeyword("with")) term = new Term.With(term, Application(line));
        return term;
    });

    private Term.Lambda Lambda(Scanner line) => Binding(Name(line).Text, () => line.Take(".") ? Expression(line) : line.Nested(() => Lambda(line)));

    private Term.Lambda Binding(string name, Func<Term> body)
    {
        bound.Add(name);
        var term = new Term.Lambda(name, body());
        bound.RemoveAt(bound.Count - 1);
        return term;
    }

    private Term Application(Scanner line)
    {
        int start = line.Here.Start;
        var term = Atom(line);
        while (!line.AtEnd && line.Next is not (')' or '}' or ',') && line.Here.Text is not ("with" or "in") && !line.Sees("with{"))
        {
            var argument = line.Sees("\\") ? Expression(line) : Atom(line);
            term = new Term.Application(term, argument, line.From(start));
        }
        return term;
    }

    private Term Atom(Scanner line)
    {
        if (line.Take("("))
        {
            var inside = Expression(line);
            line.Expect(")");
            return inside;
        }
        if (line.Take("{")) return Frame(line);
        if (line.Next == '\'') return new Term.Symbol(Symbol(line));
        var name = line.Word("a meaning", Stops);
        return name.Text switch
        {
            "self" => new Term.Self(),
            "hole" => new Term.Hole(Symbol(line)),
            "fill" => line.Nested(() => new Term.Fill(Symbol(line), Atom(line), Atom(line))),
            _ when bound.LastIndexOf(name.Text) is >= 0 and int place => new Term.Variable(bound.Count - 1 - place),
            _ => definitions.GetValueOrDefault(name.Text) ?? throw new NotationException(name.Span, $"the name '{name.Text}' is not bound",
                Wording.Suggest(name.Text, bound.Concat(definitions.Keys)) ?? $"bind it with \\{name.Text}., define it above with let, or write the symbol '{name.Text}"),
        };
    }

    private Term.Frame Frame(Scanner line)
    {
        string? key = Key(line), head = key is null && line.Next != '}' ? line.Word("the frame's head", Stops).Text : null;
        var parts = new List<(string?, Term)>();
        while (key is not null || !line.Take("}"))
        {
            if (line.AtEnd) throw line.Expected("'}'");
            parts.Add((key ?? Key(line), Expression(line)));
            key = null;
            if (!line.Take(",") && line.Next != '}') throw line.Expected("',' or '}'");
        }
        return new(head, [.. parts]);
    }

    private static string? Key(Scanner line)
    {
        int start = line.Here.Start;
        if (!line.AtEnd && !Stops.Contains(line.Next) && line.Word("a key", Stops).Text is var key && line.Take(":")) return key;
        line.Position = start;
        return null;
    }

    private static string Symbol(Scanner line)
    {
        line.Expect("'", "a symbol starts with a quote: 'past");
        return line.Word("a symbol", Stops).Text;
    }

    private static Token Name(Scanner line) =>
        line.Word("a name", Stops + "=") is var name && !Keywords.Contains(name.Text) ? name : throw new NotationException(name.Span, $"'{name.Text}' has a meaning of its own, and cannot be a name");
}
