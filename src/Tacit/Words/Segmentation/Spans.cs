using System.Runtime.CompilerServices;

namespace Tacit.Words.Segmentation;

/// <summary>One word's letters, and what the lexicon says about each stretch of them. A thread loads it again for each word.</summary>
internal sealed class Spans(Trie trie, string joiners)
{
    private const int Window = 4;
    private const uint Radix = 16777619;
    private char[] word = [];
    private byte[] letters = [];
    private uint[] hashes = [], powers = [];
    private Place[] places = [];
    private int[] paths = new int[256];
    private int pathEnd;

    public int Length { get; private set; }

    /// <summary>The word in lower case.</summary>
    public ReadOnlySpan<char> Word => word.AsSpan(0, Length);

    /// <summary>0 for none, 1 for a first capital, 2 for more.</summary>
    public uint Capitals { get; private set; }

    public ref Place this[int position] => ref places[position];

    public static uint Hash(ReadOnlySpan<char> text, uint hash = 0)
    {
        foreach (char c in text) hash = hash * Radix + c;
        return hash;
    }

    /// <summary>Takes a word, and looks up the stretches that begin it.</summary>
    public void Load(ReadOnlySpan<char> text)
    {
        (Length, Capitals, pathEnd) = (text.Length, 0, 0);
        if (word.Length < text.Length) Grow(2 * text.Length);
        places.AsSpan(0, text.Length + 1).Clear();
        letters.AsSpan(Window + text.Length, Window).Clear();
        uint hash = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (!char.IsAsciiLetterLower(c))
            {
                c = char.ToLowerInvariant(c);
                if (c != text[i]) Capitals = i == 0 ? 1u : 2;
                places[i].IsJoiner = i > 0 && i < text.Length - 1 && joiners.Contains(c);
            }
            (word[i], letters[Window + i]) = (c, (byte)c);
            hashes[i + 1] = hash = hash * Radix + c;
        }
        WalkFrom(0);
    }

    /// <summary>Looks up the stretches that begin at a position.</summary>
    public void WalkFrom(int start)
    {
        if (paths.Length <= pathEnd + Length) Array.Resize(ref paths, 2 * (pathEnd + Length));
        var path = paths.AsSpan(pathEnd);
        var rest = Word[start..];
        int depth = 0, node = path[0] = Trie.Root, longest = 0, longestRoot = 0;
        while (depth < rest.Length && (node = trie.Step(node, rest[depth])) != Trie.Nowhere)
        {
            path[++depth] = node;
            var marks = trie.Marks(node);
            if ((marks & (Marks.Stem | Marks.Suffix | Marks.Word)) == 0) continue;
            longest = depth;
            if ((marks & Marks.Root) != 0) longestRoot = depth;
            ref var end = ref places[start + depth];
            if (end.LongestBefore == 0) (end.LongestBefore, end.MarksBefore) = (depth, marks);
        }
        ref var place = ref places[start];
        ref var next = ref places[start + 1];
        next.Root = start + longestRoot > place.Root.End ? new(start, start + longestRoot) : place.Root;
        (place.Path, place.Depth, place.LongestAfter, place.MarksAfter) = (pathEnd, depth, longest, trie.Marks(path[longest]));
        pathEnd += depth + 1;
    }

    /// <summary>The trie's node after each letter from a position on, as far as the lexicon goes.</summary>
    public ReadOnlySpan<int> Path(int start) => paths.AsSpan(places[start].Path, places[start].Depth + 1);

    /// <summary>What the lexicon says of a stretch followed by <paramref name="tail"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Marks MarksOf(int start, int end, string tail = "")
    {
        ref var place = ref places[start];
        if (end - start > place.Depth) return Marks.None;
        int node = paths[place.Path + end - start];
        if (tail.Length > 0) node = trie.Walk(node, tail);
        return node == Trie.Nowhere ? Marks.None : trie.Marks(node);
    }

    /// <summary>The hash of a stretch followed by <paramref name="tail"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Hash(int start, int end, string tail) => Hash(tail, hashes[end] - hashes[start] * powers[end - start]);

    /// <summary>Four letters from a position on, the first in the low byte. Beyond the word they are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LettersFrom(int at) => System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(letters.AsSpan(Window + at, Window));

    /// <summary>The last four letters before a position with <paramref name="tail"/> added, the last in the high byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LettersBefore(int at, string tail = "")
    {
        uint ending = LettersFrom(at - Window);
        foreach (char c in tail) ending = ending >> 8 | (uint)(byte)c << 24;
        return ending;
    }

    /// <summary>For the ranker: the longest listed stretch that ends at a position, and whether some word begins with all before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Before(int at) => Describe(places[at].LongestBefore, at - places[at].LongestBefore, places[at].MarksBefore) + (places[0].Depth >= at ? 1u << 16 : 0);

    /// <summary>For the ranker: the longest listed stretch that begins at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint After(int at) => Describe(places[at].LongestAfter, Length - at - places[at].LongestAfter, places[at].MarksAfter);

    /// <summary>For the ranker: how a listed stretch lies across a position, or 0 if it stops short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Across(int at, Stretch stretch) => stretch.End <= at ? 0
        : (uint)(Math.Min(at - stretch.Start, 5) | Math.Min(stretch.End - at, 5) << 3 | (stretch.Start == 0 ? 64 : 0) | (int)MarksOf(stretch.Start, stretch.End) << 7);

    // A stretch beside a position: its length, how much of the word lies beyond it, and its kind.
    private static uint Describe(int length, int beyond, Marks marks) => (uint)(Math.Min(length, 7) | Math.Min(beyond, 3) << 3 | (int)marks << 5);

    private void Grow(int size)
    {
        (word, letters, places, hashes, powers) = (new char[size], new byte[size + 2 * Window], new Place[size + 1], new uint[size + 1], new uint[size + 1]);
        for (int i = 0; i < powers.Length; i++) powers[i] = i == 0 ? 1 : powers[i - 1] * Radix;
    }
}

internal readonly record struct Stretch(int Start, int End);

/// <summary>What is known about the position before one letter.</summary>
internal struct Place
{
    /// <summary>The spelling rules that the edges from here call for.</summary>
    public ulong Rules;

    /// <summary>Where the walk from here is kept, and how many letters it went.</summary>
    public int Path, Depth;

    /// <summary>The longest listed stretches that end and begin here.</summary>
    public int LongestBefore, LongestAfter;

    /// <summary>Of the free roots that begin before here, the one that reaches furthest.</summary>
    public Stretch Root;

    /// <summary>The edges that start here.</summary>
    public int FirstEdge, EndEdge;

    /// <summary>One more than the index of the latest respelling that starts here.</summary>
    public int Respellings;

    /// <summary>Where the next morpheme starts if one ends here: here, or past the joiners. 0 if none can end here.</summary>
    public int Resumes;

    public Marks MarksBefore, MarksAfter;

    public bool IsJoiner;

    /// <summary>A morpheme may start here.</summary>
    public bool IsOpen;

    /// <summary>Listed prefixes and roots lead here from the start of the word or from a joiner.</summary>
    public bool AllowsGuess;
}
