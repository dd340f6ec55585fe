using System.Runtime.InteropServices;
using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

/// <summary>A grammar's morphemes and dictionary words, by spelling.</summary>
internal sealed class Lexicon
{
    /// <summary>The index of the piece that stands for any unknown root.</summary>
    public const int UnknownPiece = 0;

    public Lexicon(WordGrammar grammar, Diagnostics diagnostics)
    {
        // Spellings with the same entries share one listing, so that a root costs no object of its own.
        List<Entry[]> entrySets = [[]];
        var extensions = new Dictionary<long, int>(3 * grammar.Entries.Count);
        Trie = new(CollectionsMarshal.AsSpan(grammar.Runs), (set, entry) =>
        {
            ref int extended = ref CollectionsMarshal.GetValueRefOrAddDefault(extensions, (long)set * grammar.Entries.Count + entry, out bool known);
            if (known) return extended;
            if (entrySets[set].Any(e => ReferenceEquals(e, grammar.Entries[entry]))) return extended = set;
            entrySets.Add([.. entrySets[set], grammar.Entries[entry]]);
            return extended = entrySets.Count - 1;
        });
        List<Piece> pieces = [new(PieceKind.Unknown, [.. grammar.Guesses], grammar)];
        Listings = [.. entrySets.Select(entries => List(entries, pieces, grammar))];
        Pieces = [.. pieces];
        Trie.Mark([.. Listings.Select(listing => listing.Marks)]);
        foreach (var part in grammar.Entries.Where(e => e.Kind == EntryKind.Irregular).SelectMany(e => e.Parts).Where(part => Find(part.Text) is null))
            diagnostics.Error(part.Span, $"'{part.Text}' is not a morpheme of this grammar", "an irregular form is made of listed roots and affixes");
    }

    public Trie Trie { get; }

    public Piece[] Pieces { get; }

    /// <summary>Indexed by the trie's values. The first says nothing.</summary>
    public Listing[] Listings { get; }

    public Listing this[ReadOnlySpan<char> spelling] => At(Trie.Walk(Trie.Root, spelling));

    public Listing At(int node) => Listings[node == Trie.Nowhere ? 0 : Trie.Value(node)];

    /// <summary>The root, <c>prefix-</c> or <c>-suffix</c> of that spelling.</summary>
    public Piece? Find(string form)
    {
        var kind = KindOf(WordsReader.KindOf(form));
        return this[form.AsSpan().Trim('-')].Pieces.Select(i => Pieces[i]).FirstOrDefault(piece => piece.Kind == kind && piece.Parts is null);
    }

    private static PieceKind KindOf(EntryKind kind) => kind switch
    {
        EntryKind.Suffix => PieceKind.Suffix,
        EntryKind.ExternalPrefix or EntryKind.InternalPrefix => PieceKind.Prefix,
        _ => PieceKind.Root,
    };

    private static Listing List(Entry[] entries, List<Piece> pieces, WordGrammar grammar)
    {
        int first = pieces.Count;
        ulong wordCategories = 0;
        bool isRoot = false;
        foreach (var entry in entries)
        {
            bool isFreeRoot = entry.Kind == EntryKind.Root && (entry.Features & Feature.Bound) == 0;
            if (isFreeRoot || entry.Kind == EntryKind.Attested) wordCategories |= entry.CategoryBit;
            if (entry.Kind == EntryKind.Irregular) pieces.Add(new(PieceKind.Root, [entry], grammar));
            isRoot |= isFreeRoot || entry.Kind == EntryKind.Irregular;
        }
        foreach (var kind in (ReadOnlySpan<PieceKind>)[PieceKind.Root, PieceKind.Prefix, PieceKind.Suffix])
        {
            var own = Array.FindAll(entries, e => e.Kind is not (EntryKind.Irregular or EntryKind.Attested) && KindOf(e.Kind) == kind);
            if (own.Length > 0) pieces.Add(new(kind, own, grammar));
        }
        int[] listed = [.. Enumerable.Range(first, pieces.Count - first)];
        if (listed.Length > 1) listed = [.. listed.OrderByDescending(i => pieces[i].Weight)];
        var marks = isRoot ? Marks.Root | Marks.Word : wordCategories != 0 ? Marks.Word : Marks.None;
        foreach (int i in listed) marks |= (pieces[i].Kind == PieceKind.Suffix ? Marks.Suffix : Marks.Stem) | (pieces[i].IsEveryday ? Marks.Everyday : Marks.None);
        return new(listed, wordCategories, marks);
    }
}
