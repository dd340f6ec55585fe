using System.Runtime.CompilerServices;

namespace Tacit.Words.Segmentation;

/// <summary>
/// The features of a linear semi-Markov model over a word's cuts. They look at one morpheme, at two neighbours and at
/// the letters round a boundary, so the best cut is found in one pass and no whole analysis is ever remembered.
/// </summary>
internal static class Ranker
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>What stands round a boundary, whatever morphemes meet there.</summary>
    [MethodImpl(Inline)]
    public static int Boundary<T>(T sink, Spans spans, int at) where T : IFeatureSink
    {
        if (at == 0) return 0;
        ref var place = ref spans[at];
        uint left = spans.LettersBefore(at), right = spans.LettersFrom(at);
        return sink.Weigh(Template.TwoAndTwo, left >> 16, right << 16)
            + sink.Weigh(Template.ThreeAndOne, left >> 8, right << 24)
            + sink.Weigh(Template.OneAndThree, left >> 24, right << 8)
            + sink.Weigh(Template.ThreeAndThree, left >> 8, right << 8)
            + sink.Weigh(Template.FourBefore, left, 0)
            + sink.Weigh(Template.FourAfter, right, 0)
            + sink.Weigh(Template.BeforeAndAfter, place.Before, place.After)
            + sink.Weigh(Template.WordBefore, spans.Hash(at - place.LongestBefore, at), 0)
            + sink.Weigh(Template.WordAfter, spans.Hash(at, at + place.LongestAfter), 0);
    }

    /// <summary>A listed morpheme.</summary>
    [MethodImpl(Inline)]
    public static int Morpheme<T>(T sink, Spans spans, in Edge edge, string tail) where T : IFeatureSink
    {
        uint place = (edge.Start == 0 ? 1u : 0) + (edge.End == spans.Length ? 2u : 0) + (spans.Capitals == 0 ? 0 : 4u);
        uint words = (uint)(spans.MarksOf(0, spans.Length) & Marks.Word) + 2 * (uint)(spans.MarksOf(edge.Start, spans.Length) & Marks.Word)
            + 4 * (uint)(spans.MarksOf(0, edge.Start) & Marks.Word);
        uint before = spans.LettersBefore(edge.Start);
        int score = sink.Weigh(Template.Morpheme, edge.Id, 0)
            + sink.Weigh(Template.MorphemeInPlace, edge.Id, place & 3)
            + sink.Weigh(Template.ShapeInPlace, edge.Shape, place)
            + sink.Weigh(Template.SplitsWord, words, place * 4 + (uint)edge.Kind)
            + sink.Weigh(Template.WordSoFar, edge.Class, (uint)(spans.MarksOf(0, edge.Kept, tail) & (Marks.Word | Marks.Root | Marks.Everyday)) + 8 * (place & 1));
        if (edge.Change != 0)
        {
            score += sink.Weigh(Template.Change, edge.ChangeId, (uint)edge.Kind * 8 + (uint)Spans.Least(edge.Kept - edge.Start, 7))
                + sink.Weigh(Template.ChangedMorpheme, edge.Id, edge.ChangeId)
                + sink.Weigh(Template.ChangedShape, edge.Shape, edge.ChangeId);
        }
        if (edge.Kind == PieceKind.Suffix)
            return score + sink.Weigh(Template.SuffixAfterLetter, edge.Id, before >> 24) + sink.Weigh(Template.SuffixAfterLetters, edge.Id, before >> 16);
        if (edge.Kind == PieceKind.Prefix) return score + sink.Weigh(Template.PrefixBefore, edge.Id, spans[edge.End].After);
        return score + sink.Weigh(Template.RootEnd, spans.LettersBefore(edge.Kept, tail) >> 8, 0) + sink.Weigh(Template.RootStart, spans.LettersFrom(edge.Start) << 8, 0);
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
        ulong fit = left.Kind == PieceKind.Prefix ? left.Selects & right.Categories : left.Categories & (right.Kind == PieceKind.Suffix ? right.Selects : right.Categories);
        uint manner = (fit != 0 ? 4u : 0) + (left.Joined ? 8u : 0) + (right.Next == Edge.None && right.Kind != PieceKind.Unknown ? 16u : 0);
        int score = sink.Weigh(Template.Classes, left.Class, right.Class)
            + sink.Weigh(Template.ShapeThenKind, left.Shape, manner + (uint)right.Kind)
            + sink.Weigh(Template.KindThenShape, right.Shape, manner + (uint)left.Kind)
            + sink.Weigh(Template.KindThenMorpheme, right.Kind == PieceKind.Unknown ? 0 : right.Id, (uint)left.Kind);
        if (left.Change != 0) score += sink.Weigh(Template.ChangeThenClass, left.ChangeId, right.Class);
        if (misspelt) score += sink.Weigh(Template.Misspelt, (uint)left.Kind, 0);
        if (left.Kind == PieceKind.Unknown) return score + sink.Weigh(Template.EndThenClass, left.Id >> 16, right.Class);
        score += sink.Weigh(Template.MorphemeThenKind, left.Id, (uint)right.Kind);
        return right.Kind == PieceKind.Unknown ? score : score
            + sink.Weigh(Template.Morphemes, left.Id, right.Id)
            + sink.Weigh(Template.ShapeThenClass, left.Shape, right.Class)
            + sink.Weigh(Template.ClassThenShape, left.Class, right.Shape)
            + sink.Weigh(Template.PairIsWord, left.Kind == PieceKind.Prefix ? left.Id : right.Class, (uint)(together & (Marks.Word | Marks.Root | Marks.Everyday)));
    }

    /// <summary>How an unknown root ends. Its <see cref="Edge.Id"/> is its last four letters.</summary>
    [MethodImpl(Inline)]
    public static int UnknownEnd<T>(T sink, Spans spans, in Edge edge) where T : IFeatureSink
    {
        uint last = edge.End == spans.Length ? 1u : 0;
        return sink.Weigh(Template.UnknownEndFour, edge.Id, 0) + sink.Weigh(Template.UnknownEndThreeInPlace, edge.Id >> 8, last)
            + sink.Weigh(Template.UnknownEndTwo, edge.Id >> 16, last) + sink.Weigh(Template.UnknownEndOne, edge.Id >> 24, last)
            + sink.Weigh(Template.UnknownEndThree, edge.Id >> 8, 0)
            + (edge.Change == 0 ? 0 : sink.Weigh(Template.UnknownChange, edge.ChangeId, edge.Id >> 16));
    }

    [MethodImpl(Inline)]
    public static int UnknownStart<T>(T sink, Spans spans, int start) where T : IFeatureSink
    {
        uint first = spans.LettersFrom(start);
        return sink.Weigh(Template.UnknownStartTwo, first << 16, start == 0 ? 0 : 1u) + sink.Weigh(Template.UnknownStartThree, first << 8, 0)
            + sink.Weigh(Template.UnknownStartFour, first, 0);
    }

    [MethodImpl(Inline)]
    public static int UnknownSpan<T>(T sink, Spans spans, int start, in Edge end, string tail) where T : IFeatureSink
    {
        uint place = (start == 0 ? 1 + 4 * spans.Capitals : 0) + (end.End == spans.Length ? 2u : 0);
        int length = end.Kept - start;
        ref var after = ref spans[end.Kept];
        var beforeLast = spans.MarksOf(start, Math.Max(start, end.Kept - after.LongestBefore));
        return sink.Weigh(Template.UnknownLength, (uint)Spans.Least(length + tail.Length, 16), place)
            + sink.Weigh(Template.Unknown, spans.Hash(start, end.Kept, tail), 0)
            + sink.Weigh(Template.UnknownParts, after.Before & Spans.LengthAndKind, (uint)(beforeLast & (Marks.Stem | Marks.Root)));
    }
}
