using System.Text;
using Tacit.Analyses;
using Tacit.Text;
using Tacit.Words.Segmentation;

namespace Tacit.Checking;

/// <summary>In the order of a report. Those from <see cref="Marginal"/> on do not fail.</summary>
internal enum Status
{
    WronglyRejected,
    WronglyDerived,
    WrongForm,
    WrongCount,
    WrongMeaning,
    WrongSegments,
    Error,
    Marginal,

    /// <summary>A bad item that is out only because the grammar lacks one of its words, so it tests nothing.</summary>
    UnknownWord,
    Passed,
}

/// <summary>What a grammar made of one item.</summary>
internal sealed record Outcome(Datum Datum, Status Status, bool Derived, string? Expected = null, string? Found = null)
{
    private const int AnalysesRead = 20, MeaningsRead = 1000;

    /// <summary>Dropped for an item that passed, since data can be large.</summary>
    public Result? Result { get; init; }

    /// <summary>The analysis that a report shows.</summary>
    public Analysis? Witness { get; init; }

    public string[]? Segments { get; init; }

    public bool Fails => Status < Status.Marginal;

    public static Outcome Of(Datum datum, Grammar grammar, Options options, CancellationToken cancellation)
    {
        options = options with { Max = datum.Meanings is null && datum.Forms is null ? AnalysesRead : MeaningsRead, Explains = datum.Judgment != Judgment.Bad };
        var result = datum.Forms is null ? grammar.Parse(datum.Input, options, cancellation) : grammar.Generate(datum.Input, options, cancellation);
        string[] forms = [.. result.Analyses.Select(analysis => analysis.Text).OfType<string>().Distinct()];
        bool derived = datum.Forms is not { Length: > 0 } listed ? result.Ok : datum.Judgment == Judgment.Bad ? listed.Any(forms.Contains) : listed.All(forms.Contains);
        var witness = result.Analyses.FirstOrDefault(analysis => datum.Forms?.Contains(analysis.Text) == true) ?? result.Best;
        string[]? segments = datum.Segments is null || datum.Judgment != Judgment.Good ? null : Segment(datum, witness, grammar, options);
        Outcome As(Status status, string? expected = null, string? found = null) => new(datum, status, derived, expected, found) { Result = result, Witness = witness, Segments = segments };

        if (datum.Judgment == Judgment.Marginal) return As(Status.Marginal);
        if (result.Error is not null) return As(Status.Error);
        if (datum.Judgment == Judgment.Bad)
            return As(derived ? Status.WronglyDerived : result.Why is [var first, ..] && ReasonCodes.IsUnknown(first.Code) ? Status.UnknownWord : Status.Passed);

        // A segmenter always guesses, so a word that the theory rejects may still be cut rightly.
        if (!result.Ok && (segments is null || datum.Forms is not null)) return As(Status.WronglyRejected);
        if (datum.Forms is not null && (!derived || datum.IsExhaustive && forms.Except(datum.Forms).Any())) return As(Status.WrongForm, string.Join(", ", datum.Forms), string.Join(", ", forms));
        if (datum.Count is not null && datum.Count != result.CountText) return As(Status.WrongCount, datum.Count, result.CountText);
        string[] meanings = [.. result.Analyses.Select(analysis => analysis.Meaning).OfType<string>().Distinct()];
        if (datum.Meanings?.Select(Spaced).Except(meanings.Select(Spaced)).Any() == true)
            return As(Status.WrongMeaning, string.Join(" | ", datum.Meanings), meanings.Length == 0 ? "no meaning" : string.Join(" | ", meanings.Take(AnalysesRead)));
        return segments is null || segments.SequenceEqual(datum.Segments!) ? As(Status.Passed) : As(Status.WrongSegments, string.Join(Cuts.Separator, datum.Segments!), string.Join(Cuts.Separator, segments));
    }

    // The same cut as the segments format prints.
    private static string[] Segment(Datum datum, Analysis? best, Grammar grammar, Options options)
    {
        var line = new StringBuilder();
        string cut = datum.Forms is null && grammar.Engine.TryAppendSegments(datum.Input, options.Limits, line) ? line.ToString() : string.Join(' ', best?.Morphemes ?? [datum.Input]);
        return cut.Split(["@@", " "], StringSplitOptions.RemoveEmptyEntries);
    }

    private static string Spaced(string meaning) => Typography.SingleSpaced(Typography.Plain(meaning).Replace("(", " ( ").Replace(")", " ) "));
}
