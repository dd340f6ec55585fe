using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Linting;

/// <summary>Checks a word grammar. Its names are declared, so a typo stops it loading; and its silent heads cannot loop.</summary>
internal sealed class WordLint(WordGrammar grammar, string mainFile, Findings findings)
{
    private readonly List<(Token Form, Entry Entry)> written = grammar.Written!;
    private readonly List<Entry> entries = [.. grammar.Entries.Concat(grammar.Silent).Concat(grammar.Guesses).Where(entry => entry.Kind != EntryKind.Irregular).SelectMany(entry => entry.Heads.Append(entry))];

    public void Run()
    {
        var keys = written.Select(own => own.Entry).Distinct().ToDictionary(entry => entry, Key);
        findings.AddDuplicates(written, own => (own.Form.Text.ToLowerInvariant(), keys[own.Entry]), own => own.Form.Span, own => $"this entry for '{own.Form.Span.Text}'");
        CheckDeclarations();
        CheckBases();
    }

    // Entries hold arrays, which records compare by reference.
    private static (Entry, string) Key(Entry entry) =>
        (entry with { Selects = [], Heads = [], Parts = [] }, $"{string.Join(' ', entry.Selects)};{string.Join(' ', entry.Heads.Select(head => head.Name))};{string.Join(' ', entry.Parts.Select(part => part.Text))}");

    private void CheckDeclarations()
    {
        var selections = entries.SelectMany(entry => entry.Selects).Concat(grammar.Compounds.SelectMany(rule => rule.Modifier.Concat(rule.Head)));

        // The Adjunct Identification Condition reads an internal prefix's features.
        ulong read = Union(selections.Select(selection => selection.With | selection.Without)) | grammar.Unique | Union(entries.Where(entry => entry.Kind == EntryKind.InternalPrefix).Select(entry => entry.Features));

        // An included file may serve other grammars too, so what it declares and no entry has is passed over.
        var carried = WordGrammar.Members(grammar.Features, Union(entries.Select(entry => entry.Features))).ToList();
        foreach (var feature in WordGrammar.Members(grammar.Features, ~read))
        {
            if (feature.Span is { } at && (at.Line.File == mainFile || carried.Contains(feature)))
                findings.Add(DiagnosticCodes.Unchecked, at, $"no affix, compound or 'unique' line checks the feature {feature.Name}");
        }
        foreach (var category in WordGrammar.Members(grammar.Categories, ~Union(entries.Select(entry => entry.CategoryBit))).Where(category => category.Span!.Value.Line.File == mainFile))
            findings.Add(DiagnosticCodes.Unused, category.Span!.Value, $"nothing has the category {category.Name}");
    }

    private void CheckBases()
    {
        // The most that a phrase of each category can have: its heads' features, and what any affix or the engine may add.
        var morphemes = entries.FindAll(entry => entry.Kind != EntryKind.Attested);
        ulong added = Feature.Arguments | Feature.Derived | Union(morphemes.Where(entry => entry.Category == Entry.SameCategory).Select(entry => entry.Features));
        var most = morphemes.Where(entry => entry.CategoryBit != 0).GroupBy(entry => entry.CategoryBit, entry => entry.Features).Select(same => (Category: same.Key, Features: Union(same) | added)).ToList();
        bool HasBase(Selection[] selects) => selects.Length == 0 || selects.Any(selection => most.Exists(own => (own.Category & selection.Categories) != 0 && (selection.With & ~own.Features) == 0));

        var inIrregulars = grammar.Entries.Where(entry => entry.Kind == EntryKind.Irregular).SelectMany(entry => entry.Parts).Select(part => part.Text.Trim('-')).ToHashSet();
        foreach (var (form, entry) in written.Where(own => own.Entry.IsPrefix || own.Entry.Kind == EntryKind.Suffix))
        {
            if (!entry.Heads.Append(entry).All(head => HasBase(head.Selects)))
                findings.Add(DiagnosticCodes.Unusable, form.Span, $"nothing has the category and features that {form.Span.Text} selects, so this entry can never be used");
            else if (entry.ListedOnly && !grammar.Silent.Contains(entry) && !inIrregulars.Contains(form.Text.ToLowerInvariant()))
                findings.Add(DiagnosticCodes.Unusable, form.Span, $"{form.Span.Text} is 'listed', but no irregular form has it");
        }
        foreach (var (i, rule) in grammar.Compounds.Index())
        {
            if (!HasBase(rule.Modifier) || !HasBase(rule.Head)) findings.Add(DiagnosticCodes.Unusable, rule.Span, "nothing fits one side of this compound, so it can never be used");
            else if (grammar.Compounds[..i].Find(other => Covers(other.Modifier, rule.Modifier) && Covers(other.Head, rule.Head)) is { } first)
                findings.Add(DiagnosticCodes.Shadowed, rule.Span, $"this line never applies: the compound {Findings.Where(first.Span, rule.Span)} fits wherever it does");
        }
    }

    // An inflected base fits only a selection that asks for one.
    private static bool Covers(Selection[] wide, Selection[] narrow) => narrow.All(own => wide.Any(other =>
        (own.Categories & ~other.Categories) == 0 && (other.With & ~own.With) == 0 && (other.Without & ~own.Without) == 0 && (own.With & ~other.With & Feature.Inflected) == 0));

    private static ulong Union(IEnumerable<ulong> masks) => masks.Aggregate(0UL, (all, mask) => all | mask);
}
