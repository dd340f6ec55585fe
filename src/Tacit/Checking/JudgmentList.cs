using System.Text.RegularExpressions;
using Tacit.Text;

namespace Tacit.Checking;

/// <summary>Examples as a paper prints them: a number, a letter, a mark and the text.</summary>
internal static partial class JudgmentList
{
    public const string LayoutName = "judgments";

    // No example has so many, and each is a copy of the whole line.
    private const int MostOptions = 100;

    public static DataSet Read(string name, IEnumerable<(Place Place, string Text)> lines)
    {
        var items = new List<Datum>();
        string number = "";
        foreach (var (place, line) in lines.Where(line => !Sheet.IsComment(line.Text) && !(items.Count > 0 && line.Text.Trim() is ['‘', .., '’'])))
        {
            var parts = Example().Match(Typography.Plain(line).Replace('\t', ' ').Trim());
            if (parts.Groups["number"].Success) number = parts.Groups["number"].Value;
            string letter = parts.Groups["letter"].Value;
            string? label = parts.Groups["number"].Success || letter.Length > 0 ? $"({number}{letter})" : null;
            var (judgment, text) = Unmark(parts.Groups["text"].Value);
            if (text.IndexOf(" # ", StringComparison.Ordinal) is > 0 and int comment) text = text[..comment].TrimEnd();
            if (text.Length == 0) continue;
            var datum = new Datum(place, text, judgment) { Label = label };
            if (parts.Groups["count"].Success) items.Add(datum with { Count = Cells.Count(parts.Groups["count"].Value), Judgment = Cells.Count(parts.Groups["count"].Value) == "0" ? Judgment.Bad : judgment });
            else items.AddRange(Alternatives(datum));
        }
        return new(name, LayoutName, items, []);
    }

    public static (Judgment Judgment, string Text) Unmark(string text)
    {
        // Markdown's bold is no judgment.
        if (text is ['*', '*', not '*', .., '*', '*']) text = text[2..^2];
        string mark = Mark().Match(text).Value;
        return (mark.AsSpan().ContainsAny("*∗＊") && mark != "(*)" ? Judgment.Bad : mark.AsSpan().ContainsAny("?#%*") ? Judgment.Marginal : Judgment.Good, text[mark.Length..].Trim());
    }

    /// <summary>The cell is only an example's number or letter, or only its mark.</summary>
    public static bool IsFurniture(string cell) => Example().Match(cell).Groups["text"].Value is var rest && Unmark(rest).Text.Length == 0;

    // (*that) is bad with the word and *(that) is bad without it, so each is two items.
    private static IEnumerable<Datum> Alternatives(Datum datum)
    {
        var options = StarredOption().Matches(datum.Input);
        string With(Match? flipped) => Typography.SingleSpaced(StarredOption().Replace(datum.Input, option =>
            option.Value[0] == '*' != (option.Index == flipped?.Index) ? option.Groups["words"].Value : ""));
        return options.Count is 0 or > MostOptions ? [datum] : [datum with { Input = With(null) }, .. options.Select(option => datum with { Input = With(option), Judgment = Judgment.Bad })];
    }

    [GeneratedRegex(@"^(?:(?<count>[0-9]+) ?: |(?:\((?<number>[0-9]+(?:\.[0-9]+)*|[ivx]+)(?<letter>[a-z]?['′″]*)\)\.?|(?<number>[0-9]+)(?<letter>[a-z]?)[.)](?![0-9]))?\s*(?:\(?(?<letter>[a-z]['′″]*)(?:\)|\.(?=[\s*∗?#%]|$)))?)\s*(?<text>.*)$", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"^(?:(?!\*\([^()*]+\) )[*∗＊?#%✓✔]|\([*?]+\))*")]
    private static partial Regex Mark();

    [GeneratedRegex(@"\(\*(?<words>[^()*]+)\)|\*\((?<words>[^()*]+)\)")]
    private static partial Regex StarredOption();
}
