using System.Text;
using Tacit.Text;

namespace Tacit.Analyses;

/// <summary>A compiled grammar of some kind: immutable, and safe to share between threads.</summary>
internal abstract class Engine
{
    /// <summary>The names of the machines that can run the grammar, the default first.</summary>
    public abstract IReadOnlyList<string> Models { get; }

    /// <exception cref="LimitException">The input passed a limit.</exception>
    public abstract Result Parse(string input, Options options, WorkBudget budget);

    public virtual bool Generates => false;

    public virtual bool GeneratesAll => Generates;

    public virtual Result Generate(string input, Options options, WorkBudget budget) => throw new NotSupportedException("this kind of grammar does not generate from features");

    /// <summary>A paradigm or a language, shortest first. Each item may spend a budget of its own.</summary>
    public virtual IEnumerable<Result> GenerateAll(string? lemma, Options options, Func<WorkBudget> newBudget) => throw new NotSupportedException("this kind of grammar only parses");

    /// <summary>Lays out what <see cref="GenerateAll"/> gave, or null if that is a plain list.</summary>
    public virtual IEnumerable<Paradigm>? Tabulate(IEnumerable<Result> cells) => null;

    /// <summary>Appends the best guess at a word's morphemes, if the engine can tell them without building an analysis.</summary>
    public virtual bool TryAppendSegments(string input, Limits limits, StringBuilder output) => false;
}
