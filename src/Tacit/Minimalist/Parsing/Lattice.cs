using Tacit.Analyses;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>An entry between two points of the input. A silent one starts and ends at 0.</summary>
internal sealed record Leaf(int Start, int End, Item Item)
{
    public bool IsSilent => Start == End;

    /// <summary>The index of its token.</summary>
    public int Token { get; init; } = -1;

    /// <summary>How a tree shows it.</summary>
    public string Text { get => field ?? string.Join(' ', Item.Entry.Words); init; }

    /// <summary>What <c>self</c> names.</summary>
    public string Self => Text is ['"', ..] ? Text : Text.Replace(' ', '-').ToLowerInvariant();

    /// <summary>An ending with no sound, such as that of a singular noun. It has a place in the lattice all the same.</summary>
    public bool IsZero { get; init; }

    /// <summary>The word's own structure, if it has any.</summary>
    public Func<Tree?>? Structure { get; init; }

    /// <summary>Added to the entry's own weight.</summary>
    public float Weight { get; init; }

    /// <summary>Worth telling the user if an analysis has this leaf.</summary>
    public string? Note { get; init; }

    /// <summary>For a stand-in that explains a rejection, the phrase that it stands for.</summary>
    public bool IsMissing { get; init; }
}

/// <summary>The input as points and the entries between them. Points are numbered so that every leaf leads forward; a path from 0 to the last is a reading.</summary>
internal sealed record Lattice(int Length, List<Leaf> Leaves, IReadOnlyList<string> Tokens)
{
    /// <summary>A lattice in which each position may hold any of some words.</summary>
    public static Lattice Of(Lexicon lexicon, int[][] words, IReadOnlyList<string> tokens) => new(words.Length,
    [
        .. from start in Enumerable.Range(0, words.Length)
           from word in words[start]
           from item in lexicon.ByFirstWord[word]
           where start + item.Words.Length <= words.Length && item.Words.Index().All(own => words[start + own.Index].AsSpan().BinarySearch(own.Item) >= 0)
           select new Leaf(start, start + item.Words.Length, item) { Token = start },
    ], tokens);
}

/// <summary>Works out from the lexicon which entries a sentence's words can lead to, so that the other silent ones are never touched.</summary>
internal sealed class Relevance
{
    private readonly Lexicon lexicon;
    private readonly ILookup<int, Leaf> silentByNeed;

    public Relevance(Lexicon lexicon)
    {
        this.lexicon = lexicon;
        Silent = [.. lexicon.Items.Where(item => item.Words.Length == 0).Select(item => new Leaf(0, 0, item))];
        silentByNeed = Silent.ToLookup(leaf => Needs(leaf.Item.Head).DefaultIfEmpty(-1).First());
    }

    public Leaf[] Silent { get; }

    /// <summary>The leaves and silent entries that can be built on, and that can help to build a sentence.</summary>
    public List<Leaf> Of(List<Leaf> overt, bool mustBeLicensed = true)
    {
        // Upward: an entry is usable once everything that it selects or attracts can be had.
        var had = new HashSet<int>();
        var waiting = new Dictionary<int, List<Leaf>>();
        var usable = new List<Leaf>();
        for (var pending = new Queue<Leaf>(overt.Concat(silentByNeed[-1])); pending.TryDequeue(out var leaf);)
        {
            if (Needs(leaf.Item.Head).FirstOrDefault(need => !had.Contains(need) && (mustBeLicensed || need % 2 == 0), -1) is >= 0 and int lacking)
            {
                waiting.TryAdd(lacking, []);
                waiting[lacking].Add(leaf);
                continue;
            }
            usable.Add(leaf);
            foreach (var feature in leaf.Item.Head.Features.Where(feature => feature.Kind is FeatureKind.Category or FeatureKind.Licensee && had.Add(Key(feature))))
            {
                foreach (var next in silentByNeed[Key(feature)].Concat(waiting.GetValueOrDefault(Key(feature)) ?? [])) pending.Enqueue(next);
            }
        }

        // Downward from the start category.
        var byCategory = usable.ToLookup(leaf => leaf.Item.Head.Category);
        var wanted = new HashSet<int>();
        for (var pending = new Stack<int>(lexicon.Starts.Select(start => start.Features[0].Name)); pending.TryPop(out int category);)
        {
            if (!wanted.Add(category)) continue;
            foreach (var feature in byCategory[category].SelectMany(leaf => leaf.Item.Head.Features).Where(feature => feature.Kind.Selects())) pending.Push(feature.Name);
            foreach (var rule in lexicon.Adjunctions.Where(rule => rule.Host[0].Name == category)) pending.Push(rule.Adjunct[0].Name);
        }
        return usable.FindAll(leaf => wanted.Contains(leaf.Item.Head.Category));
    }

    private static IEnumerable<int> Needs(LexicalHead head) => head.Features.Where(feature => feature.Kind.Selects() && !feature.IsOptional || feature.Kind.Licenses()).Select(Key);

    // A category and a licensee may have the same name.
    private static int Key(Feature feature) => 2 * feature.Name + (feature.Kind >= FeatureKind.Check ? 1 : 0);
}
