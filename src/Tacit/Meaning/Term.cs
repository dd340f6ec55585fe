using Tacit.Text;

namespace Tacit.Meaning;

/// <summary>A meaning as written. Variables count binders outward (de Bruijn), so no name can be captured.</summary>
internal abstract record Term
{
    public sealed record Variable(int Depth) : Term;

    public sealed record Lambda(string Name, Term Body) : Term;

    public sealed record Application(Term Function, Term Argument, SourceSpan Span) : Term;

    public sealed record Symbol(string Name) : Term;

    /// <summary>A part with no key is a plain argument.</summary>
    public sealed record Frame(string? Head, (string? Key, Term Value)[] Parts) : Term;

    public sealed record With(Term Base, Term Addition) : Term;

    /// <summary>The entry's own word.</summary>
    public sealed record Self : Term;

    /// <summary>A place that a phrase further up will fill, as PRO is filled by its controller.</summary>
    public sealed record Hole(string Name) : Term;

    /// <summary>Fills the open holes of this name in <c>Body</c>.</summary>
    public sealed record Fill(string Name, Term Value, Term Body) : Term;

    public static readonly Term Identity = new Lambda("x", new Variable(0));
}
