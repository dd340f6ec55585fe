using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Gathers findings, one for each place: the first, since checks run from causes to effects.</summary>
internal sealed class Findings(IEnumerable<Diagnostic> warnings, CancellationToken cancellation)
{
    private const int SearchSteps = 2_000_000;
    private readonly List<Diagnostic> found = [.. warnings];

    public IEnumerable<Diagnostic> All => found.DistinctBy(finding => (finding.File, finding.Line, finding.Column));

    public void Add(string code, SourceSpan at, string message, string? hint = null)
    {
        cancellation.ThrowIfCancellationRequested();
        found.Add(new(at, message, hint, isError: false) { Code = code });
    }

    /// <summary>A name that nothing answers to is a probable typo if one of the known names is near.</summary>
    public void AddName(string code, SourceSpan at, string message, string name, IEnumerable<string> known)
    {
        string? hint = Wording.Suggest(name, known.Where(other => SameDigits(name, other)));
        Add(hint is null ? code : DiagnosticCodes.Typo, at, message, hint);
    }

    /// <summary>Reports each later one of the things that share a key.</summary>
    public void AddDuplicates<T, TKey>(IEnumerable<T> all, Func<T, TKey> key, Func<T, SourceSpan> place, Func<T, string> name) where TKey : notnull
    {
        var firsts = new Dictionary<TKey, T>();
        foreach (var item in all.Where(item => !firsts.TryAdd(key(item), item)))
            Add(DiagnosticCodes.Duplicate, place(item), $"{name(item)} is already given {Where(place(firsts[key(item)]), place(item))}");
    }

    /// <summary>Runs a search that need not end. What it has found when its steps run out still holds.</summary>
    public void Search(Action<WorkBudget> search)
    {
        try
        {
            Stacks.Run(() =>
            {
                search(new(SearchSteps, cancellation));
                return true;
            });
        }
        catch (LimitException)
        {
        }
    }

    /// <summary>For a name that does no harm by itself, so more is asked: letters swapped, dropped or added inside it. 'past' is no slip for 'part'.</summary>
    public static string? Slip(string name, IEnumerable<string> known) => name.Length < 4 ? null : Wording.Suggest(name, known.Where(other =>
        SameDigits(name, other) && char.ToLowerInvariant(name[0]) == char.ToLowerInvariant(other[0]) && (name.Length == other.Length
            ? name.ToLowerInvariant().Order().SequenceEqual(other.ToLowerInvariant().Order())
            : name[^1] == other[^1] && (name.Length > other.Length ? IsOneMore(name, other) : IsOneMore(other, name)))));

    public static string Where(SourceSpan other, SourceSpan from) =>
        other.Line.File != from.Line.File ? $"at {other}" : other.Line.Number == from.Line.Number ? "on this line" : $"on line {other.Line.Number}";

    /// <summary>The first of these words in a span, or else the whole span.</summary>
    public static SourceSpan Within(SourceSpan span, string word)
    {
        string text = span.Text;
        bool IsPart(int at) => at >= 0 && at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] == '_');
        for (int at = text.IndexOf(word, StringComparison.Ordinal); at >= 0 && word.Length > 0; at = text.IndexOf(word, at + 1, StringComparison.Ordinal))
        {
            if (!IsPart(at - 1) && !IsPart(at + word.Length)) return new(span.Line, span.Start + at, word.Length);
        }
        return span;
    }

    private static bool IsOneMore(string longer, string shorter) => longer.Length == shorter.Length + 1 && longer.Remove(longer.AsSpan().CommonPrefixLength(shorter), 1) == shorter;

    // Names that differ in a number, as NP1 and NP2 do, are meant to.
    private static bool SameDigits(string a, string b) => a.Where(char.IsDigit).SequenceEqual(b.Where(char.IsDigit));
}
