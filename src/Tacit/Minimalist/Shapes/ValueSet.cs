namespace Tacit.Minimalist.Shapes;

/// <summary>The values that an attribute may take: those listed, in order of number, or when negated all the others.</summary>
internal sealed record ValueSet(int[] Listed, bool Negated)
{
    public static readonly ValueSet Any = new([], Negated: true);

    public bool IsAny => Negated && Listed.Length == 0;

    public bool IsEmpty => !Negated && Listed.Length == 0;

    public bool IsSingle => !Negated && Listed.Length == 1;

    public bool Meets(ValueSet other)
    {
        if (Negated) return other.Negated || other.Meets(this);
        foreach (int value in Listed)
        {
            if (other.Listed.AsSpan().Contains(value) != other.Negated) return true;
        }
        return false;
    }

    public ValueSet Intersect(ValueSet other) => IsAny ? other : other.IsAny ? this : (Negated, other.Negated) switch
    {
        (true, true) => new([.. Listed.Union(other.Listed).Order()], true),
        (true, false) => other.Intersect(this),
        _ => Filtered(other),
    };

    private ValueSet Filtered(ValueSet other)
    {
        Span<int> kept = Listed.Length <= 256 ? stackalloc int[Listed.Length] : new int[Listed.Length];
        int count = 0;
        foreach (int value in Listed)
        {
            if (other.Listed.AsSpan().Contains(value) != other.Negated) kept[count++] = value;
        }
        return count == Listed.Length ? this : new(kept[..count].ToArray(), false);
    }
}

/// <summary>The variables of two expressions while they are being joined: Agree, as unification of sets of values.</summary>
internal sealed class Agreement(ValueSet[] variables)
{
    // Each variable's parent plus one; 0 for a root.
    private readonly int[] parents = new int[variables.Length];

    public int Count => variables.Length;

    public List<Clash> Clashes { get; } = [];

    public ValueSet this[int variable] => variables[Find(variable)];

    public int Find(int variable)
    {
        while (parents[variable] != 0) variable = parents[variable] - 1;
        return variable;
    }

    /// <summary>An attribute that only one of the two mentions agrees with anything. After a clash, each side keeps its own value. A shift says where a side's variables start.</summary>
    public void Agree(Feature probe, int probeShift, Feature goal, int goalShift)
    {
        foreach (var (attribute, own) in probe.Agree)
        {
            foreach (var (other, others) in goal.Agree)
            {
                if (other != attribute) continue;
                int variable = own + probeShift, theirs = others + goalShift;
                var both = this[variable].Intersect(this[theirs]);
                int root = Find(variable), joined = Find(theirs);
                if (both.IsEmpty) Clashes.Add(new(attribute, this[variable], this[theirs]));
                else (variables[root], parents[joined]) = (both, joined == root ? 0 : root + 1);
            }
        }
    }
}
