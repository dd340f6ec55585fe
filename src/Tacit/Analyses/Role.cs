namespace Tacit;

/// <summary>Who does what: one argument of one predicate.</summary>
public sealed record Role
{
    internal Role(int predicate, string name, int argument) => (Predicate, Name, Argument) = (predicate, name, argument);

    /// <summary>The verb, as an index into <see cref="Result.Tokens"/>.</summary>
    public int Predicate { get; }

    /// <summary>Such as <c>agent</c>, <c>theme</c> or <c>recipient</c>.</summary>
    public string Name { get; }

    /// <summary>The argument's head word, as an index into <see cref="Result.Tokens"/>.</summary>
    public int Argument { get; }
}
