namespace Tacit.Text;

/// <summary>Searches of graphs that are given by a function. None recurses, so no graph is too deep.</summary>
internal static class Graphs
{
    /// <summary>The least set in which each member has one of the alternatives for each of its needs. A need that many share must be one array.</summary>
    public static HashSet<T> Productive<T>(IEnumerable<T> all, Func<T, IEnumerable<T[]>> needs) where T : notnull
    {
        var missing = all.ToDictionary(entry => entry, entry => needs(entry).ToHashSet());
        var waiting = missing.SelectMany(entry => entry.Value.Select(need => (need, entry.Key))).ToLookup(pair => pair.need, pair => pair.Key);
        var meets = waiting.SelectMany(need => need.Key.Select(giver => (giver, need.Key))).ToLookup(pair => pair.giver, pair => pair.Key);
        HashSet<T[]> met = [];
        return Reachable(missing.Keys.Where(entry => missing[entry].Count == 0),
            giver => meets[giver].Where(met.Add).SelectMany(need => waiting[need].Where(entry => missing[entry].Remove(need) && missing[entry].Count == 0)));
    }

    public static HashSet<T> Reachable<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        HashSet<T> reached = [.. starts];
        for (var pending = new Stack<T>(reached); pending.TryPop(out var node);)
        {
            foreach (var other in next(node).Where(reached.Add)) pending.Push(other);
        }
        return reached;
    }

    /// <summary>The labels round each cycle that a depth-first search closes.</summary>
    public static IEnumerable<List<TLabel>> Cycles<T, TLabel>(IEnumerable<T> starts, Func<T, IEnumerable<(TLabel Label, T To)>> edges) where T : notnull
    {
        const int Finished = -1;
        var depths = new Dictionary<T, int>();
        var path = new List<(T Node, IEnumerator<(TLabel Label, T To)> Edges)>();
        foreach (var start in starts.Where(start => depths.TryAdd(start, 0)))
        {
            for (path.Add((start, edges(start).GetEnumerator())); path is [.., var (node, rest)];)
            {
                if (!rest.MoveNext())
                {
                    depths[node] = Finished;
                    path.RemoveAt(path.Count - 1);
                }
                else if (depths.TryAdd(rest.Current.To, path.Count)) path.Add((rest.Current.To, edges(rest.Current.To).GetEnumerator()));
                else if (depths[rest.Current.To] is not Finished and int depth) yield return path[depth..].ConvertAll(step => step.Edges.Current.Label);
            }
        }
    }
}
