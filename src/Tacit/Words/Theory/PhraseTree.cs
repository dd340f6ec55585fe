using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Theory;

/// <summary>Draws a phrase in X-bar form. Specifiers are on the right, so that the morphemes read in order.</summary>
internal sealed class PhraseTree
{
    private readonly WordGrammar grammar;
    private readonly Dictionary<Position, int> indices = [];

    private PhraseTree(WordGrammar grammar, Phrase word)
    {
        this.grammar = grammar;
        foreach (var part in word.Parts())
        {
            if (part.Specifier is { LinkedTo: not null } linked) indices.TryAdd(linked.Foot, indices.Count + 1);
        }
    }

    public static Tree Of(WordGrammar grammar, Phrase word) => new PhraseTree(grammar, word).Maximal(word);

    /// <summary>The phrase on one line, without its empty positions: <c>[[un- happy] -ness]</c>.</summary>
    public static string Outline(WordGrammar grammar, Phrase phrase)
    {
        Stacks.Check();
        if (phrase.Base is null) return phrase.Item.Form;
        string inner = Outline(grammar, phrase.Base);
        var item = phrase.Item;
        if (phrase.Modifier is { } modifier) return $"[{Outline(grammar, modifier)} {inner}]";
        string affix = item.IsSilent ? item.Form + (item.Entry.Name ?? Label(grammar, phrase.Category)) : item.Form;
        if (item.Share > 0) return item.IsSilent ? $"{inner[..^1]} {affix}]" : inner;
        return item.Entry.IsPrefix ? $"[{affix} {inner}]" : $"[{inner} {affix}]";
    }

    public static string Label(WordGrammar grammar, int category) => grammar.Categories[category].Name is var name ? char.ToUpperInvariant(name[0]) + name[1..] : "";

    private Tree Maximal(Phrase phrase)
    {
        Stacks.Check();
        string label = Label(grammar, phrase.Category);
        return phrase.Construction switch
        {
            Construction.Compound => new(label + "P", Maximal(phrase.Modifier!), Maximal(phrase.Base!)),
            Construction.ExternalPrefixation => new(label + "P", Leaf("P", phrase.Item), Maximal(phrase.Base!)),
            Construction.Suffixation => new(label + "P", new Tree(label + "′", Maximal(phrase.Base!), Leaf(label, phrase.Item)), Empty(phrase.Specifier!)),
            _ => new(label + "P", new Tree(label + "′", Empty(phrase.Complement!), Head(phrase)), Empty(phrase.Specifier!)),
        };
    }

    // An internal prefix and its root are one head, and the root's own projection is gone.
    private Tree Head(Phrase phrase) => Stacks.Check(phrase).Construction switch
    {
        Construction.Root => Leaf(Label(grammar, phrase.Category), phrase.Item),
        Construction.InternalPrefixation => new(Label(grammar, phrase.Category), Leaf("P", phrase.Item), Head(phrase.Base!)),
        _ => Maximal(phrase),
    };

    private static Tree Leaf(string label, Item item) =>
        new(label) { Text = item.IsSilent ? null : item.Text, Silent = item.IsSilent, Features = item.Entry.Name, Gloss = item.Following is null ? item.Listed.Gloss : null };

    private Tree Empty(Position position) =>
        new("XP") { Silent = true, Features = position.IsArgument ? "A" : null, Index = indices.TryGetValue(position.Foot, out int index) ? index : null };
}
