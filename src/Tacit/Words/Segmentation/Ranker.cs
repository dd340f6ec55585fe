using System.Runtime.CompilerServices;

namespace Tacit.Words.Segmentation;

/// <summary>Takes features: to add up their weights when ranking, or to note them when fitting.</summary>
internal interface IFeatureSink
{
    int Weigh(uint feature);
}

internal readonly struct WeightTable(sbyte[] weights) : IFeatureSink
{
    public int Weigh(uint feature) => weights[feature];
}

/// <summary>
/// The features of a linear semi-Markov model over a word's cuts. They look at one morpheme, at two neighbours and at
/// the letters round a boundary, so the best cut is found in one pass and no whole analysis is ever remembered.
/// </summary>
internal static class Ranker
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private enum Template : uint
    {
        Morpheme = 1, MorphemeInPlace, ShapeInPlace, Change, SuffixAfterLetters, SplitsWord, RootEnd, RootStart,
        Classes, Morphemes, ShapeThenKind, KindThenShape, ShapeThenClass, ChangeThenClass, Misspelt, EndThenClass, PairIsWord,
        Around, Unknown, UnknownLength, UnknownStart, UnknownEnd, UnknownChange,
        ScreenLetters, ScreenBefore, ScreenAfter, ScreenBoth,
    }

    public static uint Combine(uint a, uint b) => (a * 0x9E3779B1 >>> 7 ^ a * 0x2C1B3C6D) + b * 0x85EBCA6B;

    /// <summary>
    /// A quick guess at whether the best cut has a boundary here; below zero the lattice does not try one. It is fitted to
    /// the full model's choices, has weights of its own, and spares most of the work.
    /// </summary>
    [MethodImpl(Inline)]
    public static int Screen<T>(T sink, Spans spans, int at) where T : IFeatureSink
    {
        ref var place = ref spans[at];
        uint left = spans.LettersBefore(at), right = spans.LettersFrom(at);
        uint before = Stretch(place.LongestBefore, at - place.LongestBefore, place.MarksBefore);
        uint after = Stretch(place.LongestAfter, spans.Length - at - place.LongestAfter, place.MarksAfter);
        return sink.Weigh(ScreenKey(Template.ScreenLetters, left >> 16 | right << 16, 0))
            + sink.Weigh(ScreenKey(Template.ScreenLetters, left >> 8, 1))
            + sink.Weigh(ScreenKey(Template.ScreenLetters, right, 2))
            + sink.Weigh(ScreenKey(Template.ScreenBefore, before, right << 16))
            + sink.Weigh(ScreenKey(Template.ScreenAfter, after, left >> 24))
            + sink.Weigh(ScreenKey(Template.ScreenBoth, before + (spans[0].Depth >= at ? 1u << 16 : 0), after));
    }

    /// <summary>The letters round a boundary, whatever morphemes meet there.</summary>
    [MethodImpl(Inline)]
    public static int Boundary<T>(T sink, Spans spans, int at) where T : IFeatureSink
    {
        if (at == 0) return 0;
        uint left = spans.LettersBefore(at), right = spans.LettersFrom(at);
        return sink.Weigh(Key(Template.Around, left >> 16, right << 16))
            + sink.Weigh(Key(Template.Around, left >> 8, right << 24 | 1))
            + sink.Weigh(Key(Template.Around, left >> 24, right << 8 | 2))
            + sink.Weigh(Key(Template.Around, left >> 8, right << 8 | 3))
            + sink.Weigh(Key(Template.Around, left, 4))
            + sink.Weigh(Key(Template.Around, left >> 8, 5));
    }

    /// <summary>A listed morpheme.</summary>
    [MethodImpl(Inline)]
    public static int Morpheme<T>(T sink, Spans spans, in Edge edge, uint words) where T : IFeatureSink
    {
        uint place = (edge.Start == 0 ? 1u : 0) + (edge.End == spans.Length ? 2u : 0) + (spans.Capitals == 0 ? 0 : 4u);
        int score = sink.Weigh(Key(Template.Morpheme, edge.Id, 0))
            + sink.Weigh(Key(Template.MorphemeInPlace, edge.Id, place & 3))
            + sink.Weigh(Key(Template.ShapeInPlace, edge.Shape, place))
            + sink.Weigh(Key(Template.SplitsWord, words, place * 4 + (uint)edge.Kind));
        if (edge.Change != 0) score += sink.Weigh(Key(Template.Change, edge.ChangeId, (uint)edge.Kind * 8 + (uint)Math.Min(edge.Kept - edge.Start, 7)));
        if (edge.Kind == PieceKind.Suffix)
        {
            uint before = spans.LettersBefore(edge.Start);
            return score + sink.Weigh(Key(Template.SuffixAfterLetters, edge.Id, before >> 24)) + sink.Weigh(Key(Template.SuffixAfterLetters, edge.Id, before >> 16));
        }
        return edge.Kind == PieceKind.Prefix ? score
            : score + sink.Weigh(Key(Template.RootEnd, spans.LettersBefore(edge.Kept) >> 8, edge.ChangeId)) + sink.Weigh(Key(Template.RootStart, spans.LettersFrom(edge.Start) << 8, 0));
    }

    /// <summary>Whether the dictionary has the word, and its parts on each side of a position.</summary>
    public static uint WordsAround(Spans spans, int at)
    {
        uint Has(int start, int end) => (spans.MarksOf(start, end) & Marks.Word) == 0 ? 0 : 1u;
        return Has(0, spans.Length) + (at == 0 ? 0 : 2 * Has(0, at) + 4 * Has(at, spans.Length));
    }

    /// <summary>Two neighbours.</summary>
    /// <param name="sink">Takes the features.</param>
    /// <param name="left">The first.</param>
    /// <param name="right">The second.</param>
    /// <param name="together">What the lexicon says of the two as one word.</param>
    /// <param name="misspelt">An obligatory spelling rule was not applied between them.</param>
    [MethodImpl(Inline)]
    public static int Join<T>(T sink, in Edge left, in Edge right, Marks together, bool misspelt) where T : IFeatureSink
    {
        uint fit = left.Kind == PieceKind.Prefix ? left.Selects & right.Categories : left.Categories & (right.Kind == PieceKind.Suffix ? right.Selects : right.Categories);
        uint manner = (fit != 0 ? 4u : 0) + (left.Joined ? 8u : 0) + (right.Next == Edge.None ? 16u : 0);
        int score = sink.Weigh(Key(Template.Classes, left.Class, right.Class))
            + sink.Weigh(Key(Template.ShapeThenKind, left.Shape, manner + (uint)right.Kind))
            + sink.Weigh(Key(Template.KindThenShape, right.Shape, manner + (uint)left.Kind));
        if (left.Change != 0) score += sink.Weigh(Key(Template.ChangeThenClass, left.ChangeId, right.Class));
        if (misspelt) score += sink.Weigh(Key(Template.Misspelt, (uint)left.Kind, 0));
        if (left.Kind == PieceKind.Unknown) return score + sink.Weigh(Key(Template.EndThenClass, left.Id >> 16, right.Class));
        return right.Kind == PieceKind.Unknown ? score : score
            + sink.Weigh(Key(Template.Morphemes, left.Id, right.Id))
            + sink.Weigh(Key(Template.ShapeThenClass, left.Shape, right.Class))
            + sink.Weigh(Key(Template.PairIsWord, left.Kind == PieceKind.Prefix ? left.Id : right.Class, (uint)(together & (Marks.Word | Marks.Root | Marks.Everyday))));
    }

    /// <summary>How an unknown root ends. Its <see cref="Edge.Id"/> is its last four letters.</summary>
    [MethodImpl(Inline)]
    public static int UnknownEnd<T>(T sink, Spans spans, in Edge edge) where T : IFeatureSink
    {
        uint last = edge.End == spans.Length ? 8u : 0;
        return sink.Weigh(Key(Template.UnknownEnd, edge.Id, last)) + sink.Weigh(Key(Template.UnknownEnd, edge.Id >> 8, last + 1))
            + sink.Weigh(Key(Template.UnknownEnd, edge.Id >> 16, last + 2)) + sink.Weigh(Key(Template.UnknownEnd, edge.Id >> 24, last + 3))
            + sink.Weigh(Key(Template.UnknownEnd, edge.Id >> 8, 16))
            + (edge.Change == 0 ? 0 : sink.Weigh(Key(Template.UnknownChange, edge.ChangeId, edge.Id >> 16)));
    }

    [MethodImpl(Inline)]
    public static int UnknownStart<T>(T sink, Spans spans, int start) where T : IFeatureSink
    {
        uint first = spans.LettersFrom(start);
        return sink.Weigh(Key(Template.UnknownStart, first << 16, start == 0 ? 0 : 8u)) + sink.Weigh(Key(Template.UnknownStart, first << 8, 1))
            + sink.Weigh(Key(Template.UnknownStart, first, 2));
    }

    [MethodImpl(Inline)]
    public static int UnknownSpan<T>(T sink, Spans spans, int start, in Edge end, string tail) where T : IFeatureSink
    {
        uint place = (start == 0 ? 1 + 4 * spans.Capitals : 0) + (end.End == spans.Length ? 2u : 0);
        return sink.Weigh(Key(Template.UnknownLength, (uint)Math.Min(end.Kept - start + tail.Length, 16), place))
            + sink.Weigh(Key(Template.Unknown, spans.Hash(start, end.Kept, tail), 0));
    }

    // A listed stretch beside a position: its length, how much of the word lies beyond it, and its kind.
    private static uint Stretch(int length, int beyond, Marks marks) => (uint)(Math.Min(length, 7) | Math.Min(beyond, 3) << 3 | (int)marks << 5);

    [MethodImpl(Inline)]
    private static uint Key(Template template, uint a, uint b) => (uint)(Mix(template, a, b) >> (64 - Weights.RankerBits));

    [MethodImpl(Inline)]
    private static uint ScreenKey(Template template, uint a, uint b) => Weights.RankerCount + (uint)(Mix(template, a, b) >> (64 - Weights.ScreenBits));

    [MethodImpl(Inline)]
    private static ulong Mix(Template template, uint a, uint b) => ((ulong)a << 32 | (b + (uint)template * 0x3C6EF372)) * 0x9E3779B97F4A7C15;
}
