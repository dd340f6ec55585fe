using System.Runtime.InteropServices;

namespace Tacit.Text;

/// <summary>The words of a sentence grammar, numbered, and the splitting of an input into them.</summary>
internal sealed class WordList(int capacity = 0)
{
    public const int Unknown = -1;
    private readonly Dictionary<string, int> numbers = new(capacity);
    private readonly List<string> words = new(capacity);

    // Words with a capital, by their lower case.
    private readonly Dictionary<string, int> capitalized = [];

    public int Count => words.Count;

    public string this[int number] => words[number];

    public int Add(string word)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, word, out bool isKnown);
        if (isKnown) return number;
        number = words.Count;
        string lower = word.ToLowerInvariant();
        if (word != lower) capitalized.TryAdd(lower, number);
        words.Add(word);
        return number;
    }

    /// <summary>
    /// Splits at spaces. A token that the grammar lacks as typed is retried without case, and then without its outer
    /// punctuation, of which only the marks that are words of the grammar stay.
    /// </summary>
    public List<(string Token, int Word)> Split(string input, Limits limits)
    {
        var tokens = new List<(string, int)>();
        void AddMarks(string marks) => tokens.AddRange(numbers.TryGetValue(marks, out int whole) ? [(marks, whole)] : marks.Select(c => ($"{c}", Find($"{c}"))).Where(mark => mark.Item2 != Unknown));
        foreach (string token in Typography.Plain(input).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            limits.CheckWord(token);
            string bare = Find(token) == Unknown ? RunningText.WithoutOuterPunctuation(token) : token;
            int start = token.IndexOf(bare, StringComparison.Ordinal);
            AddMarks(token[..start]);

            // A symbol such as + is not punctuation, and to drop it would change the input.
            if (bare.Length > 0 || token.Any(char.IsSymbol) && !token.Any(c => Find($"{c}") != Unknown)) tokens.Add(bare.Length > 0 ? (bare, Find(bare)) : (token, Unknown));
            AddMarks(token[(start + bare.Length)..]);
            limits.CheckSentence(tokens.Count);
        }
        return tokens;
    }

    /// <summary>A message for each different word that the grammar lacks.</summary>
    public List<string> Complaints(IEnumerable<(string Token, int Word)> tokens) =>
        [.. tokens.Where(token => token.Word == Unknown).Select(token => token.Token).Distinct().Take(10)
            .Select(token => $"the grammar has no word '{token}'{(Wording.Suggest(token, words) is { } hint ? "; " + hint : "")}")];

    /// <summary>The words that a token is if case is ignored: in lower case, with a capital, and as typed.</summary>
    public List<int> Variants(string token)
    {
        string lower = token.ToLowerInvariant();
        List<int> found = new(2);
        foreach (int number in (ReadOnlySpan<int>)[numbers.GetValueOrDefault(lower, Unknown), numbers.GetValueOrDefault(char.ToUpperInvariant(lower[0]) + lower[1..], Unknown), Find(token)])
        {
            if (number != Unknown && !found.Contains(number)) found.Add(number);
        }
        return found;
    }

    /// <summary>As typed, or else without case.</summary>
    public int Find(string token) => numbers.TryGetValue(token, out int number) || numbers.TryGetValue(token = token.ToLowerInvariant(), out number) ? number : capitalized.GetValueOrDefault(token, Unknown);
}
