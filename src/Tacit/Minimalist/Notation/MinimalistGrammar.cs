using Tacit.Meaning;
using Tacit.Text;

namespace Tacit.Minimalist.Notation;

internal enum FeatureKind
{
    Category,

    /// <summary><c>=x</c></summary>
    Select,

    /// <summary><c>&gt;x</c>: the selected head is raised to the selector's left.</summary>
    RaiseLeft,

    /// <summary><c>&lt;x</c></summary>
    RaiseRight,

    /// <summary><c>x==&gt;</c>: the selector is lowered to the right of the selected head.</summary>
    HopRight,

    /// <summary><c>&lt;==x</c></summary>
    HopLeft,

    /// <summary><c>&amp;x</c></summary>
    Conjoin,

    /// <summary><c>+f</c>: overt, unless the grammar says <c>plus covert</c>.</summary>
    Check,

    /// <summary><c>++f</c></summary>
    Attract,

    /// <summary><c>-f</c></summary>
    Licensee,
}

internal static class FeatureKinds
{
    public static bool Selects(this FeatureKind kind) => kind is >= FeatureKind.Select and <= FeatureKind.Conjoin;

    public static bool MovesHead(this FeatureKind kind) => kind is >= FeatureKind.RaiseLeft and <= FeatureKind.HopLeft;

    /// <summary>An entry has it for others to check.</summary>
    public static bool IsGiven(this FeatureKind kind) => kind is FeatureKind.Category or FeatureKind.Licensee;

    public static bool Licenses(this FeatureKind kind) => kind is FeatureKind.Check or FeatureKind.Attract;
}

/// <summary><c>num:?n</c>, <c>case:nom|acc</c> or <c>form:!past</c>. With no values, any will do.</summary>
internal sealed record AgreeText(string Attribute, string? Variable, string[] Values, bool Negated);

/// <summary>A feature as written. <c>Role</c> is what the selected phrase is to the predicate; on a category, <c>predicate</c> marks one.</summary>
internal sealed record FeatureText(FeatureKind Kind, string Name, SourceSpan Span)
{
    public const string Predicate = "predicate";

    public bool IsOptional { get; init; }

    public AgreeText[] Agree { get; init; } = [];

    public string? Role { get; init; }

    /// <summary>The feature without its agreement or role.</summary>
    public override string ToString() => Kind switch
    {
        FeatureKind.Select => "=",
        FeatureKind.RaiseLeft => ">",
        FeatureKind.RaiseRight => "<",
        FeatureKind.HopLeft => "<==",
        FeatureKind.Conjoin => "&",
        FeatureKind.Check => "+",
        FeatureKind.Attract => "++",
        FeatureKind.Licensee => "-",
        _ => "",
    } + Name + (Kind == FeatureKind.HopRight ? "==>" : "") + (IsOptional ? "?" : "");
}

/// <summary>An entry apart from its words. Many words may share one.</summary>
internal sealed class Body(FeatureText[] features, SourceSpan span)
{
    public FeatureText[] Features => features;

    public SourceSpan Span => span;

    public FeatureText Category { get; } = features.First(feature => feature.Kind == FeatureKind.Category);

    /// <summary>Null for the default.</summary>
    public Term? Meaning { get; init; }

    /// <summary>The analysis with the least total comes first.</summary>
    public float Weight { get; init; }

    public Token[] Sponsors { get; init; } = [];

    /// <summary>The templates that it came through, outermost first.</summary>
    public Template[] Templates { get; init; } = [];

    /// <summary>The features and meaning as written, for telling duplicates.</summary>
    public string Text { get; init; } = "";
}

/// <summary>A silent entry has no words; <c>Name</c> is what a sponsor calls it.</summary>
internal sealed record Entry(string[] Words, Body Body, string? Label = null)
{
    /// <summary>It holds only for a word with no other entry in the same part of speech.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Where its words are written, if that may be apart from its body.</summary>
    public SourceSpan? Span { get; init; }

    public string Name => Label ?? Body.Category.Name;
}

/// <summary>An entry's words with spaces between, or none for a silent entry.</summary>
internal readonly record struct Headword(string Text, string? Label, SourceSpan Span);

/// <summary>Words that share their bodies. Most of a large lexicon is never met, so entries are made only when asked for.</summary>
internal sealed record Listing(List<Headword> Words, Body[] Bodies, bool IsFallback = false)
{
    public IEnumerable<Entry> EntriesOf(Headword word)
    {
        string[] words = word.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Bodies.Select(body => new Entry(words, body, word.Label) { IsFallback = IsFallback, Span = word.Span });
    }
}

/// <summary>Entries stated once, for any words. Notes are for tools that describe the grammar.</summary>
internal sealed record Template(Token Name, string[] Parameters, string? Title)
{
    public List<SourceLine[]> Lines { get; } = [];

    public List<(string Key, string Text)> Notes { get; } = [];

    public IEnumerable<string> NotesOn(string key) => Notes.Where(note => note.Key == key).Select(note => note.Text);
}

/// <summary>A phrase whose features start with <c>Adjunct</c> may adjoin to one whose features start with <c>Host</c>.</summary>
internal sealed record Adjunction(FeatureText[] Adjunct, FeatureText[] Host, bool OnLeft, Term? Meaning = null, float Weight = 0);

[Flags]
internal enum Islands
{
    None = 0,
    Specifiers = 1,
    Adjuncts = 2,

    /// <summary>A phrase that will move holds nothing else that will, so there is no remnant movement.</summary>
    Movers = 4,
}

/// <summary>A <c>.mg</c> or <c>.pl</c> grammar as plain data. Only its reader changes it.</summary>
internal sealed class MinimalistGrammar
{
    /// <summary>Each has a word and a body at least.</summary>
    public List<Listing> Listings { get; } = [];

    /// <summary>Every entry, for tools.</summary>
    public List<Entry> Entries => field ??= [.. Listings.SelectMany(listing => listing.Words.SelectMany(listing.EntriesOf))];

    public List<Adjunction> Adjunctions { get; } = [];

    public List<FeatureText> Starts { get; } = [];

    /// <summary>The meaning of an optional phrase that is left out, by its category.</summary>
    public Dictionary<string, Term> Defaults { get; } = [];

    public OrderedDictionary<string, Template> Templates { get; } = [];

    public Morphology Morphology { get; } = new();

    public bool PlusIsCovert { get; set; }

    public int Movers { get; set; } = 1;

    public Islands Islands { get; set; }

    public bool SponsorsAll { get; set; }
}
