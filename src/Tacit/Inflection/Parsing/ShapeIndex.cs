using System.Collections.Concurrent;
using Tacit.Inflection.Generation;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Parsing;

/// <summary>Every shape that the rules could give each item and listed stem. It may hold too many, since each reading is checked by spelling it forward.</summary>
internal sealed class ShapeIndex
{
    private const long WorkPerMorpheme = 2_000_000;
    private readonly InflectionEngine engine;
    private readonly ActiveRules certain, anyRule;
    private readonly ConcurrentDictionary<StemClass, ActiveRules> possible = [];
    private readonly Dictionary<string, List<Stem>>.AlternateLookup<ReadOnlySpan<char>> stems = new Dictionary<string, List<Stem>>().GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly Dictionary<string, List<Item>>.AlternateLookup<ReadOnlySpan<char>> items = new Dictionary<string, List<Item>>().GetAlternateLookup<ReadOnlySpan<char>>();

    public ShapeIndex(InflectionEngine engine)
    {
        this.engine = engine;
        (certain, anyRule) = (ActiveRules.Where(engine.Vocabulary, _ => false), ActiveRules.Where(engine.Vocabulary, _ => true));
        Shapes = [.. engine.Vocabulary.Items.Select(item => item.Attachment == Attachment.Silent ? [] : ShapesOf(item.Text.Letters, item.Attachment == Attachment.Stem, anyRule))];
        var sounds = new Dictionary<(Attachment, string), int>();
        Sounds = [.. engine.Vocabulary.Items.Select(item => sounds.TryAdd((item.Attachment, item.Text.Letters), item.Number) ? item.Number : sounds[(item.Attachment, item.Text.Letters)])];
        foreach (var item in engine.Vocabulary.Items)
        {
            foreach (string shape in Shapes[item.Number]) Add(items.Dictionary, shape, item);
            if (item.Attachment is Attachment.Prefix or Attachment.Suffix) LongestAffix = Shapes[item.Number].Aggregate(LongestAffix, (most, shape) => Math.Max(most, shape.Length));
        }
        foreach (var stem in engine.Stems.Listed)
        {
            foreach (string shape in ShapesOf(stem.Letters, isStem: true, Possible(stem.Class))) Add(stems.Dictionary, shape, stem);
        }
        StemPrefixes = [.. engine.Stems.Prefixes.SelectMany(prefix => ShapesOf(prefix, isStem: false, anyRule).Select(shape => (prefix, shape)))];
    }

    /// <summary>By item.</summary>
    public string[][] Shapes { get; }

    /// <summary>By item: the number of the first item with the same sound. Spelling cannot tell such items apart.</summary>
    public int[] Sounds { get; }

    public int LongestAffix { get; }

    private (string Prefix, string Shape)[] StemPrefixes { get; }

    public IEnumerable<Item> Items(ReadOnlySpan<char> shape, Attachment attachment) =>
        items.TryGetValue(shape, out var found) ? found.Where(item => item.Attachment == attachment) : [];

    public bool Has(ReadOnlySpan<char> shape, Attachment attachment)
    {
        if (!items.TryGetValue(shape, out var found)) return false;
        foreach (var item in found)
        {
            if (item.Attachment == attachment) return true;
        }
        return false;
    }

    /// <summary>The listed stems, with or without a prefix, that may have this shape.</summary>
    public IReadOnlyList<Stem> Stems(ReadOnlySpan<char> shape)
    {
        IReadOnlyList<Stem> found = stems.TryGetValue(shape, out var plain) ? plain : [];
        foreach (var (prefix, start) in StemPrefixes)
        {
            if (!shape.StartsWith(start) || !stems.TryGetValue(shape[start.Length..], out var bases)) continue;
            found = [.. found.Union(bases.Select(stem => new Stem(prefix + stem.Lemma, stem.Class, prefix.Length)).Where(stem => engine.Stems.Find(stem.Lemma).Contains(stem)))];
        }
        return found;
    }

    /// <summary>The unlisted stems of a class that may have this shape, the least changed first.</summary>
    public List<Stem> Guesses(string shape, StemClass own, WorkBudget budget, Predicate<string>? mayGuess = null)
    {
        var rules = Possible(own);
        var sources = engine.Speller.Rules.Sources(shape, rules.Spelling, budget).SelectMany(text => engine.Speller.Readjustments.Sources(text, rules.Readjustments, budget));
        return [.. sources.Where(text => !text.Any(engine.Alphabet.IsAbstract) && mayGuess?.Invoke(text + own.Citation) != false).Distinct().Select(text => new Stem(text + own.Citation, own, IsGuess: true))
            .Where(stem => engine.Stems.Find(stem.Lemma).Contains(stem))];
    }

    // A rule is out for a class if it asks for a feature that only stems have, and this class lacks.
    private ActiveRules Possible(StemClass own) => possible.GetOrAdd(own, _ => ActiveRules.Where(engine.Vocabulary, condition =>
        condition.Features.All(feature => own.Bundle.Contains(feature) || engine.Features.InNodes.Contains(engine.Features[feature]))));

    private string[] ShapesOf(string letters, bool isStem, ActiveRules rules)
    {
        if (!engine.Speller.HasRules) return [letters];
        var budget = new WorkBudget(WorkPerMorpheme, default);
        try
        {
            List<string> readjusted = isStem ? engine.Speller.Readjustments.Shapes(letters, rules.Readjustments, certain.Readjustments, budget) : [letters];
            return [.. readjusted.SelectMany(text => engine.Speller.Rules.Shapes(text, rules.Spelling, certain.Spelling, budget)).Distinct().Where(shape => !shape.Any(engine.Alphabet.IsAbstract))];
        }
        catch (LimitException)
        {
            throw new LimitException($"the rules give '{engine.Alphabet.Decode(letters)}' too many possible shapes to parse with; give them narrower contexts");
        }
    }

    private static void Add<T>(Dictionary<string, List<T>> index, string shape, T value)
    {
        if (!index.TryGetValue(shape, out var list)) index[shape] = list = new(1);
        list.Add(value);
    }
}
