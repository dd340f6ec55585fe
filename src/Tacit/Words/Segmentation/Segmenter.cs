using Tacit.Spelling;
using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Words.Segmentation;

/// <summary>The tables that every <see cref="Lattice"/> of one grammar reads.</summary>
internal sealed class Segmenter
{
    public Segmenter(WordGrammar grammar, sbyte[]? weights, Diagnostics diagnostics)
    {
        Lexicon = new(grammar, diagnostics);
        Rules = new(grammar.Rules, diagnostics);
        (Joiners, IsRanked, Weights) = (grammar.Joiners, weights is not null, weights ?? new sbyte[Segmentation.Weights.Count]);
        Changes = [.. Rules.Changes.Prepend(Rules.Unchanged).Select(change => new Respelling(change))];
        var numbers = Enumerable.Range(1, Rules.Changes.Length).Where(i => Changes[i].From != Changes[i].Change.To).ToList();
        var deletions = numbers.FindAll(i => Changes[i].Change.To.Length == 0);
        DeletionsByFirstLetter = ByLetter(deletions, change => change.From[0]);
        RespellingsByLastLetter = ByLetter([.. numbers.Except(deletions)], change => change.To[^1]);
        GuessedDeletions = [.. deletions.Where(i => !Changes[i].Change.ListedOnly)];
        LongestSpelling = Lexicon.Trie.Longest + Changes.Max(change => change.Change.To.Length);
        foreach (int i in deletions)
        {
            DeletionRules |= Changes[i].Rule;
            DeletedLetters |= 1u << Trie.Code(Changes[i].From[0]);
        }
    }

    public Lexicon Lexicon { get; }

    public BoundaryRules Rules { get; }

    public string Joiners { get; }

    /// <summary>False when the grammar has no weights: then all cuts into listed morphemes tie.</summary>
    public bool IsRanked { get; }

    public sbyte[] Weights { get; }

    /// <summary>No change, then the changes of the spelling rules.</summary>
    public Respelling[] Changes { get; }

    /// <summary>Changes that leave nothing in the text, by the code of the first letter that they remove.</summary>
    public int[][] DeletionsByFirstLetter { get; }

    /// <summary>The other changes, by the code of the last letter that they write.</summary>
    public int[][] RespellingsByLastLetter { get; }

    /// <summary>No listed morpheme covers more of a word than this.</summary>
    public int LongestSpelling { get; }

    public int[] GuessedDeletions { get; }

    public ulong DeletionRules { get; }

    public uint DeletedLetters { get; }

    private int[][] ByLetter(List<int> changes, Func<Change, char> letter) =>
        [.. Enumerable.Range(0, Trie.OtherLetter + 1).Select(code => changes.FindAll(i => Trie.Code(letter(Changes[i].Change)) == code).ToArray())];
}

/// <summary>A change, with what the lattice reads most laid out flat.</summary>
internal readonly struct Respelling(Change change)
{
    public readonly Change Change = change;
    public readonly string From = change.From;
    public readonly ulong Rule = change.Rule;

    /// <summary>The node after the first letter of <see cref="From"/> needs one of these bits, if the rest is to lead to a morpheme.</summary>
    public readonly uint Onward = change.From is [_, var second, ..] ? 1u << Trie.Code(second) : (uint)(Marks.Stem | Marks.Suffix) << Node.MarksShift;

    /// <summary>The ranker's name for it.</summary>
    public readonly uint Id = Spans.Hash($"{change.From}>{change.To}");
}
