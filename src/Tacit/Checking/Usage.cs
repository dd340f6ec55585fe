using Tacit.Analyses;
using Tacit.English;
using Tacit.Inflection;
using Tacit.Inflection.Generation;
using Tacit.Minimalist;
using Tacit.Minimalist.Structures;
using Tacit.Phrases;
using Tacit.Phrases.Rules;
using Tacit.Text;
using Tacit.Words;
using Tacit.Words.Notation;
using Tacit.Words.Theory;

namespace Tacit.Checking;

/// <summary>An entry, rule or vocabulary item as its grammar writes it, and its place if the engine keeps that.</summary>
internal sealed record UnusedEntry(string Text, SourceSpan? Span);

/// <summary>Which of a grammar's entries some analyses have used. It may be told from several threads.</summary>
internal sealed class Usage(Engine engine)
{
    private readonly HashSet<object> used = [];

    public void Add(Analysis analysis)
    {
        var keys = Keys(analysis).ToList();
        lock (used) used.UnionWith(keys);
    }

    public List<UnusedEntry> Unused() => [.. Entries().Where(entry => !used.Contains(entry.Key)).Select(entry => new UnusedEntry(entry.Text, entry.Span)).Distinct()];

    public static string Marked(string form, EntryKind kind) => kind switch { EntryKind.Root => form, EntryKind.Suffix => "-" + form, _ => form + "-" };

    private IEnumerable<object> Keys(Analysis analysis) => analysis.Source switch
    {
        Cell cell => [.. cell.SpellOut.Insertions.Select(insertion => insertion.Item.Number), (object?)analysis.Lemma ?? ""],
        List<Rule> rules => rules.OfType<Rule>().Select(rule => (object)rule.Text.ToString()),
        Derived top => top.BottomUp().Select(step => step.Head.Item.Entry).Select(entry => engine is TextEngine ? (object)entry.Body.Span : (entry.Span, entry.Body)),
        Phrase word => word.Parts().Select(part => part.Item.IsSilent ? (object)part.Item.Listed : Marked(part.Item.Form.Trim('-').ToLowerInvariant(), part.Item.Listed.Kind)),
        _ => [],
    };

    private IEnumerable<(object Key, string Text, SourceSpan? Span)> Entries()
    {
        static (object, string, SourceSpan?) Of(object key, string text, SourceSpan? span = null) => (key, text, span);
        static string Line(SourceSpan span) => Typography.SingleSpaced(span.Line.Text.Split(" # ")[0]);
        return engine switch
        {
            InflectionEngine dm => dm.Vocabulary.Items.Select(item => Of(item.Number, Line(item.Text.Sound.Span), item.Text.Sound.Span))
                .Concat(dm.Stems.Listed.Select(stem => dm.Alphabet.Decode(stem.Lemma, [])).Select(lemma => Of(lemma, $"stem {lemma}"))),
            PhraseEngine phrases => phrases.Rules.Grammar.Rules.Select(rule => Of(rule.ToString(), rule.ToString(), rule.Span)),
            MinimalistEngine mg => mg.Lexicon.Items.Select(item => Of((item.Entry.Span, item.Entry.Body),
                $"{(item.Entry.Words.Length == 0 ? "ε" : string.Join(' ', item.Entry.Words))} :: {string.Join(' ', item.Entry.Body.Features.AsEnumerable())}", item.Entry.Body.Span)),

            // Its words take their entries from templates and from each other, so the unit is the line that states the features.
            TextEngine text => text.Syntax.Lexicon.Items.Select(item => item.Entry.Body.Span).Distinct().Select(span => Of(span, Line(span), span)),
            WordEngine { Grammar: var words } => words.Forms.Where(form => words.Entries[form.Entry].Kind is not (EntryKind.Attested or EntryKind.Irregular))
                .Select(form => Marked(form.Text, words.Entries[form.Entry].Kind)).Select(form => Of(form, form))
                .Concat(words.Silent.Select(entry => Of(entry, $"∅ {entry.Name ?? (entry.Category < 0 ? "" : words.Categories[entry.Category].Name)}".TrimEnd()))),
            _ => [],
        };
    }
}
