using System.Globalization;
using System.Text.RegularExpressions;
using Tacit.Meaning;
using Tacit.Text;

namespace Tacit.Minimalist.Notation;

/// <summary>Reads what follows an entry's words: features and a meaning, or the use of templates.</summary>
internal sealed partial class BodyReader(MinimalistGrammar grammar, FeatureReader features, MeaningReader meanings, Diagnostics diagnostics, WorkBudget budget)
{
    // Leaving an evaluation at its deepest costs far more than its steps did.
    private const int EndlessMeaningCost = 2_000_000;
    private readonly Dictionary<string, Body[]> expansions = [];
    private readonly HashSet<string> checkedMeanings = [];

    /// <param name="line">At the start of the body.</param>
    /// <param name="more">The lines after it that start with <c>::</c>.</param>
    /// <param name="within">The templates being expanded.</param>
    public Body[] Read(Scanner line, SourceLine[] more, Template[] within)
    {
        if (line.AtEnd && more.Length > 0) (line, more) = (Continued(more[0]), more[1..]);
        int start = line.Here.Start;
        if (line.TakeKeyword("use") && !line.AtEnd && !line.Sees("::") && line.Next is not ('-' or '[')) return Uses(line, within);
        line.Position = start;
        var list = features.List(line);
        FeatureReader.CheckOrder(list);

        // Compiling an entry compares its attributes in pairs.
        long attributes = list.Sum(feature => feature.Agree.Length);
        budget.Spend(attributes * attributes);
        var span = line.From(start);
        var sponsors = new List<Token>();
        for (bool open = line.Take("{"); open && !line.Take("}"); line.Take(",")) sponsors.Add(line.Name("a silent entry's name or '}'"));
        float weight = Weight(line);
        string written = line.From(start).Text;
        var (meaning, text) = Meaning(line, more);
        return [new(list, span) { Meaning = meaning, Weight = weight, Sponsors = [.. sponsors], Templates = within, Text = $"{written} :: {text}" }];
    }

    public static float Weight(Scanner line)
    {
        if (!line.Take("@")) return 0;
        var number = line.Word("a weight", ":");
        return float.TryParse(number.Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out float weight) && weight <= 1e6
            ? weight
            : throw new NotationException(number.Span, "a weight is a number from 0 to 1000000", "the lightest analysis comes first");
    }

    public (Term? Meaning, string Text) Meaning(Scanner line, SourceLine[] more)
    {
        if (line.AtEnd && more.Length > 0) (line, more) = (new(more[0]), more[1..]);
        if (more.Length > 0) throw new NotationException(new Scanner(more[0]).Here, "this entry has its meaning already");
        if (!line.Take("::") || line.AtEnd)
        {
            line.ExpectEnd("a meaning follows a second ::");
            return (null, "");
        }
        if (line.Next == '=') throw line.Expected("a meaning", "a line that starts with :: goes on with the entry above; a silent entry starts with ε");
        int start = line.Here.Start;
        var meaning = meanings.Read(line);
        line.ExpectEnd();
        var span = line.From(start);
        if (!checkedMeanings.Add(span.Text)) return (meaning, span.Text);
        var evaluator = new Evaluator();
        try
        {
            evaluator.Print(evaluator.Delay(meaning, "self"));
        }
        catch (LimitException)
        {
            diagnostics.Warn(span, "this meaning never ends when it is reduced", "a sentence that needs all of it will get an error", DiagnosticCodes.EndlessMeaning);
            budget.Spend(EndlessMeaningCost);
        }
        budget.Spend(10L * evaluator.Steps);
        return (meaning, span.Text);
    }

    private static Scanner Continued(SourceLine source)
    {
        var line = new Scanner(source);
        line.Take("::");
        return line;
    }

    private Body[] Uses(Scanner line, Template[] within)
    {
        Stacks.Check();
        var bodies = new List<Body>();
        do
        {
            var name = line.Word("a template's name", "(,");
            var template = grammar.Templates.GetValueOrDefault(name.Text)
                ?? throw new NotationException(name.Span, $"there is no template '{name.Text}'", Wording.Suggest(name.Text, grammar.Templates.Keys));
            string[] arguments = line.At(line.Position) == '(' ? Arguments(line) : [];
            if (arguments.Length != template.Parameters.Length)
                throw new NotationException(line.From(name.Span.Start), $"{name.Text} takes {Wording.Count(template.Parameters.Length, "argument")}, not {arguments.Length}");
            if (within.Any(outer => ReferenceEquals(outer, template))) throw new NotationException(name.Span, $"the template '{name.Text}' uses itself");
            if (within.Length > line.Line.Limits.Nesting) throw new NotationException(name.Span, $"templates are {line.Line.Limits.NestedTooDeeply}");
            var expansion = Expand(template, arguments, within);
            budget.Spend(8L * expansion.Length);
            bodies.AddRange(expansion);
        }
        while (line.Take(",") || !line.AtEnd);
        return [.. bodies];
    }

    /// <summary>A template's entries, with its arguments put in as text.</summary>
    public Body[] Expand(Template template, string[] arguments, Template[] within)
    {
        string key = $"{string.Join('/', within.Append(template).Select(t => t.Name.Text))}({string.Join('\n', arguments)})";
        if (expansions.TryGetValue(key, out var known)) return known;
        long longest = arguments.Select(argument => argument.Length).DefaultIfEmpty().Max();
        budget.Spend(100 + key.Length + template.Lines.SelectMany(lines => lines).Sum(line => line.Text.Length + longest * line.Text.AsSpan().Count('$')));
        var bodies = new List<Body>();
        foreach (var lines in template.Lines)
        {
            SourceLine[] filled = [.. lines.Select(line => !line.Text.Contains('$') ? line : line with
            {
                Text = Parameter().Replace(line.Text, use => Array.IndexOf(template.Parameters, use.Groups[1].Value) is >= 0 and int i ? arguments[i] : use.Value),
            })];
            diagnostics.Recover(() => bodies.AddRange(Read(new(filled[0]), filled[1..], [.. within, template])));
        }
        return expansions[key] = [.. bodies];
    }

    private static string[] Arguments(Scanner line)
    {
        string text = line.Line.Text;
        var arguments = new List<string>();
        int open = line.Position, start = open + 1;
        for (int depth = 0; depth > 0 || line.Position == open; line.Position++)
        {
            if (line.Position == text.Length) throw new NotationException(new(line.Line, open, 1), "this bracket is never closed");
            char c = text[line.Position];
            depth += c is '(' or '[' or '{' ? 1 : c is ')' or ']' or '}' ? -1 : 0;
            if (depth > 1 || depth == 1 && c != ',') continue;
            arguments.Add(text[start..line.Position].Trim());
            start = line.Position + 1;
        }
        return [.. arguments];
    }

    [GeneratedRegex(@"\$(\w+)")]
    private static partial Regex Parameter();
}
