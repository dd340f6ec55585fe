namespace Tacit.Benchmarks;

/// <summary>A program or a file that a benchmark needs is not there.</summary>
internal sealed class MissingException(string what, string package) : Exception($"{what} is missing; it is in Debian's package {package}");

internal static class Needs
{
    public static string File(string path, string package) => Path.Exists(path) ? path : throw new MissingException(path, package);

    public static string Program(string name, string package) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)).FirstOrDefault(Path.Exists) ?? throw new MissingException(name, package);
}
