using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Generation;

/// <summary>One spelled-out input as an analysis: its form, its complex head as a tree, and the steps.</summary>
/// <param name="engine">The grammar.</param>
/// <param name="spellOut">The insertions.</param>
/// <param name="stem">The lexicon stem, if there is one.</param>
/// <param name="spelling">The form, with boundaries.</param>
/// <param name="guests">The input's segments that the grammar lacks.</param>
internal sealed class FormAnalysis(InflectionEngine engine, SpellOut spellOut, Stem? stem, string spelling, List<string> guests)
{
    private string? Lemma => stem is { } own ? Decode(own.Lemma) : null;

    public Analysis Describe(bool trace, string? tags, WorkBudget budget) => new(Tree)
    {
        Text = Decode(Speller.WithoutBoundaries(spelling)),
        Lemma = Lemma,
        Tags = tags,
        LateMorphemes = () => [.. Pieces().Where(piece => piece.Length > 0)],
        LateFeatures = Features,
        LateSummary = () => string.Join("   ", new[] { Segmented(spelling), Features(), tags, stem?.IsGuess == true ? "(stem not listed)" : null }.OfType<string>()),
        Trace = trace ? [.. Trace(budget)] : null,
        Source = new Cell(spellOut, stem),
    };

    public string Features() => string.Join(' ', Nodes());

    public string[] Nodes() => [.. spellOut.Input.Select((_, node) => $"[{Bundle(node)}]")];

    private string Bundle(int node) => node == 0 && Lemma is { } lemma
        ? engine.Features.List(lemma, spellOut.Input[node])
        : engine.Features.List(spellOut.Input[node]);

    private string Decode(string text) => engine.Alphabet.Decode(text, guests);

    private string Segmented(string text) => Decode(text).Replace(Speller.Boundary, '-');

    private string[] Pieces() => [.. spelling.Split(Speller.Boundary).Select(Decode)];

    // Each item wraps the word so far, so a node that fission spells twice has two leaves, perhaps on both sides.
    private Tree Tree()
    {
        string[] pieces = Pieces();
        int centre = spellOut.Insertions.Count(i => i.IsPronounced && i.Item.Attachment == Attachment.Prefix), left = centre, right = centre;
        Tree? word = null;
        foreach (var (node, label) in spellOut.Labels.Index())
        {
            var leaves = new List<(Attachment Side, string? Features, Item? Item)>();
            if (node == 0 && stem is not null) leaves.Add((Attachment.Stem, Bundle(0), null));
            var items = spellOut.Insertions.FindAll(i => i.Node == node && i.IsPronounced);
            leaves.AddRange(items.Select(i => (i.Item.Attachment, (string?)(items.Count + leaves.Count > 1 ? engine.Features.List(i.Item.Deletes) : Bundle(node)), (Item?)i.Item)).ToList());
            if (leaves.Count == 0) leaves.Add((Attachment.Silent, Bundle(node), null));
            foreach (var (side, features, item) in leaves)
            {
                string piece = side switch { Attachment.Prefix => pieces[--left], Attachment.Suffix => pieces[++right], Attachment.Stem => pieces[centre], _ => "" };
                var leaf = new Tree(label)
                {
                    Text = piece.Length == 0 ? null : side == Attachment.Prefix ? piece + "-" : side == Attachment.Suffix ? "-" + piece : piece,
                    Silent = piece.Length == 0,
                    Features = features is "" ? null : features,
                    Item = item is null ? null : $"{item.Sound} ↔ {engine.Features.Show(item.Target)}",
                };
                word = word is null ? leaf : side == Attachment.Prefix ? new(label, leaf, word) : new(label, word, leaf);
            }
        }
        return word ?? new("Word") { Silent = true };
    }

    private List<string> Trace(WorkBudget budget)
    {
        var steps = new List<string>();
        foreach (var (node, label) in spellOut.Labels.Index())
        {
            steps.Add($"{label} [{Bundle(node)}]");
            var rivals = engine.Vocabulary.Within(spellOut.Input[node]);
            foreach (var insertion in spellOut.Insertions.Where(i => i.Node == node))
            {
                var item = insertion.Item;
                var blocked = rivals.Where(rival => spellOut.Blocker(rival, node) == insertion).Select(rival => $"{rival.Sound} {engine.Features.Show(rival.Target)}").ToList();
                string mute = insertion.IsPronounced || item.Attachment == Attachment.Silent ? "" : item.Attachment == Attachment.Stem ? ", unpronounced: there is a stem already" : ", unpronounced: there is no stem yet";
                steps.Add($"  insert {item.Sound}, consuming {engine.Features.Show(item.Deletes)}{mute}{(blocked.Count > 0 ? $"; blocks {Wording.List(blocked)}" : "")}");
            }
            if (spellOut.Remaining[node].Length > 0 && (node > 0 || stem is null)) steps.Add($"  left over: {engine.Features.Show(spellOut.Remaining[node])}");
        }
        engine.Speller.Spell(spellOut, stem, budget, (rule, result) => steps.Add($"rule {rule.Source.Text}  gives  {Segmented(result)}"));
        return steps;
    }
}

/// <summary>What an analysis was made from, for laying out a paradigm and for finding unused items.</summary>
internal sealed record Cell(SpellOut SpellOut, Stem? Stem);
