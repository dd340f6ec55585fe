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

    /// <summary>Appends the best guess at a word's morphemes, if the engine can tell them without building an analysis.</summary>
    public virtual bool TryAppendSegments(string input, Limits limits, StringBuilder output) => false;
}
