using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Generation;

/// <summary>An item put into a node. An affix with no stem yet, or a second stem, consumes its features and is not pronounced.</summary>
internal readonly record struct Insertion(int Node, Item Item, bool IsPronounced);

/// <summary>Which rules hold for an input.</summary>
internal sealed record ActiveRules(bool[] Readjustments, bool[] Spelling)
{
    public static ActiveRules Where(Vocabulary vocabulary, Func<Condition, bool> holds) =>
        new([.. vocabulary.ReadjustWhen.Select(all => all.All(holds))], [.. vocabulary.RulesWhen.Select(all => all.All(holds))]);
}

/// <summary>
/// Vocabulary insertion into one input: Trommer's (7) to (10). This is the definition that the parser must invert.
/// It does not depend on the stem's letters, so all the stems of a class can share it.
/// </summary>
internal sealed class SpellOut
{
    private readonly int[][] inserted;

    public SpellOut(Vocabulary vocabulary, int[][] input, string[] labels, WorkBudget budget)
    {
        (Input, Labels, Remaining, inserted) = (input, labels, [.. input], [.. input.Select(_ => Array.Empty<int>())]);
        bool hasStem = HasLexicalStem;
        for (int node = 0; node < input.Length; node++)
        {
            foreach (var item in vocabulary.Within(input[node]))
            {
                budget.Spend(input.Length);
                if (!Vocabulary.Subsumes(item.Target, Remaining[node]) || !FitsContext(item, node)) continue;
                bool pronounced = IsPronounced(item, hasStem);
                hasStem |= pronounced;
                Insertions.Add(new(node, item, pronounced));
                (Remaining[node], inserted[node]) = ([.. Remaining[node].Except(item.Deletes)], [.. inserted[node], item.Number]);
            }
        }
        Rules = ActiveRules.Where(vocabulary, condition => input.Any(bundle => Vocabulary.Subsumes(condition.Features, bundle)));
    }

    public int[][] Input { get; }

    /// <summary>The nodes' names.</summary>
    public string[] Labels { get; }

    /// <summary>What is left of each node.</summary>
    public int[][] Remaining { get; }

    public List<Insertion> Insertions { get; } = [];

    public ActiveRules Rules { get; }

    public bool HasLexicalStem => Input is [[FeatureTable.Root, ..], ..];

    /// <summary>The first node with features that no item consumed. A lexicon stem's own features need no item.</summary>
    public int? Unconsumed => Enumerable.Range(0, Input.Length).Skip(HasLexicalStem ? 1 : 0).Cast<int?>().FirstOrDefault(node => Remaining[node!.Value].Length > 0);

    public static bool IsPronounced(Item item, bool hasStem) => item.Attachment != Attachment.Silent && (item.Attachment == Attachment.Stem) != hasStem;

    public bool FitsContext(Item item, int node)
    {
        foreach (var (reach, condition) in item.Contexts)
        {
            var (from, to) = reach switch
            {
                Reach.Left => (node - 1, node),
                Reach.Inward => (0, node),
                Reach.Right => (node + 1, node + 2),
                _ => (node + 1, Input.Length),
            };
            bool met = false;
            for (int other = Math.Max(from, 0); other < Math.Min(to, Input.Length) && !met; other++) met = condition.IsMet(Input[other], Remaining[other], inserted[other]);
            if (!met) return false;
        }
        return true;
    }

    /// <summary>The insertion that took a feature which an item needed, if the item fitted the node otherwise.</summary>
    public Insertion? Blocker(Item item, int node) =>
        inserted[node].Contains(item.Number) || !Vocabulary.Subsumes(item.Target, Input[node]) || !FitsContext(item, node) ? null
            : Insertions.Where(other => other.Node == node && other.Item.Deletes.Any(item.Target.Contains)).Cast<Insertion?>().FirstOrDefault();
}
