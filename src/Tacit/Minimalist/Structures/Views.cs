using Tacit.Minimalist.Notation;
using Tacit.Text;

namespace Tacit.Minimalist.Structures;

/// <summary>One derivation as an analysis: its derived or derivation tree, its meaning, its roles and its numbered steps.</summary>
internal static class Views
{
    public static Analysis Describe(MinimalistGrammar grammar, Derived top, Options options, string? text)
    {
        var interpretation = new Interpretation(grammar, top);
        string meaning = interpretation.Print(top);
        return new(options.Derivation ? DerivationTree(top) : DerivedTree.Of(top))
        {
            Text = text,
            Meaning = meaning,
            Roles = interpretation.Roles(),
            Summary = meaning,
            Trace = options.Trace ? Steps(top, interpretation) : null,
            Source = top,
        };
    }

    private static Tree DerivationTree(Derived step)
    {
        Stacks.Check();
        if (step.Host is not null) return new(step.Name, step.Partner is null ? [DerivationTree(step.Host)] : [DerivationTree(step.Host), DerivationTree(step.Partner)]);
        bool isSilent = step.Head.IsSilent || step.Head.IsZero || step.Original is not null;
        return new(Left(step, step.Checked)) { Text = isSilent ? null : step.Head.Text, Silent = isSilent, Features = step.Original is null ? null : "copy" };
    }

    private static List<string> Steps(Derived top, Interpretation interpretation)
    {
        var yields = DerivedTree.Yields(top);
        var numbers = new Dictionary<Derived, int>();
        string Mention(Derived part) => numbers.TryGetValue(part, out int number) ? $"({number})" : $"/{yields[part]}/ {Left(part, part.Checked)}";
        var lines = new List<string>();
        foreach (var step in top.BottomUp().Where(step => step.Host is not null))
        {
            numbers[step] = numbers.Count + 1;
            lines.Add($"{numbers.Count,2} {step.Name}: {Mention(step.Host!)}{(step.Partner is { } partner ? $" and {Mention(partner)}" : "")}");
            var waiting = step.Movers.Select(mover => $", waiting: /{yields.GetValueOrDefault(mover.Phrase)}/ {Left(mover.Phrase, mover.Checked)}");
            lines.Add($"     → /{yields[step]}/ {Left(step, step.Checked)}{string.Concat(waiting)}");
            if (step.Moved is null) lines.Add($"       {interpretation.Print(step)}");
        }
        return lines;
    }

    private static string Left(Derived phrase, int checkedFeatures) => string.Join(' ', phrase.Features.Skip(checkedFeatures));
}
