using Tacit.Text;

namespace Tacit.Phrases.Notation;

/// <summary>A feature's value as written.</summary>
internal abstract record Term
{
    /// <summary>A value with no parts, spelled so that equal values are equal strings.</summary>
    public sealed record Atom(string Text) : Term;

    /// <summary>A variable of the rule; or a tag such as (1), renamed so that it holds within its own category only.</summary>
    public sealed record Variable(string Name) : Term;

    /// <summary>A category's name and its slash are features too, as in NLTK. <c>Tag</c> is the variable that stands for the whole.</summary>
    public sealed record Structure(List<(string Feature, Term Value)> Features, string? Tag = null) : Term
    {
        public const string Type = "*type*", Slash = "*slash*";
    }
}

/// <summary>A category, or with no structure a word.</summary>
internal sealed record SymbolText(string Name, Term.Structure? Structure, SourceSpan Span)
{
    public bool IsWord => Structure is null;
}

/// <summary>One alternative of a production. <c>Span</c> covers its right side.</summary>
internal sealed record RuleText(SymbolText Left, List<SymbolText> Right, List<SymbolText> Sponsored, double? Probability, SourceSpan Span)
{
    public override string ToString() => $"{Left.Span.Text} -> {Span.Text}".TrimEnd();
}

/// <summary>A <c>.cfg</c>, <c>.pcfg</c> or <c>.fcfg</c> grammar as plain data. Only its reader changes it.</summary>
internal sealed class PhraseGrammar
{
    public List<RuleText> Rules { get; } = [];

    public SymbolText? Start { get; set; }

    /// <summary>Every sponsored node must be used.</summary>
    public bool SponsorsAll { get; set; }

    /// <summary>Features whose values are shown as indices.</summary>
    public List<string> IndexFeatures { get; } = [];

    /// <summary>Features that trees leave out.</summary>
    public List<string> HiddenFeatures { get; } = [];

    /// <summary>Features that tell a trace from other empty nodes, such as PRO. With none, every empty node may be a trace.</summary>
    public List<string> TraceFeatures { get; } = [];
}
