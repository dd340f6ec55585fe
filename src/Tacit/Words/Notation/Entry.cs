using Tacit.Text;

namespace Tacit.Words.Notation;

internal enum EntryKind
{
    Root,
    Suffix,
    ExternalPrefix,
    InternalPrefix,

    /// <summary>One spelling for several morphemes, as <c>went</c> is for go and -ed.</summary>
    Irregular,

    /// <summary>A word that the dictionary has, though it is no morpheme.</summary>
    Attested,
}

internal enum Link
{
    None,
    Specifier,
    Complement,
}

/// <summary>The features that the engine itself reads. A grammar's own features take the bits after these.</summary>
internal static class Feature
{
    public const ulong ASpecifier = 1, AComplement = 2, Arguments = ASpecifier | AComplement;

    /// <summary>Not a word until an affix or another root joins it.</summary>
    public const ulong Bound = 4;

    /// <summary>Part of an event: only an abstract head can take it.</summary>
    public const ulong Partial = 8;

    /// <summary>Closed to any affix that does not ask for this feature.</summary>
    public const ulong Inflected = 16;

    /// <summary>Holds an overt derivational suffix.</summary>
    public const ulong Derived = 32;

    /// <summary>A proper name: it keeps its capital, and is preferred when written with one.</summary>
    public const ulong Name = 64;
}

/// <summary>One kind of base that an affix takes: any of the categories, with some features and without others.</summary>
internal readonly record struct Selection(ulong Categories, ulong With, ulong Without);

/// <summary>One use of a morpheme, apart from its spelling.</summary>
internal sealed record Entry(EntryKind Kind)
{
    public const int SameCategory = -1;

    public int Category { get; init; } = SameCategory;

    public ulong Features { get; init; }

    /// <summary>Features that the entry turns off, in its category's defaults or in the base whose features it keeps.</summary>
    public ulong Cleared { get; init; }

    /// <summary>Alternatives; none means any base.</summary>
    public Selection[] Selects { get; init; } = [];

    public Link Links { get; init; }

    /// <summary>How usual this use is. It orders analyses, and a root of weight 1 or more is never split.</summary>
    public int Weight { get; init; } = 1;

    public string? Gloss { get; init; }

    /// <summary>What a reason calls the root's class, such as "unaccusative".</summary>
    public string? ClassNote { get; init; }

    /// <summary>The name of an abstract head, such as inc.</summary>
    public string? Name { get; init; }

    /// <summary>The abstract heads that a suffix spells out, innermost first.</summary>
    public Entry[] Heads { get; init; } = [];

    /// <summary>Each head's share of the suffix's spelling, or an irregular form's morphemes.</summary>
    public Token[] Parts { get; init; } = [];

    /// <summary>Occurs only inside irregular forms.</summary>
    public bool ListedOnly { get; init; }

    /// <summary>The parameter setting that rules the entry out, such as "P is strong".</summary>
    public string? RuledOutBy { get; init; }

    public bool IsPrefix => Kind is EntryKind.ExternalPrefix or EntryKind.InternalPrefix;

    public bool IsInflection => (Features & Feature.Inflected) != 0;

    public ulong CategoryBit => Category == SameCategory ? 0 : 1UL << Category;

    public ulong SelectedCategories => Selects.Length == 0 ? ulong.MaxValue : Selects.Aggregate(0UL, (all, s) => all | s.Categories);
}
