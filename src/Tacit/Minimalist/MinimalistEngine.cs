using System.Collections.Concurrent;
using Tacit.Analyses;
using Tacit.Forests;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Minimalist.Structures;
using Tacit.Text;

namespace Tacit.Minimalist;

/// <summary>A compiled Minimalist grammar.</summary>
internal sealed class MinimalistEngine : Engine
{
    // The table is kept from one sentence to the next for what it remembers, until it grows large.
    private const int LargestTableKept = 700_000;
    private readonly ConcurrentBag<Workspace> workspaces = [];
    private ShapeTable table;

    public MinimalistEngine(MinimalistGrammar grammar, Diagnostics diagnostics)
    {
        Lexicon = new(grammar, diagnostics);
        (Relevance, table) = (new(Lexicon), new(Lexicon));
        var selected = Lexicon.Heads.SelectMany(head => head.Features).Where(feature => feature.Kind == FeatureKind.Select).Select(feature => feature.Name).ToHashSet();
        StandIns = [.. Lexicon.Heads.Where(head => selected.Contains(head.Category)).GroupBy(head => head.Category)
            .Select(same => new Leaf(0, 0, Lexicon.ItemOf(new([], same.MinBy(head => head.Features.Count(f => f.Kind == FeatureKind.Licensee))!.Body))) { IsMissing = true })];
    }

    public override IReadOnlyList<string> Models { get; } = ["chart"];

    public override bool GeneratesAll => true;

    /// <summary>From this many points on, the chart uses gaps. They change no result, and cost more than they save in a short sentence.</summary>
    public int GapsFrom { get; init; } = 48;

    public Lexicon Lexicon { get; }

    public Relevance Relevance { get; }

    /// <summary>A silent phrase of each category, for finding which one a rejected input lacks.</summary>
    public Leaf[] StandIns { get; }

    public static MinimalistEngine Compile(GrammarSource source) =>
        new(source.Main.Extension == ".pl" ? PrologReader.Read(source) : new MgReader(source).Grammar, source.Diagnostics);

    public override Result Parse(string input, Options options, WorkBudget budget)
    {
        var tokens = Lexicon.Words.Split(input, options.Limits);
        string[] typed = [.. tokens.Select(token => token.Token)];
        if (Lexicon.Words.Complaints(tokens) is { Count: > 0 } unknown) return new(input, typed) { Why = [.. unknown.Select(message => new Reason(ReasonCodes.UnknownWord, message))] };
        return Parse(input, Lattice.Of(Lexicon, [.. tokens.Select(token => new[] { token.Word })], typed), options, budget);
    }

    /// <summary>Parses a lattice of entries, however it was made.</summary>
    public Result Parse(string input, Lattice lattice, Options options, WorkBudget budget, Func<Workspace, Diagnosis>? diagnose = null, string? generated = null) => WithWorkspace(workspace =>
    {
        var chart = new Chart(workspace, lattice.Length, Relevance.Agreeing(lattice.Leaves), default, budget, workspace.Reuse(), lattice.Length >= GapsFrom);
        if (!chart.IsDerived)
        {
            return lattice.Length == 0 ? Result.Rejected(input, lattice.Tokens, ReasonCodes.Empty, "there are no words here")
                : new(input, lattice.Tokens) { Why = options.Explains ? (diagnose?.Invoke(workspace) ?? new(this, workspace, lattice, budget)).Explain(chart) : [] };
        }
        var derivations = chart.Forest.From(chart.Root, budget);
        var best = derivations.BestFirst().Take(options.Max).Select(derivation => Derived.Of(chart, derivation.Left!)).ToList();
        List<string> notes = [.. best.Take(1).SelectMany(top => top.Leaves()).Select(leaf => leaf.Note).OfType<string>().Distinct()];
        if (derivations.Count is null) notes.Add($"a cycle adds no word: {Wording.List(Culprits(chart, derivations))}");
        return new Result(input, lattice.Tokens)
        {
            Count = derivations.Count,
            Analyses = best.ConvertAll(top => Views.Describe(Lexicon.Grammar, top, options, generated)),
            Notes = notes.Count > 0 ? notes : null,
        };
    });

    public override IEnumerable<Result> GenerateAll(string? lemma, Options options, Func<WorkBudget> newBudget)
    {
        int[] everyWord = [.. Enumerable.Range(0, Lexicon.Words.Count)];
        for (int length = 0; length <= options.LongestSentence; length++)
        {
            // The chart packs words with the same features into one item, so here each word is told apart by its edge.
            var chart = WithWorkspace(workspace => new Chart(workspace, length, Relevance.Of(Lattice.Of(Lexicon, [.. Enumerable.Repeat(everyWord, length)], []).Leaves), default, newBudget()));
            var yields = new Yields(chart.Forest, (_, label) => label >= 0 && chart.StepOf(label).Leaf is { IsSilent: false } leaf ? (leaf.Start, leaf.Item.Words) : null, newBudget);
            foreach (int[] words in yields.Of(chart.Root, length))
            {
                string[] tokens = [.. words.Select(word => Lexicon.Words[word])];
                yield return Parse(string.Join(' ', tokens), Lattice.Of(Lexicon, [.. words.Select(word => new[] { word })], tokens), options, newBudget(), generated: string.Join(' ', tokens));
            }
        }
    }

    // The silent entries that are merged on the way round.
    private static IEnumerable<string> Culprits(Chart chart, Derivations derivations)
    {
        var onCycle = derivations.Cycle.Select(step => step.Node).ToHashSet();
        var seen = new HashSet<int>(onCycle) { Forest.None };
        var pending = new Queue<int>(derivations.Cycle.Select(step => step.Edge));
        var entries = new List<Entry>();
        while (pending.TryDequeue(out int at))
        {
            var edge = chart.Forest[at];
            if (chart.StepOf(edge.Label).Leaf is { IsSilent: true } leaf) entries.Add(leaf.Item.Entry);
            foreach (int part in new[] { edge.Left, edge.Right }.Where(seen.Add)) pending.Enqueue(chart.Forest.LastEdge(part));
        }
        return entries.Distinct().Select(entry => $"ε :: {string.Join(' ', entry.Body.Features.AsEnumerable())} (line {entry.Body.Span.Line.Number})");
    }

    private T WithWorkspace<T>(Func<Workspace, T> use)
    {
        var workspace = workspaces.TryTake(out var kept) ? kept : new(table);
        workspace.Table = table.Size < LargestTableKept ? table : table = new(Lexicon);
        var result = use(workspace);
        workspaces.Add(workspace);
        return result;
    }
}
