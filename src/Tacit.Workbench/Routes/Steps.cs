using Tacit.Analyses;
using Tacit.Inflection;
using Tacit.Phrases;
using Tacit.Words;

namespace Tacit.Workbench.Routes;

/// <summary>Cuts an analysis's trace into steps, and finds the nodes of its tree that each step adds.</summary>
internal sealed class Steps
{
    private readonly List<(string Text, List<Tree> Built)> steps = [];
    private readonly HashSet<Tree> built = [];
    private readonly Dictionary<Tree, Tree> mothers = [];
    private readonly List<Tree> bottomUp = [];

    private Steps(Tree top)
    {
        for (var pending = new Stack<Tree>([top]); pending.TryPop(out var node);)
        {
            bottomUp.Add(node);
            foreach (var child in node.Children)
            {
                mothers[child] = node;
                pending.Push(child);
            }
        }
        bottomUp.Reverse();
    }

    private Tree Top => bottomUp[^1];

    public static List<(string Text, List<Tree> Built)> Of(Engine engine, Analysis analysis, Options options)
    {
        var own = new Steps(analysis.Tree);
        var trace = analysis.Trace!;
        if (engine is WordEngine) own.RunMachine(trace);
        else if (engine is InflectionEngine) own.Insert(trace);
        else if (engine is PhraseEngine) own.Pair(trace, own.bottomUp.FindAll(node => node is not { Label: "", Text: not null, Features: null }));

        // A derived tree has no node for each step, as a derivation tree has.
        else own.Pair(Operations(trace), options.Derivation ? own.bottomUp.FindAll(node => node.Children.Count > 0) : []);
        return own.steps;
    }

    // The indented lines under an operation give its result and its meaning.
    private static List<string> Operations(IEnumerable<string> trace)
    {
        var operations = new List<string>();
        foreach (string line in trace)
        {
            if (line.StartsWith("   ", StringComparison.Ordinal)) operations[^1] += "\n" + line;
            else operations.Add(line);
        }
        return operations;
    }

    private void Pair(IReadOnlyList<string> texts, List<Tree> nodes)
    {
        foreach (var (i, text) in texts.Index()) Add(text, nodes.Count == texts.Count ? nodes[i] : null);
    }

    // A reduction joins the top two phrases of the stack, and brings in any silent heads that a repair put between them.
    private void RunMachine(IEnumerable<string> trace)
    {
        var stack = new Stack<Tree>();
        string repairs = "";
        foreach (string line in trace)
        {
            if (line.TrimStart().StartsWith("repair", StringComparison.Ordinal))
            {
                repairs += line + "\n";
                continue;
            }
            var node = line.Split(' ', StringSplitOptions.RemoveEmptyEntries) switch
            {
                [_, "shift", ..] => bottomUp.Find(leaf => leaf.Text is not null && !built.Contains(leaf)),
                [_, "reduce", _, _, "ε", ..] => bottomUp.Find(leaf => leaf is { Label: "XP", Children: [] } && !built.Contains(leaf)),
                [_, "reduce", ..] when stack.Count > 1 => Line(stack.Pop()).Intersect(Line(stack.Pop())).First(),
                [_, "accept", ..] => Top,
                _ => null,
            };
            if (node is not null) stack.Push(node);
            Add(repairs + line, node);
            repairs = "";
        }
    }

    // Each leaf wraps the word so far. A leaf with no item is a lexicon stem or a silent node, and comes with its node's heading.
    private void Insert(IEnumerable<string> trace)
    {
        var layers = new Stack<(Tree Leaf, Tree Word)>();
        var word = Top;
        while (word.Children is [var left, var right])
        {
            bool isPrefixed = right.Children.Count > 0 || left.Item?.Contains("- ↔") == true;
            layers.Push((isPrefixed ? left : right, word));
            word = isPrefixed ? right : left;
        }
        layers.Push((word, word));
        foreach (string line in trace)
        {
            bool adds = layers.TryPeek(out var next) && (next.Leaf.Item is { } item
                ? line.StartsWith($"  insert {item.Split(' ')[0]},", StringComparison.Ordinal) && !line.Contains(", unpronounced: ")
                : line[0] != ' ');
            Add(line, adds ? layers.Pop().Word : null);
        }
    }

    /// <summary>A node and those above it.</summary>
    private IEnumerable<Tree> Line(Tree node)
    {
        for (Tree? at = node; at is not null; at = mothers.GetValueOrDefault(at)) yield return at;
    }

    private void Add(string text, Tree? phrase)
    {
        var added = new List<Tree>();
        for (var pending = new Stack<Tree>(phrase is null ? [] : [phrase]); pending.TryPop(out var node);)
        {
            if (!built.Add(node)) continue;
            added.Add(node);
            foreach (var child in node.Children) pending.Push(child);
        }
        steps.Add((text, added));
    }
}
