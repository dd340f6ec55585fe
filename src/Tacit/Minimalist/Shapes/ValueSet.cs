namespace Tacit.Minimalist.Shapes;

/// <summary>The values that an attribute may take: those listed, in order of number, or when negated all the others.</summary>
internal sealed record ValueSet(int[] Listed, bool Negated)
{
    public static readonly ValueSet Any = new([], Negated: true);

    public bool IsAny => Negated && Listed.Length == 0;

    public bool IsEmpty => !Negated && Listed.Length == 0;

    public bool IsSingle => !Negated && Listed.Length == 1;

    public ValueSet Intersect(ValueSet other) => IsAny ? other : other.IsAny ? this : (Negated, other.Negated) switch
    {
        (true, true) => new([.. Listed.Union(other.Listed).Order()], true),
        (true, false) => other.Intersect(this),
        _ => new(Array.FindAll(Listed, value => other.Listed.AsSpan().Contains(value) != other.Negated), false),
    };
}

/// <summary>The variables of two expressions while they are being joined: Agree, as unification of sets of values.</summary>
internal sealed class Agreement(ValueSet[] variables)
{
    private readonly int[] parents = [.. Enumerable.Range(0, variables.Length)];

    public List<Clash> Clashes { get; } = [];

    public ValueSet this[int variable] => variables[Find(variable)];

    public int Find(int variable) => parents[variable] == variable ? variable : Find(parents[variable]);

    /// <summary>An attribute that only one of the two mentions agrees with anything. After a clash, each side keeps its own value.</summary>
    public void Agree(Feature probe, Feature goal)
    {
        foreach (var (attribute, variable) in probe.Agree)
        {
            foreach (var (other, theirs) in goal.Agree)
            {
                if (other != attribute) continue;
                var both = this[variable].Intersect(this[theirs]);
                if (both.IsEmpty) Clashes.Add(new(attribute, this[variable], this[theirs]));
                else variables[parents[Find(theirs)] = Find(variable)] = both;
            }
        }
    }
}
