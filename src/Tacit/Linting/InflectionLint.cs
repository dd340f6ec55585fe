using Tacit.Inflection;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Checks a Distributed Morphology grammar's nodes, stems and features.</summary>
internal sealed class InflectionLint(InflectionEngine engine, Findings findings)
{
    private readonly DmGrammar grammar = engine.Grammar;

    public void Run()
    {
        var inWords = Parts(grammar.Words.SelectMany(FeatureTable.NodesOf));
        var inTemplates = Parts(grammar.Templates.SelectMany(template => template.Nodes));
        foreach (var (name, node) in grammar.Nodes.Where(node => !inWords.Contains(node.Value) && !inTemplates.Contains(node.Value)))
            findings.Add(DiagnosticCodes.Unused, grammar.NodePlaces[name], $"no word has the node {name}");
        CheckStems(inWords);
        CheckFeatures(inWords, inTemplates);
        CheckHyphens();
        new VocabularyLint(engine, findings).Run();
    }

    private HashSet<NodeExpression> Parts(IEnumerable<WordExpression.Node> nodes) => Graphs.Reachable(nodes.Select(node => node.Set), grammar.PartsOf);

    private void CheckStems(HashSet<NodeExpression> inWords)
    {
        var filters = inWords.OfType<NodeExpression.Stem>().ToList();
        foreach (var bracket in grammar.StemBrackets.Where(bracket => !filters.Exists(stem => stem.Filter.Names.All(bracket.Names.Contains))))
            findings.Add(DiagnosticCodes.Unusable, bracket.Span, "no word takes a stem with these features");
        findings.AddDuplicates(grammar.Stems.Zip(grammar.StemPlaces), stem => (stem.First.Lemma, string.Join(' ', stem.First.Features.Names.Order(StringComparer.Ordinal))),
            stem => stem.Second, stem => $"the stem '{grammar.Alphabet.Decode(stem.First.Lemma)}'");
    }

    // Only one stem is pronounced, and where the lexicon always gives it, no item can.
    private void CheckHyphens()
    {
        if (!grammar.Words.All(StartsWithStem)) return;
        foreach (var item in grammar.Items.Where(item => item.Attachment == Attachment.Stem))
            findings.Add(DiagnosticCodes.Unusable, item.Sound.Span, $"{item.Sound.Text} is never pronounced: with no hyphen it is a stem, and every word has one already", "write a suffix as -s, and a prefix as s-");
    }

    private static bool StartsWithStem(WordExpression word) => Stacks.Check(word) switch
    {
        WordExpression.Choice choice => choice.Options.TrueForAll(StartsWithStem),
        WordExpression.Sequence { Parts: [var first, ..] } => StartsWithStem(first),
        _ => word is WordExpression.Node { Set: NodeExpression.Stem },
    };

    // A node may well have features that no item spells: that is syncretism. A stem's features are there only to be read.
    private void CheckFeatures(HashSet<NodeExpression> inWords, HashSet<NodeExpression> inTemplates)
    {
        var read = grammar.Items.SelectMany(item => item.Contexts.Select(context => context.Features).OfType<Bracket>().Append(item.Target))
            .Concat(grammar.Rules.Concat(grammar.Readjustments).SelectMany(rule => rule.When)).Concat(grammar.Citations.Select(citation => citation.Features))
            .Concat(inWords.Concat(inTemplates).OfType<NodeExpression.Stem>().Select(stem => stem.Filter)).SelectMany(bracket => bracket.Names).ToHashSet();
        var names = read.Select(ExpressionReader.NameOf).ToHashSet();
        var categories = grammar.StemBrackets.Select(bracket => bracket.Features[0].Text).ToHashSet();
        foreach (var feature in grammar.StemBrackets.SelectMany(bracket => bracket.Features).Where(feature => !categories.Contains(feature.Text) && !read.Contains(feature.Text)).DistinctBy(feature => feature.Text))
        {
            if (!names.Contains(ExpressionReader.NameOf(feature.Text))) findings.AddName(DiagnosticCodes.Unchecked, feature.Span, $"no item or rule mentions {feature.Text}", feature.Text, read);
            else AddSlip(feature, read);
        }
        var inNodes = inWords.OfType<NodeExpression.Bundle>().SelectMany(bundle => bundle.Features.Features).ToLookup(feature => feature.Text);
        foreach (var same in inNodes.Where(same => !read.Contains(same.Key) && same.Count() == 1)) AddSlip(same.First(), read);
    }

    private void AddSlip(Token feature, HashSet<string> read)
    {
        if (Findings.Slip(feature.Text, read) is { } hint) findings.Add(DiagnosticCodes.Typo, feature.Span, $"no item or rule mentions {feature.Text}", hint);
    }
}
