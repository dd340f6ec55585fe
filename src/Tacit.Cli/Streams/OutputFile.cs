using System.Runtime.InteropServices;

namespace Tacit.Cli;

/// <summary>A file that is written whole or not at all: under another name, until <see cref="Commit"/>. A device or a pipe is written as it is.</summary>
internal sealed class OutputFile : IDisposable
{
    private const int MostLinks = 40;
    private readonly Lock naming = new();
    private readonly string target;
    private readonly string? partial;
    private readonly FileStream file;
    private readonly Stream stream;
    private readonly Interruption? interruption;
    private bool interrupted;

    private OutputFile(string name, string target)
    {
        (Name, this.target) = (name, target);

        // Opening what is there also shows that the user may write it.
        var old = Path.Exists(target) ? new FileStream(target, IsDescriptor(target) ? FileMode.Append : FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0) : null;
        if (old is not null && (IsDescriptor(target) || !IsRegular(old)))
        {
            file = old;
            if (!OperatingSystem.IsWindows()) _ = Libc.Seek(Number, 0, SeekOrigin.End);
        }
        else
        {
            old?.Dispose();
            partial = Path.Combine(Path.GetDirectoryName(target)!, $".tacit-{Path.GetRandomFileName()}.partial");
            interruption = new(() => Discard(bySignal: true));
            lock (naming) file = new(partial, FileMode.CreateNew, FileAccess.Write, FileShare.Read | FileShare.Delete, bufferSize: 0);
            if (old is not null && !OperatingSystem.IsWindows() && File.GetUnixFileMode(target) is var mode && mode != File.GetUnixFileMode(partial)) File.SetUnixFileMode(partial, mode);
        }
        stream = OperatingSystem.IsWindows() ? file : new Descriptor(Number, name);
    }

    /// <summary>The path as it was given.</summary>
    public string Name { get; }

    private int Number => (int)file.SafeFileHandle.DangerousGetHandle();

    /// <summary>Null if the path means standard output.</summary>
    /// <exception cref="IOException">The message is one line that names the file and the cause.</exception>
    public static OutputFile? Open(string path)
    {
        if (path == "") throw new UsageException("--output needs the name of a file");
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path)) throw new IOException($"{path} is a folder, not a file");
        try
        {
            string target = Resolve(path);
            return path == "-" || IsDescriptor(target) && Path.GetFileName(target) == "1" ? null : new(path, target);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Failure(path, e);
        }
    }

    public bool Replaces(string path) => partial is not null && Real(path) == target;

    public void Write(ReadOnlySpan<byte> bytes) => stream.Write(bytes);

    public void Commit()
    {
        if (partial is null) return;
        try
        {
            file.Flush(flushToDisk: true);
            file.Dispose();
            lock (naming)
            {
                if (!interrupted) File.Move(partial, target, overwrite: true);
            }

            // The signal is about to end the process.
            if (interrupted) Thread.Sleep(Timeout.Infinite);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Failure(Name, e);
        }
    }

    public void Dispose()
    {
        file.Dispose();
        Discard(bySignal: false);
        interruption?.Dispose();
    }

    private void Discard(bool bySignal)
    {
        lock (naming)
        {
            interrupted |= bySignal;
            if (File.Exists(partial)) File.Delete(partial);
        }
    }

    // A link stays a link, even to a file that is not there yet. The link of an open descriptor is not followed, since that file is someone else's.
    private static string Resolve(string path)
    {
        for (int links = 0; links < MostLinks; links++)
        {
            string folder = Real(Path.GetDirectoryName(path) is { Length: > 0 } given ? given : ".") ?? throw new DirectoryNotFoundException();
            path = Path.Combine(folder, Path.GetFileName(path));
            if (IsDescriptor(path) || new FileInfo(path).LinkTarget is not { } next) return path;
            path = Path.Combine(folder, next);
        }
        throw new IOException("its links lead in a circle");
    }

    private static string? Real(string path) => OperatingSystem.IsWindows() ? path == "" ? null : Path.GetFullPath(path) : Libc.RealPath(path);

    private static bool IsDescriptor(string path) => Path.GetDirectoryName(path) == Real("/dev/fd");

    // .NET does not tell a file's type. A device such as /dev/null looks like an empty file, but cannot be given a length.
    private static bool IsRegular(FileStream file)
    {
        try
        {
            if (file.CanSeek && file.Length == 0)
            {
                var written = File.GetLastWriteTimeUtc(file.SafeFileHandle);
                file.SetLength(0);
                File.SetLastWriteTimeUtc(file.SafeFileHandle, written);
            }
            return file.CanSeek;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return e is UnauthorizedAccessException;
        }
    }

    // On Unix a small HResult is errno, and .NET's own message would name the partial file.
    private static IOException Failure(string name, Exception e) => new($"cannot write {name}: " + e switch
    {
        DirectoryNotFoundException or FileNotFoundException => "its folder is not there",
        UnauthorizedAccessException => "no permission for it or its folder",
        { HResult: > 0 and < 200 } => Marshal.GetPInvokeErrorMessage(e.HResult).ToLowerInvariant(),
        _ => e.Message,
    }, e);
}
