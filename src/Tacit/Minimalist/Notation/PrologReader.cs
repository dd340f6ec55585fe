using System.Text;
using Tacit.Text;

namespace Tacit.Minimalist.Notation;

/// <summary>Reads the lexicons of Stabler's mgcky, which are Prolog facts. Clauses for other programs are passed over.</summary>
internal sealed class PrologReader
{
    private readonly MinimalistGrammar grammar = new();
    private readonly FeatureReader features = new();
    private readonly Queue<Scanner> lines;
    private Scanner line;

    private PrologReader(GrammarSource source)
    {
        lines = new(WithoutBlockComments(source.ReadLines()).Select(text => new Scanner(text, comment: '%')));
        line = new(new(source.Main.Path, 1, "", source.Limits), comment: '%');
    }

    // A clause may run over several lines.
    private Scanner Line
    {
        get
        {
            while (line.AtEnd && lines.TryDequeue(out var next)) line = next;
            return line;
        }
    }

    public static MinimalistGrammar Read(GrammarSource source)
    {
        var reader = new PrologReader(source);
        while (!reader.Line.AtEnd)
        {
            source.Diagnostics.Recover(reader.ReadClause);
            reader.SkipClause();
        }
        if (reader.grammar.Listings.Count == 0 && !source.Diagnostics.HasErrors) source.Diagnostics.Add(new(source.Main.Path, $"{source.Main.Path} has no entries such as [the]::[='N','D']."));
        return reader.grammar;
    }

    private void ReadClause()
    {
        if (Line.TakeKeyword("startCategory"))
        {
            Line.Expect("(");
            grammar.Starts.Add(Feature());
            Line.Expect(")");
        }
        else if (Line.Next != '[') return;
        else if (Line.Line.Text[line.Position..].Split('%')[0] is var text && (text.Contains(">>") || text.Contains("<<")) && !text.Contains("::"))
        {
            var left = Features();
            bool onLeft = Line.Take(">>");
            if (!onLeft) Line.Expect("<<");
            grammar.Adjunctions.Add(MgReader.Adjunction(left, Features(), onLeft));
        }
        else
        {
            string words = Typography.SingleSpaced(string.Join(' ', List(() => Atom(Line))));
            Line.Expect("::", "an entry is written: [the]::[='N','D',-k].");
            var list = Features();
            FeatureReader.CheckOrder(list);
            grammar.Listings.Add(new([new(words, null, list[0].Span)], [new(list, list[0].Span) { Text = string.Join(' ', list.Select(feature => feature.ToString())) }]));
        }
        if (Line.Next != '.') throw Line.Expected("'.'", "a clause ends with a full stop");
    }

    private void SkipClause()
    {
        for (bool quoted = false; quoted && line.Position < line.Line.Text.Length || !Line.AtEnd; line.Position++)
        {
            quoted ^= line.At(line.Position) == '\'';
            if (quoted || line.At(line.Position) != '.' || line.At(line.Position + 1) is not ('\0' or ' ' or '\t' or '%' or '[')) continue;
            line.Position++;
            return;
        }
    }

    private FeatureText Feature() => features.One(Line, Atom);

    private FeatureText[] Features() => Line.Here is var at && List(Feature) is { Count: > 0 } list ? [.. list] : throw new NotationException(at, "this list has no features");

    private List<T> List<T>(Func<T> read)
    {
        Line.Expect("[");
        var items = new List<T>();
        while (!Line.Take("]"))
        {
            if (items.Count > 0 && !Line.Take(",")) throw Line.Expected("',' or ']'");
            items.Add(read());
        }
        return items;
    }

    private static string Atom(Scanner at)
    {
        if (at.Next != '\'') return at.Word("a name", ",[]()<>=%.").Text;
        var atom = new StringBuilder();
        for (int open = at.Position++; at.At(at.Position) != '\'' || at.At(at.Position + 1) == '\''; atom.Append(at.At(at.Position++)))
        {
            if (at.At(at.Position) is '\\' or '\'') at.Position++;
            if (at.Position >= at.Line.Text.Length) throw new NotationException(new(at.Line, open, 1), "this quote is never closed");
        }
        at.Position++;
        return atom.ToString();
    }

    // Comments become spaces, so that columns stay right.
    private static IEnumerable<SourceLine> WithoutBlockComments(List<SourceLine> all)
    {
        bool inComment = false;
        foreach (var source in all)
        {
            char[] text = source.Text.ToCharArray();
            for (int i = 0; i < text.Length && (inComment || text[i] != '%'); i++)
            {
                bool turns = text.AsSpan(i).StartsWith(inComment ? "*/" : "/*");
                if (turns) text[i++] = ' ';
                if (turns || inComment) text[i] = ' ';
                inComment ^= turns;
            }
            yield return source with { Text = new(text) };
        }
    }
}
