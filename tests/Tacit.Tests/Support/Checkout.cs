using System.Collections.Concurrent;

namespace Tacit.Tests.Support;

internal static class Checkout
{
    private static readonly ConcurrentDictionary<string, Lazy<Grammar>> Loaded = [];

    public static string Root { get; } = FindRoot();

    public static Grammar Bundled(string name) => Loaded.GetOrAdd(name, _ => new(() => Grammar.Load(name))).Value;

    public static string Case(string path) => Path.Combine(Root, "tests", "Tacit.Tests", "cases", path);

    public static IEnumerable<string[]> Rows(string path) => File.ReadLines(Case(path)).Skip(1).Where(line => line.Length > 0).Select(line => line.Split('\t'));

    public static IEnumerable<(string Text, bool Good)> Judgments(string path) =>
        File.ReadLines(Case(path)).Where(line => line.Length > 0 && line[0] != '#').Select(line => (line.TrimStart('*'), line[0] != '*'));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Tacit.slnx"))) folder = folder.Parent!;
        return folder.FullName;
    }
}
