using Tacit.Meaning;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Text;

namespace Tacit.Minimalist.Structures;

/// <summary>A derivation's meaning and roles. Merge applies the selector's meaning to its argument's, and Move changes nothing.</summary>
internal sealed class Interpretation
{
    private readonly Evaluator evaluator = new();
    private readonly Dictionary<Derived, Thunk> meanings;
    private readonly Dictionary<Derived, Projection> projections;
    private readonly List<(Leaf Predicate, string Role, Derived Argument)> roles = [];
    private readonly MinimalistGrammar grammar;

    public Interpretation(MinimalistGrammar grammar, Derived top)
    {
        var steps = top.BottomUp();
        (this.grammar, meanings, projections) = (grammar, new(steps.Count), new(steps.Count));
        foreach (var step in steps) (meanings[step], projections[step]) = (MeaningOf(step), Project(step));
    }

    public string Print(Derived step) => evaluator.Print(meanings[step]);

    /// <summary>Call it after the whole meaning is printed, for that is what fills the holes of silent arguments.</summary>
    public List<Role> Roles() =>
        [.. roles.SelectMany(role => HeadWords(meanings[role.Argument].Value).Select(word => new Role(role.Predicate.Token, role.Role, word.Token))).Distinct().OrderBy(role => role.Predicate).ThenBy(role => role.Argument)];

    private static IEnumerable<Leaf> HeadWords(Value value) => Evaluator.Resolve(Stacks.Check(value)) switch
    {
        Value.Frame { Origin: Leaf { Item.Head.Features: [{ Kind: FeatureKind.Conjoin }, ..] } } conjunction => conjunction.Parts.Where(part => part.Key is null).SelectMany(part => HeadWords(part.Value.Value)),
        Value.Frame { Origin: Leaf { IsSilent: false } word } => [word],
        Value.Frame frame => frame.Parts.TakeLast(1).SelectMany(part => HeadWords(part.Value.Value)),
        Value.Stuck stuck => HeadWords(stuck.Base),
        _ => [],
    };

    private Thunk MeaningOf(Derived step)
    {
        if (step.Original is { } original) return new(() => meanings[original].Value);
        if (step.Host is null)
        {
            var leaf = step.Head;
            var term = leaf.Item.Entry.Body.Meaning ?? (leaf.IsSilent && step.Features[0].Kind.Selects() ? Term.Identity : new Term.Self());
            return evaluator.Delay(term, leaf.IsSilent ? null : leaf.Self, leaf);
        }
        var host = meanings[step.Host];
        return step.Operation switch
        {
            Operation.Merge => evaluator.Apply(host, meanings[step.Partner!]),
            Operation.Skip when step.Trigger.IsOptional => evaluator.Apply(host, evaluator.Delay(grammar.Defaults.GetValueOrDefault(step.Trigger.Name) ?? new Term.Frame(null, []))),
            Operation.Adjoin => evaluator.Apply(step.Step.Rule!.Text.Meaning is { } glue ? evaluator.Apply(evaluator.Delay(glue), meanings[step.Partner!]) : meanings[step.Partner!], host),
            _ => host,
        };
    }

    // A role belongs to the predicate of the projection that assigns it. One that has none, such as a PP, passes it up.
    private Projection Project(Derived step)
    {
        bool isPredicate = step.Head.Item.Entry.Body.Category.Role == FeatureText.Predicate;
        if (step.Host is null) return step.Head.IsSilent || step.Original is not null ? new(null, null, []) : new(isPredicate ? step.Head : null, step.Head, []);
        var own = projections[step.Host];
        if (step.Partner is null) return own;
        var other = projections[step.Partner];
        List<(string, Derived)> open = [.. own.Open, .. other.Open];
        if (step.Operation == Operation.Merge)
        {
            var word = step.MovesHead ? other.Word ?? own.Word : own.Word;
            var predicate = step.MovesHead && isPredicate ? word : own.Predicate ?? (step.Checked == 1 || step.Trigger.Name == step.Head.Item.Entry.Body.Category.Name ? other.Predicate : null);
            own = own with { Predicate = predicate, Word = word };
            if (step.Trigger.Role is { } role) open.Add((role, step.Partner));
        }
        else if (step.Step.Rule!.Text.Adjunct[0].Role is { } role) open.Add((role, step.Partner));
        if (own.Predicate is null) return step.Operation == Operation.Merge ? own with { Open = open } : own;
        roles.AddRange(open.Select(role => (own.Predicate, role.Item1, role.Item2)));
        return own with { Open = [] };
    }

    /// <summary>Its predicate, the root word of its head, and the roles that still lack a predicate.</summary>
    private sealed record Projection(Leaf? Predicate, Leaf? Word, List<(string Role, Derived Argument)> Open);
}
