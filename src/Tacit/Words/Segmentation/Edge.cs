namespace Tacit.Words.Segmentation;

/// <summary>A morpheme over a stretch of the word. It holds no references, since millions are written each second.</summary>
internal struct Edge
{
    public const int None = -1;

    /// <summary>The morpheme is the text from <see cref="Start"/> to <see cref="Kept"/>, then what its change removed.</summary>
    public int Start, Kept;

    /// <summary>Where the next morpheme starts, past any hyphen.</summary>
    public int End;

    /// <summary>An index into <see cref="Lexicon.Pieces"/>.</summary>
    public int Piece;

    /// <summary>An index into <see cref="Segmenter.Changes"/>; 0 for no change.</summary>
    public int Change;

    public PieceKind Kind;

    /// <summary>A hyphen or the like follows, so no spelling rule applies.</summary>
    public bool Joined;

    /// <summary>The ranker's names for the morpheme, for its category, and for its kind, frequency and length.</summary>
    public uint Id, Class, Shape;

    public uint ChangeId;

    public ulong Categories, Selects;

    /// <summary>The spelling rules that fit with this morpheme on their right, and with it on their left.</summary>
    public ulong RulesBefore, RulesAfter;

    /// <summary>The score of this morpheme alone, and of the best way from it to the end of the word.</summary>
    public int Own, Total;

    /// <summary>The next edge on that best way.</summary>
    public int Next;
}
