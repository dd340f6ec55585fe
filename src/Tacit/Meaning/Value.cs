namespace Tacit.Meaning;

/// <summary>A meaning that is worked out only when needed, and only once.</summary>
internal sealed class Thunk(Func<Value> compute)
{
    public Value Value => field ??= compute();

    public static Thunk Of(Value value) => new(() => value);
}

internal abstract record Value
{
    public sealed record Function(string Name, Func<Thunk, Value> Body) : Value;

    public sealed record Symbol(string Name) : Value;

    /// <summary><c>Origin</c> is whatever the caller gave with the word that heads the frame.</summary>
    public sealed record Frame(string? Head, (string? Key, Thunk Value)[] Parts, object? Origin = null) : Value;

    /// <summary>What cannot be reduced, since it waits on a variable or a hole: an application, or a <c>with</c>.</summary>
    public sealed record Stuck(Value Base, Thunk Operand, bool IsWith) : Value;

    public sealed record Hole(string Name) : Value
    {
        public Thunk? Filler { get; set; }
    }
}
