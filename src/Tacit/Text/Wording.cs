namespace Tacit.Text;

/// <summary>Pieces of the messages that people read.</summary>
internal static class Wording
{
    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    public static string WithArticle(string noun) => (noun.Length > 0 && "aeiouAEIOU".Contains(noun[0]) ? "an " : "a ") + noun;

    public static string Count(long number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";

    /// <summary>"did you mean 'x'?", or null when no known name is near.</summary>
    public static string? Suggest(string typed, IEnumerable<string> known)
    {
        int allowed = typed.Length < 3 ? 0 : typed.Length < 6 ? 1 : 2;
        var near = known.Where(name => name != typed && Math.Abs(name.Length - typed.Length) <= allowed)
            .Select(name => (Name: name, Distance: Distance(typed, name)))
            .Where(n => n.Distance <= allowed).ToList();
        if (near.Count == 0) return null;
        int least = near.Min(n => n.Distance);
        return $"did you mean {List(near.Where(n => n.Distance == least).Select(n => $"'{n.Name}'").Distinct().Take(3), "or")}?";
    }

    // Edit distance that ignores case and counts a swap of neighbours as one slip.
    private static int Distance(string a, string b)
    {
        if (a.Length > 100) return int.MaxValue;
        (a, b) = (a.ToLowerInvariant(), b.ToLowerInvariant());
        int[] before = new int[b.Length + 1], last = [.. Enumerable.Range(0, b.Length + 1)], row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = Math.Min(row[j], before[j - 2] + 1);
            }
            (before, last, row) = (last, row, before);
        }
        return last[b.Length];
    }
}
