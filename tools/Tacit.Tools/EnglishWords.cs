using Tacit.Text;
using Tacit.Words;
using Tacit.Words.Notation;

namespace Tacit.Tools;

/// <summary>The english-words grammar as it is in the checkout, without the files that a tool is about to write.</summary>
internal static class EnglishWords
{
    public const string Main = "grammars/words/english-words.words";
    public const string Roots = "grammars/words/english/wordnet.words";
    public const string Ranker = "grammars/words/english/ranker.weights";

    public static WordEngine Load(bool withRoots, sbyte[]? weights)
    {
        var lines = File.ReadLines(Main).Where(line => withRoots || !line.Contains(Path.GetFileName(Roots), StringComparison.Ordinal));
        var source = new GrammarSource(new(Main, Text: string.Join('\n', lines)));
        var grammar = WordsReader.Read(source);

        // Without the roots, irregular forms name morphemes that are not there.
        var engine = new WordEngine(grammar, weights, withRoots ? source.Diagnostics : new() { MostErrors = int.MaxValue });
        source.Diagnostics.ThrowIfBroken();
        return engine;
    }
}
