using System.Runtime.CompilerServices;

namespace Tacit.Words.Segmentation;

/// <summary>Takes features: to add up their weights when ranking, or to note them when fitting.</summary>
internal interface IFeatureSink
{
    int Weigh(Template template, uint a, uint b);
}

/// <summary>The kinds of feature. Their order is part of the hash, and so of the weights' version.</summary>
internal enum Template : uint
{
    TwoAndTwo, ThreeAndOne, OneAndThree, ThreeAndThree, FourBefore, FourAfter, BeforeAndAfter, WordBefore, WordAfter, Morpheme,
    MorphemeInPlace, ShapeInPlace, SplitsWord, WordSoFar, Change, ChangedMorpheme, ChangedShape, SuffixAfterLetter,
    SuffixAfterLetters, PrefixBefore, RootEnd, RootStart, Classes, ShapeThenKind, KindThenShape, KindThenMorpheme,
    ChangeThenClass, Misspelt, EndThenClass, MorphemeThenKind, Morphemes, ShapeThenClass, ClassThenShape, PairIsWord,
    UnknownEndFour, UnknownEndThreeInPlace, UnknownEndTwo, UnknownEndOne, UnknownEndThree, UnknownChange, UnknownStartTwo,
    UnknownStartThree, UnknownStartFour, UnknownLength, Unknown, UnknownParts, ThreeBefore, BeforeAndLetters, LetterAndAfter,
    FirstWord,
}

/// <summary>Names a feature by a hash of its kind and its two values.</summary>
internal static class Features
{
    public static uint Combine(uint a, uint b) => (a * 0x9E3779B1 >>> 7 ^ a * 0x2C1B3C6D) + b * 0x85EBCA6B;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Key(Template template, uint a, uint b) => (uint)((a + (ulong)template * 0x3C6EF372A54FF53B) * 0x9E3779B97F4A7C15 + b * 0xC2B2AE3D27D4EB4F >> 32);
}

internal readonly struct WeightTable(sbyte[] weights) : IFeatureSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Weigh(Template template, uint a, uint b)
    {
        uint key = Features.Key(template, a, b), slot = Weights.RankerSlot(key);
        return weights[slot] & ((byte)(weights[slot + 1] ^ Weights.Check(key)) - 1) >> 31;
    }
}

internal readonly struct ScreenTable(sbyte[] weights) : IFeatureSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Weigh(Template template, uint a, uint b) => weights[Weights.ScreenSlot(Features.Key(template, a, b))];
}
