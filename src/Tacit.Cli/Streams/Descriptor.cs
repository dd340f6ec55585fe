using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Tacit.Cli;

/// <summary>
/// A Unix file descriptor, which it does not own. The console's streams hide a closed pipe and change the terminal's modes,
/// and a FileStream keeps a position of its own, so it overwrites what others write to the same file.
/// </summary>
internal sealed class Descriptor(int number, string name) : OneWayStream
{
    private const int Interrupted = 4, BrokenPipe = 32;
    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>It is no pipe, socket or terminal.</summary>
    public bool IsFile => Libc.Seek(number, 0, SeekOrigin.Current) >= 0;

    /// <summary>The bytes that are left to read, or 0 if that is not known.</summary>
    public long Remaining => IsFile ? RandomAccess.GetLength(new SafeFileHandle(number, ownsHandle: false)) - Libc.Seek(number, 0, SeekOrigin.Current) : 0;

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        nint read;
        while ((read = Libc.Read(number, buffer, buffer.Length)) < 0) WaitOrThrow("read", Libc.Readable);
        return (int)read;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            if (Libc.Write(number, buffer, buffer.Length) is >= 0 and var written) buffer = buffer[(int)written..];
            else WaitOrThrow("write", Libc.Writable);
        }
    }

    private void WaitOrThrow(string verb, short state)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error == BrokenPipe) throw new ClosedPipeException();
        if (error == WouldBlock) _ = Libc.Poll(new(number, state, 0), 1, Timeout.Infinite);
        else if (error != Interrupted) throw new IOException($"cannot {verb} {name}: {Marshal.GetPInvokeErrorMessage(error).ToLowerInvariant()}");
    }
}

/// <summary>The reader of the output has gone, as <c>head</c> does when it has enough.</summary>
internal sealed class ClosedPipeException : Exception;
