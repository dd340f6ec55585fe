using Tacit.Words.Notation;

namespace Tacit.Words.Theory;

/// <summary>
/// Di Sciullo and Fong's structure-building operations, with their conditions. Each returns its phrase even when a
/// condition fails, with the violation attached, so that a starred word still has a tree and a reason.
/// </summary>
internal sealed class Composition(WordGrammar grammar)
{
    /// <summary>A root projects an empty specifier and an empty complement, A or non-A as its entry says.</summary>
    public Phrase Project(Item root)
    {
        var entry = root.Entry;
        Position specifier = new((entry.Features & Feature.ASpecifier) != 0), complement = new((entry.Features & Feature.AComplement) != 0);
        return new(Construction.Root, root, entry.Category)
        {
            Specifier = specifier,
            Complement = complement,
            ASpecifier = IfArgument(specifier),
            AComplement = IfArgument(complement),
            Marks = entry.Features & ~Feature.Arguments,
            Used = entry.Features & grammar.Unique,
            Rivals = root.Rivals,
            First = root.Morpheme,
            Last = root.Morpheme,
            Weight = entry.Weight,
        };
    }

    /// <summary>Joins an affix to a base just as the base is.</summary>
    public Phrase Attach(Item affix, Phrase to) => affix.Entry.Kind switch
    {
        EntryKind.Suffix => Suffix(affix, to),
        EntryKind.InternalPrefix => AdjoinToHead(affix, to),
        _ => Checked(Adjoin(Construction.ExternalPrefixation, affix, to), Select(affix, to) ?? Unique(affix, to)),
    };

    public Phrase Compound(Phrase modifier, Phrase head)
    {
        var rule = grammar.Compounds.Find(r => r.Modifier.Any(s => Fits(s, modifier)) && r.Head.Any(s => Fits(s, head)));
        var violation = rule is null || modifier.Has(Feature.Partial) || head.Has(Feature.Partial) ? new Violation(Fault.Compound, head.Item, head) : null;
        return head with
        {
            Construction = Construction.Compound,
            Base = head,
            Modifier = modifier,
            Marks = head.Marks & ~Feature.Bound,
            First = modifier.First,
            Weight = modifier.Weight + head.Weight + (rule?.Weight ?? 0),
            Violation = violation,
            Cost = modifier.Cost + head.Cost + (violation?.Cost ?? 0),
        };
    }

    // Composition and Linking, (3) and (38) of the selection paper: the suffix takes the base as its complement,
    // and its non-A specifier is linked to the A-position that its entry names.
    private Phrase Suffix(Item suffix, Phrase to)
    {
        var entry = suffix.Entry;
        bool keeps = entry.Category == Entry.SameCategory, isArgument = (entry.Features & Feature.ASpecifier) != 0;
        var target = isArgument ? null : entry.Links switch { Link.Specifier => to.ASpecifier, Link.Complement => to.AComplement, _ => null };
        var specifier = new Position(isArgument, target);
        var complement = keeps || entry.Links == Link.Specifier ? to.AComplement
            : entry.Links == Link.Complement || to.ASpecifier?.LinkedTo is not null ? to.ASpecifier
            : to.AComplement;
        bool newEvent = !suffix.IsSilent && (grammar.EventBoundaries & entry.CategoryBit) != 0;
        ulong derived = suffix.IsSilent || entry.IsInflection ? to.Marks & Feature.Derived : Feature.Derived;
        var phrase = new Phrase(Construction.Suffixation, suffix, keeps ? to.Category : entry.Category)
        {
            Base = to,
            Specifier = specifier,
            ASpecifier = isArgument || target is not null ? specifier : keeps ? Kept(to.ASpecifier, entry, Feature.ASpecifier) : null,
            AComplement = Kept(complement, entry, Feature.AComplement),
            Marks = ((keeps ? to.Marks : 0) | entry.Features | derived) & ~entry.Cleared & ~Feature.Arguments,
            Used = (newEvent ? 0 : to.Used) | entry.Features & grammar.Unique,
            First = to.First,
            Last = Math.Max(to.Last, suffix.Morpheme),
            Weight = to.Weight + (suffix.Share == 0 ? suffix.Listed.Weight : 0),
        };
        bool unlinked = entry.Links != Link.None && !isArgument && target is null;
        return Checked(phrase, Select(suffix, to) ?? (newEvent ? null : Unique(suffix, to)) ?? (unlinked ? new(Fault.Linking, suffix, to) : null));
    }

    // (13b) of the parsing paper. On a noun or adjective the prefix is the new head, and projects positions of its own.
    private Phrase AdjoinToHead(Item prefix, Phrase to)
    {
        var entry = prefix.Entry;
        var phrase = Adjoin(Construction.InternalPrefixation, prefix, to);
        if (entry.Category != Entry.SameCategory)
        {
            phrase = phrase with
            {
                Category = entry.Category,
                ASpecifier = Kept(null, entry, Feature.ASpecifier),
                AComplement = Kept(null, entry, Feature.AComplement),
                Marks = entry.Features & ~Feature.Arguments | to.Marks & Feature.Derived,
                Rivals = prefix.IsSilent ? to.Rivals : 0,
            };
        }
        phrase = phrase with { Specifier = phrase.ASpecifier ?? new(false), Complement = phrase.AComplement ?? new(false) };

        // The Adjunct Identification Condition: the prefix must give a value to a feature that the head leaves open.
        ulong identified = entry.Features & ~Feature.Partial;
        return Checked(phrase, to.Construction == Construction.ExternalPrefixation && !prefix.IsSilent ? new(Fault.PrefixOrder, prefix, to)
            : Unique(prefix, to) ?? Select(prefix, to)
            ?? (identified != 0 && (identified & ~to.Features) == 0 ? new(Fault.AdjunctIdentification, prefix, to, new(0, identified, 0)) : null));
    }

    private Phrase Adjoin(Construction construction, Item prefix, Phrase to) => to with
    {
        Construction = construction,
        Item = prefix,
        Base = to,
        Modifier = null,
        ASpecifier = Kept(to.ASpecifier, prefix.Entry, Feature.ASpecifier),
        AComplement = Kept(to.AComplement, prefix.Entry, Feature.AComplement),
        Marks = (to.Marks & ~Feature.Bound | prefix.Entry.Features) & ~prefix.Entry.Cleared & ~Feature.Arguments,
        Used = to.Used | prefix.Entry.Features & grammar.Unique,
        First = prefix.IsSilent ? to.First : prefix.Morpheme,
        Weight = to.Weight + prefix.Entry.Weight,
    };

    private static Phrase Checked(Phrase phrase, Violation? violation)
    {
        if (phrase.Item is { Share: 0, Listed.RuledOutBy: not null }) violation ??= new(Fault.Parameter, phrase.Item, phrase.Base!);
        return phrase with { Violation = violation, Cost = phrase.Base!.Cost + (violation?.Cost ?? 0) };
    }

    private Violation? Unique(Item affix, Phrase to) =>
        (affix.Entry.Features & grammar.Unique & to.Used) is not 0 and var repeated ? new(Fault.UniqueFeature, affix, to, new(0, repeated, 0)) : null;

    // A suffix that spells out abstract heads adds its own demands, which look through any silent heads.
    private static Violation? Select(Item affix, Phrase to)
    {
        if (to.Has(Feature.Partial) && affix.Entry.Name is null) return new(Fault.Incomplete, affix, to);
        var own = affix is { Share: 0, Listed.Heads.Length: > 0 } ? Select(affix, affix.Listed.Selects, to.Overt) : null;
        return own ?? Select(affix, affix.Entry.Selects, to);
    }

    private static Violation? Select(Item affix, Selection[] alternatives, Phrase to)
    {
        Selection? near = null;
        ulong categories = 0;
        foreach (var selection in alternatives.Length > 0 ? alternatives : [new(ulong.MaxValue, 0, 0)])
        {
            if (Fits(selection, to)) return null;
            if ((selection.Categories >> to.Category & 1) != 0) near ??= selection;
            categories |= selection.Categories;
        }
        if (near is not { } wanted) return new(Fault.Category, affix, to, new(categories, 0, 0));
        return new((to.Features & ~wanted.With & Feature.Inflected) != 0 ? Fault.Inflected : Fault.Selection, affix, to, wanted);
    }

    private static bool Fits(Selection selection, Phrase phrase) =>
        (selection.Categories >> phrase.Category & 1) != 0
        && (phrase.Features & selection.With) == selection.With
        && (phrase.Features & (selection.Without | Feature.Inflected & ~selection.With)) == 0;

    private static Position? IfArgument(Position position) => position.IsArgument ? position : null;

    // The A-position that is passed up, unless the entry takes it away; or a new one if the entry supplies it.
    private static Position? Kept(Position? below, Entry entry, ulong feature) =>
        (entry.Cleared & feature) != 0 && entry.Category == Entry.SameCategory ? null : below ?? ((entry.Features & feature) != 0 ? new(true) : null);
}
