using System.Runtime.InteropServices;

namespace Tacit.Cli;

/// <summary>The POSIX calls that .NET has no plain form of.</summary>
internal static partial class Libc
{
    public const short Readable = 1, Writable = 4;

    /// <summary>False for a job that the shell runs in the background.</summary>
    public static bool InForeground => ForegroundGroup(2) is var group && (group < 0 || group == ProcessGroup());

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "lseek")]
    public static partial nint Seek(int descriptor, nint offset, SeekOrigin origin);

    [LibraryImport("libc", EntryPoint = "poll")]
    public static partial int Poll(in Wait wait, nuint count, int milliseconds);

    /// <summary>The path with every link followed, or null if nothing is there.</summary>
    [LibraryImport("libc", EntryPoint = "realpath", StringMarshalling = StringMarshalling.Utf8)]
    public static partial string? RealPath(string path, nint buffer = 0);

    [LibraryImport("libc", EntryPoint = "mprotect")]
    public static partial int Protect(nint address, nint length, int access);

    [LibraryImport("libc", EntryPoint = "madvise")]
    public static partial int Advise(nint address, nint length, int advice);

    [LibraryImport("libc", EntryPoint = "tcgetpgrp")]
    private static partial int ForegroundGroup(int descriptor);

    [LibraryImport("libc", EntryPoint = "getpgrp")]
    private static partial int ProcessGroup();

    public readonly record struct Wait(int Descriptor, short Wanted, short Found);
}
