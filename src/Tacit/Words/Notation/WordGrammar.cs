using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Words.Notation;

/// <summary>A category or a feature: its name in the notation, and what a message calls it.</summary>
internal sealed record Term(string Name, string Gloss, SourceSpan? Span = null);

/// <summary>A spelling in lower case, and the index of its entry.</summary>
internal readonly record struct Form(string Text, int Entry);

/// <summary>Spellings of one entry, a space apart. They stay in their line, since a lexicon has so many.</summary>
internal readonly record struct FormRun(string Source, int Start, int Length, int Entry)
{
    public ReadOnlySpan<char> Text => Source.AsSpan(Start, Length);
}

internal sealed record CompoundRule(Selection[] Modifier, Selection[] Head, int Weight, SourceSpan Span);

/// <summary>A <c>.words</c> grammar as plain data. Only its reader changes it.</summary>
internal sealed class WordGrammar
{
    public List<Term> Categories { get; } = [];

    public List<Term> Features { get; } =
    [
        new("A-spec", "an A-specifier"), new("A-compl", "an A-complement"), new("bound", "a bound root"),
        new("partial", "an unfinished event"), new("inflected", "an inflection"), new("derived", "a derivational suffix"),
        new("name", "a proper name"),
    ];

    public List<Entry> Entries { get; } = [];

    public List<FormRun> Runs { get; } = [];

    public IEnumerable<Form> Forms => Runs.SelectMany(run => run.Text.ToString().Split(' ').Select(form => new Form(form, run.Entry)));

    /// <summary>Each form with its place, if the reader was asked to keep them.</summary>
    public List<(Token Form, Entry Entry)>? Written { get; set; }

    /// <summary>In the order in which repairs try them.</summary>
    public List<Entry> Silent { get; } = [];

    /// <summary>What an unknown root may be.</summary>
    public List<Entry> Guesses { get; } = [];

    public List<CompoundRule> Compounds { get; } = [];

    /// <summary>Features that occur once in an event.</summary>
    public ulong Unique { get; set; }

    /// <summary>The categories whose overt heads begin a new event.</summary>
    public ulong EventBoundaries { get; set; }

    /// <summary>Characters that may stand between morphemes.</summary>
    public string Joiners { get; set; } = "";

    public IReadOnlyList<SpellingRule> Rules { get; set; } = [];

    /// <summary>The file of the ranker's weights.</summary>
    public Token? Ranker { get; set; }

    public static IEnumerable<Term> Members(List<Term> terms, ulong mask) => terms.Where((_, i) => (mask >> i & 1) != 0);
}
