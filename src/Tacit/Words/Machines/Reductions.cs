using Tacit.Text;
using Tacit.Words.Notation;
using Tacit.Words.Theory;

namespace Tacit.Words.Machines;

/// <summary>
/// What each X-bar rule builds. A value on the stack is an <see cref="Item"/>, a <see cref="Phrase"/>, or null for an
/// empty position or a silent head that is not chosen yet. A reduction that builds nothing has failed.
/// </summary>
internal sealed class Reductions(Composition composition, Repair repair, Covert covert, int tolerance)
{
    public IEnumerable<Phrase> Build(Rule rule, object? left, object? right, bool leftSpecifiers)
    {
        IEnumerable<Phrase?> built = (rule.Kind, left, right) switch
        {
            (RuleKind.Maximal, null, Phrase bar) when leftSpecifiers => [bar],
            (RuleKind.Maximal, Phrase bar, null) when !leftSpecifiers => [bar],
            (RuleKind.Bar, null, Item { Entry.Kind: EntryKind.Root } root) => [composition.Project(root)],
            (RuleKind.Bar, null, Phrase { Construction: Construction.InternalPrefixation } head) => [head],
            (RuleKind.Bar, Phrase to, Item { Entry.Kind: EntryKind.Suffix } suffix) => [Attach(suffix, to)],
            (RuleKind.Bar, Phrase to, null) => repair.SilentHeadsOver(to).Select(head => repair.Insert(head, to)),
            (RuleKind.AdjoinToPhrase, Item { Entry.Kind: EntryKind.ExternalPrefix } prefix, Phrase to) => prefix.Uses.Select(use => Attach(use, to)),
            (RuleKind.AdjoinToHead, Item prefix, Item { Entry.Kind: EntryKind.Root } root) => [AdjoinToHead(prefix, composition.Project(root))],
            (RuleKind.AdjoinToHead, Item prefix, Phrase head) => [AdjoinToHead(prefix, head)],
            (RuleKind.Compound, Phrase modifier, Phrase head) when IsOvert(modifier) && IsOvert(head) => [composition.Compound(modifier, head)],
            _ => [],
        };

        // These rules come once for each category that they might make, and only the right one applies.
        bool byCategory = rule.Kind == RuleKind.AdjoinToHead || rule.Kind == RuleKind.Bar && right is null;
        return built.OfType<Phrase>().Where(phrase => (phrase.Cost <= tolerance || covert == Covert.SecondStage) && (!byCategory || phrase.Category == rule.Category));
    }

    /// <summary>The finished words that the phrase on the stack gives.</summary>
    public IEnumerable<Phrase> Accept(Phrase phrase) => (covert switch
    {
        Covert.SecondStage => repair.Complete(SecondStage(phrase)),
        Covert.InGrammar => repair.Complete(phrase.Overt).Where(word => Repair.SameSilence(word, phrase)),
        _ => repair.Complete(phrase),
    }).Where(word => word.Cost <= tolerance);

    private Phrase? Attach(Item affix, Phrase to)
    {
        if (covert == Covert.SecondStage) return composition.Attach(affix, to);
        var attached = repair.Attach(affix, covert == Covert.InGrammar ? to.Overt : to);

        // Silent heads that were predicted must be just the ones that the affix demands.
        return covert != Covert.InGrammar || Repair.SameSilence(attached.Base!, to) ? attached : null;
    }

    // An external prefix is let in under an internal one only so that the reason can say what is out of order.
    private Phrase? AdjoinToHead(Item prefix, Phrase head) =>
        prefix.Entry.Kind == EntryKind.InternalPrefix || tolerance > 0 ? composition.Attach(prefix, head) : null;

    private Phrase SecondStage(Phrase overt) => Stacks.Check(overt).Construction switch
    {
        Construction.Root => overt,
        Construction.Compound => composition.Compound(SecondStage(overt.Modifier!), SecondStage(overt.Base!)),
        _ => repair.Attach(overt.Item, SecondStage(overt.Base!)),
    };

    private static bool IsOvert(Phrase phrase) => ReferenceEquals(phrase, phrase.Overt);
}
