using Tacit.Analyses;
using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Theory;

/// <summary>Puts violations into a morphologist's words.</summary>
/// <param name="grammar">For the names of categories and features.</param>
/// <param name="spell">A phrase as a word of its own.</param>
internal sealed class Explanation(WordGrammar grammar, Func<Phrase, string> spell)
{
    public IEnumerable<Reason> Of(Phrase word) => word.Parts().Where(part => part.Violation is not null).OrderBy(part => part.Violation!.Cost).Select(Explain);

    private Reason Explain(Phrase at)
    {
        var (fault, item, phrase, wanted) = at.Violation!;
        string affix = item.IsSilent ? $"a silent {Heads(item)}" : item.Form, name = $"'{spell(phrase)}'";
        return fault switch
        {
            Fault.Category => new(ReasonCodes.Category, $"{affix} needs {Categories(wanted.Categories)}; {name} is {Category(phrase)}"),
            Fault.Compound => new(ReasonCodes.Category,
                $"no compound joins {Category(at.Modifier!)} such as '{spell(at.Modifier!)}' to {Category(phrase)} such as {name}"),
            Fault.Inflected => new(ReasonCodes.Selection, $"{affix} cannot attach outside an inflection, and {name} is inflected"),
            Fault.Selection => new(ReasonCodes.Selection, $"{affix} needs a base {Demand(wanted, phrase)}; {name} {Offer(wanted, phrase)}{Note(phrase)}"),
            Fault.Linking => new(ReasonCodes.Linking, $"{affix} must link its specifier to "
                + $"{Glosses(item.Entry.Links == Link.Specifier ? Feature.ASpecifier : Feature.AComplement)}, and {name} has none{Note(phrase)}"),
            Fault.UniqueFeature => new(ReasonCodes.UniqueFeature, $"{affix} adds {Glosses(wanted.With)}, which an event has only once, and {name} has it already"),
            Fault.AdjunctIdentification => new(ReasonCodes.AdjunctIdentification,
                $"{affix} must identify a feature that its base leaves open, and {name} has {Glosses(wanted.With)} already"),
            Fault.PrefixOrder => new(ReasonCodes.PrefixOrder,
                $"{affix} is an internal prefix and must stand next to the root; the external {phrase.Item.Form} belongs outside it"),
            Fault.Parameter => new(ReasonCodes.Parameter, $"{name} would need {affix}, but {item.Listed.RuledOutBy}{(item.IsSilent ? ", so that must be pronounced" : "")}"),
            _ => new(ReasonCodes.Incomplete, phrase.Has(Feature.Bound) ? $"{name} is bound: it needs an affix or another root" : $"{name} needs a further head to finish its event"),
        };
    }

    private static string Heads(Item item) =>
        item.Listed.Heads.Length > 0 ? Wording.List(item.Listed.Heads.Select(head => head.Name!)) : item.Entry.IsPrefix ? "prefix" : "suffix";

    private string Demand(Selection wanted, Phrase phrase)
    {
        ulong missing = wanted.With & ~phrase.Features, extra = wanted.Without & phrase.Features;
        return missing != 0 ? $"with {Glosses(wanted.With)}" : $"without {Glosses(extra, "or")}";
    }

    private string Offer(Selection wanted, Phrase phrase)
    {
        ulong missing = wanted.With & ~phrase.Features, arguments = phrase.Features & Feature.Arguments;
        if (missing == 0) return ulong.IsPow2(wanted.Without & phrase.Features) ? "has one" : "has them";
        if ((missing & Feature.Arguments) == 0) return $"lacks {Glosses(missing)}";
        return arguments == 0 ? "has no A-position" : $"has only {Glosses(arguments)}";
    }

    private static string Note(Phrase phrase)
    {
        while (phrase.Construction is Construction.ExternalPrefixation or Construction.Compound) phrase = phrase.Base!;
        return phrase is { Construction: Construction.Root, Item.Entry.ClassNote: { } note } ? $" (it is {note})" : "";
    }

    private string Category(Phrase phrase) => Categories(1UL << phrase.Category);

    private string Categories(ulong mask) => Wording.List(WordGrammar.Members(grammar.Categories, mask).Select(c => Wording.WithArticle(c.Gloss)), "or");

    private string Glosses(ulong mask, string conjunction = "and") => Wording.List(WordGrammar.Members(grammar.Features, mask).Select(f => f.Gloss), conjunction);
}
