using System.Globalization;
using System.Text;
using Tacit.Text;

namespace Tacit.Phrases.Notation;

/// <summary>Reads categories as NLTK writes them: a bare name, or in a feature grammar <c>NP[AGR=[NUM=?n], +wh]/PP</c>.</summary>
internal sealed class CategoryReader(bool hasFeatures, Diagnostics diagnostics)
{
    private readonly HashSet<string> tags = [];
    private int categories;
    private bool warnedOfOpaque;

    public SymbolText Read(Scanner line)
    {
        int start = line.Here.Start;
        (categories, line.Position) = (categories + 1, start);
        tags.Clear();
        if (!hasFeatures)
        {
            string plain = Run(line, c => IsNamePart(c) || c is '/' or '^' or '<' or '>', "a category or a quoted word");
            if (line.At(line.Position) == '[' && !char.IsAsciiDigit(line.At(line.Position + 1)) && line.At(line.Position + 1) != '.')
                throw new NotationException(new(line.Line, line.Position, 1), "only a .fcfg grammar has features", "rename the file");
            return new(plain, new([(Term.Structure.Type, new Term.Atom(plain))]), line.From(start));
        }
        var structure = Structure(line);
        return structure.Features is [(Term.Structure.Type, Term.Atom name), ..]
            ? new(name.Text, structure, line.From(start))
            : throw new NotationException(line.From(start), "a category of a rule needs a name", "write it before the bracket: NP[+wh]");
    }

    /// <summary>A word or a value in quotes. A backslash lets the quote itself in.</summary>
    public static string Quoted(Scanner line)
    {
        string text = line.Line.Text;
        int start = line.Position++;
        var inside = new StringBuilder();
        bool Closes(int at) => text[start] is '\'' or '"' ? text[at] == text[start] : line.At(at) == line.At(start) && !char.IsLetter(line.At(at + 1));
        for (; line.Position < text.Length && !Closes(line.Position); line.Position++)
        {
            bool escapes = text[line.Position] == '\\' && line.At(line.Position + 1) == line.At(start) && line.At(line.Position + 2) is not ('\0' or ' ' or '\t' or '|');
            inside.Append(text[escapes ? ++line.Position : line.Position]);
        }
        if (line.Position++ == text.Length) throw new NotationException(new(line.Line, start, 1), "this quote is never closed");
        return Typography.Plain(inside.ToString());
    }

    private Term.Structure Structure(Scanner line) => line.Nested(() =>
    {
        string? tag = line.Next == '(' ? Tag(line, defines: true) : null;
        var features = new List<(string, Term)>();
        if (line.Next != '[') features.Add((Term.Structure.Type, line.Next == '?' ? Variable(line) : new Term.Atom(Run(line, IsNamePart, "a category or a quoted word"))));
        if (line.At(line.Position) == '[') ReadFeatures(line, features);
        if (line.At(line.Position) == '/')
        {
            line.Position++;
            features.Add((Term.Structure.Slash, Structure(line)));
        }
        return new Term.Structure(features, tag);
    });

    private void ReadFeatures(Scanner line, List<(string Feature, Term Value)> features)
    {
        int open = line.Position++, listed = 0;
        var names = features.Select(feature => feature.Feature).ToHashSet();
        while (!line.Take("]"))
        {
            if (line.AtEnd || line.Sees("->")) throw new NotationException(new(line.Line, open, 1), "this bracket is never closed");
            int start = line.Position;
            var feature = Feature(line) ?? ($"{listed++}", Value(line));
            if (!names.Add(feature.Name)) throw new NotationException(line.From(start), $"the feature {feature.Name} is given twice");
            features.Add(feature);
            if (!line.Take(",") && line.Next != ']' && !line.AtEnd && !line.Sees("->")) throw line.Expected("',' or ']'", "features are parted by commas: [NUM=sg, +wh]");
        }

        // A list unifies only with a list of its own length.
        if (listed > 0) features.Add(("*length*", new Term.Atom($"{listed}")));
    }

    // Null, with nothing taken, where a list has a bare value.
    private (string Name, Term Value)? Feature(Scanner line)
    {
        static bool InName(char c) => !char.IsWhiteSpace(c) && !"()<>\"'-=[],".Contains(c);
        int start = line.Position;
        if (line.Next is '+' or '-' && !char.IsAsciiDigit(line.At(start + 1)) || line.Next == '+')
        {
            var truth = new Term.Atom(line.At(line.Position++) == '+' ? "+" : "-");
            return (Run(line, InName, "a feature's name"), truth);
        }
        if (InName(line.Next) && Run(line, InName, "a feature's name") is var name)
        {
            if (line.Take("=")) return (name, Value(line));
            if (line.Take("->")) return (name, new Term.Variable(Tag(line, defines: false)));
        }
        line.Position = start;
        return null;
    }

    private Term Value(Scanner line)
    {
        int start = line.Here.Start;
        switch (line.Next)
        {
            case '\'' or '"':
                return new Term.Atom(Quoted(line) is var quoted && quoted.Length > 0 && char.IsLetter(quoted[0]) && quoted.All(IsNamePart) && quoted is not ("True" or "False" or "None") ? quoted : $"'{quoted}'");
            case '<':
                return Opaque(line, '<', '>');
            case '{':
                return Opaque(line, '{', '}');
            case '(' when line.Line.Text.AsSpan(start + 1).TrimStart("0123456789") is not [')', not (',' or ']'), ..]:
                return Opaque(line, '(', ')');
            case '(' or '[':
                return Structure(line);
        }
        Term value = line.Next is '?' or '@' ? Variable(line) : new Term.Atom(Run(line, IsNamePart, "a value") switch
        {
            "True" => "+",
            "False" => "-",
            var text => long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number.ToString(CultureInfo.InvariantCulture) : text,
        });
        if (line.At(line.Position) is not ('[' or '/')) return value;
        line.Position = start;
        return Structure(line);
    }

    private Term Opaque(Scanner line, char open, char close)
    {
        string text = line.Line.Text;
        int start = line.Position;
        for (int depth = 0; line.Position == start || depth > 0; line.Position++)
        {
            if (line.Position == text.Length) throw new NotationException(new(line.Line, start, 1), $"this '{open}' is never closed");
            bool inArrow = open == '<' && line.Position > start && (text[line.Position] == '<' || text[line.Position - 1] is '-' or '=');
            depth += inArrow ? 0 : text[line.Position] == open ? 1 : text[line.Position] == close ? -1 : 0;
        }
        string whole = text[start..line.Position];
        if (open == '<' && whole[1..^1].Trim() is ['?', _, ..] alone && alone[1..].All(IsNamePart)) return new Term.Variable(alone);
        if (!warnedOfOpaque) diagnostics.Warn(line.From(start), "logic expressions, sets and tuples are carried as opaque values", "nothing inside them is evaluated or unified");
        warnedOfOpaque = true;
        return new Term.Atom(whole);
    }

    private static Term.Variable Variable(Scanner line) => new(line.At(line.Position++) + Run(line, c => char.IsLetterOrDigit(c) || c == '_', "a variable's name"));

    private string Tag(Scanner line, bool defines)
    {
        int start = line.Here.Start;
        line.Expect("(");
        if (char.IsLetter(line.Next)) throw line.Expected("a tag's number", "round brackets do not make a part optional; write one alternative with it and one without");
        string number = Run(line, char.IsAsciiDigit, "a number");
        line.Expect(")");
        if (defines ? !tags.Add(number) : !tags.Contains(number))
            throw new NotationException(line.From(start), defines ? "this tag is already defined in this category" : "this tag is not defined earlier in this category", "to share a value between categories, use a variable such as ?x");
        return $"({number}){categories}";
    }

    private static string Run(Scanner line, Func<char, bool> belongs, string what)
    {
        int start = line.Position;
        while (line.At(line.Position) is not '\0' and var c && belongs(c) && !(c == '-' && line.At(line.Position + 1) == '>')) line.Position++;
        return line.Position > start ? Typography.Plain(line.Line.Text[start..line.Position]) : throw line.Expected(what);
    }

    private static bool IsNamePart(char c) => Scanner.IsNamePart(c) || c == '′';
}
