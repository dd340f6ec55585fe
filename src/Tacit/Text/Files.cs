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

    /// <summary>All the lines of a stream, in NFC.</summary>
    public static List<string> ReadLines(Stream stream, string name)
    {
        var reader = new LineReader(stream, name, Limits.FileBytes / 4);
        var lines = new List<string>();
        long size = 0;
        while (reader.ReadLine() is { } line)
        {
            size += line.Length + 1;
            if (size > Limits.FileBytes || line.Length > Limits.FileBytes / 4)
                throw new InvalidDataException($"{name} is too large: the limit is {Limits.FileBytes >> 20} MB, and {Limits.FileBytes >> 22} MB for a line");
            lines.Add(Decoding.Normalize(line));
        }
        return lines;
    }
}
