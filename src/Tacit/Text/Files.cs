namespace Tacit.Text;

/// <summary>Opens files, with failures put in a user's words.</summary>
internal static class Files
{
    /// <exception cref="IOException">The message is one line that names the file and the cause.</exception>
    public static FileStream Open(string path)
    {
        if (Directory.Exists(path)) throw new IOException($"{path} is a folder, not a file");
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new IOException($"there is no file '{path}'", e);
        }
        catch (UnauthorizedAccessException e)
        {
            throw new IOException($"no permission to read {path}", e);
        }
    }
}
