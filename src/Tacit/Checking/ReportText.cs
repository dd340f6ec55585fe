using System.Globalization;
using System.Text;
using Tacit.Text;

namespace Tacit.Checking;

/// <summary>A report for people.</summary>
/// <param name="most">The longest that a list may be.</param>
internal sealed class ReportText(int most)
{
    public const int UsualLength = 20;
    private readonly StringBuilder output = new();

    /// <summary>Colours a verdict, given whether it is good.</summary>
    public Func<string, bool, string> Paint { get; init; } = (text, _) => text;

    public static string Name(Status status) => status switch
    {
        Status.WronglyRejected => "wrongly rejected",
        Status.WronglyDerived => "wrongly derived",
        Status.WrongForm => "wrong form",
        Status.WrongCount => "wrong count",
        Status.WrongMeaning => "wrong meaning",
        Status.WrongSegments => "wrong segments",
        Status.Error => "over a limit",
        Status.Marginal => "marginal",
        Status.UnknownWord => "rejected only for an unknown word",
        _ => "passed",
    };

    public string Of(Report report)
    {
        foreach (var section in report.Sections)
        {
            foreach (var group in section.Findings.OrderBy(item => item.Now.Status).GroupBy(item => Heading(item.Now, item.Before))) List(group.Key, [.. group], item => Finding(item.Now));
        }
        List("unused entries", report.Unused ?? [], entry => entry.Span is { } span ? $"{span}  {entry.Text}" : entry.Text);
        List("derived, but not in the data", report.Extra ?? [], text => text, int.MaxValue);
        if (report.Extra is []) output.Append("found nothing derived that is not in the data\n\n");
        foreach (var section in report.Sections)
        {
            output.Append(Summary($"{section.Data.Name} ({section.Data.Layout})", section.Outcomes));
            if (section.Before is { } before) output.Append(Summary($"  {Wording.Count(section.Findings.Count(), "verdict")} turned; before", before));
        }
        if (report.Sections.Count > 1) output.Append(Summary("in all", [.. report.Sections.SelectMany(section => section.Outcomes)]));
        return output.ToString();
    }

    private string Heading(Outcome now, Outcome? before) => now.Status == Status.Marginal || before is null && !now.Fails ? Name(now.Status)
        : Paint(before is null ? Name(now.Status) : now.Fails ? $"now {Name(now.Status)}" : "now right", !now.Fails);

    private string Summary(string name, Outcome[] outcomes)
    {
        int marginal = outcomes.Count(outcome => outcome.Status == Status.Marginal), judged = outcomes.Length - marginal, wrong = outcomes.Count(outcome => outcome.Fails);
        var figures = Figures.Of(outcomes).Select(figure => figure.Name == "matthews" ? string.Create(CultureInfo.InvariantCulture, $", Matthews correlation {figure.Value:0.000}")
            : string.Create(CultureInfo.InvariantCulture, $", {figure.Name.Replace("f1", "F1")} {Math.Min(100 * figure.Value, figure.Value < 1 ? 99.9 : 100):0.0}%"));
        return $"{name}: {Paint($"{judged - wrong} of {judged} right", wrong == 0)}{(marginal > 0 ? $", {marginal} marginal" : "")}{string.Concat(figures)}\n";
    }

    private static string Finding(Outcome outcome)
    {
        var (datum, result) = (outcome.Datum, outcome.Result);
        string mark = datum.Judgment switch { Judgment.Bad => "*", Judgment.Marginal => "?", _ => "" }, input = Typography.Shorten(datum.Input.Replace('\t', ' '), 300);
        string item = datum.Forms is null ? mark + input : outcome.Status == Status.WrongForm ? input : $"{input}  {(datum.Forms.Length == 0 ? "—" : mark + string.Join(", ", datum.Forms))}";
        string? why = result?.Error ?? (result?.Why is [var reason, ..] ? reason.Message : null);
        string?[] details = outcome.Status switch
        {
            Status.Passed => [],
            Status.Marginal => [outcome.Derived ? "derived" : why is null ? "not derived" : $"not derived: {why}"],
            Status.WronglyDerived => [outcome.Witness?.Summary, outcome.Witness?.Tree.ToString()],
            _ when outcome.Expected is not null => [$"expected  {outcome.Expected}", $"found     {outcome.Found}", outcome.Status == Status.WrongForm ? $"from      {outcome.Witness?.Summary}" : null],
            _ => [why],
        };
        return string.Join("\n      ", details.OfType<string>().Prepend($"{datum.Place}  {(datum.Label is null ? "" : datum.Label + " ")}{item}"));
    }

    private void List<T>(string heading, List<T> items, Func<T, string> show, int? longest = null)
    {
        if (items.Count == 0) return;
        int shown = Math.Min(items.Count, longest ?? most);
        output.Append(CultureInfo.InvariantCulture, $"{heading} ({items.Count})\n");
        foreach (var item in items.Take(shown)) output.Append("  ").Append(show(item)).Append('\n');
        if (shown < items.Count && shown > 0) output.Append(CultureInfo.InvariantCulture, $"  and {items.Count - shown} more; --show lists more\n");
        output.Append('\n');
    }
}
