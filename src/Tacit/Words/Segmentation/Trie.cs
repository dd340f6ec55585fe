using System.Numerics;
using System.Runtime.CompilerServices;
using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

/// <summary>A place in a <see cref="Trie"/>. The default node is nowhere: it has no value, and every letter leads back to it.</summary>
/// <param name="Bits">A bit for the code of each letter that leads on, and the marks above those.</param>
/// <param name="FirstChild">The index of the first child.</param>
/// <param name="Value">The number of the spelling that ends here, or 0.</param>
internal readonly record struct Node(uint Bits, int FirstChild, int Value)
{
    public const int MarksShift = Trie.OtherLetter + 1;

    public bool Exists => Bits != 0;

    public Marks Marks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Marks)(Bits >> MarksShift);
    }
}

/// <summary>Spellings to numbers. A node's children lie side by side and are found by counting bits.</summary>
internal sealed class Trie
{
    /// <summary>The code of every character outside a to z. Such children are found in a dictionary.</summary>
    public const int OtherLetter = 26;

    private const int Nowhere = 0, Top = 1;
    private readonly Dictionary<(int FirstChild, char Letter), int> otherChildren;
    private readonly Node[] nodes;
    private readonly Range[] used;

    /// <param name="runs">The spellings.</param>
    /// <param name="extend">Given a spelling's value so far (0 at first) and one more of its entries, its new value. Two threads call it.</param>
    public Trie(List<FormRun> runs, Func<int, int, int> extend)
    {
        (nodes, var parts) = TrieBuilder.Build(runs, extend, Top);
        nodes[Nowhere] = default;
        (used, Longest) = ([.. parts.Select(part => part.Used)], parts.Max(part => part.Longest));
        otherChildren = new(parts.Sum(part => part.OtherChildren.Count));
        foreach (var (node, letter, child) in parts.SelectMany(part => part.OtherChildren)) otherChildren[(node, letter)] = child;
    }

    public static int Code(char c) => (int)Math.Min((uint)(c - 'a'), OtherLetter);

    /// <summary>The most characters in a spelling.</summary>
    public int Longest { get; }

    public Node Root => nodes[Top];

    /// <summary>Copies each value's marks into its nodes.</summary>
    public void Mark(Marks[] byValue)
    {
        foreach (var range in used)
        {
            foreach (ref var node in nodes.AsSpan(range)) node = node with { Bits = node.Bits | (uint)byValue[node.Value] << Node.MarksShift };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node Step(Node node, char c) => Code(c) is not OtherLetter and int code ? nodes[Child(node, code)] : StepToOther(node, c);

    /// <summary>Takes one step from each node, and gives a bit for each result that is listed.</summary>
    public uint StepAll(ReadOnlySpan<Node> from, char c, Span<Node> to) =>
        Code(c) == OtherLetter ? StepAllToOther(from, c, to) : StepAll(nodes, from, Code(c), to[..from.Length]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node Walk(Node node, ReadOnlySpan<char> text)
    {
        foreach (char c in text) node = Step(node, c);
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Child(in Node node, int code) => node.FirstChild + BitOperations.PopCount(node.Bits & ((1u << code) - 1)) & -(int)(node.Bits >> code & 1);

    // It has no branches, so the loads overlap.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static uint StepAll(Node[] nodes, ReadOnlySpan<Node> from, int code, Span<Node> to)
    {
        uint listed = 0;
        for (int i = from.Length - 1; i >= 0; i--)
        {
            var node = to[i] = nodes[Child(from[i], code)];
            listed = 2 * listed + (uint)(-node.Value >>> 31);
        }
        return listed;
    }

    private uint StepAllToOther(ReadOnlySpan<Node> from, char c, Span<Node> to)
    {
        uint listed = 0;
        for (int i = from.Length - 1; i >= 0; i--) listed = 2 * listed + ((to[i] = StepToOther(from[i], c)).Value == 0 ? 0 : 1u);
        return listed;
    }

    private Node StepToOther(Node node, char c) => nodes[(node.Bits >> OtherLetter & 1) == 0 ? Nowhere : otherChildren.GetValueOrDefault((node.FirstChild, c))];
}
