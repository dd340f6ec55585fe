using Tacit.Inflection.Generation;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Parsing;

/// <summary>Reading one more feature of a bundle, or its end, and the items that are pronounced as a result.</summary>
internal sealed record Move(int Feature, Item[] Pronounced, InsertionAutomaton.State To)
{
    public const int EndOfNode = -1;
}

/// <summary>
/// The input automaton with vocabulary insertion run along it. It reads a bundle one feature at a time, inserts each item
/// as soon as its fate is certain, and forgets whatever no later item can see. So inputs that behave alike share states,
/// each input is exactly one path, and no paradigm is ever listed. A right context is guessed, and checked when its node
/// is read. States are built as words need them.
/// </summary>
internal sealed class InsertionAutomaton
{
    private const int MostGuesses = 4096;
    private readonly Dictionary<int[], State> states = new(Sequences.Comparer);
    private readonly InputAutomaton inputs;
    private readonly Vocabulary vocabulary;
    private readonly bool consumesAll;
    private readonly HashSet<int> seenBefore, seenAfter, namedItems, leftConditions, inwardConditions;

    public InsertionAutomaton(InputAutomaton inputs, Vocabulary vocabulary, bool consumesAll)
    {
        (this.inputs, this.vocabulary, this.consumesAll) = (inputs, vocabulary, consumesAll);
        var conditions = vocabulary.Conditions;
        var contexts = vocabulary.Items.SelectMany(item => item.Contexts).ToLookup(context => context.Reach, context => context.Condition.Number);
        seenBefore = [FeatureTable.Root, .. conditions.Where(c => c.Original).SelectMany(c => c.Features.Concat(c.Stems))];
        seenAfter = [.. conditions.Where(c => !c.Original).SelectMany(c => c.Features)];
        namedItems = [.. conditions.SelectMany(c => c.Items)];
        leftConditions = [.. contexts[Reach.Left]];
        inwardConditions = [.. contexts[Reach.Inward], .. vocabulary.RulesWhen.Concat(vocabulary.ReadjustWhen).SelectMany(all => all).Select(c => c.Number)];
        Start = Between([InputAutomaton.Start], new());
    }

    public State Start { get; }

    private Move[] Expand(Progress at)
    {
        lock (states)
        {
            var moves = new List<Move>();
            var starts = at.Places.SelectMany(place => inputs.Families.Starts(place.Family).Select(start => (start.Feature, Place: (place.Place, start.Following))));
            foreach (var next in starts.GroupBy(start => start.Feature, start => start.Place).OrderBy(group => group.Key))
            {
                var read = at with
                {
                    Places = [.. next],
                    Remaining = [.. at.Remaining, next.Key],
                    Original = seenBefore.Contains(next.Key) ? [.. at.Original, next.Key] : at.Original,
                    HasStem = at.HasStem || next.Key == FeatureTable.Root,
                };
                foreach (var (after, pronounced) in Insert(read, [.. next.SelectMany(place => inputs.Families.Support(place.Following)).Distinct()]))
                    moves.Add(new(next.Key, pronounced, StateOf(after, null)));
            }
            int[] finished = [.. at.Places.Where(place => inputs.Families.Contains(place.Family, [])).Select(place => place.Place)];
            foreach (var (after, pronounced) in finished.Length == 0 ? [] : Insert(at, []))
            {
                if (Finish(after) is { } outside) moves.Add(new(Move.EndOfNode, pronounced, Between(finished, outside)));
            }
            return [.. moves];
        }
    }

    // Goes down the list until an item's target waits on a feature that may still come.
    private IEnumerable<(Progress After, Item[] Pronounced)> Insert(Progress start, int[] mayCome)
    {
        var candidates = vocabulary.Within([.. start.Remaining, .. mayCome]).FindAll(item => item.Number >= start.NextItem);
        int branches = 0;
        for (var pending = new Stack<(Progress, int, Item[])>([(start, 0, [])]); pending.TryPop(out var branch);)
        {
            if (++branches > MostGuesses) throw new LimitException($"the items of one node have right contexts that could hold in more than {MostGuesses} ways, which is too many to parse with");
            var (at, next, pronounced) = branch;
            bool MayFit(Item item) => item.Target.All(feature => at.Remaining.Contains(feature) || mayCome.Contains(feature)) && item.Contexts.All(context => Holds(at, context) != false);
            for (; next < candidates.Count; next++)
            {
                var item = candidates[next];
                if (!MayFit(item)) continue;
                if (!Vocabulary.Subsumes(item.Target, at.Remaining)) break;
                foreach (var context in item.Contexts.Where(context => Holds(at, context) is null))
                {
                    pending.Push((at with { Guessed = Sorted(at.Guessed, Guess(context, false)) }, next + 1, pronounced));
                    at = at with { Guessed = Sorted(at.Guessed, Guess(context, true)) };
                }
                if (SpellOut.IsPronounced(item, at.HasStem)) (pronounced, at) = ([.. pronounced, item], at with { HasStem = true });
                at = at with { Remaining = [.. at.Remaining.Except(item.Deletes)], Inserted = namedItems.Contains(item.Number) ? [.. at.Inserted, item.Number] : at.Inserted };
            }
            var waiting = candidates[next..].FindAll(MayFit);
            if (consumesAll && at.Original is not [FeatureTable.Root, ..] && at.Remaining.Any(feature => !waiting.Exists(item => item.Deletes.Contains(feature)))) continue;
            int[] visible = [.. at.Remaining.Where(feature => seenAfter.Contains(feature) || waiting.Exists(item => item.Target.Contains(feature)))];
            yield return (at with { NextItem = waiting.Count > 0 ? waiting[0].Number : int.MaxValue, Remaining = visible }, pronounced);
        }
    }

    // Null for a right context that has not been guessed yet.
    private static bool? Holds(Progress at, (Reach Reach, Condition Condition) context) => context.Reach switch
    {
        Reach.Left => at.Left.Contains(context.Condition.Number),
        Reach.Inward => at.Inward.Contains(context.Condition.Number),
        _ => at.Guessed.Contains(Guess(context, true)) ? true : at.Guessed.Contains(Guess(context, false)) ? false : null,
    };

    // A guess is a number: the condition, whether it is about any outer node or just the next, and its truth.
    private static int Guess((Reach Reach, Condition Condition) context, bool truth) => context.Condition.Number * 4 + (context.Reach == Reach.Outward ? 2 : 0) + (truth ? 1 : 0);

    /// <summary>What a finished node shows to those outside it; null if it belies a guess about it.</summary>
    private Progress? Finish(Progress at)
    {
        var met = vocabulary.Conditions.Where(condition => condition.IsMet(at.Original, at.Remaining, at.Inserted)).Select(condition => condition.Number).ToList();
        int[] promised = at.Guessed;
        foreach (int guess in at.Promised)
        {
            bool isMet = met.Contains(guess / 4), truth = (guess & 1) != 0, anyOuter = (guess & 2) != 0;
            if (anyOuter && !isMet ? promised.Contains(guess ^ 1) : isMet != truth) return null;
            if (anyOuter && !isMet) promised = Sorted(promised, guess);
        }
        return new() { Left = [.. met.Where(leftConditions.Contains)], Inward = Sorted(at.Inward, [.. met.Where(inwardConditions.Contains)]), Promised = promised, HasStem = at.HasStem };
    }

    private State Between(int[] after, Progress at)
    {
        bool isFinal = after.Any(place => inputs[place].IsFinal) && at.Promised.All(guess => (guess & 1) == 0);
        var next = after.SelectMany(place => inputs[place].Next).Distinct().Order().Select(place => (place, inputs[place].Family));
        return StateOf(at with { Places = [.. next] }, isFinal);
    }

    private State StateOf(Progress at, bool? isFinal)
    {
        int[] key = [isFinal switch { null => 0, false => 1, true => 2 }, at.HasStem ? 1 : 0, at.NextItem, .. at.Places.SelectMany(place => new[] { place.Place, place.Family }),
            .. new[] { at.Remaining, at.Original, at.Inserted, at.Left, at.Inward, at.Promised, at.Guessed }.SelectMany(set => set.Prepend(-1))];
        if (states.TryGetValue(key, out var state)) return state;
        return states[key] = new(states.Count, () => Expand(at))
        {
            Rules = isFinal == true ? ActiveRules.Where(vocabulary, condition => at.Inward.Contains(condition.Number)) : null,
            NextNodes = isFinal is null ? null : [.. at.Places.Select(place => place.Family)],
        };
    }

    private static int[] Sorted(int[] set, params int[] more) => [.. set.Union(more).Order()];

    public sealed class State(int number, Func<Move[]> expand)
    {
        public int Number => number;

        /// <summary>If a word may end here, the rules that hold for it.</summary>
        public ActiveRules? Rules { get; init; }

        /// <summary>Between two nodes, the families that the next one may come from.</summary>
        public int[]? NextNodes { get; init; }

        public bool IsExpanded => moves is not null;

        public Move[] Moves => moves ??= expand();

        private Move[]? moves;
    }

    /// <summary>All that the rest of the spell-out can depend on. Sets are sorted arrays.</summary>
    private sealed record Progress
    {
        /// <summary>The places of the input automaton that the node may be, each with the rest of its bundles.</summary>
        public (int Place, int Family)[] Places { get; init; } = [];

        public int NextItem { get; init; }

        public bool HasStem { get; init; }

        /// <summary>Of the current node: its unconsumed features, its features as they came, and its items.</summary>
        public int[] Remaining { get; init; } = [];

        public int[] Original { get; init; } = [];

        public int[] Inserted { get; init; } = [];

        /// <summary>The conditions that the node to the left met, and that any inner node met.</summary>
        public int[] Left { get; init; } = [];

        public int[] Inward { get; init; } = [];

        /// <summary>Guesses about right contexts, made by inner nodes and by this one.</summary>
        public int[] Promised { get; init; } = [];

        public int[] Guessed { get; init; } = [];
    }
}
