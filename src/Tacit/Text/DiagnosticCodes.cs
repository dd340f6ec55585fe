namespace Tacit.Text;

/// <summary>The values of <see cref="Diagnostic.Code"/>. They are kept for good.</summary>
internal static class DiagnosticCodes
{
    public const string Unusable = "unusable-entry", Unchecked = "unchecked-feature", Unmatched = "unmatched-feature", Undefined = "undefined-category";
    public const string Unused = "unused-definition", Typo = "probable-typo", Duplicate = "duplicate";
    public const string Shadowed = "shadowed", Specificity = "specificity-order", SilentCycle = "silent-cycle";
    public const string EndlessMeaning = "endless-meaning", ImplicitStart = "implicit-start", ProbabilitySum = "probability-sum";
}
