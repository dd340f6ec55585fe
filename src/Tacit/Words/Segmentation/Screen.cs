using System.Runtime.CompilerServices;
using static Tacit.Words.Segmentation.Features;

namespace Tacit.Words.Segmentation;

/// <summary>
/// A quick guess at whether the best cut has a boundary at a position; below zero the lattice does not try one. It is
/// fitted to the ranker's choices, has weights of its own, and spares most of the work.
/// </summary>
internal static class Screen
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Score<T>(T sink, Spans spans, int at) where T : IFeatureSink
    {
        ref var place = ref spans[at];
        uint left = spans.LettersBefore(at), right = spans.LettersFrom(at), before = spans.Before(at), after = spans.After(at);
        return sink.Weigh(Key(Template.TwoAndTwo, left >> 16, right << 16))
            + sink.Weigh(Key(Template.ThreeBefore, left >> 8, 0))
            + sink.Weigh(Key(Template.FourAfter, right, 0))
            + sink.Weigh(Key(Template.BeforeAndLetters, before, right << 16))
            + sink.Weigh(Key(Template.LetterAndAfter, after, left >> 24))
            + sink.Weigh(Key(Template.BeforeAndAfter, before, after))
            + sink.Weigh(Key(Template.InsideRoot, spans.Across(at, place.Root), 0))
            + sink.Weigh(Key(Template.WordBefore, spans.Hash(at - place.LongestBefore, at, ""), 0));
    }
}
