using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tacit.Words.Segmentation;

/// <summary>One word's letters, and what the lexicon says about each stretch of them. A thread loads it again for each word.</summary>
internal sealed class Spans(Trie trie, string joiners)
{
    /// <summary>The bits of <see cref="Place.Before"/> that describe the stretch itself.</summary>
    public const uint LengthAndKind = 0xFFE7;

    private const int Window = 4;
    private const uint Radix = 16777619;
    private char[] word = [];
    private byte[] letters = [];
    private uint[] hashes = [], powers = [];
    private Place[] places = [];

    // For each position, the nodes of the stretches that end there, by length. No spelling is as long as a row.
    private readonly int row = trie.Longest + 2;
    private Node[] nodes = [];

    public int Length { get; private set; }

    /// <summary>The word in lower case.</summary>
    public ReadOnlySpan<char> Word => word.AsSpan(0, Length);

    /// <summary>0 for none, 1 for a first capital, 2 for more.</summary>
    public uint Capitals { get; private set; }

    public bool HasJoiner { get; private set; }

    public ref Place this[int position] => ref places[position];

    public static uint Hash(ReadOnlySpan<char> text, uint hash = 0)
    {
        foreach (char c in text) hash = hash * Radix + c;
        return hash;
    }

    /// <summary><see cref="Math.Min(int, int)"/> without the branch that it compiles to in a loop, which lengths would keep mispredicting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Least(int a, int b) => b + (a - b & (a - b) >> 31);

    /// <summary>Takes a word, and looks up all its stretches.</summary>
    public void Load(ReadOnlySpan<char> text)
    {
        (Length, Capitals, HasJoiner) = (text.Length, 0, false);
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
                HasJoiner |= places[i].IsJoiner = i > 0 && i < text.Length - 1 && joiners.Contains(c);
            }
            (word[i], letters[Window + i]) = (c, (byte)c);
            hashes[i + 1] = hash = hash * Radix + c;
        }
        LookUp();
    }

    public bool IsStartOfPart(int at) => at == 0 || places[at - 1].IsJoiner;

    public bool IsEndOfPart(int at) => at == Length || places[at].IsJoiner;

    /// <summary>Whether a capital, or a break in the letters, sets a stretch off from the rest.</summary>
    public bool StandsOut(int start, int end) => IsStartOfPart(start) && (Capitals != 0 || end == Length || !char.IsLetter(word[end]));

    /// <summary>The trie's node for a stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Node NodeOf(int start, int end) => ref nodes[end * row + Least(end - start, row - 1)];

    /// <summary>What the lexicon says of a stretch followed by <paramref name="tail"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Marks MarksOf(int start, int end, string tail) => trie.Walk(NodeOf(start, end), tail).Marks;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Marks MarksOf(int start, int end) => NodeOf(start, end).Marks;

    /// <summary>The hash of a stretch followed by <paramref name="tail"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Hash(int start, int end, string tail) => Hash(tail, Hash(start, end));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Hash(int start, int end) => hashes[end] - hashes[start] * powers[end - start];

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

    private void LookUp()
    {
        var places = this.places.AsSpan(0, Length + 1);
        for (int end = 1; end < places.Length; end++)
        {
            uint lengths = trie.StepAll(nodes.AsSpan((end - 1) * row, Math.Min(end, row - 2)), word[end - 1], nodes.AsSpan(end * row + 1)) << 1;
            places[end].ListedBefore = lengths;
        }
        for (int end = 1; end < places.Length; end++)
        {
            for (uint lengths = places[end].ListedBefore; lengths != 0; lengths &= lengths - 1)
                places[end - BitOperations.TrailingZeroCount(lengths)].LongestAfter = BitOperations.TrailingZeroCount(lengths);
        }
        for (int at = 0; at < places.Length; at++)
        {
            ref var place = ref places[at];
            int before = place.LongestBefore, after = place.LongestAfter;
            place.Before = Describe(before, at - before, MarksOf(at - before, at)) + ((uint)(-NodeOf(0, at).FirstChild >> 31) & 1 << 16);
            place.After = Describe(after, Length - at - after, MarksOf(at, at + after));
        }
    }

    // A stretch beside a position: its length, how much of the word lies beyond it, and its kind.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Describe(int length, int beyond, Marks marks) => (uint)(Least(length, 7) | Least(beyond, 3) << 3 | (int)marks << 5);

    private void Grow(int size)
    {
        (word, letters, places, hashes, powers) = (new char[size], new byte[size + 2 * Window], new Place[size + 1], new uint[size + 1], new uint[size + 1]);
        nodes = new Node[(size + 1) * row];
        for (int end = 0; end <= size; end++) nodes[end * row] = trie.Root;
        for (int i = 0; i < powers.Length; i++) powers[i] = i == 0 ? 1 : powers[i - 1] * Radix;
    }
}

/// <summary>What is known about the position before one letter.</summary>
internal struct Place
{
    /// <summary>The spelling rules that the edges from here call for.</summary>
    public ulong Rules;

    /// <summary>A bit for the length of each listed stretch that ends here, up to 31 letters.</summary>
    public uint ListedBefore;

    /// <summary>The length of the longest listed stretch that begins here.</summary>
    public int LongestAfter;

    /// <summary>For the ranker: what the longest listed stretches that end and begin here are like.</summary>
    public uint Before, After;

    /// <summary>The edges that start here.</summary>
    public int FirstEdge, EndEdge;

    /// <summary>Where the next morpheme starts if one ends here: here, or past the joiners. 0 if none can end here.</summary>
    public int Resumes;

    public bool IsJoiner;

    /// <summary>A morpheme may start here.</summary>
    public bool IsOpen;

    /// <summary>Listed prefixes and roots lead here from the start of the word or from a joiner.</summary>
    public bool AllowsGuess;

    public readonly int LongestBefore => BitOperations.Log2(ListedBefore);
}
