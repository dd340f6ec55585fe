using Tacit.Words.Notation;

namespace Tacit.Words.Theory;

/// <summary>
/// Inserts silent heads on demand (section 4 of the parsing paper). Between two overt morphemes there is room for one
/// silent prefix and then one silent suffix, so no grammar can make it loop.
/// </summary>
internal sealed class Repair(WordGrammar grammar, Composition composition)
{
    private readonly Item[] prefixes = [.. grammar.Silent.Where(entry => entry.IsPrefix).Select(Item.Silent)];
    private readonly Item[] suffixes = [.. grammar.Silent.Where(entry => !entry.IsPrefix).Select(Item.Silent)];

    /// <summary>Attaches an overt affix, over the first silent heads that make the base fit if it does not as it is.</summary>
    public Phrase Attach(Item affix, Phrase to)
    {
        var best = composition.Attach(affix, to);
        if (best.Violation is null || affix.Entry.Kind == EntryKind.InternalPrefix) return best;
        foreach (var repaired in Extensions(to))
        {
            var attached = composition.Attach(affix, repaired);
            if (attached.Cost < best.Cost) best = attached;
            if (best.Cost == to.Cost) break;
        }
        return best;
    }

    /// <summary>The words that a phrase can be: itself if it is complete, and what silent heads make of a bare root or an unfinished event.</summary>
    public IEnumerable<Phrase> Complete(Phrase phrase)
    {
        yield return IsComplete(phrase) ? phrase : Incomplete(phrase);
        if (phrase.Construction != Construction.Root && !phrase.Has(Feature.Partial)) yield break;
        foreach (var converted in Extensions(phrase).Where(IsComplete).GroupBy(extension => extension.Category))
            yield return converted.MinBy(extension => extension.Cost)!;
    }

    /// <summary>The silent heads that may come next over a phrase.</summary>
    public IEnumerable<Item> SilentHeadsOver(Phrase phrase)
    {
        if (!phrase.Item.IsSilent || phrase.Construction == Construction.Compound) return prefixes.Concat(suffixes);
        return phrase.Item.Entry.IsPrefix ? suffixes : phrase.Item.Following is { } following ? [following] : [];
    }

    /// <summary>One silent head over a phrase, or null if it does not fit. Only a parameter may be violated, so that a reason can name it.</summary>
    public Phrase? Insert(Item head, Phrase over)
    {
        if (!head.Entry.IsPrefix && head.Share == 0 && (over.Rivals & head.Listed.CategoryBit) != 0) return null;
        var phrase = composition.Attach(head, over);
        return phrase.Violation is null or { Fault: Fault.Parameter } ? phrase : null;
    }

    /// <summary>Whether two phrases have the same silent heads at the top.</summary>
    public static bool SameSilence(Phrase a, Phrase b)
    {
        for (; !ReferenceEquals(a, a.Overt) && !ReferenceEquals(b, b.Overt); (a, b) = (a.Base!, b.Base!))
        {
            if (!ReferenceEquals(a.Item.Listed, b.Item.Listed) || a.Item.Share != b.Item.Share) return false;
        }
        return ReferenceEquals(a, a.Overt) && ReferenceEquals(b, b.Overt);
    }

    // Fewest heads first, then in the grammar's order.
    private IEnumerable<Phrase> Extensions(Phrase phrase)
    {
        var prefixed = prefixes.Select(prefix => Insert(prefix, phrase)).OfType<Phrase>().ToList();
        return prefixed.Concat(suffixes.SelectMany(suffix => prefixed.Prepend(phrase).Select(under => InsertAll(suffix, under))).OfType<Phrase>());
    }

    private Phrase? InsertAll(Item? head, Phrase? over)
    {
        for (; head is not null && over is not null; head = head.Following) over = Insert(head, over);
        return over;
    }

    private static bool IsComplete(Phrase phrase) => !phrase.Has(Feature.Bound | Feature.Partial);

    private static Phrase Incomplete(Phrase phrase)
    {
        var violation = new Violation(Fault.Incomplete, phrase.Item, phrase);
        return phrase with { Violation = phrase.Violation ?? violation, Cost = phrase.Cost + violation.Cost };
    }
}
