using Tacit.Text;

namespace Tacit.Spelling;

/// <summary><c>from -> to / left _ right</c>, as plain data. A rule over a class has one change for each member.</summary>
/// <param name="Changes">The pairs that the rule rewrites; either side may be empty.</param>
/// <param name="Left">What must end just before the change.</param>
/// <param name="Right">What must start just after it.</param>
/// <param name="Optional">The unchanged spelling is right too.</param>
/// <param name="ListedOnly">The rule is never undone to guess at an unknown morpheme.</param>
/// <param name="Source">The rule as it was written.</param>
internal sealed record SpellingRule(
    IReadOnlyList<(string From, string To)> Changes, Pattern Left, Pattern Right, bool Optional, bool ListedOnly, SourceSpan Source);
