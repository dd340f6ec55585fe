using Tacit.Text;

namespace Tacit.Words.Machines;

/// <summary>How many states a table has, and how many of its filled cells hold one action, two, and more.</summary>
internal readonly record struct TableSize(int States, int Deterministic, int OneConflict, int MoreConflicts);

/// <summary>
/// Knuth's canonical LR(1) table, with its conflicts left in. A state's row is worked out when a machine first reaches
/// it, so one word does not wait for the whole table.
/// </summary>
internal sealed class LrTable
{
    private readonly Dictionary<Item[], State> states = new(new KernelComparer(withLookaheads: true));
    private readonly List<int>[] rulesOf;
    private readonly ulong[] first;
    private readonly bool[] nullable;

    public LrTable(XBarGrammar grammar)
    {
        Grammar = grammar;
        rulesOf = [.. grammar.Names.Select(_ => new List<int>())];
        foreach (var (number, rule) in grammar.Rules.Index()) rulesOf[rule.Left].Add(number);
        first = [.. grammar.Names.Select((_, symbol) => symbol <= grammar.End ? 1UL << symbol : 0)];
        nullable = new bool[first.Length];
        for (bool grew = true; grew;)
        {
            grew = false;
            foreach (var rule in grammar.Rules)
            {
                var wider = (first[rule.Left] | First(rule.Right, 0), nullable[rule.Left] || rule.Right.All(symbol => nullable[symbol]));
                grew |= wider != (first[rule.Left], nullable[rule.Left]);
                (first[rule.Left], nullable[rule.Left]) = wider;
            }
        }
        Start = StateOf([.. rulesOf[grammar.Rules[0].Left].Select(rule => new Item(rule, 0, 1UL << grammar.End))]);
    }

    public XBarGrammar Grammar { get; }

    public State Start { get; }

    /// <summary>Builds every state. LALR(1) merges those whose items differ only in lookahead.</summary>
    public (TableSize Canonical, TableSize Lalr) Measure()
    {
        var all = Graphs.Reachable([Start], state => state.Row.Next.OfType<State>());
        var cores = all.GroupBy(state => state.Kernel, new KernelComparer(withLookaheads: false));
        return (Measure([.. all.Select(state => new[] { state })]), Measure([.. cores.Select(core => core.ToArray())]));
    }

    private TableSize Measure(List<State[]> rows)
    {
        var cells = rows.SelectMany(merged => Enumerable.Range(0, Grammar.End + 1).Select(terminal =>
            (merged[0].Row.Next[terminal] is null ? 0 : 1) + merged.SelectMany(state => state.Row.Reductions[terminal]).Distinct().Count())).ToList();
        return new(rows.Count, cells.Count(n => n == 1), cells.Count(n => n == 2), cells.Count(n => n > 2));
    }

    private Row Expand(Item[] kernel)
    {
        // The closure: which terminals may follow each category that the state predicts.
        var predicted = new ulong[first.Length];
        for (var pending = new Queue<Item>(kernel); pending.TryDequeue(out var item);)
        {
            int[] right = Grammar.Rules[item.Rule].Right;
            if (item.Dot == right.Length) continue;
            int symbol = right[item.Dot];
            ulong following = predicted[symbol] | First(right.AsSpan(item.Dot + 1), item.Lookaheads);
            if (following == predicted[symbol]) continue;
            predicted[symbol] = following;
            foreach (int rule in rulesOf[symbol]) pending.Enqueue(new(rule, 0, following));
        }
        var items = kernel.Concat(predicted.SelectMany((following, symbol) => following == 0 ? [] : rulesOf[symbol].Select(rule => new Item(rule, 0, following))))
            .OrderBy(item => item.Rule).ThenBy(item => item.Dot)
            .ToLookup(item => Grammar.Rules[item.Rule].Right is var right && item.Dot < right.Length ? right[item.Dot] : -1);
        return new(
            [.. first.Select((_, symbol) => items.Contains(symbol) ? StateOf([.. items[symbol].Select(item => item with { Dot = item.Dot + 1 })]) : null)],
            [.. Enumerable.Range(0, Grammar.End + 1).Select(terminal =>
                items[-1].Where(item => (item.Lookaheads >> terminal & 1) != 0).Select(item => Grammar.Rules[item.Rule]).ToArray())]);
    }

    private ulong First(ReadOnlySpan<int> symbols, ulong following)
    {
        ulong terminals = 0;
        foreach (int symbol in symbols)
        {
            terminals |= first[symbol];
            if (!nullable[symbol]) return terminals;
        }
        return terminals | following;
    }

    private State StateOf(Item[] kernel)
    {
        lock (states)
        {
            if (!states.TryGetValue(kernel, out var state)) states[kernel] = state = new(this, kernel);
            return state;
        }
    }

    /// <summary>A dotted rule, with a bit for each lookahead.</summary>
    public readonly record struct Item(int Rule, int Dot, ulong Lookaheads);

    /// <summary>The state after each symbol, and the reductions before each terminal.</summary>
    public sealed record Row(State?[] Next, Rule[][] Reductions);

    public sealed class State(LrTable table, Item[] kernel)
    {
        public Item[] Kernel => kernel;

        // Two threads may both work out a row; they get the same one.
        public Row Row => field ??= table.Expand(kernel);
    }

    private sealed class KernelComparer(bool withLookaheads) : IEqualityComparer<Item[]>
    {
        public bool Equals(Item[]? x, Item[]? y) => x!.Select(Compared).SequenceEqual(y!.Select(Compared));

        public int GetHashCode(Item[] kernel) => kernel.Aggregate(0, (hash, item) => HashCode.Combine(hash, Compared(item)));

        private Item Compared(Item item) => withLookaheads ? item : item with { Lookaheads = 0 };
    }
}
