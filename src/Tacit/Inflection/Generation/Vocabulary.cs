using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Generation;

/// <summary>What a context asks of a node: features, before or after insertion, or else that it was spelled out by one of some items or stems.</summary>
internal sealed record Condition(int Number, int[] Features, bool Original, int[] Items, int[] Stems)
{
    public bool IsMet(ReadOnlySpan<int> original, ReadOnlySpan<int> remaining, ReadOnlySpan<int> inserted) =>
        Features.Length > 0 ? Vocabulary.Subsumes(Features, Original ? original : remaining) : inserted.ContainsAny(Items) || original.ContainsAny(Stems);
}

internal sealed record Item(int Number, ItemText Text, int[] Target, int[] Deletes, (Reach Reach, Condition Condition)[] Contexts)
{
    public Attachment Attachment => Text.Attachment;

    public string Sound => Text.Attachment == Attachment.Silent ? "∅" : Text.Sound.Text.Replace(' ', '␣');
}

/// <summary>The vocabulary list in numbers, and the conditions of items and rules.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<int[], Condition> conditions = new(Sequences.Comparer);
    private readonly ILookup<int, Item> byFeature;

    public Vocabulary(DmGrammar grammar, FeatureTable features, Diagnostics diagnostics)
    {
        var bySound = grammar.Items.Index().ToLookup(item => item.Item.Sound.Text, item => item.Index);
        Condition Compile(ContextText context)
        {
            if (context.Features is { } bracket)
                return Intern(features.Resolve(bracket, diagnostics), context.Original || grammar.OriginalContexts || context.Reach is Reach.Right or Reach.Outward, [], []);
            foreach (var sound in context.Sounds.Where(sound => !bySound.Contains(sound.Text) && features.Find(FeatureTable.RootSign + sound.Text) is null))
                diagnostics.Error(sound.Span, $"there is no item or stem '{sound.Text}'", Wording.Suggest(sound.Text, bySound.Select(group => group.Key)) ?? "features stand in square brackets");
            return Intern([], true, [.. context.Sounds.SelectMany(sound => bySound[sound.Text])], [.. context.Sounds.Select(sound => features.Find(FeatureTable.RootSign + sound.Text)).OfType<int>()]);
        }
        Condition[][] When(List<ConditionedRule> rules) =>
            [.. rules.Select(rule => rule.When.Where(b => b.Features.Length > 0).Select(bracket => Intern(features.Resolve(bracket, diagnostics), true, [], [])).ToArray())];

        Items = [.. grammar.Items.Select((item, i) => new Item(i, item, features.Resolve(item.Target, diagnostics), [.. item.Deletes.Names.Select(features.Add)],
            [.. item.Contexts.Where(context => context.Features is not { Features: [] }).Select(context => (context.Reach, Compile(context)))]))];
        (ReadjustWhen, RulesWhen) = (When(grammar.Readjustments), When(grammar.Rules));
        Conditions = [.. conditions.Values];

        // Each item is filed under its rarest feature, so that thousands of stems that share a category are not all tried.
        var uses = Items.SelectMany(item => item.Target).CountBy(feature => feature).ToDictionary();
        byFeature = Items.ToLookup(item => item.Target.MinBy(feature => uses[feature]));
    }

    public Item[] Items { get; }

    public Condition[] Conditions { get; }

    /// <summary>For each readjustment and each rule, what some node must meet.</summary>
    public Condition[][] ReadjustWhen { get; }

    public Condition[][] RulesWhen { get; }

    /// <summary>The items whose targets lie within these features, in listed order.</summary>
    public List<Item> Within(int[] features) => [.. features.SelectMany(feature => byFeature[feature]).Where(item => Subsumes(item.Target, features)).OrderBy(item => item.Number)];

    public static bool Subsumes(ReadOnlySpan<int> some, ReadOnlySpan<int> all)
    {
        foreach (int feature in some)
        {
            if (!all.Contains(feature)) return false;
        }
        return true;
    }

    private Condition Intern(int[] features, bool original, int[] items, int[] stems)
    {
        int[] key = [original ? 1 : 0, .. features, -1, .. items, -1, .. stems];
        conditions.TryAdd(key, new(conditions.Count, features, original, items, stems));
        return conditions[key];
    }
}
