using System.Runtime.CompilerServices;
using Tacit.Text;

namespace Tacit.Spelling;

/// <summary>
/// Tests up to 64 contexts at once, reading outward from the place of a change. It is Thompson's automaton,
/// made deterministic state by state as text needs it, so that loading a grammar costs nothing.
/// </summary>
internal sealed class ContextAutomaton
{
    public const int Capacity = 64;

    private readonly List<Node> nodes = [];
    private readonly Dictionary<string, State> states = [];
    private readonly Dictionary<char, int> columns = [];
    private readonly byte[] asciiColumns = new byte[128];
    private readonly bool leftward, skipsBoundaries;
    private readonly int edgeColumn;

    /// <param name="patterns">Pattern i answers in bit i.</param>
    /// <param name="leftward">The text is read right to left.</param>
    /// <param name="skipsBoundaries">A boundary that a pattern does not mention is passed over.</param>
    public ContextAutomaton(IEnumerable<Pattern> patterns, bool leftward, bool skipsBoundaries = false)
    {
        (this.leftward, this.skipsBoundaries) = (leftward, skipsBoundaries);
        int[] starts = [.. patterns.Select((pattern, i) => Build(pattern, Add(new() { Matched = 1UL << i })))];
        foreach (char c in nodes.SelectMany(n => n.Test?.Symbols ?? "").Concat([Pattern.SuffixBoundary, Pattern.StemBoundary, Pattern.Edge]).Distinct().Order())
        {
            columns[c] = columns.Count + 1;
            if (c < asciiColumns.Length) asciiColumns[c] = (byte)columns[c];
        }
        edgeColumn = columns[Pattern.Edge];
        Start = StateOf(starts, 0);
    }

    public State Start { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public State Step(State state, char c)
    {
        int column = c < asciiColumns.Length ? asciiColumns[c] : columns.GetValueOrDefault(c);
        return state.Next[column] ?? Extend(state, c, column);
    }

    /// <summary>Reads text in this automaton's direction.</summary>
    public State Read(State state, ReadOnlySpan<char> text)
    {
        if (leftward)
        {
            for (int i = text.Length - 1; i >= 0 && !state.IsSettled; i--) state = Step(state, text[i]);
        }
        else
        {
            for (int i = 0; i < text.Length && !state.IsSettled; i++) state = Step(state, text[i]);
        }
        return state;
    }

    /// <summary>The patterns that match, once the rest of the text and the edge beyond it are read.</summary>
    public ulong Matches(State state, ReadOnlySpan<char> text)
    {
        state = Read(state, text);
        return state.IsSettled ? state.Matched : (state.Next[edgeColumn] ?? Extend(state, Pattern.Edge, edgeColumn)).Matched;
    }

    private State Extend(State state, char c, int column)
    {
        lock (states)
        {
            var reached = state.Nodes.Where(n => nodes[n].Test!.Matches(c)).SelectMany(n => nodes[n].Next);
            if (skipsBoundaries && Pattern.IsBoundary(c)) reached = reached.Concat(state.Nodes);
            var next = StateOf(reached, state.Matched);
            Volatile.Write(ref state.Next[column], next);
            return next;
        }
    }

    private State StateOf(IEnumerable<int> reached, ulong matched)
    {
        var pending = new Stack<int>(reached);
        var seen = new HashSet<int>();
        var waiting = new List<int>();
        while (pending.TryPop(out int n))
        {
            if (!seen.Add(n)) continue;
            matched |= nodes[n].Matched;
            if (nodes[n].Test is not null) waiting.Add(n);
            else nodes[n].Next.ForEach(pending.Push);
        }
        waiting.Sort();
        string key = $"{matched} {string.Join(' ', waiting)}";
        if (!states.TryGetValue(key, out var state)) states[key] = state = new([.. waiting], matched, columns.Count + 1);
        return state;
    }

    private int Build(Pattern pattern, int next)
    {
        Stacks.Check();
        switch (pattern)
        {
            case Pattern.OneOf test:
                return Add(new() { Test = test, Next = [next] });
            case Pattern.Sequence sequence:
                return (leftward ? sequence.Parts : sequence.Parts.Reverse()).Aggregate(next, (after, part) => Build(part, after));
            case Pattern.Choice choice:
                return Add(new() { Next = [.. choice.Options.Select(option => Build(option, next))] });
            default:
                int loop = Add(new() { Next = [next] });
                int body = Build(((Pattern.Repeat)pattern).Body, loop);
                nodes[loop].Next.Add(body);
                return loop;
        }
    }

    private int Add(Node node)
    {
        nodes.Add(node);
        return nodes.Count - 1;
    }

    public sealed class State(int[] nodes, ulong matched, int columns)
    {
        public readonly State?[] Next = new State?[columns];
        public readonly int[] Nodes = nodes;

        /// <summary>The patterns that some start of the text read so far has matched.</summary>
        public readonly ulong Matched = matched;

        /// <summary>No more text can change the answer.</summary>
        public readonly bool IsSettled = nodes.Length == 0;
    }

    private sealed class Node
    {
        public Pattern.OneOf? Test { get; init; }
        public List<int> Next { get; init; } = [];
        public ulong Matched { get; init; }
    }
}
