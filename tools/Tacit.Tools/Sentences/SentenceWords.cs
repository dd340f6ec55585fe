using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.Tools.Sentences;

/// <summary>Writes the open-class words of the english grammar from WordNet: nouns with their sorts, adjectives, adverbs, names, and verbs with broad frames.</summary>
internal sealed class SentenceWords
{
    private const string Main = "grammars/minimalist/english.mg", Output = "grammars/minimalist/english/words/wordnet.mg";

    // WordNet's sentence frames, by the template that stands for each.
    private static readonly (string Use, int[] Frames)[] BroadFrames =
    [
        ("broad-transitive", [8, 9, 10, 11, 15, 16, 17, 18, 19, 20, 21, 31]), ("broad-unergative", [2, 12, 13, 22, 27]),
        ("broad-unaccusative", [1, 3, 4]), ("broad-ditransitive", [14]),
    ];

    // Levin leaves these complements aside, so every verb gets them, in a class or not.
    private static readonly (string Use, int[] Frames)[] ClausalFrames =
    [
        ("broad-clause", [26]), ("broad-question", [29]), ("broad-infinitive", [28]), ("broad-object-infinitive", [24]), ("broad-gerund", [33]), ("broad-linking", [6, 7]),
    ];

    private readonly WordLists lists = new();
    private readonly WordNet wordNet;
    private readonly HashSet<string> functionWords;

    private SentenceWords(WordNet wordNet)
    {
        this.wordNet = wordNet;
        var lines = File.ReadLines(Main).Where(line => !line.Contains(Path.GetFileName(Output), StringComparison.Ordinal));
        var written = new MgReader(new GrammarSource(new(Main, Text: string.Join('\n', lines)))).Grammar;
        var stems = written.Morphology.Stems.SelectMany(kind => kind.Categories).ToHashSet();
        functionWords = [.. written.Entries.Where(entry => entry.Words.Length == 1 && !stems.Contains(entry.Body.Category.Name)).Select(entry => entry.Words[0])];
    }

    public static void Run(string folder)
    {
        var builder = new SentenceWords(new(folder));
        foreach (var lexeme in builder.wordNet.Lexemes.SelectMany(lemma => lemma).Where(lexeme => lexeme.Lemma.Length > 1 && lexeme.Lemma.All(c => char.IsAsciiLetter(c) || c == '-'))) builder.Add(lexeme);
        File.WriteAllLines(Output, builder.lists.Lines("Open-class words", builder.wordNet));
    }

    private void Add(Lexeme lexeme)
    {
        string lemma = lexeme.Lemma;
        var common = Array.FindAll(lexeme.Senses, sense => !sense.IsCapitalized(lemma));
        if (lexeme.Part == 'n' && lexeme.Senses.FirstOrDefault(sense => sense.IsCapitalized(lemma) && sense.Relations.Any(r => r.Symbol == "@i")) is { } named
            && lemma.Length > 2 && wordNet.Lexemes[lemma].All(other => other.Senses.All(sense => sense.IsCapitalized(lemma))) && !functionWords.Contains(named.Words[named.NumberOf(lemma) - 1]))
        {
            lists.Add($"list name[sort:{string.Join('|', lexeme.Senses.SelectMany(sense => Sorts.Of(wordNet, sense)).Append("group").Distinct().Order())}]", named.Words[named.NumberOf(lemma) - 1]);
            return;
        }

        // WordNet has "in" for inch and "are" for a unit, which would wreck every sentence with those words.
        if (functionWords.Contains(lemma) && lexeme.Part != 'v' && (lexeme.Part == 'r' || lexeme.Count < 5 || lemma.Length < 4) || lemma.Length == 2 && (lexeme.Count == 0 || common.Length == 0) || lemma == "be") return;
        switch (lexeme.Part)
        {
            case 'n':
                bool isSeldom = wordNet.Lexemes[lemma].Any(other => other.Part is 'a' or 'v' && other.Count >= 2 * lexeme.Count + 4);
                lists.Add($"otherwise use {(isSeldom ? "seldom-" : "")}{Sorts.Describe(wordNet, common.Length > 0 ? common : lexeme.Senses)}", lemma);
                break;
            case 'a':
                lists.Add("otherwise adjective", lemma);
                break;
            case 'r' when lemma.EndsWith("ly", StringComparison.Ordinal):
                lists.Add("list adv[kind:manner]", lemma);
                break;
            case 'v':
                var frames = lexeme.Senses.SelectMany(sense => sense.FramesOf(lemma)).ToHashSet();
                var usual = lexeme.Senses.Take(3).SelectMany(sense => sense.FramesOf(lemma)).ToHashSet();
                foreach (var (use, _) in BroadFrames.Where(broad => frames.Overlaps(broad.Frames) && !(broad.Use == "broad-unaccusative" && frames.Contains(2) && !frames.Contains(1)))) lists.Add($"otherwise use {use}", lemma);
                foreach (var (use, _) in ClausalFrames.Where(clausal => usual.Overlaps(clausal.Frames))) lists.Add($"otherwise use {use}", lemma);
                break;
        }
    }
}
