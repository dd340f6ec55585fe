using System.Text;
using Tacit.Text;

namespace Tacit.Workbench.Sources;

/// <summary>The folder that the server was given. Its files have names such as <c>./nouns.dm</c>, and nothing outside it is read or written.</summary>
internal sealed class Folder
{
    private const int MostLinks = 40, MostEntries = 20_000, DeepestListed = 3;
    private readonly Lock saving = new();

    /// <exception cref="IOException">There is no such folder.</exception>
    public Folder(string path) => Root = Directory.Exists(path) ? Real(Path.GetFullPath(path))
        : throw new IOException(File.Exists(path) ? $"{path} is a file; give the folder that it is in" : $"there is no folder '{path}'");

    public string Root { get; }

    public static bool IsGrammar(string name) => Grammar.Extensions.Contains(Path.GetExtension(name).ToLowerInvariant());

    /// <summary>The one spelling of a path from the folder; null if it is absolute or climbs out.</summary>
    public static string? Name(string path)
    {
        if (Path.IsPathRooted(path) || path.Contains('\0')) return null;
        var steps = new List<string>();
        foreach (string step in path.Split('/', '\\').Where(step => step is not ("" or ".")))
        {
            if (step != "..") steps.Add(step);
            else if (steps.Count > 0) steps.RemoveAt(steps.Count - 1);
            else return null;
        }
        return "./" + string.Join('/', steps);
    }

    /// <summary>The grammars near the top, nearest first. The search is bounded, since the folder may be someone's whole home.</summary>
    public List<string> Grammars()
    {
        var found = new List<string>();
        var pending = new Queue<(DirectoryInfo Folder, string Name, int Depth)>([(new(Root), ".", 0)]);
        for (int seen = 0; seen < MostEntries && pending.TryDequeue(out var next);)
        {
            foreach (var entry in next.Folder.EnumerateFileSystemInfos("*", new EnumerationOptions()).Take(MostEntries).OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                seen++;
                string name = $"{next.Name}/{entry.Name}";
                if (entry is DirectoryInfo { LinkTarget: null } inner && next.Depth < DeepestListed) pending.Enqueue((inner, name, next.Depth + 1));
                else if (IsGrammar(name) && Version(name) is not null) found.Add(name);
            }
        }
        return found;
    }

    /// <summary>Changes whenever the file does; null if there is no such file within reach.</summary>
    public string? Version(string name)
    {
        try
        {
            return new FileInfo(Locate(name)) is { Exists: true } file ? $"{file.Length:x}-{file.LastWriteTimeUtc.Ticks:x}" : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public Stream Open(string name)
    {
        var file = new FileInfo(Locate(name));
        if (!file.Exists) throw new IOException(Directory.Exists(file.FullName) ? $"{name} is a folder, not a file" : $"there is no file '{name}'");

        // A named pipe has no length, and opening it would wait for ever.
        return file.Length == 0 ? new MemoryStream() : Files.Open(file.FullName);
    }

    /// <summary>Writes a whole file, if the one there is still the version that the caller read. Returns the new version.</summary>
    public string Save(string name, string text, string? version)
    {
        string path = Locate(name);
        if (!IsGrammar(name) || !IsGrammar(path)) throw new IOException($"only grammars are saved, whose names end in {Wording.List(Grammar.Extensions, "or")}");
        lock (saving)
        {
            string? now = Version(name);
            if (now is not null && now != version) throw new Refusal(409, version is null ? $"{name} is there already" : $"{name} has changed on disk since it was opened");
            if (now is not null && new FileInfo(path).IsReadOnly) throw new IOException($"{name} is read-only");
            if (now is not null && EndsLinesWithReturn(name)) text = text.ReplaceLineEndings("\r\n");
            string partial = $"{path}.{Guid.NewGuid():N}.partial";
            try
            {
                File.WriteAllBytes(partial, Encoding.UTF8.GetBytes(text));
                if (now is not null && !OperatingSystem.IsWindows()) File.SetUnixFileMode(partial, File.GetUnixFileMode(path));
                File.Move(partial, path, overwrite: now is not null);
            }
            catch (Exception e) when (e is DirectoryNotFoundException or UnauthorizedAccessException)
            {
                throw new IOException(e is DirectoryNotFoundException ? $"there is no folder for {name}" : $"no permission to write {name}", e);
            }
            finally
            {
                if (File.Exists(partial)) File.Delete(partial);
            }
            return Version(name)!;
        }
    }

    private bool EndsLinesWithReturn(string name)
    {
        using var stream = Open(name);
        Span<byte> start = stackalloc byte[4096];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)].Contains((byte)'\r');
    }

    private string Locate(string name)
    {
        string inside = Path.EndsInDirectorySeparator(Root) ? Root : Root + Path.DirectorySeparatorChar;
        string path = Name(name) is { } own ? Real(Path.Join(Root, own)) : "";
        if (path != Root && !path.StartsWith(inside, StringComparison.Ordinal)) throw new IOException($"{name} leads out of the folder that 'tacit serve' was given");
        return path[(inside.Length - 1)..].Contains(Path.DirectorySeparatorChar + ".", StringComparison.Ordinal) ? throw new IOException($"{name} is hidden, and the workbench leaves hidden files alone") : path;
    }

    // Follows every link on the way, as the system does: ".." after a link leads to the target's parent.
    private static string Real(string path)
    {
        string real = "";
        var pending = new Stack<string>();
        void Follow(string target)
        {
            string root = Path.GetPathRoot(target) ?? "";
            if (root.Length > 0) real = root;
            foreach (string step in Enumerable.Reverse(target[root.Length..].Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar))) pending.Push(step);
        }
        Follow(path);
        for (int links = 0; pending.TryPop(out string? step);)
        {
            if (step is "" or ".") continue;
            if (step == "..") real = Path.GetDirectoryName(real) ?? real;
            else if (new FileInfo(Path.Join(real, step)).LinkTarget is not { } target) real = Path.Join(real, step);
            else if (++links > MostLinks) throw new IOException($"the links at {step} go round in a circle");
            else Follow(target);
        }
        return real;
    }
}
