using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>Works out the family of bundles that a node expression stands for.</summary>
internal sealed class NodeSets(DmGrammar grammar, FeatureTable features, IEnumerable<int[]> stemBundles, Diagnostics diagnostics)
{
    private readonly Dictionary<string, int?> named = [];

    public Families Families { get; } = new();

    public int Of(NodeExpression set)
    {
        Stacks.Check();
        switch (set)
        {
            case NodeExpression.Bundle bundle:
                return Families.Of([.. bundle.Features.Names.Select(features.Add).Order()]);
            case NodeExpression.Choice choice:
                return Families.Union([.. choice.Options.Select(Of)]);
            case NodeExpression.Join join:
                return join.Parts.Select(Of).Reverse().Aggregate(Families.Join);
            case NodeExpression.Stem stem:
                int stems = Families.Having(Families.Union([.. stemBundles.Select(bundle => Families.Of(bundle))]), features.Resolve(stem.Filter, diagnostics));
                if (stems == Families.Empty) diagnostics.Warn(stem.Filter.Span, "the lexicon has no such stem", "add a 'stem' or a 'guess' line", DiagnosticCodes.Unmatched);
                return stems;
            default:
                return Named(((NodeExpression.Named)set).Name);
        }
    }

    private int Named(Token name)
    {
        if (!grammar.Nodes.TryGetValue(name.Text, out var definition))
            diagnostics.Error(name.Span, $"there is no node '{name.Text}'", Wording.Suggest(name.Text, grammar.Nodes.Keys) ?? $"define it: node {name.Text} = [...]");
        else if (named.TryAdd(name.Text, null)) named[name.Text] = Of(definition);
        else if (named[name.Text] is null) diagnostics.Error(name.Span, $"the node '{name.Text}' is defined in terms of itself");
        return named.GetValueOrDefault(name.Text) ?? Families.Empty;
    }
}
