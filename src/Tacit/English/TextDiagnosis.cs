using Tacit.Analyses;
using Tacit.Minimalist;
using Tacit.Minimalist.Notation;
using Tacit.Minimalist.Parsing;
using Tacit.Minimalist.Shapes;
using Tacit.Minimalist.Structures;
using Tacit.Text;

namespace Tacit.English;

/// <summary>Explains a rejection in the verb's terms: if the sentence would do with another frame, it says which one the verb lacks.</summary>
internal sealed class TextDiagnosis(TextEngine engine, Workspace workspace, Lattice lattice, WorkBudget budget) : Diagnosis(engine.Syntax, workspace, lattice, budget)
{
    private const string AboutAttribute = "attribute-", AboutCategory = "category-";
    private readonly WorkBudget budget = budget;

    public override List<Reason> Explain(Chart failed)
    {
        if (MissingFrame() is { } frame) return [frame];

        // Of the slips that the grammar has words for, it lists the likeliest first.
        var slips = Lexicon.Grammar.Templates.GetValueOrDefault("wording")?.Notes.Select(note => note.Key).ToList() ?? [];
        var faults = Faults(1, fault => fault.Kind is FaultKind.Island ? 10 * slips.Count
            : fault.Kind == FaultKind.Agreement && !IsBlameless(fault.Clash.Found) && !IsBlameless(fault.Clash.Wanted) && slips.IndexOf(AboutAttribute + Lexicon.NameOf(fault.Clash.Attribute)) is >= 0 and int rank ? 10 * rank : null);
        return [.. faults.Select(fault => fault.Reason), Pieces(failed)];
    }

    protected override Reason Describe(Fault fault, Derived step, Derived top)
    {
        if (fault.Kind != FaultKind.Agreement || Note(AboutAttribute + Lexicon.NameOf(fault.Clash.Attribute)) is not { } wording) return base.Describe(fault, step, top);
        var phrase = step.Moved ?? step.Partner!;
        var others = step.Host!.Leaves().Except(phrase.Leaves()).Except(step.Movers.SelectMany(mover => mover.Phrase.Leaves())).Take(1);
        return new(ReasonCodes.Agreement, wording.Replace("PHRASE", step.Moved is null && phrase.Movers.Count > 0 ? $"'{Words(phrase.OwnLeaves().Take(1))}'" : Quote(phrase))
            .Replace("HEAD", others.Any() ? $"'{Words(others)}'" : "its place in the sentence"));
    }

    protected override string Words(IEnumerable<Leaf> leaves) => string.Join(' ', leaves.Select(leaf => leaf.Token).Distinct().Select(token => Lattice.Tokens[token]));

    protected override string CategoryName(int category) => Note(AboutCategory + Lexicon.NameOf(category)) ?? base.CategoryName(category);

    private bool IsBlameless(ValueSet values) => values.IsSingle && (Note("never-blame") ?? "").Split(' ').Contains(Lexicon.NameOf(values.Listed[0]));

    private string? Note(string key) => Lexicon.Grammar.Templates.GetValueOrDefault("wording")?.NotesOn(key).FirstOrDefault();

    private Reason? MissingFrame()
    {
        var probes = Lexicon.Grammar.Morphology.Probes;
        var verbs = Lattice.Leaves.Where(leaf => engine.IsVerb(leaf.Item.Entry)).GroupBy(leaf => (leaf.Start, leaf.End)).ToList();
        var trials = verbs.SelectMany(verb => probes.Select((probe, i) => verb.First() with { Item = Lexicon.ItemOf(new([verb.First().Text], probe)), Weight = 100 + i }));
        if (Attempt(engine.Syntax.Relevance.Agreeing([.. Lattice.Leaves, .. trials]), default)?.Leaves().FindAll(leaf => leaf.Weight > 0) is not [var tried]) return null;

        var frame = tried.Item.Entry.Body.Templates[0];
        string key = frame.Name.Text[Morphology.ProbePrefix.Length..] + " ";
        var classes = verbs.Find(verb => verb.Key == (tried.Start, tried.End))!.SelectMany(leaf => leaf.Item.Entry.Body.Templates.Take(1)).Distinct().ToList();
        if (classes.SelectMany(own => own.NotesOn("lacks")).FirstOrDefault(note => note.StartsWith(key, StringComparison.Ordinal)) is { } worded)
            return new(ReasonCodes.Frame, $"'{tried.Text}' {worded[key.Length..]}");
        var examples = classes.SelectMany(own => VerbClasses.Examples(engine, own, tried.Text, budget).Take(1)).Take(2).Select(example => $"\"{example.Sentence}\"").ToList();
        return new(ReasonCodes.Frame, $"'{tried.Text}' cannot be used {frame.Title} like this{(examples.Count > 0 ? $"; compare {Wording.List(examples)}" : "")}");
    }
}
