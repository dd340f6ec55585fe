using System.Collections.Concurrent;
using Tacit.Text;

namespace Tacit.Workbench.Sources;

/// <summary>One draft of a grammar, compiled by whichever request needs it first. If that one is cancelled, the next takes over.</summary>
internal sealed class Compilation(GrammarFile main, Draft draft)
{
    private readonly Lock compiling = new();
    private readonly ConcurrentDictionary<GrammarFile, string?> versions = [];
    private readonly ConcurrentDictionary<string, bool> opened = [];
    private Grammar? grammar;
    private IReadOnlyList<Diagnostic>? errors, findings;

    /// <summary>The main file, then the others that were read. A ranker's weights are fitted, not edited.</summary>
    public IEnumerable<string> Files => opened.Keys.Where(name => !name.EndsWith(".weights", StringComparison.Ordinal)).Order(StringComparer.Ordinal).Prepend(Draft.NameOf(main.Path)).Distinct();

    /// <exception cref="GrammarException">The draft has errors.</exception>
    public Grammar Grammar(CancellationToken cancellation)
    {
        lock (compiling)
        {
            try
            {
                if (errors is null) return grammar ??= Tacit.Grammar.Compile(main with { Opener = Open }, null, cancellation);
            }
            catch (GrammarException e)
            {
                errors = e.Diagnostics;
            }
            throw new GrammarException(errors);
        }
    }

    /// <summary>The errors of a broken draft, or else the findings of lint.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics(CancellationToken cancellation)
    {
        try
        {
            return findings ??= Grammar(cancellation).Lint(cancellation);
        }
        catch (GrammarException e)
        {
            return e.Diagnostics;
        }
    }

    /// <summary>It is of this file with these edits, and nothing that it read from disk has changed since.</summary>
    public bool IsOf(GrammarFile file, Draft other) => file == main && other.Edits.Count == draft.Edits.Count
        && other.Edits.All(edit => draft.Edits.GetValueOrDefault(edit.Key) == edit.Value) && versions.All(read => draft.Version(read.Key) == read.Value);

    private Stream Open(GrammarFile file)
    {
        versions.TryAdd(file, draft.Version(file));
        var stream = draft.Open(file);
        opened[Draft.NameOf(file.Path)] = true;
        return stream;
    }
}
