namespace Tacit.Tools;

/// <summary>Words under the headers of a generated grammar file.</summary>
internal sealed class WordLists
{
    private readonly SortedDictionary<string, SortedSet<string>> lists = new(StringComparer.Ordinal);

    public void Add(string header, string word)
    {
        lists.TryAdd(header, new(StringComparer.Ordinal));
        lists[header].Add(word);
    }

    /// <summary>The file, headed by what it holds and by WordNet's notice. One kind of header may be put last.</summary>
    public IEnumerable<string> Lines(string contents, WordNet source, string? last = null)
    {
        yield return $"# {contents} from WordNet 3.0. Written by tools/Tacit.Tools; do not edit.";
        foreach (string line in source.Notice.Prepend("")) yield return $"# {line}".TrimEnd();
        foreach (var (header, words) in lists.OrderBy(list => last is not null && list.Key.StartsWith(last, StringComparison.Ordinal)))
        {
            yield return "";
            yield return header;
            foreach (var line in words.Chunk(12)) yield return "  " + string.Join(' ', line);
        }
    }
}
