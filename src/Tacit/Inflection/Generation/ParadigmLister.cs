using System.Text.RegularExpressions;
using Tacit.Inflection.Inputs;
using Tacit.Inflection.Notation;
using Tacit.Text;

namespace Tacit.Inflection.Generation;

/// <summary>Lists the cells of a paradigm: all, or those with some lemma, features or tags.</summary>
internal sealed partial class ParadigmLister(InflectionEngine engine, Generator generator, Options options, Func<WorkBudget> newBudget)
{
    private const int CellCost = 20;

    public IEnumerable<Result> List(string request)
    {
        options.Limits.CheckWord(request);
        var parts = Request().Match(request);
        string lemma = parts.Groups["lemma"].Value;
        int[][] brackets = [.. parts.Groups["bracket"].Captures.Select(bracket =>
            bracket.Value.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(name => engine.Features.Find(name) ?? -1).ToArray())];
        string[] tags = [.. (Tag.Parse(parts.Groups["tags"].Value, options.Limits) ?? []).Select(tag => tag.Canonical)];
        List<string> guests = [];
        var stems = lemma.Length == 0 ? engine.Stems.Listed : engine.Stems.Find(engine.Alphabet.Encode(lemma, guests));
        var stemItems = Array.FindAll(engine.Vocabulary.Items, item => item.Attachment == Attachment.Stem && item.Sound == lemma);
        var withoutLexicon = lemma.Length > 0 && stemItems.Length == 0 ? [] : engine.Inputs.Inputs(null);

        // Cells that are passed over are work too, since a paradigm may have no end.
        var budget = newBudget();
        foreach (var (input, stem) in withoutLexicon.Select(input => (input, (Stem?)null)).Concat(stems.SelectMany(stem => engine.Inputs.Inputs(stem.Class.Bundle).Select(input => (input, (Stem?)stem)))))
        {
            budget.Spend(CellCost + input.Length);
            if (!brackets.All(bracket => input.Any(bundle => Vocabulary.Subsumes(bracket, bundle)))) continue;
            if (tags.Length > 0 && (stem is null || engine.Tags.Write(input) is not { } own || tags.Except(Tag.Parse(own, options.Limits)!.Select(tag => tag.Canonical)).Any())) continue;
            var result = generator.Generate(input, stem, guests, options, budget);
            if (stem is null && lemma.Length > 0 && !((Cell)result.Source!).SpellOut.Insertions.Exists(insertion => stemItems.Contains(insertion.Item))) continue;
            yield return result;
            budget = newBudget();
        }
    }

    [GeneratedRegex(@"^(?<lemma>.*?)(?:\s*\[(?<bracket>[^\[\]]*)\])*(?:\s+(?<tags>[A-Z][A-Z0-9;,.()]*))?$", RegexOptions.Singleline)]
    private static partial Regex Request();
}
