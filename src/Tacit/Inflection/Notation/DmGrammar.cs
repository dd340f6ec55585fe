using Tacit.Spelling;
using Tacit.Text;

namespace Tacit.Inflection.Notation;

/// <summary>Features as written: <c>[+pl case:dat]</c>.</summary>
internal sealed record Bracket(Token[] Features, SourceSpan Span)
{
    public IEnumerable<string> Names => Features.Select(feature => feature.Text);
}

/// <summary>A set of bundles.</summary>
internal abstract record NodeExpression
{
    /// <summary>One bundle, and the UniMorph tags that stand for it.</summary>
    public sealed record Bundle(Bracket Features, Token? Tags) : NodeExpression;

    public sealed record Named(Token Name) : NodeExpression;

    /// <summary>The lexicon's stems that have these features.</summary>
    public sealed record Stem(Bracket Filter) : NodeExpression;

    public sealed record Choice(List<NodeExpression> Options) : NodeExpression;

    public sealed record Join(List<NodeExpression> Parts) : NodeExpression;
}

/// <summary>A regular expression over nodes.</summary>
internal abstract record WordExpression
{
    /// <summary>Nodes with the same index hold the same bundle.</summary>
    public sealed record Node(NodeExpression Set, SourceSpan Span, string? Index) : WordExpression
    {
        public string Label => Set is NodeExpression.Named named ? named.Name.Text : Set is NodeExpression.Stem ? "Stem" : "X";
    }

    public sealed record Sequence(List<WordExpression> Parts) : WordExpression;

    public sealed record Choice(List<WordExpression> Options) : WordExpression;

    public sealed record Repeat(WordExpression Body, bool Optional, bool Many) : WordExpression;
}

internal enum Attachment
{
    Silent,
    Stem,
    Prefix,
    Suffix,
}

/// <summary>Where a context looks, from the node being spelled out.</summary>
internal enum Reach
{
    Left,
    Inward,
    Right,
    Outward,
}

/// <summary>A context: features, or else one of several vocabulary items.</summary>
internal sealed record ContextText(Reach Reach, Bracket? Features, bool Original, Token[] Sounds);

/// <summary>A vocabulary item as written. <c>Sound</c> has its hyphen; <c>Letters</c> are encoded for the spelling rules.</summary>
internal sealed record ItemText(Token Sound, Attachment Attachment, string Letters, Bracket Target, Bracket Deletes, ContextText[] Contexts);

/// <summary>A rule that holds when each bracket is found in some node of the input.</summary>
internal sealed record ConditionedRule(SpellingRule Rule, Bracket[] When);

/// <summary>The features of a lemma that is not listed, if it ends in this way.</summary>
internal sealed record GuessText(Bracket Features, Pattern Ending);

internal sealed record TagTemplateText(Token Pattern, WordExpression.Node[] Nodes);

/// <summary>A <c>.dm</c> grammar as plain data. Only its reader changes it.</summary>
internal sealed class DmGrammar
{
    public Alphabet Alphabet { get; } = new();

    public OrderedDictionary<string, NodeExpression.Choice> Nodes { get; } = [];

    /// <summary>An input may match any of these.</summary>
    public List<WordExpression> Words { get; } = [];

    public List<ItemText> Items { get; } = [];

    public List<(string Lemma, Bracket Features)> Stems { get; } = [];

    /// <summary>Where each of the stems is written, and each node's name.</summary>
    public List<SourceSpan> StemPlaces { get; } = [];

    public Dictionary<string, SourceSpan> NodePlaces { get; } = [];

    public List<GuessText> Guesses { get; } = [];

    /// <summary>What a lemma has after its stem, for stems with these features.</summary>
    public List<(Bracket Features, string Ending)> Citations { get; } = [];

    /// <summary>A lemma made of one of these and a listed lemma inflects like the listed one.</summary>
    public List<string> StemPrefixes { get; } = [];

    public List<ConditionedRule> Readjustments { get; } = [];

    public List<ConditionedRule> Rules { get; } = [];

    public List<TagTemplateText> Templates { get; } = [];

    /// <summary>Left contexts see features as they were before insertion.</summary>
    public bool OriginalContexts { get; set; }

    /// <summary>A feature that no item consumes makes the word ineffable.</summary>
    public bool ConsumesAll { get; set; }

    /// <summary>Parsing guesses at stems even when a listed one fits.</summary>
    public bool AlwaysGuesses { get; set; }

    /// <summary>The features of each line or list of stems, and of each guess.</summary>
    public IEnumerable<Bracket> StemBrackets => Stems.Select(stem => stem.Features).Concat(Guesses.Select(guess => guess.Features)).Distinct<Bracket>(ReferenceEqualityComparer.Instance);

    public List<NodeExpression> PartsOf(NodeExpression set) => set switch
    {
        NodeExpression.Choice choice => choice.Options,
        NodeExpression.Join join => join.Parts,
        NodeExpression.Named named when Nodes.TryGetValue(named.Name.Text, out var node) => [node],
        _ => [],
    };
}
