using System.Globalization;
using Tacit.Text;

namespace Tacit.Phrases.Notation;

/// <summary>Reads NLTK's productions and directives, with sponsors.</summary>
internal sealed class RulesReader(GrammarSource source)
{
    private static readonly string[] Directives = ["start", "sponsors", "index", "hide", "trace", "include"];
    private readonly PhraseGrammar grammar = new();
    private readonly CategoryReader categories = new(source.Main.Extension == ".fcfg", source.Diagnostics);
    private readonly Diagnostics diagnostics = source.Diagnostics;

    public static PhraseGrammar Read(GrammarSource source) => new RulesReader(source).ReadAll();

    private PhraseGrammar ReadAll()
    {
        foreach (var line in Joined(source.ReadLines())) diagnostics.Recover(() => ReadLine(new(line)));
        if (grammar.Rules.Count == 0)
        {
            if (!diagnostics.HasErrors) diagnostics.Add(new(source.Main.Path, $"{source.Main.Path} has no rules"));
            return grammar;
        }
        var first = grammar.Rules[0];
        if (grammar.Start is null && first.Right.TrueForAll(symbol => symbol.IsWord) && grammar.Rules.Exists(rule => rule.Left.Name != first.Left.Name))
            diagnostics.Warn(first.Left.Span, $"the start symbol is taken to be {first.Left.Name}, since this lexical rule comes first", "name another with: % start S", DiagnosticCodes.ImplicitStart);
        grammar.Start ??= first.Left;
        if (!diagnostics.HasErrors && !grammar.Rules.Exists(rule => rule.Left.Name == grammar.Start.Name))
            diagnostics.Error(grammar.Start.Span, $"no rule makes the start symbol {grammar.Start.Name}", Wording.Suggest(grammar.Start.Name, grammar.Rules.Select(rule => rule.Left.Name)));
        foreach (var rules in grammar.Rules.GroupBy(rule => rule.Left.Name).Where(rules => rules.Any(rule => rule.Probability is not null) && !diagnostics.HasErrors))
        {
            double sum = rules.Sum(rule => rule.Probability ?? 1);
            if (Math.Abs(sum - 1) > 0.01) diagnostics.Warn(rules.First().Left.Span, string.Create(CultureInfo.InvariantCulture, $"the probabilities of {rules.Key} add up to {sum:0.###}, not 1"), code: DiagnosticCodes.ProbabilitySum);
        }
        return grammar;
    }

    // A backslash at the end of a line joins the next one to it.
    private static IEnumerable<SourceLine> Joined(List<SourceLine> lines)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            int first = i;
            while (lines[i].Text.AsSpan().Trim() is [not '#', .., '\\'] && i + 1 < lines.Count) i++;
            yield return first == i ? lines[i] : lines[first] with { Text = string.Join(' ', lines[first..(i + 1)].Select(line => line.Text.Trim().TrimEnd('\\'))) };
        }
    }

    private void ReadLine(Scanner line)
    {
        if (line.AtEnd) return;
        if (line.Take("%")) ReadDirective(line);
        else
        {
            var left = categories.Read(line);
            line.Expect("->", "a rule is written: S -> NP VP");
            do ReadAlternative(line, left);
            while (line.Take("|"));
        }
        line.ExpectEnd();
    }

    private void ReadDirective(Scanner line)
    {
        var name = line.Name("a directive");
        switch (name.Text)
        {
            case "start":
                grammar.Start = categories.Read(line);
                break;
            case "sponsors":
                grammar.SponsorsAll = line.TakeKeyword("all") || (line.TakeKeyword("some") ? false : throw line.Expected("'all' or 'some'"));
                break;
            case "index" or "hide" or "trace":
                do (name.Text switch { "index" => grammar.IndexFeatures, "hide" => grammar.HiddenFeatures, _ => grammar.TraceFeatures }).Add(line.Word("a feature's name").Text);
                while (!line.AtEnd);
                break;
            default:
                throw new NotationException(name.Span, $"there is no directive '{name.Text}'", Wording.Suggest(name.Text, Directives) ?? $"there are {Wording.List(Directives)}");
        }
    }

    private void ReadAlternative(Scanner line, SymbolText left)
    {
        List<SymbolText> right = [], sponsored = [];
        double? probability = null;
        bool matchesNothing = false;
        int start = line.Here.Start;
        while (!line.AtEnd && line.Next != '|')
        {
            int at = line.Position;
            if (line.Next is '\'' or '"')
            {
                string[] words = CategoryReader.Quoted(line).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
                right.AddRange(words.Select(word => new SymbolText(word, null, line.From(at))));
                matchesNothing |= words.Length == 0;
                if (words.Length == 0) diagnostics.Warn(line.From(at), "'' is a word with no letters, not an empty right side, so this alternative never matches", $"for an empty node write nothing: {left.Name} ->", DiagnosticCodes.Unusable);
            }
            else if (line.Take("{")) ReadSponsored(line, sponsored);
            else if (line.Next == '[' && source.Main.Extension != ".fcfg") probability = ReadProbability(line);
            else if (!line.TakeKeyword("ε") && !line.Take("∅")) right.Add(categories.Read(line));
        }
        if (sponsored.Count > 0 && !right.Exists(symbol => symbol.IsWord) && !matchesNothing)
            throw new NotationException(sponsored[0].Span, "only a rule with a word in it can sponsor empty nodes", "the words of the input must bound their number");
        if (!matchesNothing) grammar.Rules.Add(new(left, right, sponsored, probability, line.From(start)));
    }

    private void ReadSponsored(Scanner line, List<SymbolText> sponsored)
    {
        while (!line.Take("}"))
        {
            if (line.AtEnd) throw line.Expected("'}'");
            sponsored.Add(categories.Read(line));
            line.Take(",");
        }
    }

    private static double ReadProbability(Scanner line)
    {
        line.Expect("[");
        var number = line.Word("a probability", "]");
        line.Expect("]");
        return double.TryParse(number.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value is >= 0 and <= 1
            ? value
            : throw new NotationException(number.Span, "a probability is a number from 0 to 1, with a decimal point");
    }
}
