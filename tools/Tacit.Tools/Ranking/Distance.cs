using Tacit.Words.Segmentation;

namespace Tacit.Tools.Ranking;

/// <summary>How far a cut is from the gold, shared out among its edges: a wrong morpheme adds to it, and a right one takes from it.</summary>
internal static class Distance
{
    // F1 gains from a morpheme that is right with a chance of over F1 / 2, so a wrong one costs less than a right one saves.
    private const float Wrong = 0.8f;

    // The gold does not say whether "less" is the suffix or the root, but the trees do.
    private const float WrongKind = 0.4f;

    public static float[] ByEdge(Lattice lattice, Example example)
    {
        var spelled = Enumerable.Range(0, lattice.EdgesAt(0).End).SelectMany(edge => Cuts.Morphemes(lattice, [edge], example.Word).Select(morpheme => (Edge: edge, Morpheme: morpheme))).ToList();
        var byForm = spelled.ToLookup(found => found.Morpheme.Form, StringComparer.OrdinalIgnoreCase);
        float[] distances = new float[lattice.EdgesAt(0).End];
        foreach (var (edge, morpheme) in spelled) distances[edge] += Wrong + Surcharge(morpheme);

        double letters = 0, scale = (double)example.Word.Length / example.Morphemes.Sum(morpheme => morpheme.Length);
        var credited = new HashSet<(int, Morpheme)>();
        foreach (string gold in example.Morphemes)
        {
            // Only one place may earn a morpheme's credit, or the best cut of "hisses" would be full of -s.
            double middle = (letters + gold.Length / 2.0) * scale;
            letters += gold.Length;
            var here = byForm[gold].GroupBy(found => found.Morpheme.Start).MinBy(same => Math.Abs(same.Key + gold.Length / 2.0 - middle))?.ToList() ?? [];
            bool mayBeAffix = here.Exists(found => found.Morpheme.Piece.Kind is PieceKind.Prefix or PieceKind.Suffix);
            foreach (var (edge, morpheme) in here.Where(credited.Add))
            {
                distances[edge] -= Surcharge(morpheme) + (morpheme.Form == gold ? 2 : morpheme.Start == 0 ? 1.5f : 1);
                if (mayBeAffix && morpheme.Piece.Kind is PieceKind.Root or PieceKind.Unknown) distances[edge] += WrongKind;
            }
        }
        return distances;
    }

    // A needless unknown root costs a word its verdict, and not just a morpheme.
    private static float Surcharge(Morpheme morpheme) => morpheme.Piece.Kind == PieceKind.Unknown ? 0.6f : 0;
}
