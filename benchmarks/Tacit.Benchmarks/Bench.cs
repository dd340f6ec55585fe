using System.Diagnostics;

namespace Tacit.Benchmarks;

/// <summary>The median wall time of a whole process, its processor time, its peak memory, and the file of what it printed, which the next run replaces.</summary>
internal sealed record Run(double Seconds, double ProcessorSeconds, double Megabytes, string OutputFile)
{
    public IEnumerable<string> Output => File.ReadLines(OutputFile);

    /// <summary>How many rows of TSV say that the input is derived.</summary>
    public int Derived => Output.Count(row => row.Split('\t', 3)[1] == "true");
}

/// <summary>Runs the published program as a user would, since start-up and native code are part of what is measured.</summary>
internal sealed class Bench(string tacit, int runs) : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("tacit-benchmarks").FullName;

    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(Folder, name), lines);
        return Path.Combine(Folder, name);
    }

    public Run Time(IEnumerable<string> input, params string[] arguments)
    {
        string inputs = Write("input", input);
        return Median([.. Enumerable.Range(0, runs).Select(_ => Once(inputs, "output", [tacit, .. arguments]))]);
    }

    /// <summary>Runs the two in turn, so that a change in the machine's load falls on both.</summary>
    public (Run Tacit, Run Peer) Race(IEnumerable<string> input, string[] arguments, string[] peer)
    {
        string inputs = Write("input", input);
        var pairs = Enumerable.Range(0, runs).Select(_ => (Tacit: Once(inputs, "output", [tacit, .. arguments]), Peer: Once(inputs, "peer", peer))).ToList();
        return (Median(pairs.ConvertAll(pair => pair.Tacit)), Median(pairs.ConvertAll(pair => pair.Peer)));
    }

    public Run Once(string inputs, string outputName, string[] command)
    {
        Needs.File("/usr/bin/time", "time");
        string output = Path.Combine(Folder, outputName), usage = Path.Combine(Folder, "usage"), errors = Path.Combine(Folder, "errors");
        File.Delete(output);
        var clock = Stopwatch.StartNew();
        using var process = Process.Start("/bin/sh", ["-c", "exec < \"$1\" > \"$2\" 2> \"$3\"; shift 3; exec \"$@\"", "sh", inputs, output, errors, "/usr/bin/time", "-f", "%U %S %M", "-o", usage, .. command]);
        process.WaitForExit();
        if (process.ExitCode != 0) throw new IOException($"{string.Join(' ', command)} ended with status {process.ExitCode}\n{File.ReadAllText(errors)}".TrimEnd());
        double seconds = clock.Elapsed.TotalSeconds;
        double[] used = [.. File.ReadAllText(usage).Split(' ').Select(figure => double.Parse(figure, null))];
        return new(seconds, used[0] + used[1], used[2] / 1024, output);
    }

    public static void Report(string name, Run run, string remark = "") => Console.WriteLine($"{name,-52}{run.Seconds,7:F3} s{run.Megabytes,6:F0} MB  {remark}".TrimEnd());

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static Run Median(List<Run> all) => all.OrderBy(run => run.Seconds).ElementAt(all.Count / 2) with { Megabytes = all.Max(run => run.Megabytes) };
}
