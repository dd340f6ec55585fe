using System.CommandLine;
using Tacit.Workbench.Hosting;
using Tacit.Workbench.Sources;

namespace Tacit.Cli;

internal sealed class ServeCommand : Command
{
    // A browser keeps edits for each address, so the port must be the same from run to run.
    private const int DefaultPort = 8228;

    public ServeCommand(Terminal terminal) : base("serve", "Open the workbench: edit and try grammars in a browser")
    {
        var folder = new Argument<string?>("FOLDER") { Description = "A folder of your own grammars, to open, include and save", Arity = ArgumentArity.ZeroOrOne };
        var port = new Option<int>("--port")
        {
            Description = "The port on this computer; 0 takes any free one",
            HelpName = "N",
            DefaultValueFactory = _ => DefaultPort,
            CustomParser = given =>
            {
                if (!ushort.TryParse(given.Tokens[0].Value, out ushort number)) given.AddError($"--port takes a whole number from 0 to 65535, not '{given.Tokens[0].Value}'");
                return number;
            },
        };
        Add(folder);
        Add(port);
        SetAction(call => Serve(call.GetValue(folder), call.GetValue(port), terminal));
    }

    private static int Serve(string? path, int port, Terminal terminal)
    {
        var folder = path is null ? null : new Folder(path);
        if (Page.Missing is { } missing) throw new UsageException(missing);
        using var server = new Server(port, folder, terminal.Warn);
        terminal.Print($"The workbench is at {server.Address}\n");
        terminal.Warn((folder is null ? "To work on files of your own, name their folder: tacit serve FOLDER" : $"It reads and saves grammars in {folder.Root}") + "\nCtrl-C ends.");
        server.WaitForInterrupt();
        return ExitCode.Ran;
    }
}
