using Tacit.Analyses;
using Tacit.English;
using Tacit.Inflection;
using Tacit.Minimalist;
using Tacit.Phrases;
using Tacit.Text;
using Tacit.Words.Notation;

namespace Tacit.Linting;

/// <summary>Finds the faults of a grammar that loads. Each check errs towards silence, so that what it reports is so.</summary>
internal static class Linter
{
    public static IReadOnlyList<Diagnostic> Run(Engine engine, IReadOnlyList<GrammarFile> files, IEnumerable<Diagnostic> warnings, Limits limits, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var findings = new Findings(warnings.Where(warning => warning.Code is not null), cancellation);
        switch (engine)
        {
            case TextEngine text:
                new MinimalistLint(text.Syntax.Lexicon, findings).Run();
                break;
            case MinimalistEngine syntax:
                new MinimalistLint(syntax.Lexicon, findings).Run();
                break;
            case PhraseEngine phrases:
                new PhraseLint(phrases.Rules, findings).Run();
                break;
            case InflectionEngine inflection:
                new InflectionLint(inflection, findings).Run();
                break;
            default:
                // A word grammar loads without its entries' places, which would slow every start.
                var source = new GrammarSource(files[0], limits, cancellation);
                var grammar = WordsReader.Read(source, keepsPlaces: true);
                source.Diagnostics.ThrowIfBroken();
                new WordLint(grammar, files[0].Path, findings).Run();
                break;
        }

        // What a grammar leaves unused of a bundled one is no fault of its own, and its author cannot change those files.
        var own = files.Where(file => file.IsBundled == files[0].IsBundled).Select(file => file.Path).ToList();
        return [.. findings.All.Where(finding => own.Contains(finding.File)).OrderBy(f => own.IndexOf(f.File)).ThenBy(f => f.Line).ThenBy(f => f.Column)];
    }
}
