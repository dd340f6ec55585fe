using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Inputs;

/// <summary>
/// Numbers a grammar's features. The parser decides a bundle's features in this order, so it follows the vocabulary where
/// it can and keeps the values of one choice together.
/// </summary>
internal sealed class FeatureTable
{
    /// <summary>Marks the bundle of a lexicon stem.</summary>
    public const int Root = 0;

    /// <summary>Starts a lemma in a bundle: <c>[√ev +n]</c>.</summary>
    public const string RootSign = "√";

    private readonly Dictionary<string, int> numbers = new() { [RootSign] = Root };
    private readonly List<string> names = [RootSign];
    private readonly Dictionary<string, int> declared = [], firstItem = [];
    private readonly Dictionary<string, int> nodeFirstItem = [], places = [];
    private readonly DmGrammar grammar;

    public FeatureTable(DmGrammar grammar)
    {
        this.grammar = grammar;
        foreach (var (i, item) in grammar.Items.Index())
        {
            foreach (string name in item.Target.Names) firstItem.TryAdd(name, i);
        }
        foreach (var bracket in grammar.StemBrackets)
            Declare(bracket, number: true);
        var sets = grammar.Words.SelectMany(NodesOf).Select(node => node.Set).Concat(grammar.Nodes.Values).ToList();
        foreach (bool number in (bool[])[false, true])
        {
            var visited = new HashSet<string>();
            sets.ForEach(set => Visit(set, number, visited));
        }
    }

    /// <summary>The features that some node has other than through a stem.</summary>
    public HashSet<string> InNodes { get; } = [];

    public IEnumerable<string> Names => names.Where(name => !name.StartsWith(RootSign, StringComparison.Ordinal));

    public string this[int feature] => names[feature];

    public int? Find(string name) => numbers.TryGetValue(name, out int number) ? number : null;

    /// <summary>The number of a feature, which is new if need be. For use while compiling.</summary>
    public int Add(string name)
    {
        if (numbers.TryAdd(name, names.Count)) names.Add(name);
        return numbers[name];
    }

    /// <summary>A bracket of an item or a rule. A feature that no node has is a fault.</summary>
    public int[] Resolve(Bracket bracket, Diagnostics diagnostics)
    {
        foreach (var feature in bracket.Features.Where(f => !declared.ContainsKey(f.Text)))
        {
            bool isOtherValue = feature.Text[0] is '+' or '-' && declared.ContainsKey((feature.Text[0] == '+' ? "-" : "+") + feature.Text[1..]);
            if (isOtherValue) diagnostics.Warn(feature.Span, $"no node has {feature.Text}, so this never matches", code: DiagnosticCodes.Unmatched);
            else diagnostics.Error(feature.Span, $"no node has the feature {feature.Text}", Wording.Suggest(feature.Text, declared.Keys));
        }
        return [.. bracket.Names.Select(Add).Order()];
    }

    /// <summary>Features in the order in which the grammar declares them, without brackets.</summary>
    public string List(IEnumerable<int> bundle) =>
        string.Join(' ', bundle.Select(feature => names[feature]).Where(name => !name.StartsWith(RootSign, StringComparison.Ordinal)).OrderBy(name => declared.GetValueOrDefault(name, int.MaxValue)));

    /// <summary>The same for a lexicon stem, after its lemma.</summary>
    public string List(string lemma, IEnumerable<int> bundle) => $"{RootSign}{lemma.Replace(' ', '_')} {List(bundle)}";

    public string Show(IEnumerable<int> bundle) => $"[{List(bundle)}]";

    public static IEnumerable<WordExpression.Node> NodesOf(WordExpression word) => Stacks.Check(word) switch
    {
        WordExpression.Node node => [node],
        WordExpression.Sequence sequence => sequence.Parts.SelectMany(NodesOf),
        WordExpression.Choice choice => choice.Options.SelectMany(NodesOf),
        _ => NodesOf(((WordExpression.Repeat)word).Body),
    };

    private void Declare(Bracket bracket, bool number)
    {
        foreach (string name in bracket.Names)
        {
            // All the values of a feature are shown in the place of its first.
            if (!declared.ContainsKey(name)) declared[name] = places.TryAdd(ExpressionReader.NameOf(name), places.Count) ? places.Count - 1 : places[ExpressionReader.NameOf(name)];
            if (number) Add(name);
        }
    }

    private void Visit(NodeExpression set, bool number, HashSet<string> visited)
    {
        Stacks.Check();
        if (set is NodeExpression.Bundle bundle)
        {
            Declare(bundle.Features, number);
            InNodes.UnionWith(bundle.Features.Names);
        }
        if (set is NodeExpression.Named named && !visited.Add(named.Name.Text)) return;
        foreach (var part in number && set is NodeExpression.Join ? [.. grammar.PartsOf(set).OrderBy(FirstItem)] : grammar.PartsOf(set)) Visit(part, number, visited);
    }

    private int FirstItem(NodeExpression set)
    {
        Stacks.Check();
        if (set is NodeExpression.Named { Name.Text: var known } && !nodeFirstItem.TryAdd(known, int.MaxValue)) return nodeFirstItem[known];
        var firsts = set is NodeExpression.Bundle bundle ? bundle.Features.Names.Select(name => firstItem.GetValueOrDefault(name, int.MaxValue)) : grammar.PartsOf(set).Select(FirstItem);
        int first = firsts.Append(int.MaxValue).Min();
        return set is NodeExpression.Named named ? nodeFirstItem[named.Name.Text] = first : first;
    }
}
