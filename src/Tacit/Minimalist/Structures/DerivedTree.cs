using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Text;

namespace Tacit.Minimalist.Structures;

/// <summary>The derived tree: words where they are pronounced, and a coindexed trace wherever a phrase or a head has been.</summary>
internal sealed class DerivedTree
{
    private readonly Dictionary<Derived, Node> places, heads;
    private readonly Dictionary<Derived, object> chains = [];
    private readonly Dictionary<object, int> indices = [];

    private DerivedTree(Derived top, Action<Derived, DerivedTree>? afterEach)
    {
        var steps = top.BottomUp();
        (places, heads) = (new(steps.Count), new(steps.Count));
        foreach (var step in steps)
        {
            places[step] = Build(step);
            afterEach?.Invoke(step, this);
        }
    }

    public static Tree Of(Derived top)
    {
        var tree = new DerivedTree(top, null);
        return tree.Draw(tree.places[top], isMaximal: true);
    }

    /// <summary>The words of each step's expression, in the order that they have just after it.</summary>
    public static Dictionary<Derived, string> Yields(Derived top)
    {
        var yields = new Dictionary<Derived, string>();
        _ = new DerivedTree(top, (step, tree) => yields[step] = string.Join(' ', Words(tree.places[step])));
        return yields;
    }

    private static IEnumerable<string> Words(Node top)
    {
        for (var pending = new Stack<Node>([top]); pending.TryPop(out var node);)
        {
            if (node.Text is { } text) yield return text;
            for (int i = node.Children.Length - 1; i >= 0; i--) pending.Push(node.Children[i]);
        }
    }

    private Node Build(Derived step)
    {
        string label = step.Head.Item.Entry.Body.Category.Name;
        if (step.Original is { } original) return new(label, Level.Phrase) { Chain = ChainOf(original) };
        if (step.Host is null) return heads[step] = new(label, Level.Head) { Text = step.Head.IsSilent || step.Head.IsZero ? null : step.Head.Text, Leaf = step.Head };
        Node host = places[step.Host], head = heads[step] = heads[step.Host];
        if (step.Moved is { } moved) return step.IsOvertMove ? new(label, Level.Phrase, Vacate(moved), host) : host;
        if (step.Partner is null) return host;
        var partner = places[step.Partner];
        partner.IsMaximal = true;
        if (step.Operation == Operation.Adjoin)
        {
            host.IsMaximal = host.Level == Level.Phrase;
            return new(label, Level.Phrase, step.Step.Rule!.Text.OnLeft ? [partner, host] : [host, partner]);
        }
        if (step.MovesHead) MoveHead(step.Trigger.Kind, head, heads[step.Partner]);
        return new(label, Level.Phrase, step.Checked == 1 ? [host, partner] : [partner, host]);
    }

    // The node stays where it is, as the trace; its contents go to a new one.
    private Node Vacate(Derived phrase)
    {
        var trace = places[phrase];
        trace.Chain = ChainOf(phrase.Original ?? phrase);
        return places[phrase] = trace.Empty();
    }

    private static void MoveHead(FeatureKind kind, Node upper, Node lower)
    {
        var (from, to) = kind is FeatureKind.RaiseLeft or FeatureKind.RaiseRight ? (lower, upper) : (upper, lower);
        from.Chain ??= new();
        Node moved = from.Empty(), own = to.Empty();
        own.Chain = null;
        moved.IsMaximal = own.IsMaximal = false;
        to.Children = kind is FeatureKind.RaiseLeft or FeatureKind.HopLeft ? [moved, own] : [own, moved];
    }

    private object ChainOf(Derived phrase) => chains.TryGetValue(phrase, out object? chain) ? chain : chains[phrase] = new();

    private Tree Draw(Node node, bool isMaximal)
    {
        Stacks.Check();
        int? index = node.Chain is null ? null : indices.TryAdd(node.Chain, indices.Count + 1) ? indices.Count : indices[node.Chain];
        string bar = node.Level == Level.Head ? "" : isMaximal || node.IsMaximal ? "P" : "′";
        if (node.Leaf?.Structure?.Invoke() is { } word) return new(node.Label, word) { Index = index };
        Tree[] children = node.Children.Length == 0 ? [] : new Tree[node.Children.Length];
        for (int i = 0; i < children.Length; i++) children[i] = Draw(node.Children[i], false);
        return new(node.Label + bar, children)
        {
            Text = node.Text,
            Silent = node.Text is null && node.Children.Length == 0,
            Features = node.Leaf?.Item.Entry.Label ?? (node.Leaf is null && node.Children.Length == 0 ? "t" : null),
            Index = index,
            IsTrace = node.Leaf is null && node.Children.Length == 0,
        };
    }

    private enum Level
    {
        Head,
        Phrase,
    }

    private sealed class Node(string label, Level level, params Node[] children)
    {
        public string Label => label;

        public Level Level => level;

        public Node[] Children { get; set; } = children;

        public string? Text { get; set; }

        public Leaf? Leaf { get; set; }

        public object? Chain { get; set; }

        public bool IsMaximal { get; set; }

        /// <summary>Takes the contents out into a node of their own.</summary>
        public Node Empty()
        {
            var contents = (Node)MemberwiseClone();
            (Children, Text, Leaf) = ([], null, null);
            return contents;
        }
    }
}
