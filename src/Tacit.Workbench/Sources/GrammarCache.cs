using Tacit.Text;

namespace Tacit.Workbench.Sources;

/// <summary>The drafts last asked for. Each edit makes a new one, and a large grammar takes much memory, so few are kept.</summary>
internal sealed class GrammarCache
{
    private const int Kept = 4;
    private readonly List<Compilation> recent = [];

    public Compilation Get(GrammarFile file, Draft draft)
    {
        if (!Folder.IsGrammar(file.Path))
            throw new Refusal(422, $"'{Typography.Shorten(file.Path)}' is neither a bundled grammar nor a file whose name starts with ./ and ends in {Wording.List(Grammar.Extensions, "or")}");
        lock (recent)
        {
            var compilation = recent.Find(known => known.IsOf(file, draft)) ?? new(file, draft);
            recent.Remove(compilation);
            recent.Insert(0, compilation);
            if (recent.Count > Kept) recent.RemoveAt(Kept);
            return compilation;
        }
    }
}
