namespace Tacit.Cli;

/// <summary>Tells when files have changed. It polls, since editors save by renaming and shared folders send no events.</summary>
internal sealed class Watcher
{
    private readonly Dictionary<string, (DateTime, long)> stamps = [];

    public void Add(string path) => stamps.TryAdd(path, Stamp(path));

    /// <summary>Whether a file was written, made or deleted since it was added, or since the last call.</summary>
    public bool Changed()
    {
        var changed = stamps.Select(file => (file.Key, Now: Stamp(file.Key))).Where(file => file.Now != stamps[file.Key]).ToList();
        foreach (var (path, now) in changed) stamps[path] = now;
        return changed.Count > 0;
    }

    private static (DateTime, long) Stamp(string path)
    {
        try
        {
            return (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : default;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return default;
        }
    }
}
