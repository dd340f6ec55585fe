using System.CommandLine;
using Tacit.Text;

namespace Tacit.Cli;

/// <summary>Picks the command, and turns every failure into a message and an exit status.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Tacit parses what is not pronounced: the silent heads, gaps and zero affixes in words and sentences.")
        {
            new ParseCommand(terminal),
            new WordCommand(terminal),
            new GenerateCommand(terminal),
            new LintCommand(terminal),
            new VerbCommand(terminal),
            new CheckCommand(terminal),
            new ImportVerbNetCommand(terminal),
            new GrammarsCommand(terminal),
            new TablesCommand(terminal),
        };

        // An input such as "@home" is text, not a file of arguments.
        var call = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (call.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            foreach (var error in call.Errors) terminal.Warn($"error: {error.Message}");
            terminal.Warn($"See 'tacit {(call.CommandResult.Command == root ? "" : call.CommandResult.Command.Name + " ")}--help'.");
            return ExitCode.CouldNotRun;
        }
        try
        {
            using var help = new StreamWriter(terminal.Output, leaveOpen: true);
            return call.Invoke(new() { EnableDefaultExceptionHandler = false, Output = help });
        }
        catch (GrammarException e)
        {
            terminal.Warn(e.Message);
        }
        catch (Exception e) when (e is UsageException or IOException or InvalidDataException or UnauthorizedAccessException or LimitException)
        {
            terminal.Warn($"error: {e.Message}");
        }
        return ExitCode.CouldNotRun;
    }
}
