using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Tacit.Tests.Support;

/// <summary>A running bash script, in a scratch folder, with the built program on its PATH as <c>tacit</c>.</summary>
internal sealed class Shell : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);
    private readonly Scratch programs = new();
    private readonly StringBuilder output = new();
    private readonly Process process;
    private readonly Task<string> errors;

    /// <param name="scratch">The working folder, and the home folder.</param>
    /// <param name="script">The commands.</param>
    /// <param name="terminal">Run on a pseudo-terminal, where results and messages are one stream.</param>
    public Shell(Scratch scratch, string script, bool terminal = false)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "this test needs Linux");
        if (terminal) Require("script");
        File.CreateSymbolicLink(programs["tacit"], Path.Combine(AppContext.BaseDirectory, "Tacit.Cli"));

        // A test run in the background inherits an ignored SIGINT, and .NET ignores SIGPIPE.
        string[] command = terminal ? ["script", "-qefc", script, "/dev/null"] : ["bash", "-c", script];
        var start = new ProcessStartInfo("env", ["--default-signal=INT,PIPE", .. command])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = $"{programs.Folder}:{start.Environment["PATH"]}";
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
        (start.Environment["HOME"], start.Environment["SHELL"], start.Environment["TERM"], start.Environment["NO_COLOR"]) = (scratch.Folder, "/bin/bash", "xterm", "");
        process = Process.Start(start)!;
        errors = Task.Factory.StartNew(process.StandardError.ReadToEnd, TaskCreationOptions.LongRunning);
    }

    public static Command Run(Scratch scratch, string script, bool terminal = false)
    {
        using var shell = new Shell(scratch, script, terminal);
        return shell.End();
    }

    public static void Require(string program) => Assert.SkipUnless(
        Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, program))), $"{program} is not installed; .ci/run lists the packages");

    public void Type(string text) => process.StandardInput.Write(text);

    /// <summary>Reads until the output ends in this text.</summary>
    public void Await(string text)
    {
        using var watchdog = Watchdog();
        do
        {
            int next = process.StandardOutput.Read();
            if (next < 0) Assert.Fail($"'{text}' never came, but:\n{output}\n{errors.Result}");
            output.Append((char)next);
        }
        while (output.Length < text.Length || output.ToString(output.Length - text.Length, text.Length) != text);
    }

    public Command End()
    {
        using var watchdog = Watchdog();
        output.Append(process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return new(process.ExitCode, output.ToString(), errors.Result);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
        programs.Dispose();
    }

    private Timer Watchdog() => new(_ => process.Kill(entireProcessTree: true), null, Patience, Timeout.InfiniteTimeSpan);
}
