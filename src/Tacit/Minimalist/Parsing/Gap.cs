namespace Tacit.Minimalist.Parsing;

/// <summary>
/// Stands for any travelling phrase of one shape, until the move that lands it brings in a real one. Without it, every
/// clause would be built again for each phrase to its left that could be its subject.
/// </summary>
internal sealed class Gap(int number)
{
    /// <summary>Not a stretch of the input: it ends at 0, and so may wait to the left of anything.</summary>
    public int Span { get; } = number + 1 << 16;

    public List<int> Fillers { get; } = [];

    /// <summary>The items that would land it, each with its move.</summary>
    public List<(int Item, Shapes.Plan Plan)> Landings { get; } = [];

    public static bool Is(int span) => span > 0 && (span & 0xFFFF) == 0;

    public static int NumberOf(int span) => (span >> 16) - 1;
}
