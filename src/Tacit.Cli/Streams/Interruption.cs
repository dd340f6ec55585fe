using System.Runtime.InteropServices;

namespace Tacit.Cli;

/// <summary>Tidies up when Ctrl-C or the like comes. The signal then ends the process, so that a shell's loop stops too.</summary>
internal sealed class Interruption(Action tidy) : IDisposable
{
    private readonly PosixSignalRegistration[] handlers =
        Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT], signal => PosixSignalRegistration.Create(signal, _ => tidy()));

    public void Dispose() => Array.ForEach(handlers, handler => handler.Dispose());
}
