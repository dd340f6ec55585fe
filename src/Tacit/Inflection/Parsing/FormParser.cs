using Tacit.Forests;
using Tacit.Inflection.Generation;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Parsing;

/// <summary>A place in the search: a state of the automaton, with the word covered from <c>Low</c> to <c>High</c>.</summary>
internal readonly record struct Configuration(InsertionAutomaton.State State, int Low, int High, int Affixes);

/// <summary>A finished reading's stem, and its spelling with boundaries where rules make that worth keeping.</summary>
internal readonly record struct Ending(Stem? Stem, string? Spelling);

/// <summary>
/// Parses one form, as in Trommer's section 8. Bottom up, the visible affixes settle where a stem can stand. Top down,
/// the automaton is followed outward from that stem, taking only moves whose items are the next ones in the word.
/// The forest has one path for each input that generates the form.
/// </summary>
internal sealed class FormParser
{
    private const int NoStem = -1, GuessCost = 1000, NewStateCost = 200;
    private readonly InflectionEngine engine;
    private readonly ShapeIndex shapes;
    private readonly WorkBudget budget;
    private readonly string word;
    private readonly Predicate<string>? mayGuess;
    private readonly bool[] afterPrefixes, beforeSuffixes;
    private readonly Dictionary<(int State, int Low, int High, int Affixes), int> nodes = [];
    private readonly Dictionary<(int Affixes, int Sound, string Shape), int> affixNumbers = [];
    private readonly List<Affixes> affixes = [new("", null, "", "", "", "")];

    public FormParser(InflectionEngine engine, string word, WorkBudget budget, Predicate<string>? mayGuess = null)
    {
        this.mayGuess = mayGuess;
        (this.engine, this.word, this.budget, shapes) = (engine, word, budget, engine.Shapes);
        (afterPrefixes, beforeSuffixes) = (new bool[word.Length + 1], new bool[word.Length + 1]);
        afterPrefixes[0] = beforeSuffixes[word.Length] = true;
        for (int covered = 0; covered < word.Length; covered++)
        {
            for (int length = 1, end = word.Length - covered; length <= Math.Min(shapes.LongestAffix, end); length++)
            {
                if (afterPrefixes[covered] && shapes.Has(word.AsSpan(covered, length), Attachment.Prefix)) afterPrefixes[covered + length] = true;
                if (beforeSuffixes[end] && shapes.Has(word.AsSpan(end - length, length), Attachment.Suffix)) beforeSuffixes[end - length] = true;
            }
        }
        Root = Forest.AddNode();
        Configurations.Add(default);
        Search(guessing: false);
        if (engine.Stems.GuessedClasses.Length > 0 && (Endings.Count == 0 || engine.Grammar.AlwaysGuesses)) Search(guessing: true);
    }

    /// <summary>An edge's label is the feature read; at the root, it is an index into <see cref="Endings"/>.</summary>
    public Forest Forest { get; } = new();

    public int Root { get; }

    public List<Ending> Endings { get; } = [];

    /// <summary>By node of the forest.</summary>
    public List<Configuration> Configurations { get; } = [];

    /// <summary>A path of the forest as an input list.</summary>
    public static int[][] InputOf(Derivation reading)
    {
        var input = new Stack<Stack<int>>();
        for (var step = reading.Left!; step.Left is not null; step = step.Left)
        {
            if (step.Label == Move.EndOfNode) input.Push([]);
            else input.Peek().Push(step.Label);
        }
        return [.. input.Select(bundle => bundle.ToArray())];
    }

    private void Search(bool guessing)
    {
        if (!guessing) Follow(null, NoStem, NoStem, () => [null]);
        for (int low = 0; low <= word.Length; low++)
        {
            for (int high = low; afterPrefixes[low] && high <= word.Length; high++)
            {
                if (beforeSuffixes[high]) SearchAround(low, high, guessing);
            }
        }
    }

    private void SearchAround(int low, int high, bool guessing)
    {
        budget.Spend();
        if (!guessing)
        {
            foreach (var stem in shapes.Stems(word.AsSpan(low..high))) Follow(stem.Class, low, high, () => [stem]);
            return;
        }
        foreach (var own in high == low ? [] : engine.Stems.GuessedClasses)
            Follow(own, low, high, () => [.. shapes.Guesses(word[low..high], own, budget, mayGuess).Cast<Stem?>()]);
    }

    // The stems are asked for only if some path reaches the end, since guessing at them is the dear part.
    private void Follow(StemClass? own, int low, int high, Func<Stem?[]> findStems)
    {
        nodes.Clear();
        int first = Forest.AddNode();
        Forest.AddEdge(first, Move.EndOfNode);
        Configurations.Add(new(engine.Automaton.Start, low, high, 0));
        int from = first;
        foreach (int feature in own is null ? [] : (ReadOnlySpan<int>)[.. own.Bundle, Move.EndOfNode])
        {
            for (int end = Forest.NodeCount; from < end; from++) Leave(from, feature);
        }
        Stem?[]? stems = null;
        for (int node = from; node < Forest.NodeCount; node++)
        {
            Leave(node, null);
            var at = Configurations[node];
            if (at.State.Rules is { } rules && (at.Low == NoStem ? word.Length == 0 : at.Low == 0 && at.High == word.Length))
                Finish(node, rules, stems ??= findStems(), own is null ? "" : word[low..high]);
        }
    }

    private void Leave(int node, int? only)
    {
        var at = Configurations[node];
        if (!at.State.IsExpanded) budget.Spend(NewStateCost);
        foreach (var move in at.State.Moves)
        {
            if (only is { } feature ? move.Feature == feature : move.Feature != FeatureTable.Root) Take(node, move, 0, at);
        }
    }

    // Trommer's TEST_NEXT_AFFIX: each pronounced item must be the next thing on its side of the word.
    private void Take(int node, Move move, int next, Configuration at)
    {
        Stacks.Check();
        budget.Spend();
        if (next == move.Pronounced.Length)
        {
            if (nodes.TryAdd((move.To.Number, at.Low, at.High, at.Affixes), Forest.NodeCount))
            {
                Forest.AddNode();
                Configurations.Add(at with { State = move.To });
                budget.Spend(4);
            }
            Forest.AddEdge(nodes[(move.To.Number, at.Low, at.High, at.Affixes)], move.Feature, node);
            return;
        }
        var item = move.Pronounced[next];
        foreach (string shape in shapes.Shapes[item.Number])
        {
            if (item.Attachment == Attachment.Suffix && word.AsSpan(at.High).StartsWith(shape) && beforeSuffixes[at.High + shape.Length])
                Take(node, move, next + 1, at with { High = at.High + shape.Length, Affixes = With(at.Affixes, item, shape) });
            if (item.Attachment == Attachment.Prefix && word.AsSpan(0, at.Low).EndsWith(shape) && afterPrefixes[at.Low - shape.Length])
                Take(node, move, next + 1, at with { Low = at.Low - shape.Length, Affixes = With(at.Affixes, item, shape) });
            for (int low = 0; item.Attachment == Attachment.Stem && low + shape.Length <= word.Length; low++)
            {
                if (afterPrefixes[low] && beforeSuffixes[low + shape.Length] && word.AsSpan(low).StartsWith(shape))
                    Take(node, move, next + 1, at with { Low = low, High = low + shape.Length, Affixes = With(at.Affixes, item, shape) });
            }
        }
    }

    // Without rules a match is already proof, and paths merge whatever they matched.
    private int With(int before, Item item, string shape)
    {
        if (!engine.Speller.HasRules) return 0;
        var key = (before, shapes.Sounds[item.Number], shape);
        if (!affixNumbers.TryAdd(key, affixes.Count)) return affixNumbers[key];
        var inner = affixes[before];
        if (item.Attachment == Attachment.Stem) affixes.Add(inner with { Stem = item.Text.Letters, StemShape = shape });
        else
        {
            var (letters, found) = (Speller.Attach(item.Attachment, item.Text.Letters, inner.Before, inner.After), Speller.Attach(item.Attachment, shape, inner.ShapesBefore, inner.ShapesAfter));
            affixes.Add(new(letters.Before, inner.Stem, letters.After, found.Before, inner.StemShape, found.After));
            budget.Spend(letters.Before.Length + letters.After.Length);
        }
        return affixes.Count - 1;
    }

    private void Finish(int node, ActiveRules rules, Stem?[] stems, string stemShape)
    {
        var found = affixes[Configurations[node].Affixes];
        string? spelling = engine.Speller.HasRules ? found.ShapesBefore + (found.Stem is null ? stemShape : found.StemShape) + found.ShapesAfter : null;
        foreach (var stem in stems)
        {
            if (spelling is not null && !engine.Speller.Spell(found.Before, stem?.Letters ?? found.Stem ?? "", stem?.PrefixLength ?? 0, found.After, rules, budget).Contains(spelling)) continue;

            // Of guesses, the one that leaves most of the word to the grammar is best, and then the one that no rule has changed.
            Forest.AddEdge(Root, Endings.Count, node, cost: stem?.IsGuess == true ? GuessCost + 2 * stemShape.Length + (stem.Value.Letters == stemShape ? 0 : 1) : 0);
            Endings.Add(new(stem, spelling));
        }
    }

    /// <summary>The items matched so far, as the vocabulary has them and as the word does.</summary>
    private sealed record Affixes(string Before, string? Stem, string After, string ShapesBefore, string StemShape, string ShapesAfter);
}
