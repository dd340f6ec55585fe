using System.Runtime.InteropServices;
using Tacit.Phrases.Features;
using Tacit.Text;

namespace Tacit.Phrases.Rules;

/// <summary>A word, or a category with its features and the sponsored nodes that it carries.</summary>
internal sealed class Sign(int symbol, int[] code, (int Feature, int Value)[] atoms)
{
    public int Symbol => symbol;

    public int[] Code => code;

    public (int Feature, int Value)[] Atoms => atoms;
}

/// <summary>What a finished rule makes. Twin rules that come out the same are one completion, with each one's balance.</summary>
internal sealed record Completion(Rule Rule, Sign Mother, List<int[]> Balances);

/// <summary>A rule with some daughters found: the values of its variables, then the sponsored nodes carried so far.</summary>
internal readonly record struct Instance(Rule Rule, int[] Bindings);

/// <summary>Every rule that fits one sequence of daughters.</summary>
internal sealed class RuleState(int dot, Instance[] instances)
{
    public int Dot => dot;

    /// <summary>By the symbol that they need next.</summary>
    public Dictionary<int, Instance[]> Waiting { get; } =
        instances.Where(i => dot < i.Rule.Right.Length).GroupBy(i => i.Rule.Right[dot].Symbol).ToDictionary(group => group.Key, group => group.ToArray());

    public int[] Mothers { get; } = [.. instances.Select(i => i.Rule.Left.Symbol).Distinct()];

    public List<Completion> Completions { get; } = [];

    public Dictionary<Sign, RuleState?> Next { get; } = [];
}

/// <summary>
/// The rules as a deterministic automaton over signs, built as sentences need it. Each unification is done once, and each
/// sequence of daughters has one path, so a tree is never counted twice. One thread uses a table at a time.
/// </summary>
internal sealed class RuleTable
{
    private const int Unused = ~0;
    private readonly Dictionary<int[], Sign>.AlternateLookup<ReadOnlySpan<int>> signs = new Dictionary<int[], Sign>(Sequences.Comparer).GetAlternateLookup<ReadOnlySpan<int>>();
    private readonly Dictionary<int[], RuleState> states = new(Sequences.Comparer);
    private readonly Dictionary<int, Sign> words = [];
    private readonly List<int> values = [], carried = [];

    public RuleTable(RuleSet rules) =>
        Start = StateOf(0, [.. rules.Rules.Select(rule => new Instance(rule, Heap.Encode(rule.NewVariables(Heap)).ToArray()))]);

    public Heap Heap { get; } = new();

    public RuleState Start { get; }

    /// <summary>Roughly how many numbers the table holds.</summary>
    public long Size { get; private set; }

    public Sign Word(int word) => CollectionsMarshal.GetValueRefOrAddDefault(words, word, out _) ??= new(~word, [], []);

    public RuleState? Advance(RuleState state, Sign daughter)
    {
        if (!state.Waiting.TryGetValue(daughter.Symbol, out var waiting)) return null;
        if (state.Next.TryGetValue(daughter, out var known)) return known;
        var advanced = new List<Instance>();
        foreach (var instance in waiting)
        {
            var rule = instance.Rule;
            if (daughter.Symbol < 0) advanced.Add(instance);
            if (daughter.Symbol < 0 || !rule.Right[state.Dot].MayMatch(daughter.Atoms) || !Unify(instance, state.Dot, daughter, null)) continue;
            for (int i = 0; i < rule.LastUses.Length && !rule.HasTwin; i++) values[i] = rule.LastUses[i] > state.Dot ? values[i] : Unused;
            values.AddRange(CollectionsMarshal.AsSpan(carried)[1..]);
            advanced.Add(new(rule, Encode(rule.LastUses.Length).ToArray()));
        }
        Size += 8;
        return state.Next[daughter] = advanced.Count == 0 ? null : StateOf(state.Dot + 1, [.. advanced]);
    }

    /// <summary>Unifies a rule's next daughter with a sign, on the heap.</summary>
    public bool Unify(Instance instance, int dot, Sign daughter, List<Clash>? clashes)
    {
        Heap.Clear();
        values.Clear();
        carried.Clear();
        Heap.Load(instance.Bindings, values);
        Heap.Load(daughter.Code, carried);
        return Heap.Unify(Heap.Load(instance.Rule.Right[dot].Code, CollectionsMarshal.AsSpan(values)[..instance.Rule.LastUses.Length]), carried[0], clashes);
    }

    private RuleState StateOf(int dot, Instance[] instances)
    {
        int[] key = [dot, .. instances.SelectMany(instance => (int[])[instance.Rule.Number, instance.Bindings.Length, .. instance.Bindings])];
        if (states.TryGetValue(key, out var state)) return state;
        states[key] = state = new(dot, instances);
        Size += 2 * key.Length + 100;
        var twins = new Dictionary<int[], Completion>(Sequences.Comparer);
        foreach (var (rule, bindings) in instances.Where(instance => instance.Rule.Right.Length == dot).OrderBy(instance => instance.Rule.Cost))
        {
            Heap.Clear();
            values.Clear();
            Heap.Load(bindings, values);
            int[] variables = [.. values[..rule.LastUses.Length]];
            int mother = rule.LoadLeft(Heap, variables);
            values.RemoveRange(0, variables.Length);
            values.Insert(0, mother);
            values.AddRange(rule.Offers.Select(offer => Heap.Structure([(Names.Offer, Heap.Load(offer.Code, variables))])));
            if (rule.IsNeed) values.Add(Heap.Structure([(Names.Need, mother)]));
            var completion = new Completion(rule, SignOf(rule.Left.Symbol), [rule.Balance]);

            // NLTK's edges are equal when their rules are, with the variables' values put in.
            int[]? whole = rule.HasTwin ? Heap.Encode([.. values, .. rule.Right.Where(d => d.Symbol >= 0).Select(d => Heap.Load(d.Code, variables))]).ToArray() : null;
            if (whole is null || twins.TryAdd(whole, completion)) state.Completions.Add(completion);
            else twins[whole].Balances.Add(rule.Balance);
        }
        return state;
    }

    private Sign SignOf(int symbol)
    {
        var code = Encode(1);
        if (signs.TryGetValue(code, out var sign)) return sign;
        int[] kept = code.ToArray();
        Size += 2 * kept.Length + 20;
        return signs.Dictionary[kept] = new(symbol, kept, Template.AtomsOf(Heap, values[0]));
    }

    // The carried nodes are a bag, so they are sorted, and phrases that differ only in their order pack together.
    private ReadOnlySpan<int> Encode(int firstCarried)
    {
        if (values.Count > firstCarried + 1)
        {
            int[] sorted = [.. values[firstCarried..].OrderBy(node => Heap.Encode([node]).ToArray(), Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b)))];
            sorted.CopyTo(CollectionsMarshal.AsSpan(values)[firstCarried..]);
        }
        return Heap.Encode(CollectionsMarshal.AsSpan(values));
    }
}
