using System.CommandLine;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit.Cli;

internal sealed class LintCommand : Command
{
    public LintCommand(Terminal terminal) : base("lint", "Find a grammar's dead entries, unchecked features, typos, duplicates and silent cycles")
    {
        var grammar = new Argument<string>("GRAMMAR") { Description = "A bundled grammar's name, or a file" };
        var format = Flags.Format("the findings", "text", "json");
        Add(grammar);
        Add(format);
        Add(Flags.Output());
        var limits = new LimitFlags();
        foreach (var flag in limits.OnFiles.Append(limits.Work)) Add(flag);
        SetAction(call =>
        {
            bool isJson = call.GetValue(format) == "json";
            try
            {
                var loaded = Grammar.Load(call.GetRequiredValue(grammar), limits.Of(call));
                terminal.Protect(loaded);
                var findings = loaded.Lint();
                foreach (var finding in findings) terminal.Print((isJson ? Record(finding) : terminal.OutputColours.Message(finding.ToString(showsCode: true))) + "\n");
                if (!isJson) terminal.Print((findings.Count == 0 ? "no findings" : Wording.Count(findings.Count, "finding")) + "\n");
                return findings.Count == 0 ? ExitCode.Ran : ExitCode.FoundFault;
            }
            catch (GrammarException e) when (isJson)
            {
                foreach (var fault in e.Diagnostics) terminal.Print(Record(fault) + "\n");
                return ExitCode.CouldNotRun;
            }
        });
    }

    private static string Record(Diagnostic diagnostic) => Json.Object(json => JsonFormat.WriteDiagnostic(json, diagnostic, diagnostic.File));
}
