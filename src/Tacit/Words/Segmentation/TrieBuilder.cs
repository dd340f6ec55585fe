using System.Runtime.InteropServices;
using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

/// <summary>
/// Lays out part of a <see cref="Trie"/> by a radix sort from the first letter on. What it sorts are items: a sort key,
/// the index of a run, and a form's place in that run, packed in that order.
/// </summary>
internal sealed class TrieBuilder(List<FormRun> runs, Func<int, int, int> extend, Node[] nodes, int first)
{
    private const int OtherLetter = Trie.OtherLetter, SortedByInsertion = 24, RunShift = 16, KeyShift = 46;
    private int count;

    public Range Used => first..(first + count);

    public int Longest { get; private set; }

    public List<(int FirstChild, char Letter, int Child)> OtherChildren { get; } = [];

    /// <summary>Builds the whole trie, with its root at <paramref name="top"/>: one half of the alphabet here, and one on another thread.</summary>
    public static (Node[] Nodes, TrieBuilder[] Parts) Build(List<FormRun> runs, Func<int, int, int> extend, int top)
    {
        int letters = runs.Sum(run => run.Length), forms = runs.Sum(run => run.Text.Count(' ') + 1), next = 0;

        // The pages that stay unused are never touched, so they take no memory. Pinned arrays have an allowance of
        // their own, so this one starts no collection.
        long[] items = GC.AllocateUninitializedArray<long>(2 * forms);
        var nodes = GC.AllocateUninitializedArray<Node>(top + 1 + 2 * letters, pinned: true);
        for (int run = 0; run < runs.Count; run++)
        {
            foreach (var form in runs[run].Text.Split(' ')) items[next++] = (long)run << RunShift | (uint)form.Start.Value;
        }
        TrieBuilder early = new(runs, extend, nodes, top) { count = 1 }, late = new(runs, extend, nodes, top + 1 + letters);
        int ended = early.Open(top, items.AsSpan(0, forms), items.AsSpan(forms), 0), middle = Math.Max(ended, forms / 2), skipped = 0;
        while (middle > ended && Key(items[middle]) == Key(items[middle - 1])) middle--;
        for (int i = ended; i < middle; i++) skipped += Key(items[i]) == Key(items[i + 1]) ? 0 : 1;

        var other = new Thread(() => late.BuildChildren(top, skipped, items.AsSpan(middle..forms), items.AsSpan(forms + middle), 0));
        other.Start();
        early.BuildChildren(top, 0, items.AsSpan(ended..middle), items.AsSpan(forms, middle), 0);
        other.Join();
        return (nodes, [early, late]);
    }

    private void Build(int node, Span<long> order, Span<long> spare, int depth)
    {
        Stacks.Check();
        if (order.Length == 1)
        {
            for (; Trie.Code(LetterOf(order[0], depth)) is not OtherLetter and int code; depth++)
            {
                nodes[node] = new(1u << code, first + count, 0);
                node = first + count++;
            }
        }
        BuildChildren(node, 0, order[Open(node, order, spare, depth)..], spare, depth);
    }

    // Sorts by the next letter, writes the node and makes room for its children. Returns how many forms end here.
    private int Open(int node, Span<long> order, Span<long> spare, int depth)
    {
        foreach (ref long item in order)
        {
            char c = LetterOf(item, depth);
            item = (long)(c == ' ' ? 0 : Trie.Code(c) == OtherLetter ? OtherLetter + 1 + c : Trie.Code(c) + 1) << KeyShift | item & (1L << KeyShift) - 1;
        }
        Sort(order, spare);
        Longest = Math.Max(Longest, depth);

        int value = 0, ended = 0, firstChild = first + count;
        uint letters = 0;
        for (; ended < order.Length && Key(order[ended]) == 0; ended++) value = extend(value, runs[RunOf(order[ended])].Entry);
        for (int i = ended; i < order.Length; i++)
        {
            if (i > ended && Key(order[i]) == Key(order[i - 1])) continue;
            letters |= 1u << Math.Min(Key(order[i]) - 1, OtherLetter);
            count++;
        }
        nodes[node] = new(letters, firstChild, value);
        return ended;
    }

    private void BuildChildren(int node, int skipped, Span<long> order, Span<long> spare, int depth)
    {
        for (int next = 0, child = nodes[node].FirstChild + skipped; next < order.Length; child++)
        {
            int key = Key(order[next]), end = next + 1;
            while (end < order.Length && Key(order[end]) == key) end++;
            if (key > OtherLetter) OtherChildren.Add((nodes[node].FirstChild, (char)(key - OtherLetter - 1), child));
            Build(child, order[next..end], spare, depth + 1);
            next = end;
        }
    }

    private static int Key(long item) => (int)(item >> KeyShift);

    private static int RunOf(long item) => (int)((item & (1L << KeyShift) - 1) >> RunShift);

    // A space past the form's end.
    private char LetterOf(long item, int depth)
    {
        ref readonly var run = ref CollectionsMarshal.AsSpan(runs)[RunOf(item)];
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
}
