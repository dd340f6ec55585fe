using Tacit.Words.Notation;
using Tacit.Words.Theory;

namespace Tacit.Words.Machines;

/// <summary>What the resolution rules need to know about the top of the stack.</summary>
internal enum StackTop
{
    /// <summary>An empty position after an X′.</summary>
    Specifier,

    /// <summary>An empty position that waits for its head.</summary>
    Complement,
    Bar,

    /// <summary>A prefix inside a head that is not finished.</summary>
    InternalPrefix,
    Other,
}

/// <summary>
/// The parsing paper's two rules for conflicts. (23): with an empty specifier on top, reduce rather than shift a suffix.
/// (25): for an internal prefix reduce, to open the projection that it belongs in; for an external one, shift.
/// </summary>
internal static class Resolution
{
    public static bool Shifts(StackTop top, Item next) => top switch
    {
        StackTop.Specifier or StackTop.Bar => false,
        StackTop.Complement or StackTop.InternalPrefix => true,
        _ => !OpensProjection(next),
    };

    public static bool Reduces(Rule rule, StackTop top, Item? next) =>
        rule.Kind != RuleKind.Empty || top == StackTop.Bar || top == StackTop.Other && next is not null && OpensProjection(next);

    private static bool OpensProjection(Item next) => next.Entry.Kind is EntryKind.Root or EntryKind.InternalPrefix;
}
