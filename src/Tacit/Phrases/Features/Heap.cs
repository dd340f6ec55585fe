using System.Runtime.InteropServices;
using Tacit.Text;

namespace Tacit.Phrases.Features;

/// <summary>Two values that would not unify, and the feature that they are values of.</summary>
internal readonly record struct Clash(int Feature, int Left, int Right);

/// <summary>
/// Scratch space in which feature structures are unified. A value is a node here, or if negative the complement of an
/// atom's number. Outside, structures are kept as arrays of numbers that are equal just when the structures are alike.
/// </summary>
internal sealed class Heap
{
    /// <summary>The features that every grammar has.</summary>
    public const int TypeFeature = 0, SlashFeature = 1;

    /// <summary>Stands for the slash of a category that has none.</summary>
    public const int Absent = int.MinValue;

    private const int NewVariable = -1, NewStructure = -2, FirstReference = -3, IsVariable = -1;
    private readonly List<Node> nodes = [];
    private readonly List<(int Feature, int Value)> arcs = [];
    private readonly List<(int Node, Node Before)> trail = [];
    private readonly Stack<Clash> pending = [];
    private readonly List<int> seen = [], code = [];
    private int stamp;

    /// <summary>A point that <see cref="Undo"/> can go back to.</summary>
    public int Mark => trail.Count;

    public void Clear()
    {
        nodes.Clear();
        arcs.Clear();
        trail.Clear();
    }

    public int Variable() => Add(0, IsVariable);

    /// <param name="features">In the order of their numbers.</param>
    public int Structure(ReadOnlySpan<(int Feature, int Value)> features)
    {
        arcs.AddRange(features);
        return Add(arcs.Count - features.Length, features.Length);
    }

    public int Find(int value)
    {
        while (value >= 0 && nodes[value].Forward != value) value = nodes[value].Forward;
        return value;
    }

    public bool IsUnbound(int value) => Find(value) is >= 0 and int node && nodes[node].Count == IsVariable;

    public (int Feature, int Value)[] Features(int value) =>
        Find(value) is >= 0 and int node && nodes[node].Count > 0 ? CollectionsMarshal.AsSpan(arcs).Slice(nodes[node].Start, nodes[node].Count).ToArray() : [];

    /// <param name="a">One value.</param>
    /// <param name="b">The other.</param>
    /// <param name="clashes">If given, gets every clash, where otherwise the first ends the attempt.</param>
    public bool Unify(int a, int b, List<Clash>? clashes = null)
    {
        bool unified = true;
        pending.Clear();
        for (pending.Push(new(TypeFeature, a, b)); pending.TryPop(out var pair);)
        {
            (a, b) = (Find(pair.Left), Find(pair.Right));
            if (a == b) continue;
            if (a != Absent && b != Absent && (IsUnbound(a) || IsUnbound(b)))
            {
                if (IsUnbound(a)) Set(a, nodes[a] with { Forward = b });
                else Set(b, nodes[b] with { Forward = a });
            }
            else if (a >= 0 && b >= 0) Merge(a, b);
            else
            {
                if (clashes is null) return false;
                clashes.Add(new(pair.Feature, a, b));
                unified = false;
            }
        }
        return unified;
    }

    public void Undo(int mark)
    {
        for (int i = trail.Count - 1; i >= mark; i--) nodes[trail[i].Node] = trail[i].Before;
        trail.RemoveRange(mark, trail.Count - mark);
    }

    /// <summary>Copies values out, with what they share. The span holds until the next call.</summary>
    /// <param name="values">What to copy.</param>
    /// <param name="variables">Unbound variables that will be supplied again on loading.</param>
    public ReadOnlySpan<int> Encode(ReadOnlySpan<int> values, ReadOnlySpan<int> variables = default)
    {
        code.Clear();
        stamp++;
        int numbered = 0;
        foreach (int variable in variables) nodes[variable] = nodes[variable] with { Stamp = stamp, Number = numbered++ };
        foreach (int value in values) Write(value, ref numbered);
        return CollectionsMarshal.AsSpan(code);
    }

    /// <summary>Copies values in, and adds them to a list.</summary>
    public void Load(ReadOnlySpan<int> encoded, List<int> values, ReadOnlySpan<int> variables = default)
    {
        seen.Clear();
        seen.AddRange(variables);
        for (int at = 0; at < encoded.Length;) values.Add(Read(encoded, ref at));
    }

    /// <summary>Copies in the first value only.</summary>
    public int Load(ReadOnlySpan<int> encoded, ReadOnlySpan<int> variables = default)
    {
        seen.Clear();
        seen.AddRange(variables);
        int at = 0;
        return Read(encoded, ref at);
    }

    // As in NLTK, a category with no slash is not open to one.
    private void Merge(int a, int b)
    {
        Node left = nodes[a], right = nodes[b];
        int start = arcs.Count;
        for (int i = left.Start, j = right.Start, leftEnd = i + left.Count, rightEnd = j + right.Count; i < leftEnd || j < rightEnd;)
        {
            int order = i == leftEnd ? 1 : j == rightEnd ? -1 : arcs[i].Feature.CompareTo(arcs[j].Feature);
            var arc = order <= 0 ? arcs[i] : arcs[j];
            if (order == 0 ? arc.Value != arcs[j].Value : arc.Feature == SlashFeature) pending.Push(new(arc.Feature, order <= 0 ? arc.Value : Absent, order >= 0 ? arcs[j].Value : Absent));
            arcs.Add(arc);
            (i, j) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }
        Set(a, left with { Start = start, Count = arcs.Count - start });
        Set(b, right with { Forward = a });
    }

    private void Write(int value, ref int numbered)
    {
        value = Find(value);
        if (value < 0 || nodes[value].Stamp == stamp)
        {
            code.Add(value < 0 ? ~value : FirstReference - nodes[value].Number);
            return;
        }
        var node = nodes[value] = nodes[value] with { Stamp = stamp, Number = numbered++ };
        code.Add(node.Count == IsVariable ? NewVariable : NewStructure);
        if (node.Count == IsVariable) return;
        Stacks.Check();
        code.Add(node.Count);
        for (int i = node.Start; i < node.Start + node.Count; i++)
        {
            code.Add(arcs[i].Feature);
            Write(arcs[i].Value, ref numbered);
        }
    }

    private int Read(ReadOnlySpan<int> encoded, ref int at)
    {
        int head = encoded[at++];
        if (head >= 0) return ~head;
        if (head <= FirstReference) return seen[FirstReference - head];
        int start = arcs.Count, count = head == NewVariable ? IsVariable : encoded[at++], node = Add(start, count);
        seen.Add(node);
        if (count <= 0) return node;
        Stacks.Check();
        CollectionsMarshal.SetCount(arcs, start + count);
        for (int i = start; i < start + count; i++)
        {
            int feature = encoded[at++];
            arcs[i] = (feature, Read(encoded, ref at));
        }
        return node;
    }

    private void Set(int node, Node value)
    {
        trail.Add((node, nodes[node]));
        nodes[node] = value;
    }

    private int Add(int start, int count)
    {
        nodes.Add(new(nodes.Count, start, count, 0, 0));
        return nodes.Count - 1;
    }

    private readonly record struct Node(int Forward, int Start, int Count, int Stamp, int Number);
}
