using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

/// <summary>A grammar's morphemes and dictionary words, by spelling.</summary>
internal sealed class Lexicon
{
    /// <summary>The index of the piece that stands for any unknown root.</summary>
    public const int UnknownPiece = 0;

    private static readonly Predicate<Entry>[] IsOfKind =
        [.. Enum.GetValues<PieceKind>().Select(kind => (Predicate<Entry>)(entry => entry.Kind is not (EntryKind.Irregular or EntryKind.Attested) && KindOf(entry.Kind) == kind))];

    public Lexicon(WordGrammar grammar, Diagnostics diagnostics)
    {
        var sets = new EntrySets(grammar.Entries);
        Trie = new(grammar.Runs, sets.Extend);
        List<Piece> pieces = [new(PieceKind.Unknown, [.. grammar.Guesses], grammar)];
        Listings = [.. sets.All.Select(entries => List(entries, pieces, grammar))];
        Pieces = [.. pieces];
        Trie.Mark([.. Listings.Select(listing => listing.Marks)]);
        foreach (var part in grammar.Entries.Where(e => e.Kind == EntryKind.Irregular).SelectMany(e => e.Parts).Where(part => Find(part.Text) is null))
            diagnostics.Error(part.Span, $"'{part.Text}' is not a morpheme of this grammar", "an irregular form is made of listed roots and affixes");
    }

    public Trie Trie { get; }

    public Piece[] Pieces { get; }

    /// <summary>Indexed by the trie's values. The first says nothing.</summary>
    public Listing[] Listings { get; }

    public Listing this[ReadOnlySpan<char> spelling] => Listings[Trie.Walk(Trie.Root, spelling).Value];

    /// <summary>The root, <c>prefix-</c> or <c>-suffix</c> of that spelling.</summary>
    public Piece? Find(string form)
    {
        var kind = KindOf(WordsReader.KindOf(form));
        foreach (int number in this[form.AsSpan().Trim('-')].Pieces)
        {
            if (Pieces[number].Kind == kind && Pieces[number].Parts is null) return Pieces[number];
        }
        return null;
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
            var own = Array.FindAll(entries, IsOfKind[(int)kind]);
            if (own.Length > 0) pieces.Add(new(kind, own, grammar));
        }
        int[] listed = pieces.Count == first + 1 ? [first] : HeaviestFirst(pieces, first);
        var marks = isRoot ? Marks.Root | Marks.Word : wordCategories != 0 ? Marks.Word : Marks.None;
        foreach (int i in listed) marks |= (pieces[i].Kind == PieceKind.Suffix ? Marks.Suffix : Marks.Stem) | (pieces[i].IsEveryday ? Marks.Everyday : Marks.None);
        return new(listed, wordCategories, marks);
    }

    private static int[] HeaviestFirst(List<Piece> pieces, int first) => [.. Enumerable.Range(first, pieces.Count - first).OrderByDescending(i => pieces[i].Weight)];

    /// <summary>Numbers the sets of entries. Spellings with the same set share one listing, so that a root costs no object of its own.</summary>
    private sealed class EntrySets(List<Entry> entries)
    {
        private readonly Dictionary<long, int> extensions = [];

        /// <summary>The empty set, then each entry alone, then the sets of several.</summary>
        public List<Entry[]> All { get; } = [[], .. entries.Select(entry => new[] { entry })];

        public int Extend(int set, int entry)
        {
            if (set == 0) return entry + 1;
            lock (extensions)
            {
                long key = (long)set * entries.Count + entry;
                if (extensions.TryGetValue(key, out int known)) return known;
                if (Array.IndexOf(All[set], entries[entry]) >= 0) return set;
                All.Add([.. All[set], entries[entry]]);
                return extensions[key] = All.Count - 1;
            }
        }
    }
}
