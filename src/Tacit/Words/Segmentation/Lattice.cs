using System.Numerics;
using System.Runtime.CompilerServices;
using Tacit.Text;

namespace Tacit.Words.Segmentation;

/// <summary>
/// The ways to cut one word into morphemes, packed as edges. It is filled right to left, so a spelling rule is undone
/// only before a morpheme that calls for it, and each edge is scored with its best way to the end (Viterbi).
/// A thread keeps one lattice and fills it again for each word.
/// </summary>
internal sealed class Lattice(Segmenter segmenter)
{
    private const int Impossible = int.MinValue / 2, ShortestGuess = 3, Beam = 5 * Weights.Scale / 2;

    // A dictionary word is made of morphemes, so calling it an unknown root is the last resort.
    private const int GuessedWordCost = 20 * Weights.Scale;

    // With no ranker, any cut into listed morphemes beats a misspelt one, and that beats a guess.
    private readonly int misspeltCost = segmenter.IsRanked ? 0 : 1_000, guessCost = segmenter.IsRanked ? 0 : 100_000, guessedLetterCost = segmenter.IsRanked ? 0 : 2_000;
    private readonly WeightTable weights = new(segmenter.Weights);
    private readonly Trie trie = segmenter.Lexicon.Trie;
    private readonly Listing[] listings = segmenter.Lexicon.Listings;
    private readonly Piece[] pieces = segmenter.Lexicon.Pieces;
    private readonly Respelling[] changes = segmenter.Changes;
    private readonly Spelling.BoundaryRules rules = segmenter.Rules;
    private readonly Spans spans = new(segmenter.Lexicon.Trie, segmenter.Joiners);
    private Edge[] edges = new Edge[64], guesses = new Edge[64];
    private Ending[] endings = new Ending[64];
    private int edgeCount, guessCount, endingCount;
    private bool isKnown;

    public Segmenter Segmenter => segmenter;

    public Spans Spans => spans;

    public ref readonly Edge this[int index] => ref edges[index];

    /// <summary>The edge that begins the best cut.</summary>
    public int Best { get; private set; }

    /// <summary>The indexes of the edges that start at a position.</summary>
    public (int First, int End) EdgesAt(int position) => (spans[position].FirstEdge, spans[position].EndEdge);

    /// <param name="text">A word.</param>
    /// <param name="everyCut">Keep every guess at an unknown root, where the best cut needs only the best from each start.</param>
    /// <param name="budget">For a word that may be long, since the edges grow as the square of its length.</param>
    public void Fill(ReadOnlySpan<char> text, bool everyCut, WorkBudget? budget = null)
    {
        spans.Load(text);
        if ((spans.MarksOf(0, text.Length) & Marks.Everyday) != 0)
        {
            AddUnsplit();
            return;
        }
        Search(everyCut, screened: true, budget);

        // The screen may have hidden the only cut of a dictionary word.
        if (edges[Best].Kind != PieceKind.Unknown || !isKnown) return;
        spans.Load(text);
        Search(everyCut, screened: false, budget);
    }

    private void Search(bool everyCut, bool screened, WorkBudget? budget)
    {
        int length = spans.Length;
        (edgeCount, guessCount, endingCount) = (0, 0, 0);
        Screen.Open(spans, screened ? new ScreenTable(segmenter.Weights) : null);
        isKnown = segmenter.IsRanked && Screen.IsKnown(spans);
        spans[length].Resumes = length;
        AddEnding(length, 0, length);
        AddGuessedEnd(length, 0, length);
        for (int start = length - 1; start >= 0; start--)
        {
            ref var place = ref spans[start];
            if (place.IsJoiner)
            {
                (place.Resumes, guessCount) = (spans[start + 1].Resumes, 0);
                if (place.Resumes == 0) continue;
                AddEnding(start, 0, start);
                AddGuessedEnd(start, 0, start);
            }
            if (!place.IsOpen) continue;
            place.FirstEdge = edgeCount;
            AddListed(start);
            if (place.AllowsGuess && (start == 0 || !isKnown)) AddGuesses(start, everyCut);
            place.EndEdge = edgeCount;
            budget?.Spend(guessCount + 8 * (place.EndEdge - place.FirstEdge));
            if (place.EndEdge > place.FirstEdge && start > 0) Close(start);
        }
        Best = spans[0].FirstEdge;
        for (int i = Best + 1; i < edgeCount; i++)
        {
            if (edges[i].Total > edges[Best].Total) Best = i;
        }
    }

    /// <summary>The score for two edges in a row, or null if they cannot be.</summary>
    public int? Join(int left, int right) => Join(weights, left, right);

    public int? Join<T>(T sink, int left, int right) where T : IFeatureSink => Join(sink, edges[left], edges[right]) is not Impossible and int score ? score : null;

    /// <summary>Whether an obligatory spelling rule was not applied between two edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsMisspelt(in Edge left, in Edge right) => !rules.Allows(changes[left.Change].Rule, left.RulesAfter & right.RulesBefore);

    /// <summary>Passes an edge's own features to the sink, and adds up what it gives back.</summary>
    public int Score<T>(T sink, int index) where T : IFeatureSink
    {
        ref var edge = ref edges[index];
        return Ranker.Boundary(sink, spans, edge.Start) + (edge.Kind != PieceKind.Unknown
            ? Ranker.Morpheme(sink, spans, edge, changes[edge.Change].From)
            : Ranker.UnknownStart(sink, spans, edge.Start) + GuessedSpan(sink, edge.Start, edge) + Ranker.UnknownEnd(sink, spans, edge));
    }

    private void AddUnsplit()
    {
        (edgeCount, Best) = (0, 0);
        foreach (int piece in listings[spans.NodeOf(0, spans.Length).Value].Pieces)
        {
            if (pieces[piece].Kind != PieceKind.Root) continue;
            NewEdge() = new() { Kept = spans.Length, End = spans.Length, Piece = piece, Next = Edge.None, Own = -edgeCount, Total = -edgeCount };
            edgeCount++;
        }
        spans[0].EndEdge = edgeCount;
    }

    private void AddListed(int start)
    {
        // The latest endings are the nearest, and no morpheme reaches the far ones.
        for (int i = endingCount - 1; i >= 0 && endings[i].End - start <= segmenter.LongestSpelling; i--)
        {
            var (kept, change, end) = endings[i];
            if (kept < start || kept == start && change == 0 || spans.NodeOf(start, kept) is not { Exists: true } node) continue;
            AddMorpheme(start, kept, node, change, end);
            ulong called = change == 0 ? spans[end].Rules & segmenter.DeletionRules : 0;
            if (called == 0) continue;
            for (uint letters = node.Bits & segmenter.DeletedLetters; letters != 0; letters &= letters - 1)
            {
                int code = BitOperations.TrailingZeroCount(letters);
                uint onward = code == Trie.OtherLetter ? uint.MaxValue : trie.Step(node, (char)('a' + code)).Bits;
                foreach (int deletion in segmenter.DeletionsByFirstLetter[code])
                {
                    if ((changes[deletion].Rule & called) != 0 & (changes[deletion].Onward & onward) != 0) AddMorpheme(start, kept, node, deletion, end);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddMorpheme(int start, int kept, Node node, int change, int end)
    {
        node = trie.Walk(node, changes[change].From);
        if ((node.Marks & (Marks.Stem | Marks.Suffix)) != 0) AddPieces(start, kept, listings[node.Value].Pieces, change, end);
    }

    private void AddPieces(int start, int kept, int[] listed, int changeNumber, int end)
    {
        ref var change = ref changes[changeNumber];
        ref var after = ref spans[end];
        var text = spans.Word[start..kept];
        ulong rulesAfter = after.Rules == 0 ? 0 : rules.RulesAfter(text, change.Change);
        if ((rulesAfter & change.Rule) != change.Rule) return;
        uint hash = spans.Hash(start, kept, change.From), size = (uint)Spans.Least(text.Length + change.From.Length, 8);
        foreach (int number in listed)
        {
            var piece = pieces[number];
            if (piece.Kind == PieceKind.Suffix ? start == 0 : piece.Kind == PieceKind.Prefix && end == spans.Length) continue;

            // Letters and short names are everywhere: Dis in dislike, Ian in Croatian.
            if (size < piece.ShortestHidden && segmenter.IsRanked && !spans.StandsOut(start, kept)) continue;
            ref var edge = ref NewEdge();
            (edge.Start, edge.Kept, edge.End, edge.Joined) = (start, kept, after.Resumes, after.IsJoiner);
            (edge.Piece, edge.Kind, edge.Change, edge.ChangeId, edge.RulesAfter) = (number, piece.Kind, changeNumber, change.Id, rulesAfter);
            (edge.Categories, edge.Selects, edge.Shape) = (piece.Categories, piece.Selects, piece.Shape + size);
            edge.Id = hash * 4 + (uint)piece.Kind;
            edge.Class = piece.Kind == PieceKind.Root ? piece.Class : edge.Id;
            if (!FindBestWay(ref edge)) continue;
            edge.Own = Ranker.Morpheme(weights, spans, edge, change.From);
            edge.Total += edge.Own;
            edge.RulesBefore = start == 0 ? 0 : rules.RulesBefore(text, change.Change, piece.Kind == PieceKind.Suffix);
            edgeCount++;
        }
    }

    private bool FindBestWay(ref Edge edge)
    {
        (edge.Next, edge.Total) = (Edge.None, 0);
        if (edge.End == spans.Length) return true;
        int best = Impossible / 2, next = Edge.None;
        for (int i = spans[edge.End].FirstEdge, end = spans[edge.End].EndEdge; i < end; i++)
        {
            ref var right = ref edges[i];
            int total = Join(weights, edge, right) + right.Total;
            if (total > best) (best, next) = (total, i);
        }
        (edge.Next, edge.Total) = (next, best);
        return next != Edge.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Join<T>(T sink, in Edge left, in Edge right) where T : IFeatureSink
    {
        if (left.Kind == PieceKind.Prefix ? right.Kind == PieceKind.Suffix : left.Kind == PieceKind.Unknown && right.Kind == PieceKind.Unknown && !left.Joined)
            return Impossible;
        bool misspelt = IsMisspelt(left, right);
        if (misspelt && left.Change != 0) return Impossible;
        var together = left.Kind == PieceKind.Unknown || right.Kind == PieceKind.Unknown ? Marks.None : spans.MarksOf(left.Start, right.Kept, changes[right.Change].From);

        // Corners is never corn + -er + -s, though -al + -ly may spell "ally".
        if ((together & Marks.Everyday) != 0 && left.Kind != PieceKind.Suffix && segmenter.IsRanked) return Impossible;
        return Ranker.Join(sink, left, right, together, misspelt) - (misspelt ? misspeltCost : 0);
    }

    // Once a position's edges are known, so are the ways in which a morpheme may end before them.
    private void Close(int at)
    {
        ref var place = ref spans[at];
        if (segmenter.IsRanked) place.EndEdge = edgeCount = KeepNearBest(place.FirstEdge);
        int boundary = Ranker.Boundary(weights, spans, at);
        bool anyListed = false;
        foreach (ref var edge in edges.AsSpan(place.FirstEdge..place.EndEdge))
        {
            (edge.Own, edge.Total) = (edge.Own + boundary, edge.Total + boundary);
            place.Rules |= edge.RulesBefore;
            anyListed |= edge.Kind != PieceKind.Unknown;
        }
        place.Resumes = at;
        AddEnding(at, 0, at);
        if (!anyListed || spans[at - 1].IsJoiner) return;
        AddGuessedEnd(at, 0, at);
        if (place.Rules == 0) return;
        foreach (int number in segmenter.GuessedDeletions)
        {
            if ((changes[number].Rule & place.Rules) != 0) AddGuessedEnd(at, number, at);
        }
        var before = spans.Word[..at];
        foreach (int number in segmenter.RespellingsByLastLetter[Trie.Code(before[^1])])
        {
            ref var change = ref changes[number];
            if ((change.Rule & place.Rules) == 0 || !before.EndsWith(change.Change.To)) continue;
            int kept = at - change.Change.To.Length;
            AddEnding(kept, number, at);
            if (!change.Change.ListedOnly) AddGuessedEnd(kept, number, at);
        }
    }

    // What stands to the left seldom makes up for more than the beam. A suffix is no rival to the rest, since it cannot
    // follow a prefix (unable). Returns the new end of the edges.
    private int KeepNearBest(int first)
    {
        var all = edges.AsSpan(first..edgeCount);
        int best = Impossible, bestStem = Impossible, kept = 0;
        foreach (ref var edge in all) (best, bestStem) = (Math.Max(best, edge.Total), edge.Kind == PieceKind.Suffix ? bestStem : Math.Max(bestStem, edge.Total));
        for (int i = 0; i < all.Length; i++)
        {
            if ((all[i].Total >= best - Beam || all[i].Total == bestStem) && kept++ != i) all[kept - 1] = all[i];
        }
        return first + kept;
    }

    private void AddEnding(int kept, int change, int end)
    {
        if (endingCount == endings.Length) Array.Resize(ref endings, 2 * endingCount);
        endings[endingCount++] = new(kept, change, end);
    }

    // An unknown root's end is scored once, apart from its start, so guessing costs little more than looking up.
    private void AddGuessedEnd(int kept, int changeNumber, int end)
    {
        ref var change = ref changes[changeNumber];
        ref var after = ref spans[end];
        if (isKnown && end < spans.Length) return;
        if (kept + change.From.Length < ShortestGuess && !spans.IsEndOfPart(end) && !char.IsAsciiDigit(spans.Word[0])) return;
        ulong rulesAfter = after.Rules == 0 ? 0 : rules.RulesAfter(spans.Word[..kept], change.Change);
        if ((rulesAfter & change.Rule) != change.Rule) return;
        if (guessCount == guesses.Length) Array.Resize(ref guesses, 2 * guessCount);
        ref var guess = ref guesses[guessCount];
        var unknown = pieces[Lexicon.UnknownPiece];
        (guess.Kept, guess.End, guess.Joined) = (kept, after.Resumes, after.IsJoiner);
        (guess.Piece, guess.Kind, guess.Change, guess.ChangeId, guess.RulesAfter) = (Lexicon.UnknownPiece, PieceKind.Unknown, changeNumber, change.Id, rulesAfter);
        (guess.Categories, guess.Shape, guess.Class, guess.Id) = (unknown.Categories, unknown.Shape, unknown.Class, spans.LettersBefore(kept, change.From));
        if (!FindBestWay(ref guess)) return;
        guess.Own = Ranker.UnknownEnd(weights, spans, guess);
        guess.Total += guess.Own;
        guessCount++;
    }

    private void AddGuesses(int start, bool everyCut)
    {
        int opening = Ranker.UnknownStart(weights, spans, start), best = Edge.None, bestSpan = 0;
        for (int i = 0; i < guessCount; i++)
        {
            int span = GuessedSpan(weights, start, guesses[i]);
            if (span == Impossible) continue;
            if (everyCut) AddGuess(start, guesses[i], opening + span);
            else if (best == Edge.None || span + guesses[i].Total > bestSpan + guesses[best].Total) (best, bestSpan) = (i, span);
        }
        if (best != Edge.None) AddGuess(start, guesses[best], opening + bestSpan);
    }

    private void AddGuess(int start, in Edge end, int score)
    {
        ref var edge = ref NewEdge();
        edge = end;
        (edge.Start, edge.Own, edge.Total) = (start, end.Own + score, end.Total + score);
        edgeCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GuessedSpan<T>(T sink, int start, in Edge end) where T : IFeatureSink
    {
        if (end.Kept <= start) return Impossible;
        string tail = changes[end.Change].From;
        int letterCount = end.Kept - start + tail.Length;
        if (letterCount < ShortestGuess && !(char.IsAsciiDigit(spans.Word[start]) || spans.IsStartOfPart(start) && spans.IsEndOfPart(end.Kept)))
            return Impossible;
        var marks = spans.MarksOf(start, end.Kept, tail);
        if ((marks & Marks.Root) != 0) return Impossible;
        return Ranker.UnknownSpan(sink, spans, start, end, tail) - ((marks & Marks.Word) != 0 ? GuessedWordCost : 0) - guessCost - guessedLetterCost * letterCount;
    }

    private ref Edge NewEdge()
    {
        if (edgeCount == edges.Length) Array.Resize(ref edges, 2 * edgeCount);
        return ref edges[edgeCount];
    }

    /// <summary>A way for a listed morpheme to end: spelled as it is up to <c>Kept</c>, and by a change from there to <c>End</c>.</summary>
    private readonly record struct Ending(int Kept, int Change, int End);
}
