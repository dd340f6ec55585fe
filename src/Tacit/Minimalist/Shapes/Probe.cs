namespace Tacit.Minimalist.Shapes;

/// <summary>
/// The values of one feature's attributes. Many shapes start with the same, so one remembered comparison turns away
/// most pairs that cannot agree before a plan is looked for.
/// </summary>
internal sealed class Probe(Feature feature, ValueSet[] variables, int number = 0)
{
    /// <summary>In place of an attribute that clashes.</summary>
    public const int Agrees = -1;

    private readonly (int Attribute, ValueSet Values)[] attributes = Array.ConvertAll(feature.Agree, pair => (pair.Attribute, variables[pair.Variable]));
    private readonly int number = number;

    // By the other's number: 0 if not yet compared, else two more than the answer.
    private int[] known = [];

    /// <summary>An attribute on which they clash. The two must be of one table and one category.</summary>
    public int ClashWith(Probe other)
    {
        // A race between threads can only lose an answer, which is then worked out again.
        int[] answers = known;
        if (other.number >= answers.Length)
        {
            Array.Resize(ref answers, 2 * other.number + 16);
            known = answers;
        }
        ref int answer = ref answers[other.number];
        if (answer == 0) answer = Compare(other) + 2;
        return answer - 2;
    }

    public bool Meets(Probe other) => Compare(other) == Agrees;

    private int Compare(Probe other)
    {
        foreach (var (attribute, values) in attributes)
        {
            foreach (var (theirs, others) in other.attributes)
            {
                if (theirs == attribute && !values.Meets(others)) return attribute;
            }
        }
        return Agrees;
    }
}
