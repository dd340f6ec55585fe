namespace Tacit.Minimalist.Shapes;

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
