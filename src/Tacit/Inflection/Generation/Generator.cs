using System.Collections.Concurrent;
using Tacit.Analyses;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Generation;

/// <summary>Reads a request for a form, as bundles or as a lemma and tags, and spells it out.</summary>
internal sealed class Generator(InflectionEngine engine)
{
    private const int MostRemembered = 20_000;

    // A corpus has few different tags and classes of stem, so insertion is done once for each pair.
    private readonly ConcurrentDictionary<(string Tags, StemClass Class), Outcome> byTags = [];
    private int remembered;

    public Result Generate(string input, Options options, WorkBudget budget)
    {
        string text = Typography.Plain(input).Trim();
        if (text.Length == 0) return Result.Rejected(input, [], ReasonCodes.Empty, "there is nothing to generate from");
        if (text.Contains('[')) return FromBundles(input, text, options, budget);

        // A third column, as in a UniMorph file, is the form, and is not needed.
        string[] fields = text.Contains('\t') ? text.Split('\t', StringSplitOptions.TrimEntries) : text.LastIndexOf(' ') is > 0 and int space ? [text[..space].Trim(), text[(space + 1)..]] : [text];
        options.Limits.CheckWord(fields[0]);
        if (fields.Length < 2 || engine.Tags.IsEmpty)
            return Result.Rejected(input, fields, ReasonCodes.Input, $"write bundles in square brackets{(engine.Tags.IsEmpty ? "; this grammar has no UniMorph tags" : ", or a lemma, a tab and UniMorph tags")}");
        string lemma = fields[0], tags = fields.Length > 2 && !fields[1].Contains(';') && fields[2].Contains(';') ? fields[2] : fields[1];
        options.Limits.CheckWord(tags);
        return ForStems(input, [lemma, tags], lemma, stem => Remembered(tags, stem.Class, options.Limits, budget), options, budget);
    }

    /// <summary>The result for one whole input, as a cell of a paradigm.</summary>
    public Result Generate(int[][] input, Stem? stem, List<string> guests, Options options, WorkBudget budget)
    {
        var cell = new Cell(new(engine.Vocabulary, input, [], budget), stem);
        string[] nodes = new FormAnalysis(engine, cell.SpellOut, stem, "", guests).Nodes();
        return Collect(string.Join(' ', nodes), nodes, [(Insert([input], budget), stem)], guests, options, budget, cell);
    }

    private Result FromBundles(string input, string text, Options options, WorkBudget budget)
    {
        var line = new Scanner(new("input", 1, text, options.Limits), comment: '\n');
        string? lemma = text[0] == '[' ? null : text[..text.IndexOf('[')].Trim();
        line.Position = text.IndexOf('[');
        var brackets = new List<Bracket>();
        try
        {
            for (; !line.AtEnd; options.Limits.CheckSentence(brackets.Count)) brackets.Add(ExpressionReader.Bracket(line));
        }
        catch (NotationException e)
        {
            return Result.Rejected(input, [], ReasonCodes.Input, $"{e.Message} (character {e.Diagnostic.Column})");
        }
        string[] tokens = [.. brackets.Select(bracket => bracket.Span.Text)];
        if (lemma is not null) (brackets, tokens) = ([new([], default), .. brackets], [lemma, .. tokens]);
        else if (brackets[0].Names.FirstOrDefault(name => name.StartsWith(FeatureTable.RootSign, StringComparison.Ordinal)) is { } root)
            (lemma, brackets[0]) = (root[1..].Replace('_', ' '), brackets[0] with { Features = [.. brackets[0].Features.Where(feature => feature.Text != root)] });
        foreach (var unknown in brackets.SelectMany(bracket => bracket.Features).Where(feature => engine.Features.Find(feature.Text) is null or FeatureTable.Root))
        {
            string hint = Wording.Suggest(unknown.Text, engine.Features.Names) is { } near ? "; " + near : "";
            return Result.Rejected(input, tokens, ReasonCodes.UnknownFeature, $"the grammar has no feature {Typography.Shorten(unknown.Text)} (character {unknown.Span.Start + 1}){hint}");
        }
        int[][] bundles = [.. brackets.Select(bracket => bracket.Names.Select(name => engine.Features.Find(name)!.Value).Order().ToArray())];
        if (lemma is null) return Collect(input, tokens, [(Insert([bundles], budget), null)], [], options, budget);
        return ForStems(input, tokens, lemma, stem => Insert(Vocabulary.Subsumes(bundles[0], stem.Class.Bundle) ? [[stem.Class.Bundle, .. bundles[1..]]] : [], budget), options, budget);
    }

    private Result ForStems(string input, string[] tokens, string lemma, Func<Stem, Outcome> outcomeOf, Options options, WorkBudget budget)
    {
        options.Limits.CheckWord(lemma);
        List<string> guests = [];
        var outcomes = engine.Stems.Find(engine.Alphabet.Encode(lemma, guests)).ConvertAll(stem => (outcomeOf(stem), (Stem?)stem));
        return Collect(input, tokens, outcomes, guests, options, budget);
    }

    private Result Collect(string input, string[] tokens, List<(Outcome Outcome, Stem? Stem)> outcomes, List<string> guests, Options options, WorkBudget budget, Cell? cell = null)
    {
        var analyses = new List<Analysis>(1);
        int count = 0;
        foreach (var (outcome, stem) in outcomes)
        {
            foreach (var (spellOut, tags) in outcome.Words)
            {
                foreach (string spelling in engine.Speller.Spell(spellOut, stem, budget))
                {
                    if (count++ < options.Max) analyses.Add(new FormAnalysis(engine, spellOut, stem, spelling, guests).Describe(options.Trace, tags, budget));
                }
            }
        }
        if (count > 0) return new(input, tokens) { Count = count, Analyses = analyses, Source = cell };
        var why = outcomes.Select(o => o.Outcome.Why).OfType<Reason>().Distinct().ToList();
        return new(input, tokens) { Why = why.Count > 0 ? why : [new(ReasonCodes.UnknownStem, $"the lexicon has no stem for '{tokens[0]}' that takes these features")], Source = cell };
    }

    private Outcome Remembered(string tags, StemClass own, Limits limits, WorkBudget budget)
    {
        if (byTags.TryGetValue((tags, own), out var outcome)) return outcome;
        var readings = engine.Tags.Read(tags, limits, out string? fault);
        outcome = fault is not null ? new([], new(ReasonCodes.UnknownTag, fault))
            : Insert([.. readings.Where(r => Vocabulary.Subsumes(r.StemFeatures, own.Bundle)).Select(r => (int[][])[own.Bundle, .. r.Bundles]).DistinctBy(r => string.Join(' ', r.Select(engine.Features.Show)))], budget);
        if (remembered < MostRemembered && byTags.TryAdd((tags, own), outcome)) Interlocked.Increment(ref remembered);
        return outcome;
    }

    private Outcome Insert(List<int[][]> inputs, WorkBudget budget)
    {
        var words = new List<(SpellOut, string?)>();
        Reason? why = null;
        foreach (var input in inputs)
        {
            if (engine.Inputs.Label(input, out string? fault) is not { } labels)
            {
                why ??= new(ReasonCodes.Input, fault!);
                continue;
            }
            var spellOut = new SpellOut(engine.Vocabulary, input, labels, budget);
            if (engine.Ineffability(spellOut) is { } ineffable) why ??= ineffable;
            else words.Add((spellOut, spellOut.HasLexicalStem ? engine.Tags.Write(input) : null));
        }
        return new([.. words], why);
    }

    private sealed record Outcome((SpellOut SpellOut, string? Tags)[] Words, Reason? Why);
}
