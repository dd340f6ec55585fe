using System.CommandLine;

namespace Tacit.Cli;

internal sealed class CompletionCommand : Command
{
    public CompletionCommand(Terminal terminal) : base("completion", "Print a script that completes tacit's commands, flags and grammars in a shell")
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell that will read the script" }.AcceptOnlyFromAmong("bash", "zsh", "fish", "powershell");
        Add(shell);
        SetAction(call =>
        {
            using var script = new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream($"completion.{call.GetRequiredValue(shell)}")!);
            terminal.Print(script.ReadToEnd());
            return ExitCode.Ran;
        });
    }
}
