using System.Runtime.CompilerServices;
using Tacit.Text;

namespace Tacit.Spelling;

/// <summary>
/// Rules that respell the end of a morpheme before the next one, compiled to run both ways. At each boundary the
/// first rule that matches applies; an optional one also lets the later rules, and the plain spelling, through.
/// Each side of a rule sees one morpheme, in its dictionary shape.
/// </summary>
internal sealed class BoundaryRules
{
    private readonly ContextAutomaton endings, beginnings;
    private readonly ContextAutomaton.State beforeSuffix, beforeStem;
    private readonly ulong obligatory;

    public BoundaryRules(IReadOnlyList<SpellingRule> rules, Diagnostics diagnostics)
    {
        foreach (var rule in rules.Where(rule => !StartsAtBoundary(rule.Right)))
            diagnostics.Error(rule.Source, "a rule here respells the end of a morpheme, so '+' or '=' must follow its '_'", "'+' stands before a suffix, '=' before a root");
        if (rules.Count > ContextAutomaton.Capacity)
            diagnostics.Error(rules[ContextAutomaton.Capacity].Source, $"there are more than {ContextAutomaton.Capacity} spelling rules", "join rules with {a b} -> {c d}");
        rules = [.. rules.Take(ContextAutomaton.Capacity)];
        endings = new(rules.Select(r => new Pattern.Sequence([r.Left, Pattern.AnyOf(r.Changes.Select(c => c.From))])), leftward: true);
        beginnings = new(rules.Select(r => r.Right), leftward: false);
        beforeSuffix = beginnings.Step(beginnings.Start, Pattern.SuffixBoundary);
        beforeStem = beginnings.Step(beginnings.Start, Pattern.StemBoundary);
        obligatory = rules.Index().Where(r => !r.Item.Optional).Aggregate(0UL, (mask, r) => mask | 1UL << r.Index);
        Unchanged = new("", "", 0, false, endings.Start);
        Changes = [.. rules.SelectMany((rule, i) => rule.Changes.Select(c => new Change(c.From, c.To, 1UL << i, rule.ListedOnly, endings.Read(endings.Start, c.From))))];
    }

    /// <summary>Every change that some rule makes, in the order of the rules.</summary>
    public Change[] Changes { get; }

    public Change Unchanged { get; }

    /// <summary>The rules whose left side fits the morpheme that is <paramref name="kept"/> and then what the change removed.</summary>
    public ulong RulesAfter(ReadOnlySpan<char> kept, Change change) => endings.Matches(change.AfterFrom, kept);

    /// <summary>The rules whose right side fits that morpheme.</summary>
    public ulong RulesBefore(ReadOnlySpan<char> kept, Change change, bool isSuffix) =>
        beginnings.Matches(beginnings.Read(isSuffix ? beforeSuffix : beforeStem, kept), change.From);

    /// <summary>Whether a rule, or with 0 none, may apply where these rules match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Allows(ulong rule, ulong matching) => (matching & rule) == rule && (matching & obligatory & (rule - 1)) == 0;

    /// <summary>Forward: each way to spell a morpheme before the next.</summary>
    public IEnumerable<string> Spell(string morpheme, string next, bool nextIsSuffix)
    {
        ulong matching = RulesAfter(morpheme, Unchanged) & RulesBefore(next, Unchanged, nextIsSuffix);
        return Changes.Prepend(Unchanged)
            .Where(change => morpheme.EndsWith(change.From, StringComparison.Ordinal) && Allows(change.Rule, matching))
            .Select(change => morpheme[..^change.From.Length] + change.To).Distinct();
    }

    /// <summary>Backward: each morpheme that may be spelled so before the next.</summary>
    public IEnumerable<string> Unspell(string spelled, string next, bool nextIsSuffix)
    {
        ulong before = RulesBefore(next, Unchanged, nextIsSuffix);
        return Changes.Prepend(Unchanged)
            .Where(change => spelled.EndsWith(change.To, StringComparison.Ordinal) && Allows(change.Rule, before & RulesAfter(spelled.AsSpan(..^change.To.Length), change)))
            .Select(change => spelled[..^change.To.Length] + change.From).Distinct();
    }

    private static bool StartsAtBoundary(Pattern right) =>
        right is Pattern.Sequence { Parts: [Pattern.OneOf { Negated: false, Symbols: [var first] }, ..] } && Pattern.IsBoundary(first);
}

/// <summary>One respelling of a morpheme's end.</summary>
/// <param name="From">The end in the dictionary shape.</param>
/// <param name="To">The end as written.</param>
/// <param name="Rule">The bit of the rule that makes it; 0 for no change.</param>
/// <param name="ListedOnly">Not for guessing at unknown morphemes.</param>
/// <param name="AfterFrom">Where the left contexts stand once <paramref name="From"/> is read.</param>
internal sealed record Change(string From, string To, ulong Rule, bool ListedOnly, ContextAutomaton.State AfterFrom);
