using Tacit.Text;

namespace Tacit.Words.Notation;

/// <summary>Reads what follows an entry's forms, and keeps the declared names that it may use.</summary>
internal sealed class DescriptionReader(WordGrammar grammar)
{
    private const int MostHeads = 64;
    private const string Properties = "an entry may go on with: selects, links, weight, when, listed, or a \"gloss\"";
    private readonly Dictionary<int, ulong> defaults = [];

    public Dictionary<string, Entry> Classes { get; } = [];

    public Dictionary<string, Entry> Heads { get; } = [];

    public Dictionary<string, string> Parameters { get; } = [];

    /// <summary><c>default n v : [features]</c>. It holds for the entries after it.</summary>
    public void ReadDefault(Scanner line)
    {
        var categories = new List<int>();
        do categories.Add(Category(line));
        while (!line.Take(":"));
        if (!line.Sees("[")) throw line.Expected("features in square brackets");
        var (with, without) = Features(line);
        foreach (int category in categories) defaults[category] = (defaults.GetValueOrDefault(category) | with) & ~without;
    }

    /// <summary>A class or a category, with any features.</summary>
    public Entry Description(Scanner line, EntryKind kind)
    {
        var entry = new Entry(kind);
        if (kind != EntryKind.Suffix || !line.TakeKeyword("same"))
        {
            var name = line.Name("a category or a class");
            int category = grammar.Categories.FindIndex(c => c.Name == name.Text);
            entry = Classes.TryGetValue(name.Text, out var member) ? member with { Kind = kind }
                : category >= 0 ? entry with { Category = category, Features = defaults.GetValueOrDefault(category) }
                : throw Unknown(name, "category or class", Classes.Keys.Concat(grammar.Categories.Select(c => c.Name)));
        }
        return WithFeatures(line, entry);
    }

    public Entry Prefix(Scanner line)
    {
        if (line.TakeKeyword("external")) return WithFeatures(line, new(EntryKind.ExternalPrefix));
        if (!line.TakeKeyword("internal")) throw line.Expected("'external' or 'internal'", "write: re- : external  selects v");
        bool keepsCategory = line.AtEnd || line.Sees("[") || line.Sees("selects") || line.Sees("\"");
        return keepsCategory ? WithFeatures(line, new(EntryKind.InternalPrefix)) : Description(line, EntryKind.InternalPrefix);
    }

    public Entry SpellOut(Scanner line)
    {
        var heads = new List<Entry>();
        do
        {
            var name = line.Name("an abstract head");
            if (heads.Count == MostHeads) throw new NotationException(name.Span, $"a suffix may spell {MostHeads} heads at most");
            heads.Add(Heads.GetValueOrDefault(name.Text) ?? throw Unknown(name, "head", Heads.Keys));
        }
        while (!line.AtEnd && !SeesProperty(line));
        return new(EntryKind.Suffix) { Heads = [.. heads], Category = heads[^1].Category };
    }

    public static bool SeesProperty(Scanner line) => line.Next == '"' || line.Here.Text is "selects" or "links" or "weight" or "when" or "listed";

    public Entry WithProperties(Scanner line, Entry entry)
    {
        bool isAffix = entry.IsPrefix || entry.Kind == EntryKind.Suffix;
        while (!line.AtEnd)
        {
            var at = line.Here;
            if (line.Quoted() is { } gloss) entry = entry with { Gloss = gloss };
            else if (line.TakeKeyword("weight")) entry = entry with { Weight = line.Integer("a weight", -9, 9) };
            else if (line.TakeKeyword("selects"))
                entry = isAffix ? entry with { Selects = Selections(line) } : throw new NotationException(at, "only an affix selects", "mark a suffix as -er, a prefix as re-");
            else if (line.TakeKeyword("links"))
                entry = entry is { Kind: EntryKind.Suffix, Heads: [] } ? entry with { Links = Target(line) } : throw new NotationException(at, "only a suffix or a head links");
            else if (isAffix && line.TakeKeyword("listed")) entry = entry with { ListedOnly = true };
            else if (isAffix && line.TakeKeyword("when")) entry = entry with { RuledOutBy = UnmetCondition(line) ?? entry.RuledOutBy };
            else line.ExpectEnd(Wording.Suggest(at.Text, ["selects", "links", "weight", "when", "listed"]) ?? Properties);
        }
        return entry;
    }

    /// <summary><c>n|a[-A-spec], v</c>.</summary>
    public Selection[] Selections(Scanner line)
    {
        var alternatives = new List<Selection>();
        do
        {
            ulong categories = 0;
            do categories |= line.TakeKeyword("any") ? ulong.MaxValue : 1UL << Category(line);
            while (line.Take("|"));
            var (with, without) = Features(line);
            alternatives.Add(new(categories, with, without));
        }
        while (line.Take(","));
        return [.. alternatives];
    }

    public int Category(Scanner line) => IndexIn(grammar.Categories, line.Name("a category"), "category");

    public ulong FeatureBit(Scanner line) => 1UL << IndexIn(grammar.Features, line.Name("a feature"), "feature");

    public static string Strength(Scanner line) =>
        line.TakeKeyword("strong") ? "strong" : line.TakeKeyword("weak") ? "weak" : throw line.Expected("'strong' or 'weak'");

    private string? UnmetCondition(Scanner line)
    {
        var name = line.Name("a parameter");
        string value = Parameters.GetValueOrDefault(name.Text) ?? throw Unknown(name, "parameter", Parameters.Keys);
        return Strength(line) == value ? null : $"{name.Text} is {value}";
    }

    private static Link Target(Scanner line) =>
        line.TakeKeyword("spec") ? Link.Specifier : line.TakeKeyword("compl") ? Link.Complement : throw line.Expected("'spec' or 'compl'");

    private Entry WithFeatures(Scanner line, Entry entry)
    {
        var (with, without) = Features(line);
        return entry with { Features = (entry.Features | with) & ~without, Cleared = (entry.Cleared | without) & ~with };
    }

    private (ulong With, ulong Without) Features(Scanner line)
    {
        ulong with = 0, without = 0;
        if (!line.Take("[")) return default;
        while (!line.Take("]"))
        {
            int start = line.Position;
            if (line.Take("+")) with |= FeatureBit(line);
            else if (line.Take("-")) without |= FeatureBit(line);
            else throw line.Expected("+feature, -feature or ']'");
            if ((with & without) != 0) throw new NotationException(line.From(start), "this feature is given both as + and as -");
            line.Take(",");
        }
        return (with, without);
    }

    private static int IndexIn(List<Term> terms, Token name, string kind) =>
        terms.FindIndex(term => term.Name == name.Text) is >= 0 and int index ? index : throw Unknown(name, kind, terms.Select(term => term.Name));

    private static NotationException Unknown(Token name, string kind, IEnumerable<string> known) =>
        new(name.Span, $"there is no {kind} '{name.Text}'", Wording.Suggest(name.Text, known) ?? $"declare it above, on a '{kind.Split(' ')[0]}' line");
}
