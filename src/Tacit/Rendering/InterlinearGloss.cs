using Tacit.Analyses;
using static Tacit.Rendering.LatexFormat;

namespace Tacit.Rendering;

/// <summary>A word morpheme by morpheme for gb4e, after the Leipzig Glossing Rules. The abbreviations are the grammar's own names.</summary>
internal static class InterlinearGloss
{
    public static string Of(Analysis word)
    {
        var morphemes = word.Tree.Descendants().Where(node => node.Children.Count == 0)
            .Select(leaf => (Form: leaf.Text?.Trim('-') ?? Brackets.Silence, Gloss: word.Features is null ? OfEntry(leaf) : OfBundle(leaf))).Where(morpheme => morpheme.Gloss.Length > 0).ToList();
        if (morphemes.Count == 0) return "";
        return $"\\gll {{{string.Join('-', morphemes.Select(morpheme => Escape(morpheme.Form)))}}}\\\\\n     {{{string.Join('-', morphemes.Select(morpheme => morpheme.Gloss))}}}\\\\\n"
            + (word.Tags is { } tags ? $"\\glt {{{Escape($"{word.Lemma} {tags}".Trim())}}}\n" : "");
    }

    // A silent head has a name, and an empty position, which is no morpheme, is a phrase.
    private static string OfEntry(Tree leaf) =>
        leaf.Gloss is { } gloss ? Escape(Dotted(gloss))
        : leaf.Text is null ? leaf.Label == "XP" ? "" : Capitals(leaf.Features ?? leaf.Label)
        : IsAffix(leaf) ? Capitals(leaf.Features ?? leaf.Label) : Escape(leaf.Text);

    // Minus values go unsaid, unless a pronounced affix has no others.
    private static string OfBundle(Tree leaf)
    {
        string[] features = leaf.Features?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (features is [['√', .. var lemma], ..]) return Escape(lemma);
        if (leaf.Text is { } stem && !IsAffix(leaf)) return Escape(stem);
        string[] values = [.. features.Where(feature => feature[0] != '-').Select(feature => feature[(feature.IndexOf(':') + 1)..].TrimStart('+'))];
        if (values.Length == 0 && leaf.Text is not null) values = [.. features.Select(feature => '−' + feature[1..]).DefaultIfEmpty(leaf.Label)];

        // Person and number take no full stop between them (rule 5).
        return Capitals(string.Concat(values.Select((value, i) => i == 0 || values[i - 1] is [>= '1' and <= '4'] && char.IsLetter(value.FirstOrDefault()) ? value : "." + value)));
    }

    private static bool IsAffix(Tree leaf) => leaf.Text is ['-', ..] or [.., '-'];

    // A hyphen or a space would put the two lines out of step (rules 2 and 4).
    private static string Dotted(string gloss) => gloss.Replace(' ', '.').Replace('-', '.');

    private static string Capitals(string gloss) => gloss.Length == 0 ? "" : $"\\textsc{{{Escape(Dotted(gloss).ToLowerInvariant())}}}";
}
