using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

internal enum PieceKind : byte
{
    Root,
    Prefix,
    Suffix,
    Unknown,
}

/// <summary>What a stretch of a word can be: all the entries of one kind that share a spelling. Many spellings share a piece.</summary>
internal sealed class Piece
{
    private const int BoundShift = 32;

    public Piece(PieceKind kind, Entry[] entries, WordGrammar grammar)
    {
        (Kind, Entries) = (kind, entries);
        ulong features = 0;
        foreach (var entry in entries)
        {
            Weight = ReferenceEquals(entry, entries[0]) ? entry.Weight : Math.Max(Weight, entry.Weight);
            ulong categories = (uint)(entry.Category == Entry.SameCategory ? entry.SelectedCategories : entry.CategoryBit);
            Categories |= (entry.Features & Feature.Bound) == 0 ? categories : categories << BoundShift;
            foreach (var (wanted, with, without) in entry.Selects.Length > 0 ? entry.Selects : [new(ulong.MaxValue, 0, 0)])
                Selects |= ((with & Feature.Bound) == 0 ? (uint)wanted : 0UL) | ((without & Feature.Bound) == 0 ? wanted << BoundShift : 0);
            features |= entry.Features;
            if (kind == PieceKind.Root && (entry.Features & (Feature.Name | Feature.Bound)) == 0) CommonCategories |= entry.CategoryBit;
            IsEveryday |= kind == PieceKind.Root && entry.Weight > 0 && (entry.Features & Feature.Bound) == 0;
        }
        MayBeName = kind == PieceKind.Root && (features & Feature.Name) != 0;
        IsName = MayBeName && Array.TrueForAll(entries, entry => (entry.Features & Feature.Name) != 0);
        ShortestHidden = IsName ? 4 : kind == PieceKind.Root ? 2 : 0;
        if (entries is [{ Kind: EntryKind.Irregular } irregular]) Parts = [.. irregular.Parts.Select(part => part.Text)];

        // Hashed by name, so that fitted weights survive the reordering of a grammar.
        if (kind == PieceKind.Unknown) (Categories, features, Weight) = (ulong.MaxValue, 0, 0);
        Shape = Features.Combine(NamesOf(grammar.Features, features & ~Feature.Arguments), (uint)(Weight * 8 + (int)kind + (Parts is null ? 0 : 4)));
        Class = kind == PieceKind.Unknown ? 1 : Parts is not null ? Spans.Hash(Parts[^1]) : NamesOf(grammar.Categories, Categories | Categories >> BoundShift) + NamesOf(grammar.Features, features & Feature.Bound);
    }

    public PieceKind Kind { get; }

    public Entry[] Entries { get; }

    /// <summary>An irregular form's morphemes, with their hyphens.</summary>
    public string[]? Parts { get; }

    public int Weight { get; }

    /// <summary>A free root that blocks other cuts of its own spelling.</summary>
    public bool IsEveryday { get; }

    public bool MayBeName { get; }

    public bool IsName { get; }

    /// <summary>How many letters it needs to be looked for inside a run of letters.</summary>
    public int ShortestHidden { get; }

    /// <summary>For the ranker: what it may be, a bit for each category, and a higher one for that category when bound.</summary>
    public ulong Categories { get; }

    /// <summary>The categories in which it is a free root and no name.</summary>
    public ulong CommonCategories { get; }

    /// <summary>The bases that it takes, in the bits of <see cref="Categories"/>.</summary>
    public ulong Selects { get; }

    /// <summary>For the ranker: the kind, weight and features.</summary>
    public uint Shape { get; }

    /// <summary>For the ranker: a root's categories.</summary>
    public uint Class { get; }

    private static uint NamesOf(List<Term> terms, ulong mask)
    {
        uint hash = 0;
        for (int i = 0; i < terms.Count; i++) hash += (mask >> i & 1) == 0 ? 0 : Features.Combine(Spans.Hash(terms[i].Name), 7);
        return hash;
    }
}

/// <summary>The facts about a spelling that the lattice asks for most. They are kept in the trie's own nodes.</summary>
[Flags]
internal enum Marks : byte
{
    None = 0,

    /// <summary>The dictionary has it, as a root, an irregular form or a complex word.</summary>
    Word = 1,

    /// <summary>A free root or an irregular form.</summary>
    Root = 2,

    /// <summary>A root that blocks other cuts of its spelling.</summary>
    Everyday = 4,

    /// <summary>A root of any kind, or a prefix.</summary>
    Stem = 8,
    Suffix = 16,
}

/// <summary>All that the lexicon says about one spelling.</summary>
/// <param name="Pieces">Indexes into <see cref="Lexicon.Pieces"/>, the heaviest first.</param>
/// <param name="WordCategories">The categories in which the dictionary has the spelling as a word.</param>
/// <param name="Marks">The same in short.</param>
internal sealed record Listing(int[] Pieces, ulong WordCategories, Marks Marks)
{
    public bool IsWord => (Marks & Marks.Word) != 0;

    public bool IsRoot => (Marks & Marks.Root) != 0;
}
