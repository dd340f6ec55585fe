namespace Tacit.Analyses;

/// <summary>A verb in one class: Levin's section if it has one, the entries, and a derived example of each alternation.</summary>
internal sealed record VerbUse(string? Class, string Title, IReadOnlyList<string> Entries, IReadOnlyList<(string Alternation, string Sentence)> Examples);
