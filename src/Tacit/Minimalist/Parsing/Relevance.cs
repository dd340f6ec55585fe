using Tacit.Minimalist.Shapes;

namespace Tacit.Minimalist.Parsing;

/// <summary>Works out from the lexicon which entries a sentence's words can lead to, so that the other silent ones are never touched.</summary>
internal sealed class Relevance
{
    private const int Nothing = -1;
    private readonly Lexicon lexicon;
    private readonly ValueFlow flow;
    private readonly Dictionary<int, Leaf[]> silentByNeed;
    private readonly Dictionary<int, int[]> adjunctsByHost;

    public Relevance(Lexicon lexicon)
    {
        (this.lexicon, flow) = (lexicon, new(lexicon));
        silentByNeed = lexicon.Silent.Select(item => new Leaf(0, 0, item))
            .GroupBy(leaf => leaf.Item.Head.Needs is [int first, ..] ? first : Nothing).ToDictionary(alike => alike.Key, alike => alike.ToArray());
        adjunctsByHost = lexicon.Adjunctions.GroupBy(rule => rule.Host[0].Name, rule => rule.Adjunct[0].Name).ToDictionary(alike => alike.Key, alike => alike.Distinct().ToArray());
    }

    /// <summary>The leaves and silent entries that can be built on, and that can help to build a sentence.</summary>
    public List<Leaf> Of(List<Leaf> overt, bool mustBeLicensed = true) => Wanted(Usable(overt, mustBeLicensed));

    /// <summary>Fewer still, for a chart in which every agreement must hold.</summary>
    public List<Leaf> Agreeing(List<Leaf> overt) => flow.Narrow(Of(overt));

    // Upward: an entry is usable once everything that it selects or attracts can be had.
    private List<Leaf> Usable(List<Leaf> overt, bool mustBeLicensed)
    {
        bool[] had = new bool[2 * lexicon.NameCount];
        var waiting = new Dictionary<int, List<Leaf>>();
        List<Leaf> usable = new(4 * overt.Count), pending = [.. overt, .. silentByNeed.GetValueOrDefault(Nothing, [])];
        for (int i = 0; i < pending.Count; i++)
        {
            var head = pending[i].Item.Head;
            int lacking = Nothing;
            foreach (int need in head.Needs)
            {
                if (lacking == Nothing && !had[need] && (mustBeLicensed || need % 2 == 0)) lacking = need;
            }
            if (lacking != Nothing)
            {
                if (!waiting.TryGetValue(lacking, out var others)) waiting[lacking] = others = [];
                others.Add(pending[i]);
                continue;
            }
            usable.Add(pending[i]);
            foreach (int given in head.Gives)
            {
                if (had[given]) continue;
                had[given] = true;
                if (silentByNeed.TryGetValue(given, out var silent)) pending.AddRange(silent.AsSpan());
                if (waiting.TryGetValue(given, out var others)) pending.AddRange(others);
            }
        }
        return usable;
    }

    // Downward from the start category.
    private List<Leaf> Wanted(List<Leaf> usable)
    {
        int[] last = new int[lexicon.NameCount], previous = new int[usable.Count + 1];
        for (int i = 0; i < usable.Count; i++) (previous[i + 1], last[usable[i].Item.Head.Category]) = (last[usable[i].Item.Head.Category], i + 1);
        bool[] wanted = new bool[lexicon.NameCount];
        var pending = new Stack<int>();
        void Want(int category)
        {
            if (!wanted[category]) pending.Push(category);
            wanted[category] = true;
        }
        foreach (var start in lexicon.Starts) Want(start.Features[0].Name);
        while (pending.TryPop(out int category))
        {
            for (int at = last[category]; at != 0; at = previous[at])
            {
                foreach (int meeting in usable[at - 1].Item.Head.Meetings) Want(lexicon.Meetings.All[meeting].Partner);
            }
            foreach (int adjunct in adjunctsByHost.GetValueOrDefault(category, [])) Want(adjunct);
        }
        usable.RemoveAll(leaf => !wanted[leaf.Item.Head.Category]);
        return usable;
    }
}
