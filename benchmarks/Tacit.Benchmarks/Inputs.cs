namespace Tacit.Benchmarks;

/// <summary>What the benchmarks read. Whatever is not a public file is made from a fixed seed.</summary>
internal sealed class Inputs
{
    private static readonly string[] People = ["Ann", "Tom", "the nurse", "a farmer", "the old judge", "a child"], Things = ["the jar", "a basket", "the coins", "a letter", "the small lamp", "some bread"];
    private readonly Random random = new(1);

    public static string[] Dictionary => field ??= [.. File.ReadLines(Needs.File("/usr/share/dict/american-english-huge", "wamerican-huge")).Where(word => word.All(char.IsAsciiLetterLower))];

    public static string? LargeGrammars => Environment.GetEnvironmentVariable("NLTK_LARGE_GRAMMARS");

    private static string[] Nouns => field ??= [.. File.ReadLines(Needs.File("/usr/share/wordnet/index.noun", "wordnet-base")).Select(line => line.Split(' ')[0]).Where(word => word.Length > 2 && word.All(char.IsAsciiLetterLower))];

    /// <summary>The first lines of one endless series.</summary>
    public static IEnumerable<string> Lines(int count, Func<Inputs, string> line)
    {
        var inputs = new Inputs();
        for (int i = 0; i < count; i++) yield return line(inputs);
    }

    /// <summary>The test sentences beside one of NLTK's large grammars, each given as "count : words".</summary>
    public static string[] TestSentences(string grammar) =>
        [.. File.ReadLines(Path.ChangeExtension(grammar, null) + "_sentences.txt").Where(line => line is [>= '0' and <= '9', ..]).Select(line => line.Split(':', 2)[1])];

    /// <summary>A context-free grammar with a large lexicon, which derives <see cref="Attachments"/>.</summary>
    public static string[] AttachmentGrammar() =>
    [
        "S -> NP VP | S 'and' S", "NP -> 'the' Nom | NP PP | NP 'and' NP | NP 'that' VP", "Nom -> N | N Nom", "VP -> V NP | VP PP", "PP -> P NP",
        "P -> 'in' | 'on' | 'with'", "V -> 'saw' | 'took'", .. Enumerable.Range(0, 2000).Select(i => $"N -> 'n{i}'"),
    ];

    public string Attachments()
    {
        string Phrase() => $"the n{random.Next(2000)}" + (Chance(4) ? $" n{random.Next(2000)}" : "");
        return $"{Phrase()} {One("saw", "took")} {Phrase()}" + string.Concat(Enumerable.Range(0, random.Next(8)).Select(_ => $" {One("in", "on", "with", "and", "that saw")} {Phrase()}"));
    }

    public string Coinage() => One("", "", "un", "re", "anti", "over", "non") + One(Dictionary) + One("", "", "ness", "able", "ize", "er", "ish", "s");

    public string TurkishStem() => Syllable() + Syllable() + (Chance(2) ? Syllable() : "");

    public string TurkishRequest(string stem) =>
        $"{stem}\tN;{One("NOM", "ACC", "DAT", "LOC", "ABL", "GEN")}({One("SG", "PL")}{One("", ";PSS(1,SG)", ";PSS(2,SG)", ";PSS(3,SG)", ";PSS(1,PL)", ";PSS(2,PL)", ";PSS(3,PL)")})";

    /// <summary>For government-binding.</summary>
    public string RelativeClauses()
    {
        string Phrase(int depth) => Chance(3) ? One("Sandy", "Kim", "George", "Ivan") : $"{One("a", "the", "her")} {One("", "big ")}{One("picture", "book", "professor", "student", "man", "horse")}"
            + (depth < 2 && Chance(3) ? Chance(2) ? $" {One("who", "that")} {Verb()} {Phrase(depth + 1)}" : $" {Phrase(depth + 1)} {Verb()}" : "");
        string Verb() => One("saw", "knows", "likes", "hates", "ignores");
        return $"{(Chance(3) ? Phrase(1) + " thinks that " : "")}{Phrase(0)} {Verb()} {Phrase(0)}";
    }

    /// <summary>For incorporation.</summary>
    public string Incorporations()
    {
        string Phrase() => Chance(4) ? One("Bob", "Sue", "water", "who") : $"{One("the", "a")} {One("", "", "open ")}{One("book", "door", "bread", "letter", "story", "truck", "sheriff", "frog", "shelf", "shovel")}";
        return random.Next(4) switch
        {
            0 => $"{Phrase()} {One("put", "shovel", "lay")} -ed {Phrase()} {One("on", "in", "onto")} {Phrase()}",
            1 => $"{Phrase()} {One("give", "send", "read")} -ed {Phrase()} {One("", "to ")}{Phrase()}",
            2 => $"what did {Phrase()} {One("give", "send", "read")} to {Phrase()}",
            _ => $"{Phrase()} was {One("shelf", "butter", "open")} -ed by {Phrase()}",
        };
    }

    /// <summary>An English sentence of everyday words.</summary>
    public string Sentence() => Sentence(() => One(Things));

    /// <summary>One whose nouns are any of WordNet's.</summary>
    public string VariedSentence() => Sentence(() => $"the {One(Nouns)}");

    /// <summary>Now and then, swaps two words or puts in one that was never seen, as real text would.</summary>
    public string Spoilt(string sentence)
    {
        string[] words = sentence.Split(' ');
        int here = random.Next(words.Length), there = random.Next(words.Length);
        if (Chance(10)) (words[here], words[there]) = (words[there], words[here]);
        else if (Chance(10)) words[here] = Coinage();
        return string.Join(' ', words);
    }

    public T One<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private string Sentence(Func<string> thing)
    {
        string Thing() => thing() + (Chance(3) ? One(" on the shelf", " in a box", " beside the door") : "");
        string Clause(int depth) => random.Next(depth < 2 ? 6 : 4) switch
        {
            0 => $"{One(People)} {One("broke", "washed", "found", "painted", "carried", "admired")} {Thing()}",
            1 => $"{One(People)} {One("gave", "sent", "sold", "handed")} {Thing()} to {One(People)}",
            2 => $"{One(People)} was {One("given", "offered", "promised")} {Thing()} by {One(People)}",
            3 => $"{One(People)} wanted to {One("sleep", "laugh", "swim")}",
            _ => $"{One(People)} {One("said", "believed", "noticed")} that {Clause(depth + 1)}",
        };
        return Clause(0) + ".";
    }

    private string Syllable() => $"{One("bcçdfghklmnprsştvyz".ToCharArray())}{One("aeıioöuü".ToCharArray())}{One("", "", "l", "n", "r", "k", "t")}";

    private bool Chance(int oneIn) => random.Next(oneIn) == 0;
}
