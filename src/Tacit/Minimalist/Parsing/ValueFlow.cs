using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>
/// Relevance again, now with attributes: it follows the values that a sentence's words can give up through the entries,
/// and those that a sentence can use back down. So the heads of a passive are left out when no verb is a participle.
/// Sets of values are bits, shared when there are too many, which can only keep an entry that might have gone.
/// </summary>
internal sealed class ValueFlow
{
    private readonly Dictionary<int, int> bitsByValue = [];
    private readonly Dictionary<int, List<(int Attribute, int Slot)>> slotsByKey = [];
    private readonly Node[] heads, roots;
    private readonly int slotCount, mostVariables;

    public ValueFlow(Lexicon lexicon)
    {
        List<FeatureList> lists = [.. lexicon.Heads.Select(head => head.List), .. lexicon.Adjunctions.Select(rule => rule.List), .. lexicon.Starts];
        foreach (var feature in lists.SelectMany(list => list.Features))
        {
            // The first slot, of no attribute, says whether there is any such feature at all.
            if (!slotsByKey.TryGetValue(feature.Key, out var slots)) slotsByKey[feature.Key] = slots = [(-1, slotCount++)];
            foreach (var (attribute, _) in feature.Agree)
            {
                if (!slots.Exists(slot => slot.Attribute == attribute)) slots.Add((attribute, slotCount++));
            }
        }
        mostVariables = lists.Max(list => list.Variables.Length) + 1;
        heads = [.. lexicon.Heads.Select(head => NodeOf(head.List, head.Features.Where(feature => feature.IsNeeded),
            head.Features.Where(feature => feature.Kind.IsGiven()), head.Features.Where(feature => feature.Kind == FeatureKind.Category), head.Features.Where(feature => feature.Kind.Selects())))];
        roots = [.. lexicon.Starts.Select(start => NodeOf(start, [], [], [], start.Features)), .. lexicon.Adjunctions.Select(rule => NodeOf(rule.List, [rule.Host[0]], [], [], [rule.Adjunct[0]]))];
    }

    public List<Leaf> Narrow(List<Leaf> leaves)
    {
        if (mostVariables == 1) return leaves;
        bool[] isKept = new bool[heads.Length];
        List<int> live = new(leaves.Count);
        foreach (var leaf in leaves)
        {
            if (!isKept[leaf.Item.Head.Number]) live.Add(leaf.Item.Head.Number);
            isKept[leaf.Item.Head.Number] = true;
        }
        UInt128[] given = new UInt128[slotCount], wanted = new UInt128[slotCount], values = new UInt128[mostVariables];
        for (bool grew = true; grew;)
        {
            grew = false;
            foreach (int head in live) grew |= heads[head].Start(values, given) && Spread(heads[head].Gives, values, given);
        }
        foreach (var node in roots) _ = node.Start(values, given) && Spread(node.Selects, values, wanted);
        for (bool grew = true; grew;)
        {
            grew = false;
            for (int i = live.Count - 1; i >= 0; i--)
            {
                var node = heads[live[i]];
                isKept[live[i]] = node.Start(values, given) && Restrict(node.Category, values, wanted);
                grew |= isKept[live[i]] && Spread(node.Selects, values, wanted);
            }
        }
        leaves.RemoveAll(leaf => !isKept[leaf.Item.Head.Number]);
        return leaves;
    }

    private static bool Restrict(Link[] links, UInt128[] values, UInt128[] slots)
    {
        foreach (var (slot, variable) in links)
        {
            if ((variable == Link.Free ? slots[slot] : values[variable] &= slots[slot]) == 0) return false;
        }
        return true;
    }

    private static bool Spread(Link[] links, UInt128[] values, UInt128[] slots)
    {
        bool grew = false;
        foreach (var (slot, variable) in links)
        {
            var before = slots[slot];
            grew |= (slots[slot] |= variable == Link.Free ? UInt128.MaxValue : values[variable]) != before;
        }
        return grew;
    }

    private Node NodeOf(FeatureList list, IEnumerable<Feature> needs, IEnumerable<Feature> gives, IEnumerable<Feature> category, IEnumerable<Feature> selects) =>
        new(Array.ConvertAll(list.Variables, Bits), Links(needs), Links(gives), Links(category), Links(selects));

    private UInt128 Bits(ValueSet values)
    {
        UInt128 bits = 0;
        foreach (int value in values.Listed)
        {
            bitsByValue.TryAdd(value, bitsByValue.Count % 128);
            bits |= UInt128.One << bitsByValue[value];
        }
        return values.Negated ? UInt128.MaxValue : bits;
    }

    private Link[] Links(IEnumerable<Feature> features)
    {
        List<Link> links = [];
        foreach (var feature in features)
        {
            foreach (var (attribute, slot) in slotsByKey[feature.Key])
                links.Add(new(slot, Array.FindIndex(feature.Agree, pair => pair.Attribute == attribute) is >= 0 and int at ? feature.Agree[at].Variable : Link.Free));
        }
        return [.. links];
    }

    /// <summary>An attribute of a category or licensee, and the entry's variable for it.</summary>
    private readonly record struct Link(int Slot, int Variable)
    {
        public const int Free = -1;
    }

    private sealed record Node(UInt128[] Values, Link[] Needs, Link[] Gives, Link[] Category, Link[] Selects)
    {
        /// <summary>Sets its variables to what is left of them once its needs are met; false if they cannot be.</summary>
        public bool Start(UInt128[] values, UInt128[] given)
        {
            Values.AsSpan().CopyTo(values);
            return Restrict(Needs, values, given);
        }
    }
}
