namespace Tacit.Tools.Sentences;

/// <summary>A noun's broad sorts, from the lexicographer files and the hypernyms of its commonest senses.</summary>
internal static class Sorts
{
    private const int SensesUsed = 3;

    // By lexnames(5), from noun.Tops to noun.time.
    private static readonly string[] ByFile =
    [
        "abstract", "event", "animal", "artifact", "abstract", "body", "abstract", "communication", "event", "feeling", "food", "group", "place", "abstract", "object",
        "person", "event", "plant", "money", "event", "amount", "abstract", "abstract", "abstract", "substance", "time",
    ];

    private static readonly Dictionary<string, string> ByHypernym = new()
    {
        ["person"] = "person",
        ["animal"] = "animal",
        ["social_group"] = "group",
        ["people"] = "group",
        ["spiritual_being"] = "person",
        ["imaginary_being"] = "person",
        ["container"] = "container",
        ["implement"] = "tool",
        ["device"] = "tool",
        ["equipment"] = "tool",
        ["weapon"] = "tool",
        ["conveyance"] = "vehicle",
        ["clothing"] = "garment",
        ["footwear"] = "garment",
        ["structure"] = "place",
        ["facility"] = "place",
        ["way"] = "place",
        ["location"] = "place",
        ["geological_formation"] = "place",
        ["body_of_water"] = "place",
        ["substance"] = "substance",
        ["material"] = "substance",
        ["fabric"] = "substance",
        ["coating"] = "substance",
        ["body_substance"] = "substance",
        ["drug"] = "substance",
        ["beverage"] = "substance",
        ["food"] = "food",
        ["sound"] = "sound",
        ["utterance"] = "sound",
        ["leader"] = "role",
        ["worker"] = "role",
        ["professional"] = "role",
        ["defender"] = "role",
        ["contestant"] = "role",
        ["medium_of_exchange"] = "money",
        ["monetary_unit"] = "money",
        ["time_period"] = "time",
        ["publication"] = "communication",
        ["show"] = "communication",
    };

    private static readonly HashSet<string> MassSorts = ["substance", "food", "plant", "feeling", "abstract", "event", "communication", "money", "time", "sound"];

    /// <summary>The use of a template that gives a noun with these senses its entry.</summary>
    public static string Describe(WordNet wordNet, Synset[] senses)
    {
        // A word that is first of all a body part is only that, or "on the arm" would be an ordinary place.
        var sorts = senses.Take(Of(wordNet, senses[0]).SequenceEqual(["body"]) ? 1 : SensesUsed).SelectMany(sense => Of(wordNet, sense)).ToHashSet();
        bool isMass = senses.Take(SensesUsed).SelectMany(sense => Of(wordNet, sense)).Any(MassSorts.Contains) && !Of(wordNet, senses[0]).Any(sort => sort is "person" or "container" or "vehicle");
        return $"{(isMass ? "mass" : "count")}-noun({string.Join('|', sorts.Order(StringComparer.Ordinal))})";
    }

    public static List<string> Of(WordNet wordNet, Synset sense)
    {
        var above = new HashSet<Synset>(ReferenceEqualityComparer.Instance) { sense };
        for (var pending = new Queue<Synset>(above); pending.TryDequeue(out var next);)
        {
            foreach (var hypernym in next.Relations.Where(r => r.Symbol is "@" or "@i").Select(r => wordNet[r]).Where(above.Add)) pending.Enqueue(hypernym);
        }

        // Only a hypernym's commonest sense counts: a way that is a method is no place.
        var named = above.Where(synset => wordNet.Lexemes[synset.Words[0].ToLowerInvariant()].Any(l => l.Part == 'n' && (ReferenceEquals(l.Senses[0], synset) || synset.LexFile is 3 or 6 or 11 or 27 or 13)))
            .Select(synset => ByHypernym.GetValueOrDefault(synset.Words[0])).OfType<string>().Distinct().ToList();
        string own = ByFile[sense.LexFile - 3];
        return sense.LexFile == 3 && named.Count > 0 ? named : own == "group" && !named.Contains(own) ? [.. named, "abstract"] : [.. named.Prepend(own).Distinct()];
    }
}
