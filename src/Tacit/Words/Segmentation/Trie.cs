using System.Numerics;
using System.Runtime.CompilerServices;
using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

/// <summary>Spellings to numbers. A node's children lie side by side and are found by counting bits.</summary>
internal sealed class Trie
{
    public const int Root = 0, Nowhere = -1;

    /// <summary>The code of every character outside a to z. Such children are found in a dictionary.</summary>
    public const int OtherLetter = 26;

    private const int SortedByInsertion = 24, MarksShift = OtherLetter + 1, RunShift = 16, KeyShift = 46;
    private readonly Dictionary<(int Node, char Letter), int> otherChildren = [];
    private readonly Node[] nodes;
    private int count = 1;

    /// <param name="runs">The spellings.</param>
    /// <param name="extend">Given a spelling's value so far (0 at first) and one more of its entries, its new value.</param>
    public Trie(ReadOnlySpan<FormRun> runs, Func<int, int, int> extend)
    {
        int letters = 1, forms = 0;
        foreach (var run in runs) (letters, forms) = (letters + run.Length, forms + run.Text.Count(' ') + 1);

        // The pages that stay unused are never touched, so they take no memory. Pinned arrays have an allowance of
        // their own, so loading starts no collection.
        var order = GC.AllocateUninitializedArray<long>(2 * forms, pinned: true);
        nodes = GC.AllocateUninitializedArray<Node>(letters);
        forms = 0;
        for (int run = 0; run < runs.Length; run++)
        {
            foreach (var form in runs[run].Text.Split(' ')) order[forms++] = (long)run << RunShift | (uint)form.Start.Value;
        }
        Build(Root, runs, order.AsSpan(0, forms), order.AsSpan(forms), 0, extend);
    }

    public static int Code(char c) => (int)Math.Min((uint)(c - 'a'), OtherLetter);

    public int Value(int node) => nodes[node].Value;

    /// <summary>A bit for the code of each letter that leads on from the node.</summary>
    public uint Letters(int node) => nodes[node].Letters;

    public Marks Marks(int node) => (Marks)(nodes[node].Letters >> MarksShift);

    /// <summary>Copies each value's marks into its nodes, above the bits of the letters.</summary>
    public void Mark(Marks[] byValue)
    {
        foreach (ref var node in nodes.AsSpan(0, count)) node = node with { Letters = node.Letters | (uint)byValue[node.Value] << MarksShift };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Step(int node, char c)
    {
        ref var at = ref nodes[node];
        int code = Code(c);
        if ((at.Letters >> code & 1) == 0) return Nowhere;
        return code == OtherLetter ? StepToOther(node, c) : at.FirstChild + BitOperations.PopCount(at.Letters & ((1u << code) - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Walk(int node, ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length && node != Nowhere; i++) node = Step(node, text[i]);
        return node;
    }

    private int StepToOther(int node, char c) => otherChildren.GetValueOrDefault((node, c), Nowhere);

    // A radix sort from the first letter on. Each element of `order` is a sort key, a run, and a form's place in that run.
    private void Build(int node, ReadOnlySpan<FormRun> runs, Span<long> order, Span<long> spare, int depth, Func<int, int, int> extend)
    {
        if (order.Length == 1)
        {
            for (; Code(LetterOf(runs, order[0], depth)) is not OtherLetter and int code; depth++)
            {
                nodes[node] = new(1u << code, count, 0);
                node = count++;
            }
        }
        foreach (ref long item in order)
        {
            char c = LetterOf(runs, item, depth);
            item = (long)(c == ' ' ? 0 : Code(c) == OtherLetter ? OtherLetter + 1 + c : Code(c) + 1) << KeyShift | item & (1L << KeyShift) - 1;
        }
        Sort(order, spare);

        int value = 0, next = 0, child = count;
        uint letters = 0;
        for (; next < order.Length && Key(order[next]) == 0; next++) value = extend(value, runs[RunOf(order[next])].Entry);
        for (int i = next; i < order.Length; i++)
        {
            if (i > next && Key(order[i]) == Key(order[i - 1])) continue;
            letters |= 1u << Math.Min(Key(order[i]) - 1, OtherLetter);
            count++;
        }
        nodes[node] = new(letters, child, value);
        for (; next < order.Length; child++)
        {
            int key = Key(order[next]), end = next + 1;
            while (end < order.Length && Key(order[end]) == key) end++;
            if (key > OtherLetter) otherChildren[(node, (char)(key - OtherLetter - 1))] = child;
            Build(child, runs, order[next..end], spare, depth + 1, extend);
            next = end;
        }
    }

    private static int Key(long item) => (int)(item >> KeyShift);

    private static int RunOf(long item) => (int)((item & (1L << KeyShift) - 1) >> RunShift);

    // A space past the form's end.
    private static char LetterOf(ReadOnlySpan<FormRun> runs, long item, int depth)
    {
        ref readonly var run = ref runs[RunOf(item)];
        int at = (ushort)item + depth;
        return at < run.Length ? run.Source[run.Start + at] : ' ';
    }

    private static void Sort(Span<long> order, Span<long> spare)
    {
        if (order.Length <= SortedByInsertion)
        {
            for (int i = 1; i < order.Length; i++)
            {
                for (int j = i; j > 0 && order[j - 1] > order[j]; j--) (order[j - 1], order[j]) = (order[j], order[j - 1]);
            }
            return;
        }
        Span<int> starts = stackalloc int[OtherLetter + 3];
        foreach (long item in order) starts[Math.Min(Key(item), OtherLetter + 1) + 1]++;
        for (int i = 1; i < starts.Length; i++) starts[i] += starts[i - 1];
        foreach (long item in order) spare[starts[Math.Min(Key(item), OtherLetter + 1)]++] = item;
        spare[..order.Length].CopyTo(order);
        order[starts[OtherLetter]..].Sort();
    }

    private readonly record struct Node(uint Letters, int FirstChild, int Value);
}
