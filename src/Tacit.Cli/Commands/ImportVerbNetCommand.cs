using System.CommandLine;
using Tacit.English;
using Tacit.English.VerbNet;

namespace Tacit.Cli;

internal sealed class ImportVerbNetCommand : Command
{
    public ImportVerbNetCommand(Terminal terminal) : base("import-verbnet", "Print your copy of VerbNet 3.x as a lexicon that extends english")
    {
        var path = new Argument<string>("PATH") { Description = "The folder of VerbNet's XML files, or one of them" };
        Add(path);
        Add(Flags.Output());
        var limits = new LimitFlags();
        foreach (var flag in limits.OnFiles) Add(flag);
        SetAction(call =>
        {
            terminal.Protect(call.GetRequiredValue(path));
            var classes = VerbNetReader.Read(call.GetRequiredValue(path), limits.Of(call), note => terminal.Warn($"note: {note}"));
            var lexicon = new VerbNetLexicon(classes, ((TextEngine)Grammar.Load("english").Engine).Syntax.Lexicon.Grammar);
            terminal.Print(lexicon.Text);
            terminal.Warn($"{classes.Count} classes and subclasses, {classes.SelectMany(own => own.Members).Distinct().Count()} verbs"
                + (lexicon.LeftOut.Count == 0 ? "" : $"; {lexicon.LeftOut.Count} of their frames do not start with a subject and the verb, and are left as comments"));
            return ExitCode.Ran;
        });
    }
}
