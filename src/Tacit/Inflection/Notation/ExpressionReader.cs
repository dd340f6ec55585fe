using Tacit.Text;

namespace Tacit.Inflection.Notation;

/// <summary>Reads brackets of features, and the expressions after <c>node</c> and <c>word</c>.</summary>
internal static class ExpressionReader
{
    public static Bracket Bracket(Scanner line, bool allowsBoth = false)
    {
        int start = line.Here.Start;
        line.Expect("[", "features stand in square brackets: [+pl case:dat]");
        var features = new OrderedDictionary<string, Token>();
        while (!line.Take("]"))
        {
            if (line.AtEnd || line.Next == '[') throw new NotationException(new(line.Line, start, 1), "this bracket is never closed");
            var feature = line.Word("a feature", "[],");
            if (feature.Text is "+" or "-" or "±" or [.., ':'] or [':', ..]) throw new NotationException(feature.Span, "this feature is incomplete", "write it with no space: +pl or case:dat");
            if (feature.Text[0] == '±' && !allowsBoth) throw new NotationException(feature.Span, "± belongs in a node", "to take either value, leave the feature out");
            if (!features.TryAdd(NameOf(feature.Text), feature)) throw new NotationException(feature.Span, $"the bracket has '{features[NameOf(feature.Text)].Text}' already");
            line.Take(",");
        }
        return new([.. features.Values], line.From(start));
    }

    /// <summary>A feature without its value: pl for +pl, case for case:dat.</summary>
    public static string NameOf(string feature) => feature[0] is '+' or '-' or '±' ? feature[1..] : feature.Split(':')[0];

    public static NodeExpression.Choice Node(Scanner line)
    {
        var options = new List<NodeExpression>();
        do
        {
            var parts = new List<NodeExpression>();
            do parts.Add(line.Take("(") ? Closed(line, () => Node(line)) : Term(line));
            while (line.Take("&"));
            options.Add(parts.Count == 1 ? parts[0] : new NodeExpression.Join(parts));
        }
        while (line.Take("|"));
        return new(options);
    }

    public static WordExpression Word(Scanner line)
    {
        var options = new List<WordExpression>();
        do
        {
            var parts = new List<WordExpression>();
            do
            {
                var part = line.Take("(") ? Closed(line, () => Word(line)) : WordNode(line);
                bool optional = false, many = false;
                for (; line.Next is '?' or '*' or '+'; line.Position++) (optional, many) = (optional || line.Next != '+', many || line.Next != '?');
                parts.Add(optional || many ? new WordExpression.Repeat(part, optional, many) : part);
            }
            while (!line.AtEnd && line.Next is not ('|' or ')'));
            options.Add(new WordExpression.Sequence(parts));
        }
        while (line.Take("|"));
        return new WordExpression.Choice(options);
    }

    public static WordExpression.Node WordNode(Scanner line)
    {
        int start = line.Here.Start;
        var set = Term(line);
        return new(set, line.From(start), line.Take("@") ? line.Name("an index").Text : null);
    }

    private static T Closed<T>(Scanner line, Func<T> read)
    {
        var inside = line.Nested(read);
        line.Expect(")");
        return inside;
    }

    private static NodeExpression Term(Scanner line)
    {
        int start = line.Here.Start;
        if (line.TakeKeyword("stem")) return new NodeExpression.Stem(line.At(line.Position) == '[' ? Bracket(line) : new([], line.From(start)));
        if (line.Next != '[') return new NodeExpression.Named(line.Name("a node's name or a bundle"));
        var bracket = Bracket(line, allowsBoth: true);
        var tags = line.QuotedToken();
        if (bracket.Features.All(feature => feature.Text[0] != '±')) return new NodeExpression.Bundle(bracket, tags);

        NodeExpression Single(Token feature, string text) => new NodeExpression.Bundle(bracket with { Features = [feature with { Text = text }] }, null);
        return new NodeExpression.Join([new NodeExpression.Bundle(bracket with { Features = [] }, tags), .. bracket.Features.Select(f =>
            f.Text[0] == '±' ? new NodeExpression.Choice([Single(f, "+" + f.Text[1..]), Single(f, "-" + f.Text[1..])]) : Single(f, f.Text))]);
    }
}
