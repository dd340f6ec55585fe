using System.Text.RegularExpressions;
using Tacit.Minimalist.Notation;

namespace Tacit.English.VerbNet;

/// <summary>Writes VerbNet's classes as a lexicon that extends english. The features come from that grammar's template named verbnet.</summary>
internal sealed partial class VerbNetLexicon
{
    private readonly Template parts;
    private readonly HashSet<string> particles, prepositions, names = [];
    private readonly List<string> text = [], functionWords = [];

    public VerbNetLexicon(List<VerbNetClass> classes, MinimalistGrammar english)
    {
        parts = english.Templates["verbnet"];
        HashSet<string> ValuesOf(string category, string attribute) =>
            [.. english.Entries.Where(entry => entry.Body.Category.Name == category).SelectMany(entry => entry.Body.Category.Agree).Where(agree => agree.Attribute == attribute).SelectMany(agree => agree.Values)];
        (particles, prepositions) = (ValuesOf("particle", "word"), ValuesOf("obl", "prep"));
        foreach (var verbClass in classes)
        {
            foreach (var members in verbClass.Members.Select(Split).GroupBy(member => member.Tail, member => member.Verb)) Write(verbClass, members.Key, [.. members]);
        }
    }

    /// <summary>Frames with no entry, since their subject is not one noun phrase before the verb. Each is named in a comment.</summary>
    public HashSet<Frame> LeftOut { get; } = new(ReferenceEqualityComparer.Instance);

    public string Text => $"# English with the verbs and frames of VerbNet, whose own licence covers them\n\ninclude english\n\n{string.Concat(functionWords.Concat(text))}";

    // give_back and give-back are a verb and a particle, but pre-empt is one word.
    private (string Verb, string Tail) Split(string member) =>
        member.ToLowerInvariant().Split(['_', ' '], 2, StringSplitOptions.RemoveEmptyEntries) is [var verb, var rest] ? (verb, rest)
        : member.ToLowerInvariant().Split('-') is [var first, var last] && particles.Contains(last) ? (first, last) : (member.ToLowerInvariant(), "");

    private void Write(VerbNetClass verbClass, string rest, string[] verbs)
    {
        string name = Name($"verbnet-{verbClass.Id}{(rest.Length > 0 ? "-" + rest : "")}");
        while (!names.Add(name)) name += "x";
        var entries = verbClass.Frames.Select(frame => (Frame: frame, Entry: Entry(frame, rest))).ToList();
        text.Add("\n");
        foreach (var (frame, _) in entries.Where(own => own.Entry is null))
        {
            LeftOut.Add(frame);
            text.Add($"# {verbClass.Id}: no entry for {frame.Name}\n");
        }
        if (entries.TrueForAll(own => own.Entry is null))
        {
            text.Add($"# {verbClass.Id}: no frames for {string.Join(' ', verbs)}\n");
            return;
        }
        text.Add($"template {name} {Quoted($"VerbNet {verbClass.Id}")}\n  note adds\n");
        foreach (string entry in entries.Select(own => own.Entry).OfType<string>().Distinct()) text.Add($"  {entry}\n");
        text.Add($"list use {name}\n");
        foreach (string[] line in verbs.Chunk(10)) text.Add($"  {string.Join(' ', line.Select(verb => verb.All(char.IsLetter) ? verb : Quoted(verb)))}\n");
    }

    private string? Entry(Frame frame, string rest)
    {
        if (frame.Slots is not [{ Kind: "NP" } subject, { Kind: "VERB" }, .. var after]) return null;
        var phrases = Phrases(after);
        int first = phrases.FindIndex(phrase => phrase.Feature.StartsWith("=d[", StringComparison.Ordinal));
        bool hasObject = first == 0, isInternal = !hasObject && Part("internal")!.Split(' ').Contains(Name(subject.Value));
        if (hasObject && phrases is [_, { Feature: var second }, ..] && second == Part("np")) (phrases[0], phrases[1]) = (new(Part("first-of-two")!, phrases[0].Key, "recipient"), phrases[1] with { Role = "theme" });
        else if (hasObject) phrases[0] = phrases[0] with { Role = "theme" };
        if (rest.Length > 0) phrases.Insert(0, new(Particle(rest), "particle", null));
        if (isInternal) phrases.Insert(0, new(Part("np")!, Name(subject.Value), "theme"));

        // The voice head gives case to the object, and t to an internal subject; any other nominal gets it here.
        int licensed = isInternal ? 0 : hasObject ? rest.Length > 0 ? 1 : 0 : -1;
        var features = phrases.Index().Reverse().Select(own => own.Item.Feature + (own.Item.Role is { } role && !own.Item.Feature.Contains(" +") ? ":" + role : "")
            + (own.Index != licensed && own.Item.Feature.StartsWith("=d[", StringComparison.Ordinal) ? " " + Part("case") : ""));
        string meaning = phrases.Count == 0 ? "self"
            : $"\\{string.Join(' ', phrases.Index().Reverse().Select(own => $"x{own.Index}"))}. self with {{{string.Join(", ", phrases.Select((phrase, i) => $"{phrase.Key}: x{i}"))}}}";
        return string.Join(' ', [.. features, $"V[voice:{(isInternal ? "happen" : hasObject ? "act" : "do")}, takes:none]:predicate @0.5 :: {meaning}"]);
    }

    private List<Phrase> Phrases(Slot[] slots)
    {
        List<Phrase> phrases = [];
        for (int i = 0; i < slots.Length; i++)
        {
            var slot = slots[i];
            string[] words = [.. slot.Value.ToLowerInvariant().Split([' ', '|', '?'], StringSplitOptions.RemoveEmptyEntries)];
            bool governs = i + 1 < slots.Length && slots[i + 1].Kind == "NP" && (slot.Kind == "PREP" || slot.Kind == "LEX" && words is [var only] && prepositions.Contains(only));
            string key = governs ? Name(slots[++i].Value) : slot.Kind == "NP" ? Name(slot.Value) : Name(slot.Kind);
            string feature = governs && words.Length > 0 ? $"=obl[prep:{string.Join('|', words.Select(Preposition))}]"
                : slot.Kind is "PREP" or "LEX" && !governs && words.Length > 0 ? Particle(string.Join(' ', words))
                : slot.Restrictions.Select(restriction => parts.NotesOn("clausal-kinds").Any(kinds => kinds.Split(' ').Contains(restriction)) ? "clausal" : restriction)
                    .Append(Name(slot.Kind)).Append("np").Select(Part).First(own => own is not null)!;
            phrases.Add(new(feature, key, governs && key is not ("agent" or "theme") ? key : null));
        }
        return phrases;
    }

    private string Preposition(string words)
    {
        if (prepositions.Add(Name(words))) functionWords.Add($"{Words(words)} :: use oblique-marker({Name(words)})\n");
        return Name(words);
    }

    private string Particle(string words)
    {
        if (particles.Add(Name(words))) functionWords.Add($"{Words(words)} :: use particle-word({Name(words)})\n");
        return $"=particle[word:{Name(words)}]";
    }

    private string? Part(string key) => parts.NotesOn(key).FirstOrDefault();

    private static string Words(string words) => string.Join(' ', words.Split(['_', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Quoted));

    private static string Quoted(string words) => $"\"{words.Replace("\"", "").Replace("\\", "")}\"";

    private static string Name(string value) => Unfit().Replace(value.ToLowerInvariant(), "-").Trim('-', '.') is [>= 'a' and <= 'z', ..] name ? name : "other";

    [GeneratedRegex("[^a-z0-9.]+")]
    private static partial Regex Unfit();

    /// <summary>What the verb selects, its key in the meaning, and its role.</summary>
    private sealed record Phrase(string Feature, string Key, string? Role);
}
