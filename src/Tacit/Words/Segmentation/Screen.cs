using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tacit.Words.Segmentation;

/// <summary>Decides where in a word the lattice should look at all. It spares most of the work.</summary>
internal static class Screen
{
    private const int ShortestKnown = 5, LongestEnding = 4;

    /// <summary>Marks where a morpheme may start, and where an unknown one may. With no weights, the first is anywhere.</summary>
    public static void Open(Spans spans, ScreenTable? weights)
    {
        for (int at = 1; at < spans.Length; at++) spans[at].IsOpen = weights is not { } table || Score(table, spans, at) >= 0;

        // A bit for how far back each position is that allows a guess.
        for (int at = 0, guessable = 0; at < spans.Length; at++, guessable <<= 1)
        {
            ref var place = ref spans[at];
            if (spans.IsStartOfPart(at) || place.IsJoiner) place.IsOpen = place.AllowsGuess = !place.IsJoiner;
            if (!place.IsOpen) continue;
            for (int lengths = guessable & (int)place.ListedBefore; lengths != 0; lengths &= lengths - 1)
                place.AllowsGuess |= (spans.MarksOf(at - BitOperations.TrailingZeroCount(lengths), at) & Marks.Stem) != 0;
            guessable |= place.AllowsGuess ? 1 : 0;
        }
    }

    /// <summary>The word is in the dictionary, with or without one more short suffix, so no part of it is an unknown root.</summary>
    public static bool IsKnown(Spans spans)
    {
        int listed = spans[0].LongestAfter;
        if (spans.HasJoiner || (spans.MarksOf(0, listed) & Marks.Word) == 0) return false;
        return listed == spans.Length || listed >= Math.Max(ShortestKnown, spans.Length - LongestEnding) && (spans.MarksOf(listed, spans.Length) & Marks.Suffix) != 0;
    }

    /// <summary>A quick guess at whether the best cut has a boundary here: no, if below zero. It is fitted to the ranker's choices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Score<T>(T sink, Spans spans, int at) where T : IFeatureSink
    {
        ref var place = ref spans[at];
        uint left = spans.LettersBefore(at), right = spans.LettersFrom(at), before = place.Before, after = place.After;
        int beyond = at - spans[0].LongestAfter;
        return sink.Weigh(Template.TwoAndTwo, left >> 16, right << 16)
            + sink.Weigh(Template.ThreeBefore, left >> 8, 0)
            + sink.Weigh(Template.FourAfter, right, 0)
            + sink.Weigh(Template.BeforeAndLetters, before, right << 16)
            + sink.Weigh(Template.LetterAndAfter, after, left >> 24)
            + sink.Weigh(Template.FirstWord, spans[0].After, (uint)(Spans.Least(beyond, 3) - Spans.Least(beyond + 4, 0)))
            + sink.Weigh(Template.BeforeAndAfter, before, after)
            + sink.Weigh(Template.WordAfter, spans.Hash(at, at + place.LongestAfter), 0)
            + sink.Weigh(Template.WordBefore, spans.Hash(at - place.LongestBefore, at), 0);
    }
}
