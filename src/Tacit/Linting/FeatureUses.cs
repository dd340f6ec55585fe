using Tacit.Text;

namespace Tacit.Linting;

/// <summary>An attribute where it is written. It has an effect only where one side gives it and the other tests it.</summary>
internal sealed record FeatureUse(string Name, string[] Values, bool Gives, bool Tests, SourceSpan Span);

/// <summary>Checks the attributes of Agree, or the features of a feature grammar, and their values.</summary>
internal static class FeatureUses
{
    public static void Check(IEnumerable<FeatureUse> uses, string noun, Findings findings)
    {
        var byName = uses.ToLookup(use => use.Name);
        int Lines(IEnumerable<FeatureUse> some) => some.Select(use => (use.Span.Line.File, use.Span.Line.Number)).Distinct().Count();
        var counts = byName.ToDictionary(same => same.Key, Lines);
        foreach (var same in byName)
        {
            var at = Findings.Within(same.First().Span, same.Key);
            var commoner = counts.Keys.Where(name => counts[name] > counts[same.Key] || counts[name] == counts[same.Key] && name != same.Key && byName[name].Any(use => use.Tests));
            if (!same.Any(use => use.Tests)) findings.AddName(DiagnosticCodes.Unchecked, at, $"nothing checks the {noun} {same.Key}", same.Key, commoner);
            else if (!same.Any(use => use.Gives)) findings.AddName(DiagnosticCodes.Unmatched, at, $"nothing has the {noun} {same.Key}, so this test always passes", same.Key, commoner);
            else if (same.Count() == 1 && Findings.Slip(same.Key, commoner) is { } hint) findings.Add(DiagnosticCodes.Typo, at, $"the {noun} {same.Key} occurs only here", hint);

            var byValue = same.SelectMany(use => use.Values.Select(value => (value, use))).ToLookup(pair => pair.value, pair => pair.use);
            var settled = byValue.Where(value => Lines(value) > 1 && value.Any(use => use.Tests)).Select(value => value.Key).ToList();
            foreach (var value in byValue.Where(value => Lines(value) == 1))
            {
                if (Findings.Slip(value.Key, settled) is { } hint)
                    findings.Add(DiagnosticCodes.Typo, Findings.Within(value.First().Span, value.Key), $"{same.Key} has the value '{value.Key}' only here", hint);
            }
        }
    }
}
