using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Inflection.Generation;

/// <summary>Readjusts the stem, joins the affixes to it, and runs the spelling rules.</summary>
internal sealed class Speller(DmGrammar grammar)
{
    public const char Boundary = Pattern.SuffixBoundary;

    public Cascade Readjustments { get; } = new(grammar.Readjustments.ConvertAll(rule => rule.Rule), grammar.Alphabet);

    public Cascade Rules { get; } = new(grammar.Rules.ConvertAll(rule => rule.Rule), grammar.Alphabet);

    public bool HasRules => Readjustments.Rules.Count + Rules.Rules.Count > 0;

    /// <summary>The spellings of an input, with boundaries.</summary>
    public List<string> Spell(SpellOut spellOut, Stem? stem, WorkBudget budget, Action<SpellingRule, string>? changed = null)
    {
        string before = "", letters = stem?.Letters ?? "", after = "";
        foreach (var (_, item, isPronounced) in spellOut.Insertions)
        {
            if (!isPronounced) continue;
            if (item.Attachment == Attachment.Stem) letters = item.Text.Letters;
            else (before, after) = Attach(item.Attachment, item.Text.Letters, before, after);
        }
        return Spell(before, letters, stem?.PrefixLength ?? 0, after, spellOut.Rules, budget, changed);
    }

    public static (string Before, string After) Attach(Attachment side, string letters, string before, string after) =>
        side == Attachment.Prefix ? ($"{letters}{Boundary}{before}", after) : (before, $"{after}{Boundary}{letters}");

    /// <summary>No two of the results have the same letters.</summary>
    public List<string> Spell(string before, string stem, int prefixLength, string after, ActiveRules active, WorkBudget budget, Action<SpellingRule, string>? changed = null)
    {
        if (Readjustments.Rules.Count == 0) return Distinct(Rules.Apply(before + stem + after, active.Spelling, budget, changed));
        var spellings = new List<string>();
        foreach (string readjusted in Readjustments.Apply(stem[prefixLength..], active.Readjustments, budget, changed))
            spellings.AddRange(Rules.Apply(string.Concat(before, stem.AsSpan(0, prefixLength), readjusted, after), active.Spelling, budget, spellings.Count == 0 ? changed : null));
        return Distinct(spellings);
    }

    public static string WithoutBoundaries(string spelling) => spelling.Replace(Boundary.ToString(), "");

    private static List<string> Distinct(List<string> spellings) => spellings.Count == 1 ? spellings : [.. spellings.DistinctBy(WithoutBoundaries)];
}
