using System.Text;
using Tacit.Text;

namespace Tacit.Words.Segmentation;

/// <summary>One morpheme of a cut.</summary>
/// <param name="Form">Its dictionary shape, with a capital if it is a name.</param>
/// <param name="Piece">Its entries.</param>
/// <param name="Start">Where it starts in the word.</param>
/// <param name="Kept">How far the word spells it unchanged.</param>
/// <param name="Tail">The rest of its dictionary shape.</param>
internal sealed record Morpheme(string Form, Piece Piece, int Start, int Kept, string Tail)
{
    /// <summary>It is one of several morphemes that an irregular form spells. For all but the last of them, <see cref="Tail"/> is the whole form.</summary>
    public bool InIrregular { get; init; }

    /// <summary>An obligatory spelling rule was not applied to it.</summary>
    public bool IsMisspelt { get; init; }

    public string Marked => Piece.Kind switch
    {
        PieceKind.Prefix => Form + "-",
        PieceKind.Suffix => "-" + Form,
        _ => Form,
    };
}

/// <summary>Reads cuts out of a filled lattice.</summary>
internal static class Cuts
{
    public const string Separator = " @@";

    /// <summary>Every cut as its edges, best first. The lattice's exact scores make this an A* search with no wasted step.</summary>
    public static IEnumerable<(int Score, int[] Edges)> BestFirst(Lattice lattice, WorkBudget budget)
    {
        var agenda = new PriorityQueue<(int Behind, int[] Edges), (int Cost, int Shortness, int Order)>();
        int order = 0;
        for (var (i, end) = lattice.EdgesAt(0); i < end; i++) agenda.Enqueue((0, [i]), (-lattice[i].Total, -1, order++));
        while (agenda.TryDequeue(out var path, out var priority))
        {
            int last = path.Edges[^1];
            if (lattice[last].Next == Edge.None)
            {
                yield return (-priority.Cost, path.Edges);
                continue;
            }
            for (var (i, end) = lattice.EdgesAt(lattice[last].End); i < end; i++)
            {
                budget.Spend(8 + path.Edges.Length);
                if (lattice.Join(last, i) is not { } join) continue;
                int behind = path.Behind + lattice[last].Own + join;
                agenda.Enqueue((behind, [.. path.Edges, i]), (-behind - lattice[i].Total, -path.Edges.Length - 1, order++));
            }
        }
    }

    public static List<Morpheme> Morphemes(Lattice lattice, int[] cut, string word)
    {
        var morphemes = new List<Morpheme>();
        var lexicon = lattice.Segmenter.Lexicon;
        for (int i = 0; i < cut.Length; i++)
        {
            var edge = lattice[cut[i]];
            var piece = lexicon.Pieces[edge.Piece];
            string tail = lattice.Segmenter.Changes[edge.Change].From;
            if (piece.Parts is { } parts)
            {
                morphemes.AddRange(parts.Select((part, n) => new Morpheme(part.Trim('-'), lexicon.Find(part)!, edge.Start,
                    n == parts.Length - 1 ? edge.Kept : edge.Start, n == parts.Length - 1 ? tail : part.Trim('-'))
                { InIrregular = true }));
                continue;
            }
            morphemes.Add(new(string.Concat(Kept(lattice, edge, word), tail), piece, edge.Start, edge.Kept, tail)
            {
                IsMisspelt = i + 1 < cut.Length && lattice.IsMisspelt(edge, lattice[cut[i + 1]]),
            });
        }
        return morphemes;
    }

    /// <summary>Writes the best cut's morphemes, and makes no object on the way.</summary>
    public static void AppendBest(Lattice lattice, string word, StringBuilder output)
    {
        for (int i = lattice.Best; i != Edge.None; i = lattice[i].Next)
        {
            ref readonly var edge = ref lattice[i];
            if (i != lattice.Best) output.Append(Separator);
            if (lattice.Segmenter.Lexicon.Pieces[edge.Piece].Parts is not { } parts)
            {
                output.Append(Kept(lattice, edge, word)).Append(lattice.Segmenter.Changes[edge.Change].From);
                continue;
            }
            for (int n = 0; n < parts.Length; n++) output.Append(n > 0 ? Separator : "").Append(parts[n].AsSpan().Trim('-'));
        }
    }

    // A capital belongs to the morpheme if that may be a name; on "Dogs" it belongs to the sentence.
    private static ReadOnlySpan<char> Kept(Lattice lattice, in Edge edge, string word)
    {
        var piece = lattice.Segmenter.Lexicon.Pieces[edge.Piece];
        if (piece.IsName && edge.Kept > edge.Start && char.IsLower(word[edge.Start]) && edge.Kept - edge.Start < word.Length)
            return char.ToUpperInvariant(word[edge.Start]) + word[(edge.Start + 1)..edge.Kept];
        return (piece.Kind == PieceKind.Unknown || piece.MayBeName || edge.Kept - edge.Start == word.Length ? word : lattice.Spans.Word)[edge.Start..edge.Kept];
    }
}
