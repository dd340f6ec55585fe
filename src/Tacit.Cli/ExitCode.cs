namespace Tacit.Cli;

internal static class ExitCode
{
    /// <summary>The command ran; a rejected input is a result.</summary>
    public const int Ran = 0;

    /// <summary>A check found a fault, or an input passed a limit.</summary>
    public const int FoundFault = 1;

    /// <summary>A wrong call, an unreadable file or a broken grammar.</summary>
    public const int CouldNotRun = 2;

    /// <summary>The reader of the output has gone. A shell reports the same of a program that SIGPIPE ended.</summary>
    public const int ClosedPipe = 141;
}
