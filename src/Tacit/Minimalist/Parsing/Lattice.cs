using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>An entry between two points of the input. A silent one starts and ends at 0.</summary>
internal sealed record Leaf(int Start, int End, Item Item)
{
    public bool IsSilent => Start == End;

    /// <summary>The index of its token.</summary>
    public int Token { get; init; } = -1;

    /// <summary>How a tree shows it.</summary>
    public string Text { get => field ?? string.Join(' ', Item.Entry.Words); init; }

    /// <summary>What <c>self</c> names.</summary>
    public string Self => Text is ['"', ..] ? Text : Text.Replace(' ', '-').ToLowerInvariant();

    /// <summary>An ending with no sound, such as that of a singular noun. It has a place in the lattice all the same.</summary>
    public bool IsZero { get; init; }

    /// <summary>The word's own structure, if it has any.</summary>
    public Func<Tree?>? Structure { get; init; }

    /// <summary>Added to the entry's own weight.</summary>
    public float Weight { get; init; }

    /// <summary>Worth telling the user if an analysis has this leaf.</summary>
    public string? Note { get; init; }

    /// <summary>For a stand-in that explains a rejection, the phrase that it stands for.</summary>
    public bool IsMissing { get; init; }
}

/// <summary>The input as points and the entries between them. Points are numbered so that every leaf leads forward; a path from 0 to the last is a reading.</summary>
internal sealed record Lattice(int Length, List<Leaf> Leaves, IReadOnlyList<string> Tokens)
{
    /// <summary>A lattice in which each position may hold any of some words.</summary>
    public static Lattice Of(Lexicon lexicon, int[][] words, IReadOnlyList<string> tokens) => new(words.Length,
    [
        .. from start in Enumerable.Range(0, words.Length)
           from word in words[start]
           from item in lexicon.StartingWith(word)
           where start + item.Words.Length <= words.Length && item.Words.Index().All(own => words[start + own.Index].AsSpan().BinarySearch(own.Item) >= 0)
           select new Leaf(start, start + item.Words.Length, item) { Token = start },
    ], tokens);
}
