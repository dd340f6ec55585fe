using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Theory;

/// <summary>A terminal: one use of a morpheme, or one of the heads that a suffix spells out.</summary>
/// <param name="Morpheme">Its morpheme's place in the word, or -1 if it is silent.</param>
/// <param name="Form">The morpheme, with its hyphen.</param>
/// <param name="Listed">The morpheme's entry.</param>
/// <param name="Share">Which of the entry's heads this is.</param>
internal sealed record Item(int Morpheme, string Form, Entry Listed, int Share = 0)
{
    /// <summary>For a root, every category that its spelling is listed in.</summary>
    public ulong Rivals { get; init; }

    /// <summary>For an external prefix, all its uses. The choice waits until the base is known, since prefixes can pile up.</summary>
    public Item[] Uses { get; init; } = [];

    /// <summary>The entry that says what this terminal projects.</summary>
    public Entry Entry => Listed.Heads.Length == 0 ? Listed : Listed.Heads[Share];

    public bool IsSilent => Morpheme < 0;

    /// <summary>The next head of the same suffix.</summary>
    public Item? Following => Share + 1 < Listed.Heads.Length ? this with { Share = Share + 1 } : null;

    public static Item Silent(Entry entry) => new(-1, "∅", entry);

    /// <summary>The terminal as a trace or a tree shows it.</summary>
    public string Text => IsSilent ? Form : Listed.Parts.Length > 0 ? "-" + Listed.Parts[Share].Text : Share == 0 ? Form : $"({Form})";
}

/// <summary>An empty specifier or complement.</summary>
internal sealed class Position(bool isArgument, Position? linkedTo = null)
{
    public bool IsArgument => isArgument;

    public Position? LinkedTo => linkedTo;

    /// <summary>The A-position at the foot of the links.</summary>
    public Position Foot => linkedTo is null ? this : Stacks.Check(linkedTo).Foot;
}

internal enum Construction
{
    Root,
    Suffixation,
    InternalPrefixation,
    ExternalPrefixation,
    Compound,
}

/// <summary>A maximal projection, and what the next affix can see of it.</summary>
internal sealed record Phrase(Construction Construction, Item Item, int Category)
{
    /// <summary>A suffix's complement, what a prefix adjoins to, or a compound's head.</summary>
    public Phrase? Base { get; init; }

    public Phrase? Modifier { get; init; }

    /// <summary>The positions of this projection itself. A suffix has no empty complement.</summary>
    public Position? Specifier { get; init; }

    public Position? Complement { get; init; }

    /// <summary>The A-positions open to selection and linking, here or lower down. A linked position counts as one.</summary>
    public Position? ASpecifier { get; init; }

    public Position? AComplement { get; init; }

    /// <summary>The features other than A-positions.</summary>
    public ulong Marks { get; init; }

    public ulong Features => Marks | (ASpecifier is null ? 0 : Feature.ASpecifier) | (AComplement is null ? 0 : Feature.AComplement);

    /// <summary>The unique features that the current event has used.</summary>
    public ulong Used { get; init; }

    /// <summary>The categories in which the head root is listed. A silent head may not make what the lexicon has already.</summary>
    public ulong Rivals { get; init; }

    /// <summary>The first and last morpheme covered.</summary>
    public int First { get; init; }

    public int Last { get; init; }

    /// <summary>The sum of the entries' weights.</summary>
    public int Weight { get; init; }

    /// <summary>What is wrong at this node.</summary>
    public Violation? Violation { get; init; }

    /// <summary>The cost of the violations here and below.</summary>
    public int Cost { get; init; }

    /// <summary>The phrase under the silent heads at the top of this one.</summary>
    public Phrase Overt => Item.IsSilent && Construction != Construction.Compound ? Stacks.Check(Base!).Overt : this;

    public bool Has(ulong feature) => (Features & feature) != 0;

    /// <summary>This phrase and all inside it, innermost first.</summary>
    public IEnumerable<Phrase> Parts()
    {
        var parts = new Stack<Phrase>();
        for (var pending = new Stack<Phrase>([this]); pending.TryPop(out var next);)
        {
            parts.Push(next);
            if (next.Modifier is not null) pending.Push(next.Modifier);
            if (next.Base is not null) pending.Push(next.Base);
        }
        return parts;
    }
}
