using Tacit.Inflection;
using Tacit.Inflection.Generation;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Linting;

/// <summary>Finds the vocabulary items that are never inserted. It runs insertion on whole families of bundles, so no paradigm is listed.</summary>
internal sealed class VocabularyLint
{
    private readonly InflectionEngine engine;
    private readonly Findings findings;
    private readonly Families families = new();
    private readonly Dictionary<int, int> places;
    private readonly ILookup<int, int> before;

    // For each feature, the bundles in which the items so far may have consumed it; and must have, if some contexts hold.
    private readonly Dictionary<int, int> mayBeGone = [];
    private readonly Dictionary<int, List<(Item Like, int Bundles)>> gone = [];
    private readonly Dictionary<Item, int> inserted = [];

    public VocabularyLint(InflectionEngine engine, Findings findings)
    {
        (this.engine, this.findings) = (engine, findings);
        var inputs = engine.Inputs;
        var all = Graphs.Reachable(inputs[InputAutomaton.Start].Next, place => inputs[place].Next);
        var imported = all.Select(place => inputs[place].Family).Distinct().ToDictionary(family => family, family => families.Import(inputs.Families, family));
        places = all.ToDictionary(place => place, place => imported[inputs[place].Family]);
        before = all.SelectMany(place => inputs[place].Next.Select(next => (next, place))).ToLookup(step => step.next, step => step.place);
    }

    public void Run()
    {
        int everything = families.Union([.. places.Values.Distinct()]);
        foreach (var item in engine.Vocabulary.Items)
        {
            int fitting = families.Having(everything, item.Target);
            if (fitting == Families.Empty) ReportUnmatched(item, item.Text.Target, "no node of a word has all these features");
            else if (ContextsCanHold(item) && !IsPreempted(item)) Insert(item, fitting);
        }
    }

    private static bool ContextsFollow(Item earlier, Item from) => earlier.Contexts.All(own => from.Contexts.Any(other => own.Reach == other.Reach && own.Condition.Number == other.Condition.Number));

    // Loading has already warned of a value that no node has.
    private void ReportUnmatched(Item item, Bracket? at, string cause)
    {
        if (at is null || !at.Features.Any(feature => findings.All.Any(other => (other.File, other.Line, other.Column) == (feature.Span.Line.File, feature.Span.Line.Number, feature.Span.Start + 1))))
            findings.Add(DiagnosticCodes.Unusable, at?.Span ?? item.Text.Sound.Span, $"{cause}, so {item.Sound} is never inserted");
    }

    private bool ContextsCanHold(Item item)
    {
        foreach (var ((reach, condition), text) in item.Contexts.Zip(item.Text.Contexts.Where(context => context.Features is not { Features: [] })))
        {
            IEnumerable<int> Beside(int place) => reach is Reach.Left or Reach.Inward ? before[place] : engine.Inputs[place].Next;
            var near = places.Keys.Where(place => families.Having(places[place], item.Target) != Families.Empty).SelectMany(Beside);
            int bundles = families.Union([.. (reach is Reach.Left or Reach.Right ? near : Graphs.Reachable(near, Beside)).Select(place => places[place]).Distinct()]);
            IEnumerable<int[]> ways = condition.Features.Length > 0 ? [condition.Features] : [.. condition.Items.Select(other => engine.Vocabulary.Items[other].Target), .. condition.Stems.Select(stem => new[] { stem })];
            if (ways.Any(features => families.Having(bundles, features) != Families.Empty)) continue;
            ReportUnmatched(item, text.Features, "no word has this context in this place");
            return false;
        }
        return true;
    }

    // An earlier item that asks no more either takes a feature that this one needs, or fails where this one would.
    private bool IsPreempted(Item item)
    {
        if (engine.Vocabulary.Within(item.Target).Find(other => other.Number < item.Number && ContextsFollow(other, item)) is not { } first) return false;
        var at = item.Text.Sound.Span;
        string where = Findings.Where(first.Text.Sound.Span, at);
        if (!Vocabulary.Subsumes(item.Target, first.Target) || !ContextsFollow(item, first))
            findings.Add(DiagnosticCodes.Specificity, at, $"{item.Sound} is never inserted: {first.Sound} {where} is less specific, and comes first", $"move it above {first.Sound}");
        else if (first.Sound == item.Sound && first.Deletes.ToHashSet().SetEquals(item.Deletes)) findings.Add(DiagnosticCodes.Duplicate, at, $"this item is already given {where}");
        else findings.Add(DiagnosticCodes.Shadowed, at, $"{item.Sound} is never inserted: {first.Sound} {where} has the same features and contexts");
        return true;
    }

    private void Insert(Item item, int fitting)
    {
        int possible = item.Target.SelectMany(feature => gone.GetValueOrDefault(feature) ?? []).Where(taken => ContextsFollow(taken.Like, item)).Select(taken => taken.Bundles).Aggregate(fitting, families.Except);
        if (possible == Families.Empty)
        {
            var at = item.Text.Sound.Span;
            var rivals = inserted.Where(other => other.Key.Deletes.Any(item.Target.Contains) && ContextsFollow(other.Key, item) && families.Except(fitting, other.Value) != fitting);
            string named = Wording.List(rivals.Select(other => $"{other.Key.Sound} {Findings.Where(other.Key.Text.Sound.Span, at)}"), "or");
            findings.Add(DiagnosticCodes.Shadowed, at, $"{item.Sound} is never inserted: wherever it fits, {named} has consumed a feature that it needs");
            return;
        }
        int certain = inserted[item] = item.Target.Select(feature => mayBeGone.GetValueOrDefault(feature)).Aggregate(fitting, families.Except);
        foreach (int feature in item.Deletes)
        {
            mayBeGone[feature] = families.Union(mayBeGone.GetValueOrDefault(feature), possible);
            gone.TryAdd(feature, []);
            int same = gone[feature].FindIndex(taken => ContextsFollow(taken.Like, item) && ContextsFollow(item, taken.Like));
            if (same < 0) gone[feature].Add((item, certain));
            else gone[feature][same] = (item, families.Union(gone[feature][same].Bundles, certain));
        }
    }
}
