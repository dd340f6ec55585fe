using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Tacit.Checking;

/// <summary>The values that a table's cells spell. Each reader gives null for a cell that is no such value.</summary>
internal static partial class Cells
{
    public static Judgment? Verdict(string cell) => (Count(cell) ?? cell.ToLowerInvariant()) switch
    {
        "1" or "ok" or "good" or "yes" or "y" or "true" or "grammatical" or "acceptable" or "✓" or "✔" => Judgment.Good,
        "0" or "*" or "**" or "∗" or "?*" or "*?" or "bad" or "no" or "n" or "false" or "ungrammatical" or "unacceptable" or "✗" => Judgment.Bad,
        "?" or "??" or "???" or "#" or "%" or "marginal" => Judgment.Marginal,
        _ => null,
    };

    /// <summary>A count is whole, so a separator before three digits can only group thousands.</summary>
    public static string? Count(string cell) => cell.ToLowerInvariant() is "infinite" or "inf" or "∞" ? "infinite"
        : WholeNumber().Match(cell) is { Success: true } number ? BigInteger.Parse(string.Concat(number.Groups[1].Value.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture) : null;

    public static bool IsTags(string cell) => Tags().IsMatch(cell);

    public static bool IsBundles(string cell) => cell is ['[', .., ']'];

    /// <summary>The datum with the forms in a cell: none for a dash, several with commas or slashes between them.</summary>
    public static IEnumerable<Datum> WithForms(Datum datum, string cell)
    {
        if (cell is "—" or "–" or "-" or "--" or "*") return [datum with { Forms = [], Judgment = Judgment.Bad }];
        var forms = cell.Split([',', '/', '~'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(JudgmentList.Unmark).ToLookup(form => form.Judgment, form => form.Text);
        return forms.Select(same => datum with
        {
            Forms = [.. same],
            Judgment = same.Key == Judgment.Good ? datum.Judgment : same.Key,
            IsExhaustive = datum.IsExhaustive && !forms.Contains(Judgment.Marginal),
        });
    }

    [GeneratedRegex(@"^\+?([1-9][0-9]{0,2}(?:[,.' ][0-9]{3})+|[0-9]{1,2000})(?:[.,]00?)?$")]
    private static partial Regex WholeNumber();

    [GeneratedRegex(@"^[A-Z][A-Z0-9.]*[;(][A-Za-z0-9.;,()+/{}_ -]*$")]
    private static partial Regex Tags();
}
