using System.Numerics;
using Tacit.Analyses;

namespace Tacit;

/// <summary>What became of one input.</summary>
public sealed class Result
{
    internal Result(string input, IReadOnlyList<string> tokens) => (Input, Tokens) = (input, tokens);

    /// <summary>The text as given.</summary>
    public string Input { get; }

    /// <summary>The text as split.</summary>
    public IReadOnlyList<string> Tokens { get; }

    /// <summary>The grammar derives the input.</summary>
    public bool Ok => Count != 0;

    /// <summary>Exactly how many analyses there are; null when there are infinitely many.</summary>
    public BigInteger? Count { get; internal init; } = 0;

    /// <summary>The first <see cref="Options.Max"/> analyses, best first.</summary>
    public IReadOnlyList<Analysis> Analyses { get; internal init; } = [];

    /// <summary>When not <see cref="Ok"/>, the reasons, the most helpful first.</summary>
    public IReadOnlyList<Reason> Why { get; internal init; } = [];

    /// <summary>For a word that is not <see cref="Ok"/>, the best analysis with a violation or an unknown root.</summary>
    public Analysis? Nearest { get; internal init; }

    /// <summary>For a word, whether the dictionary has it, whatever the theory says.</summary>
    public bool? Attested { get; internal init; }

    /// <summary>The limit that the input passed, if any. Such an input has no verdict, and <see cref="Ok"/> is false.</summary>
    public string? Error { get; internal init; }

    /// <summary>Remarks on an input that was derived, such as the cycle behind an infinite count.</summary>
    public IReadOnlyList<string>? Notes { get; internal init; }

    /// <summary>For a verb, the sections of Levin (1993) that it belongs to, such as <c>9.1</c>.</summary>
    public IReadOnlyList<string>? Classes { get; internal init; }

    internal IReadOnlyList<VerbUse>? Uses { get; init; }

    /// <summary>All the analyses in a few lines for people, worked out when asked for.</summary>
    internal Func<IReadOnlyList<string>>? Overview { get; init; }

    /// <summary>The engine's own account of the input.</summary>
    internal object? Source { get; init; }

    internal Analysis? Best => Analyses.Count > 0 ? Analyses[0] : Nearest;

    internal string CountText => Count?.ToString(System.Globalization.CultureInfo.InvariantCulture) ?? "infinite";

    internal static Result Rejected(string input, IReadOnlyList<string> tokens, string code, string message) =>
        new(input, tokens) { Why = [new(code, message)] };
}
