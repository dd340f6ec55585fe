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
