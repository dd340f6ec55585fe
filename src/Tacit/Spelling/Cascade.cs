using System.Buffers;
using Tacit.Text;

namespace Tacit.Spelling;

/// <summary>
/// Ordered rules, each feeding the next. A rule sweeps left to right: its left context sees what it has already written,
/// which is how harmony spreads, and boundaries are passed over unless it mentions them.
/// For parsing, the rules also run on a lone morpheme, both ways, leaving open whatever depends on its neighbours.
/// </summary>
internal sealed class Cascade
{
    private readonly Compiled[] rules;

    public Cascade(IReadOnlyList<SpellingRule> rules, Alphabet alphabet)
    {
        Rules = rules;

        // A change from an abstract symbol is worth undoing only if an earlier rule could have written that symbol.
        this.rules = [.. rules.Select((rule, i) => new Compiled(rule, [.. rule.Changes.Where(change => change.From != change.To
            && change.From.All(c => !alphabet.IsAbstract(c) || rules.Take(i).Any(earlier => earlier.Changes.Any(e => e.To.Contains(c)))))]))];
    }

    private enum Match
    {
        No,
        Maybe,
        Yes,
    }

    public IReadOnlyList<SpellingRule> Rules { get; }

    /// <summary>Forward on a whole word: one result, or several if an optional rule fits.</summary>
    /// <param name="word">The word, with its boundaries.</param>
    /// <param name="active">Which rules hold for this word.</param>
    /// <param name="budget">Bounds the work.</param>
    /// <param name="changed">Told of each rule that changes the first result.</param>
    public List<string> Apply(string word, bool[] active, WorkBudget budget, Action<SpellingRule, string>? changed = null) =>
        Forward(word, active, null, budget, changed);

    /// <summary>Forward on a morpheme: at least every shape that it has in any word.</summary>
    /// <param name="morpheme">The morpheme.</param>
    /// <param name="possible">Which rules may hold.</param>
    /// <param name="certain">Which of them always do.</param>
    /// <param name="budget">Bounds the work.</param>
    public List<string> Shapes(string morpheme, bool[] possible, bool[] certain, WorkBudget budget) => Forward(morpheme, possible, certain, budget, null);

    /// <summary>Backward on a morpheme: what it may have been, with at most one deletion by a rule in one place. The unchanged shape is first.</summary>
    public List<string> Sources(string shape, bool[] possible, WorkBudget budget)
    {
        List<string> texts = [shape], sources = [];
        for (int i = rules.Length - 1; i >= 0; i--)
        {
            if (!possible[i] || rules[i].Undoable.Length == 0) continue;
            foreach (string text in texts) Undo(rules[i], text, text.Length, "", false, sources, budget);
            if (sources.Count > texts.Count) texts = [.. sources.Distinct()];
            sources.Clear();
        }
        return texts;
    }

    private List<string> Forward(string start, bool[] active, bool[]? certain, WorkBudget budget, Action<SpellingRule, string>? changed)
    {
        List<string> texts = [start], next = [];
        Span<char> small = stackalloc char[256];
        for (int i = 0; i < rules.Length; i++)
        {
            var rule = rules[i];
            if (!active[i] || texts is [var only] && !rule.MayApply(only)) continue;
            foreach (string text in texts)
            {
                long room = (text.Length + 1L) * (rule.LongestResult + 1);
                budget.Spend(room);
                var sweep = new Sweep(rule, text, room <= small.Length ? small : new char[room], certain is not null, rule.Rule.Optional || certain?[i] == false, next, budget);
                sweep.From(0, 0, inserted: false);
            }
            if (changed is not null && next[0] != texts[0]) changed(rule.Rule, next[0]);
            (texts, next) = (next.Count > 1 ? [.. next.Distinct()] : next, texts);
            next.Clear();
        }
        return texts;
    }

    // Right to left, since a rule's right context saw the text as it was before the rule.
    private static void Undo(Compiled rule, string text, int end, string undone, bool restoredHere, List<string> sources, WorkBudget budget)
    {
        budget.Spend(text.Length + 1);
        Stacks.Check();
        sources.Add(end == text.Length ? text + undone : string.Concat(text.AsSpan(0, end), undone));
        for (int at = end; at >= 0; at--)
        {
            foreach (var (from, to) in rule.Undoable)
            {
                if (to.Length == 0 ? at == end && restoredHere : !text.AsSpan(0, at).EndsWith(to)) continue;
                if (Open(rule.Right.Read(rule.Right.Read(rule.Right.Start, text.AsSpan(at..end)), undone)) == Match.No) continue;
                if (Open(rule.Left.Read(rule.Left.Start, text.AsSpan(0, at - to.Length))) == Match.No) continue;
                Undo(rule, text, at - to.Length, string.Concat(from, text.AsSpan(at..end), undone), to.Length == 0, sources, budget);
            }
        }
    }

    // What a context says when the text beyond the morpheme is unknown.
    private static Match Open(ContextAutomaton.State state) => state.Matched != 0 ? Match.Yes : state.IsSettled ? Match.No : Match.Maybe;

    /// <summary>One rule's pass over one text. Where the rule only may apply, the pass forks, and the changed result comes first.</summary>
    private readonly ref struct Sweep(Compiled rule, string input, Span<char> buffer, bool isMorpheme, bool uncertain, List<string> results, WorkBudget budget)
    {
        private readonly Span<char> output = buffer;

        public void From(int at, int length, bool inserted)
        {
            for (; at <= input.Length; at++)
            {
                bool replaced = false;
                foreach (var (from, to) in rule.Changes)
                {
                    if (from.Length == 0 ? inserted : at == input.Length || input[at] != from[0] || !input.AsSpan(at).StartsWith(from)) continue;
                    var match = Test(at, from, length);
                    if (match == Match.No) continue;
                    to.CopyTo(output[length..]);
                    if (match == Match.Maybe)
                    {
                        budget.Spend(input.Length + 1);
                        Stacks.Check();
                        From(at + from.Length, length + to.Length, from.Length == 0);
                        continue;
                    }
                    (at, length, inserted, replaced) = (at + from.Length - 1, length + to.Length, from.Length == 0, true);
                    break;
                }
                if (replaced || at == input.Length) continue;

                // Both sides of a boundary are one place, and a rule inserts there once.
                inserted &= Pattern.IsBoundary(input[at]);
                output[length++] = input[at];
            }
            results.Add(output[..length].SequenceEqual(input) ? input : output[..length].ToString());
        }

        private Match Test(int at, string from, int length)
        {
            var rest = input.AsSpan(at + from.Length);
            if (!isMorpheme)
                return rule.Right.Matches(rule.Right.Start, rest) == 0 || rule.Left.Matches(rule.Left.Start, output[..length]) == 0 ? Match.No : uncertain ? Match.Maybe : Match.Yes;
            Match right = Open(rule.Right.Read(rule.Right.Start, rest)), left = right == Match.No ? Match.No : Open(rule.Left.Read(rule.Left.Start, output[..length]));
            return left == Match.No ? Match.No : left == Match.Yes && right == Match.Yes && !uncertain && (from.Length > 0 || at > 0) ? Match.Yes : Match.Maybe;
        }
    }

    private sealed class Compiled(SpellingRule rule, (string From, string To)[] undoable)
    {
        private readonly SearchValues<char>? starts = rule.Changes.Any(c => c.From.Length == 0) ? null : SearchValues.Create([.. rule.Changes.Select(c => c.From[0])]);

        public SpellingRule Rule => rule;

        /// <summary>The longest first, so that of two that fit the longer applies.</summary>
        public (string From, string To)[] Changes { get; } = [.. rule.Changes.OrderByDescending(c => c.From.Length)];

        public (string From, string To)[] Undoable { get; } = rule.ListedOnly ? [] : undoable;

        public int LongestResult { get; } = 2 * rule.Changes.Max(c => c.To.Length);

        public ContextAutomaton Left { get; } = new([rule.Left], leftward: true, skipsBoundaries: true);

        public ContextAutomaton Right { get; } = new([rule.Right], leftward: false, skipsBoundaries: true);

        public bool MayApply(string text) => starts is null || text.AsSpan().ContainsAny(starts);
    }
}
