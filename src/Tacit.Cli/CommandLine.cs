using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Tacit.Text;

namespace Tacit.Cli;

/// <summary>Picks the command, and turns every failure into a message and an exit status.</summary>
internal static class CommandLine
{
    // A RootCommand would take its name from the program's file, which is Tacit.Cli in the .NET tool.
    public static Command Root(Terminal terminal) => new("tacit", "Tacit parses what is not pronounced: the silent heads, gaps and zero affixes in words and sentences.")
    {
        new HelpOption { Action = new Examples(new HelpAction()) },
        new VersionOption(),
        new ParseCommand(terminal),
        new WordCommand(terminal),
        new GenerateCommand(terminal),
        new LintCommand(terminal),
        new VerbCommand(terminal),
        new CheckCommand(terminal),
        new ImportVerbNetCommand(terminal),
        new GrammarsCommand(terminal),
        new TablesCommand(terminal),
        new ServeCommand(terminal),
        new CompletionCommand(terminal),
    };

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            if (arguments is not [Completions.Request, .. var words]) return Invoke(Root(terminal), arguments, terminal);
            terminal.Print(Completions.Answer(Root(terminal), words));
            return ExitCode.Ran;
        }
        catch (ClosedPipeException)
        {
            return ExitCode.ClosedPipe;
        }
        catch (GrammarException e)
        {
            terminal.Warn(e.Message);
        }
        catch (Exception e) when (e is UsageException or IOException or InvalidDataException or UnauthorizedAccessException or LimitException)
        {
            terminal.Warn($"error: {e.Message}");
        }
        catch (OutOfMemoryException)
        {
            terminal.Warn("error: this needs more memory than there is");
        }
        return ExitCode.CouldNotRun;
    }

    private static int Invoke(Command root, string[] arguments, Terminal terminal)
    {
        // An input such as "@home" is text, not a file of arguments.
        var call = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        var command = call.CommandResult.Command;
        if (call.Action is ParseErrorAction)
        {
            foreach (var error in call.Errors) terminal.Warn($"error: {error.Message}");
            terminal.Warn($"See 'tacit {(command == root ? "" : command.Name + " ")}--help'.");
            return ExitCode.CouldNotRun;
        }
        using var file = call.Action == command.Action && Flags.OutputOf(call) is { } path ? terminal.Redirect(path) : null;
        using var help = new StringWriter();
        int status = call.Invoke(new() { EnableDefaultExceptionHandler = false, Output = help });
        terminal.Print(help.ToString());
        if (status != ExitCode.CouldNotRun) terminal.Commit();
        return status;
    }
}
