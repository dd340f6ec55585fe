namespace Tacit.Spelling;

/// <summary>A regular pattern over letters and boundaries: the context of a rule.</summary>
internal abstract record Pattern
{
    /// <summary>Stands before a suffix; written <c>+</c>.</summary>
    public const char SuffixBoundary = '\uFDD0';

    /// <summary>Stands before a root or a prefix; written <c>=</c>.</summary>
    public const char StemBoundary = '\uFDD1';

    /// <summary>The edge of the text that a rule sees; written <c>#</c>.</summary>
    public const char Edge = '\uFDD2';

    public static readonly Pattern Nothing = new Sequence([]);

    public static bool IsBoundary(char c) => c is SuffixBoundary or StemBoundary;

    public static Pattern Literal(string text) => new Sequence([.. text.Select(c => new OneOf(c.ToString()))]);

    public static Pattern AnyOf(IEnumerable<string> texts)
    {
        var byLength = texts.ToLookup(text => text.Length == 1);
        return new Choice([new OneOf(string.Concat(byLength[true])), .. byLength[false].Select(Literal)]);
    }

    /// <summary>One of the symbols, or when negated any letter but those.</summary>
    public sealed record OneOf(string Symbols, bool Negated = false) : Pattern
    {
        public bool Matches(char c) => Negated ? c != Edge && !IsBoundary(c) && !Symbols.Contains(c) : Symbols.Contains(c);
    }

    public sealed record Sequence(IReadOnlyList<Pattern> Parts) : Pattern;

    public sealed record Choice(IReadOnlyList<Pattern> Options) : Pattern;

    public sealed record Repeat(Pattern Body) : Pattern;
}
