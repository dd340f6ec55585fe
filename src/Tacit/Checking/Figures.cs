namespace Tacit.Checking;

/// <summary>The usual figures for each kind of data. Marginal items count in none.</summary>
internal static class Figures
{
    public static IEnumerable<(string Name, double Value)> Of(IEnumerable<Outcome> outcomes)
    {
        var all = outcomes.Where(outcome => outcome.Status != Status.Marginal).ToList();
        if (all.Count == 0) yield break;
        yield return ("accuracy", (double)all.Count(outcome => !outcome.Fails) / all.Count);
        var judged = all.FindAll(outcome => outcome is { Datum: { Forms: null, Segments: null }, Status: not Status.Error });
        double Count(Judgment judgment, bool derived) => judged.Count(outcome => outcome.Datum.Judgment == judgment && outcome.Derived == derived);
        double hits = Count(Judgment.Good, true), misses = Count(Judgment.Good, false), leaks = Count(Judgment.Bad, true), stars = Count(Judgment.Bad, false);
        if (hits + misses > 0 && leaks + stars > 0)
        {
            double spread = Math.Sqrt((hits + misses) * (hits + leaks) * (stars + misses) * (stars + leaks));
            yield return ("matthews", spread == 0 ? 0 : (hits * stars - leaks * misses) / spread);
        }
        if (all.FindAll(outcome => outcome.Segments is not null) is not { Count: > 0 } cut) yield break;
        double right = cut.Sum(outcome => Shared(outcome.Segments!, outcome.Datum.Segments!)), found = cut.Sum(outcome => outcome.Segments!.Length), wanted = cut.Sum(outcome => outcome.Datum.Segments!.Length);
        yield return ("precision", right / Math.Max(found, 1));
        yield return ("recall", right / Math.Max(wanted, 1));
        yield return ("f1", 2 * right / Math.Max(found + wanted, 1));
    }

    /// <summary>The length of the longest common subsequence, so that a morpheme counts only in its order.</summary>
    public static int Shared(string[] found, string[] wanted)
    {
        int[] row = new int[wanted.Length + 1];
        foreach (string morpheme in found)
        {
            for (int j = 1, diagonal = 0; j <= wanted.Length; j++) (diagonal, row[j]) = (row[j], morpheme == wanted[j - 1] ? diagonal + 1 : Math.Max(row[j], row[j - 1]));
        }
        return row[^1];
    }
}
