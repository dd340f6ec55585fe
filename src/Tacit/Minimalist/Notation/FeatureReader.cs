using Tacit.Text;

namespace Tacit.Minimalist.Notation;

/// <summary>Reads feature lists, and keeps the named sets of values.</summary>
internal sealed class FeatureReader
{
    private static readonly (string Sign, FeatureKind Kind)[] Signs =
    [
        ("<==", FeatureKind.HopLeft), ("=>", FeatureKind.RaiseLeft), ("<=", FeatureKind.RaiseRight), ("++", FeatureKind.Attract), ("=", FeatureKind.Select),
        (">", FeatureKind.RaiseLeft), ("<", FeatureKind.RaiseRight), ("&", FeatureKind.Conjoin), ("+", FeatureKind.Check), ("-", FeatureKind.Licensee),
    ];

    private readonly Dictionary<string, string[]> valueSets = [];

    /// <summary><c>values name = a b c</c>.</summary>
    public void ReadValues(Scanner line)
    {
        var name = line.Name("a name for the set");
        line.Expect("=", "write: values finite = past present");
        var values = new List<string>();
        do values.AddRange(Value(line));
        while (!line.AtEnd);
        if (!valueSets.TryAdd(name.Text, [.. values.Distinct()])) throw new NotationException(name.Span, $"the set '{name.Text}' is already defined");
    }

    public FeatureText[] List(Scanner line)
    {
        var features = new List<FeatureText>();
        do features.Add(One(line, own => own.Name("a feature").Text));
        while (!line.AtEnd && !line.Sees("::") && !line.Sees(">>") && !line.Sees("<<") && line.Next is not ('@' or '{'));
        return [.. features];
    }

    public FeatureText One(Scanner line, Func<Scanner, string> readName)
    {
        int start = line.Here.Start;
        var kind = Array.Find(Signs, sign => line.Take(sign.Sign)).Kind;
        if (kind != FeatureKind.Category && line.At(line.Position) is ' ' or '\t' && line.Comment == '#')
            throw new NotationException(line.From(start), "this sign has no name", "write it with no space: =d");
        string name = readName(line);
        bool Touches(string text) => line.At(line.Position) == text[0] && !line.Sees("::") && line.Take(text);
        if (kind == FeatureKind.Category) kind = Touches("==>") ? FeatureKind.HopRight : Touches("<=") ? FeatureKind.RaiseRight : kind;
        var feature = new FeatureText(kind, name, line.From(start));
        var agree = new List<AgreeText>();
        while (line.At(line.Position) is '[' or '?' or ':' && !line.Sees("::"))
        {
            if (Touches("[")) agree.AddRange(Agree(line));
            else if (Touches("?")) feature = kind == FeatureKind.Select ? feature with { IsOptional = true } : throw new NotationException(line.From(start), "only =x can be optional");
            else if (line.Take(":")) feature = feature with { Role = line.Name("a role").Text };
        }
        return agree.CountBy(own => own.Attribute).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? throw new NotationException(line.From(start), $"the attribute {twice} is given twice")
            : feature with { Agree = [.. agree] };
    }

    /// <summary>An entry's list is selectors and licensors, then one category, then licensees.</summary>
    public static void CheckOrder(FeatureText[] features)
    {
        const string Order = "the order is: selectors and licensors, the category, licensees";
        int category = Array.FindIndex(features, feature => feature.Kind == FeatureKind.Category);
        if (category < 0) throw new NotationException(features[0].Span.To(features[^1].Span), "this entry has no category", Order);
        foreach (var (i, feature) in features.Index())
        {
            if (i > category && feature.Kind == FeatureKind.Category) throw new NotationException(feature.Span, $"this entry has the category {features[category].Name} already", Order);
            if (i != category && i > category != (feature.Kind == FeatureKind.Licensee)) throw new NotationException(feature.Span, $"{feature} is on the wrong side of the category", Order);
            if (i == 0 && feature.Kind.Licenses()) throw new NotationException(feature.Span, $"{feature} comes before anything is selected, so nothing could move");
            if (i > 0 && feature.Kind.MovesHead()) throw new NotationException(feature.Span, "only the first feature can move a head", "a head moves out of the complement");
        }
    }

    private List<AgreeText> Agree(Scanner line)
    {
        var all = new List<AgreeText>();
        while (!line.Take("]"))
        {
            string attribute = line.Name("an attribute or ']'").Text;
            line.Expect(":", "write: [num:sg, case:?c]");
            string? variable = line.Take("?") ? line.Name("a variable").Text : null;
            var values = new List<string>();
            bool hasValues = variable is null || line.Take("="), negated = hasValues && line.Take("!");
            for (; hasValues; hasValues = line.Take("|")) values.AddRange(Value(line));
            all.Add(new(attribute, variable, [.. values], negated));
            line.Take(",");
        }
        return all;
    }

    private string[] Value(Scanner line) => line.Name("a value").Text is var name && valueSets.TryGetValue(name, out var members) ? members : [name];
}
