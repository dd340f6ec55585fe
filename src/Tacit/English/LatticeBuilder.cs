using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Text;

namespace Tacit.English;

/// <summary>Lays a sentence's words out as a lattice of entries. Each reading of a word is a path of its own through points inside the word.</summary>
internal sealed class LatticeBuilder
{
    private readonly List<Word> words;
    private readonly Lexicon lexicon;
    private readonly WordReader reader;
    private readonly int[] starts;

    // For each word, the entries that start with it and do not inflect.
    private readonly List<Item>[] uninflected;
    private readonly List<Leaf> leaves = [];

    public LatticeBuilder(List<Word> words, Lexicon lexicon, WordReader reader, WorkBudget budget)
    {
        (this.words, this.lexicon, this.reader, starts) = (words, lexicon, reader, new int[words.Count + 1]);
        uninflected = [.. words.Select(Uninflected)];
        bool caseTells = words.Skip(1).Any(word => word.Text.Any(char.IsLower)) || words is [{ Text: var only }] && only.Any(char.IsLower);
        bool hasCapitals = caseTells && words.Exists(word => word.Text.Length > 1 && char.IsUpper(word.Text[0]) && word.Text.Any(char.IsLower) || word.Text == "A");
        var readings = words.Select((word, i) => ReadingsOf(word, i, caseTells, hasCapitals, budget)).ToList();
        for (int i = 0; i < words.Count; i++) starts[i + 1] = starts[i] + 1 + readings[i].Sum(r => r.Stem.Length - (r.Endings.Length == 0 ? 1 : 0)) + (words[i].BeforeComma ? 1 : 0);
        for (int i = 0; i < words.Count; i++)
        {
            int count = leaves.Count, inside = starts[i];
            AddWholeWords(i, hasCapitals);
            foreach (var reading in readings[i]) AddReading(i, reading, ref inside);
            if (leaves.Count == count && !leaves.Exists(leaf => leaf.End >= starts[i + 1])) Unknown.Add(words[i].Text);
            if (words[i].BeforeComma) leaves.AddRange(lexicon.StartingWith(lexicon.Words.Find(",")).Select(item => new Leaf(starts[i + 1] - 1, starts[i + 1], item) { Token = i }));
            if (words[i].QuotedUntil is > 0 and int end && end - i < words.Count) Add(reader.Guess("quotation", $"\"{string.Join(' ', words[i..end].Select(word => word.Text))}\""), i, starts[i], end, null);
        }
    }

    /// <summary>The words that have no entry and no guess.</summary>
    public List<string> Unknown { get; } = [];

    public Lattice Lattice => new(starts[^1], leaves, words.ConvertAll(word => word.Text));

    private List<Item> Uninflected(Word word)
    {
        List<Item> found = [];
        foreach (int number in lexicon.Words.Variants(word.Text))
        {
            foreach (var item in lexicon.StartingWith(number))
            {
                if (!reader.IsStem(item)) found.Add(item);
            }
        }
        return found;
    }

    private List<Reading> ReadingsOf(Word word, int place, bool caseTells, bool hasCapitals, WorkBudget budget)
    {
        string text = word.Text, lower = text.ToLowerInvariant();
        if (text.TrimStart('-') is [var first, ..] && char.IsDigit(first) && !text.Any(char.IsLetter)) return [new([reader.Guess("number", text)], [])];
        var own = uninflected[place].FindAll(item => item.Words.Length == 1);
        bool isListedName = own.Exists(item => char.IsUpper(item.Entry.Words[0][0])), isCapitalized = char.IsUpper(text[0]) && caseTells;
        if (isListedName && isCapitalized && place > 0) return [];
        List<Reading> readings = [.. reader.Read(lower, budget)];
        bool isGuess = own.Count == 0 && readings.TrueForAll(reading => reading.Note is not null);
        if (isGuess && isCapitalized && place > 0) readings.Clear();

        // A capital may make a name of any word, but of a function word only inside a sentence. With no capitals to go by, so may being unknown.
        if ((own.Count == 0 || place > 0 && text.Length > 1 && !isListedName && !words.Exists(other => other.QuotedUntil > 0)) && char.IsLetterOrDigit(text[0]) && (isCapitalized || isGuess && !hasCapitals))
            readings.Add(new([reader.Guess("name", text)], [], isCapitalized ? null : $"'{text}' is not a known word, and is read as a name"));
        return readings;
    }

    // Entries that do not inflect, of one word or several. One with a capital needs it, if the text has any.
    private void AddWholeWords(int first, bool hasCapitals)
    {
        foreach (var item in uninflected[first])
        {
            string[] own = item.Entry.Words;
            if (first + own.Length > words.Count || hasCapitals && char.IsUpper(own[0][0]) && own[0].Length > 1 && !char.IsUpper(words[first].Text[0])) continue;
            int same = 1;
            while (same < own.Length && own[same].Equals(words[first + same].Text, StringComparison.OrdinalIgnoreCase)) same++;
            if (same == own.Length) Add(new(string.Join(' ', own), [item]), first, starts[first], first + own.Length, null);
        }
    }

    private void AddReading(int token, Reading reading, ref int inside)
    {
        int from = starts[token];
        foreach (var (i, morpheme) in reading.Stem.Index())
        {
            if (i == reading.Stem.Length - 1 && reading.Endings.Length == 0) Add(morpheme, token, from, token + 1, reading.Note);
            else Put(morpheme, token, from, from = ++inside, reading.Note);
        }
        foreach (var ending in reading.Endings) Add(ending, token, from, token + 1, null);
    }

    // A comma may be a conjunction, or may be passed over.
    private void Add(Morpheme morpheme, int token, int from, int nextWord, string? note)
    {
        Put(morpheme, token, from, starts[nextWord], note);
        if (words[nextWord - 1].BeforeComma) Put(morpheme, token, from, starts[nextWord] - 1, note);
    }

    private void Put(Morpheme morpheme, int token, int from, int to, string? note)
    {
        foreach (var item in morpheme.Items)
            leaves.Add(new(from, to, item) { Token = token, Text = morpheme.Text, IsZero = morpheme.IsZero, Structure = morpheme.Structure, Note = note });
    }
}
