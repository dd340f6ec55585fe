using Tacit.Words.Notation;

namespace Tacit.Words.Theory;

internal enum Fault
{
    /// <summary>The base has the right category and the wrong features.</summary>
    Selection,
    Linking,
    UniqueFeature,
    AdjunctIdentification,
    Parameter,
    PrefixOrder,
    Incomplete,
    Inflected,
    Category,
    Compound,
}

/// <summary>A broken condition, as data. It is put into words only when someone asks why.</summary>
/// <param name="Fault">The condition.</param>
/// <param name="Item">The affix or head that imposes it.</param>
/// <param name="Base">The phrase that fails it.</param>
/// <param name="Wanted">The selection that was not met, or the features at fault in its <c>With</c>.</param>
internal sealed record Violation(Fault Fault, Item Item, Phrase Base, Selection Wanted = default)
{
    /// <summary>Near misses cost least, so that they are the ones explained.</summary>
    public int Cost => Fault switch
    {
        Fault.Category or Fault.Compound => 4,
        Fault.Inflected or Fault.Incomplete => 3,
        Fault.Parameter => 2,
        _ => 1,
    };
}
