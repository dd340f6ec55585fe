namespace Tacit.Phrases.Rules;

/// <summary>Which symbols can be the first pronounced daughter of which, features aside. Parsers use it to skip hopeless items.</summary>
internal sealed class LeftCorners
{
    private readonly ILookup<int, int> mothers, daughters;
    private readonly int categories;

    public LeftCorners(Rule[] rules, int categories)
    {
        this.categories = categories;
        var mayBeEmpty = new HashSet<int>();
        for (int known = -1; known < mayBeEmpty.Count;)
        {
            known = mayBeEmpty.Count;
            foreach (var rule in rules.Where(rule => rule.Right.All(daughter => mayBeEmpty.Contains(daughter.Symbol)))) mayBeEmpty.Add(rule.Left.Symbol);
        }
        var corners = rules.SelectMany(rule => rule.Right.Take(1 + rule.Right.TakeWhile(d => mayBeEmpty.Contains(d.Symbol)).Count()).Select(d => (Mother: rule.Left.Symbol, Daughter: d.Symbol))).Distinct().ToList();
        (mothers, daughters) = (corners.ToLookup(c => c.Daughter, c => c.Mother), corners.Where(c => c.Daughter >= 0).ToLookup(c => c.Mother, c => c.Daughter));
    }

    /// <summary>The categories that can start with one of these words.</summary>
    public bool[] Above(IEnumerable<int> words) => Closure(words.SelectMany(word => mothers[~word]), mothers);

    /// <summary>These categories, and those that one of them can start with.</summary>
    public bool[] Below(IEnumerable<int> expected) => Closure(expected, daughters);

    private bool[] Closure(IEnumerable<int> first, ILookup<int, int> next)
    {
        bool[] reached = new bool[categories];
        for (var pending = new Stack<int>(first); pending.TryPop(out int category);)
        {
            if (reached[category]) continue;
            reached[category] = true;
            foreach (int other in next[category]) pending.Push(other);
        }
        return reached;
    }
}
