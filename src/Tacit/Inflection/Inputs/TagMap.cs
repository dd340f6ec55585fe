using System.Text.RegularExpressions;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>What some tags ask for: a stem with these features, then these bundles.</summary>
internal sealed record TagReading(int[] StemFeatures, int[][] Bundles);

/// <summary>UniMorph tags to bundles and back, by the grammar's <c>unimorph</c> lines.</summary>
internal sealed partial class TagMap
{
    private const int MostValues = 20_000;
    private readonly Dictionary<string, List<Value>> slots = [];
    private readonly List<Template> templates = [];
    private readonly DmGrammar grammar;
    private readonly FeatureTable features;
    private readonly WorkBudget budget;

    public TagMap(DmGrammar grammar, FeatureTable features, NodeSets sets, Diagnostics diagnostics, WorkBudget budget)
    {
        (this.grammar, this.features, this.budget) = (grammar, features, budget);
        foreach (var template in grammar.Templates) diagnostics.Recover(() => templates.Add(Compile(template, sets, diagnostics)));
    }

    public bool IsEmpty => templates.Count == 0;

    /// <summary>Each input that the tags may stand for. If there is none, <paramref name="fault"/> says why.</summary>
    public List<TagReading> Read(string text, Limits limits, out string? fault)
    {
        fault = null;
        if (Tag.Parse(text, limits) is not { } tags) fault = $"the parentheses in '{Typography.Shorten(text)}' do not balance";
        else if (templates.SelectMany(t => Match(t.Tags, 0, tags, []).Select(chosen => Fill(t, chosen))).ToList() is { Count: > 0 } readings) return readings;
        else fault = Misfit(text, tags);
        return [];
    }

    /// <summary>The tags of an input whose first node is a stem, by the first line that fits.</summary>
    public string? Write(IReadOnlyList<int[]> input)
    {
        foreach (var template in templates.Where(t => t.Nodes.Length == input.Count - 1 && t.StemFeatures.All(input[0].Contains)))
        {
            var chosen = new Dictionary<string, Value>();
            bool fits = template.Nodes.Index().All(node => node.Item.Slot is not { } slot ? node.Item.Bundle.SequenceEqual(input[node.Index + 1])
                : slots[slot].Find(value => value.Bundle.SequenceEqual(input[node.Index + 1])) is { } value && (chosen.TryAdd(slot, value) || chosen[slot] == value));
            if (fits) return StraySeparators().Replace(Slots().Replace(template.Text, slot => Joined(chosen[slot.Groups[1].Value].Text, template.Text.AsSpan(0, slot.Index))), "");
        }
        return null;
    }

    // Commas part tags only inside parentheses.
    private static string Joined(string tags, ReadOnlySpan<char> before) =>
        before.Count('(') > before.Count(')') || !tags.Contains(',') ? tags : string.Concat(tags.Select((c, i) => c == ',' && tags.AsSpan(0, i).Count('(') == tags.AsSpan(0, i).Count(')') ? ';' : c));

    private static TagReading Fill(Template template, Dictionary<string, Value> chosen) =>
        new(template.StemFeatures, [.. template.Nodes.Select(node => node.Slot is { } slot ? chosen[slot].Bundle : node.Bundle)]);

    private IEnumerable<Dictionary<string, Value>> Match(List<Tag> pattern, int at, List<Tag> tags, Dictionary<string, Value> chosen)
    {
        Stacks.Check();
        if (at == pattern.Count) return tags.Count == 0 ? [chosen] : [];
        var wanted = pattern[at];
        if (wanted is { Slot: { } slot, Inside: [] })
        {
            return slots[slot].Where(value => value.Tags.TrueForAll(own => tags.Exists(tag => tag.Canonical == own.Canonical)))
                .SelectMany(value => Match(pattern, at + 1, tags.FindAll(tag => !value.Tags.Exists(own => own.Canonical == tag.Canonical)), new(chosen) { [slot] = value }));
        }
        return from tag in tags
               from head in wanted.Slot is not { } name ? tag.Name == wanted.Name ? [chosen] : []
                   : slots[name].Where(value => value.Text == tag.Name).Select(value => new Dictionary<string, Value>(chosen) { [name] = value })
               from inside in Match(wanted.Inside, 0, tag.Inside, head)
               from all in Match(pattern, at + 1, tags.FindAll(other => !ReferenceEquals(other, tag)), inside)
               select all;
    }

    private string Misfit(string text, List<Tag> tags)
    {
        var known = templates.SelectMany(t => t.Tags).Concat(slots.Values.SelectMany(values => values).SelectMany(value => value.Tags)).SelectMany(tag => tag.All).Select(tag => tag.Name).ToHashSet();
        if (tags.SelectMany(tag => tag.All).FirstOrDefault(tag => !known.Contains(tag.Name)) is not { } unknown)
            return $"the tags {Typography.Shorten(text)} fit none of the grammar's patterns: {string.Join(", ", templates.Select(t => t.Text).Distinct().Take(6))}";
        return $"the grammar has no tag '{Typography.Shorten(unknown.Name)}' (character {unknown.Start + 1} of the tags){(Wording.Suggest(unknown.Name, known) is { } hint ? "; " + hint : "")}";
    }

    private Template Compile(TagTemplateText template, NodeSets sets, Diagnostics diagnostics)
    {
        var tags = ParseTags(template.Pattern);
        var names = tags.SelectMany(tag => tag.All).Select(tag => tag.Slot).OfType<string>().ToList();
        foreach (string name in names.Where(name => !template.Nodes.Skip(1).Any(node => node.Label == name)))
            throw new NotationException(template.Pattern.Span, $"{{{name}}} is not among the nodes after '='", Wording.Suggest(name, template.Nodes.Select(node => node.Label)));
        var first = template.Nodes[0].Set;
        if (first is NodeExpression.Named named && grammar.Nodes.GetValueOrDefault(named.Name.Text) is { Options: [var only] }) first = only;
        if (first is not NodeExpression.Stem stem) throw new NotationException(template.Nodes[0].Span, "the first node here must be the stem, since tags come with a lemma", "write: stem[+n]");
        return new(template.Pattern.Text, tags, features.Resolve(stem.Filter, diagnostics), [.. template.Nodes.Skip(1).Select(node =>
        {
            var count = sets.Families.Count(sets.Of(node.Set));
            if (diagnostics.HasErrors) return default;
            if (!names.Contains(node.Label))
                return count == 1 ? (null, sets.Families.Bundles(sets.Of(node.Set)).First()) : throw new NotationException(node.Span, "no tag chooses among this node's bundles", $"put {{{node.Label}}} in the tags");
            if (count > MostValues) throw new NotationException(node.Span, $"a node with tags may have {MostValues} bundles");
            if (!slots.ContainsKey(node.Label)) slots[node.Label] = ValuesOf(node.Set);
            return ((string?)node.Label, Array.Empty<int>());
        })]);
    }

    // Joined bundles have their parts' tags side by side.
    private List<Value> ValuesOf(NodeExpression set)
    {
        Stacks.Check();
        budget.Spend(20);
        return set switch
        {
            NodeExpression.Bundle bundle => [new([.. bundle.Features.Names.Select(features.Add).Order()], bundle.Tags?.Text ?? "", bundle.Tags is { } tags ? ParseTags(tags) : [])],
            NodeExpression.Named named => ValuesOf(grammar.Nodes[named.Name.Text]),
            NodeExpression.Choice choice => [.. choice.Options.SelectMany(ValuesOf)],
            NodeExpression.Join join => join.Parts.Select(ValuesOf).Aggregate(Joined),
            _ => [],
        };
    }

    private List<Value> Joined(List<Value> left, List<Value> right)
    {
        budget.Spend(20L * left.Count * right.Count);
        return [.. from a in left from b in right select new Value([.. a.Bundle.Union(b.Bundle).Order()], $"{a.Text},{b.Text}".Trim(','), [.. a.Tags, .. b.Tags])];
    }

    private static List<Tag> ParseTags(Token text) => Tag.Parse(text.Text, text.Span.Line.Limits) ?? throw new NotationException(text.Span, "the parentheses in these tags do not balance");

    [GeneratedRegex(@"\{([^{}]*)\}")]
    private static partial Regex Slots();

    // What a bundle with no tags leaves behind.
    [GeneratedRegex(@"[;,]+(?=[;,)]|$)|(?<=^|\()[;,]+")]
    private static partial Regex StraySeparators();

    private sealed record Value(int[] Bundle, string Text, List<Tag> Tags);

    private sealed record Template(string Text, List<Tag> Tags, int[] StemFeatures, (string? Slot, int[] Bundle)[] Nodes);
}
