using Tacit.Minimalist.Shapes;

namespace Tacit.English;

/// <summary>One morpheme of a word, with the entries that it may be.</summary>
internal sealed record Morpheme(string Text, Item[] Items)
{
    public bool IsZero { get; init; }

    /// <summary>A stem's structure, for drawing the tree down to its own morphemes.</summary>
    public Func<Tree?>? Structure { get; init; }
}

/// <summary>One way to take a word apart: morphemes, then any one of some endings.</summary>
internal sealed record Reading(Morpheme[] Stem, Morpheme[] Endings, string? Note = null);
