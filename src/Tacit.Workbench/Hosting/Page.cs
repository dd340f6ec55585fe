namespace Tacit.Workbench.Hosting;

/// <summary>The page's files, embedded at build time.</summary>
internal static class Page
{
    private static readonly Dictionary<string, (string Resource, string Type)> Files = new()
    {
        ["/"] = ("index.html", "text/html"),
        ["/main.js"] = ("main.js", "text/javascript"),
        ["/main.css"] = ("main.css", "text/css"),
        ["/icon.svg"] = ("icon.svg", "image/svg+xml"),
        ["/licences.txt"] = ("licences.txt", "text/plain"),
    };

    /// <summary>Why this build has no page; null if it has one.</summary>
    public static string? Missing => Read("missing.txt") is { } cause
        ? $"this build of Tacit has no workbench page, because {cause.Trim()} when it was built; build it again with Node.js 20 or later, npm and a network"
        : null;

    public static (string Text, string Type)? Find(string path) => Files.TryGetValue(path, out var file) && Read(file.Resource) is { } text ? (text, file.Type) : null;

    private static string? Read(string resource)
    {
        using var stream = typeof(Page).Assembly.GetManifestResourceStream(resource);
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }
}
