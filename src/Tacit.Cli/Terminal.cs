using System.Text;

namespace Tacit.Cli;

/// <summary>A run's standard streams. Output is UTF-8 whatever the locale.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Stream Errors, Func<bool> InputIsKeyboard)
{
    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void Warn(string line) => Errors.Write(Encoding.UTF8.GetBytes(line + "\n"));
}

internal static class ExitCode
{
    /// <summary>The command ran; a rejected input is a result.</summary>
    public const int Ran = 0;

    /// <summary>A check found a fault, or an input passed a limit.</summary>
    public const int FoundFault = 1;

    /// <summary>A wrong call, an unreadable file or a broken grammar.</summary>
    public const int CouldNotRun = 2;
}

/// <summary>A call that the parser of arguments accepts, but that cannot be carried out.</summary>
internal sealed class UsageException(string message) : Exception(message);
