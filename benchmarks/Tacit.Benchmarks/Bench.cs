using System.Diagnostics;

namespace Tacit.Benchmarks;

/// <summary>The median wall time of a whole process, its peak memory, and what it printed.</summary>
internal sealed record Run(double Seconds, double Megabytes, string[] Output);

/// <summary>Runs the published program as a user would, since start-up and native code are part of what is measured.</summary>
internal sealed class Bench(string tacit) : IDisposable
{
    private const int Runs = 5;
    private readonly string folder = Directory.CreateTempSubdirectory("tacit-benchmarks").FullName;

    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(Path.Combine(folder, name), lines);
        return Path.Combine(folder, name);
    }

    public Run Time(IEnumerable<string> input, params string[] arguments)
    {
        if (!File.Exists("/usr/bin/time")) throw new IOException("the benchmarks need GNU time (Debian's package time)");
        string inputs = Write("input", input), output = Path.Combine(folder, "output"), memory = Path.Combine(folder, "memory");
        List<(double Seconds, double Megabytes)> runs = [];
        for (int i = 0; i < Runs; i++)
        {
            var clock = Stopwatch.StartNew();
            using var process = Process.Start("/bin/sh", ["-c", "out=$1; shift; exec \"$@\" > \"$out\"", "sh", output, "/usr/bin/time", "-f", "%M", "-o", memory, tacit, .. arguments, "-i", inputs]);
            process.WaitForExit();
            if (process.ExitCode != 0) throw new IOException($"{tacit} {string.Join(' ', arguments)} ended with status {process.ExitCode}");
            runs.Add((clock.Elapsed.TotalSeconds, double.Parse(File.ReadAllText(memory), null) / 1024));
        }
        return new(runs.Select(run => run.Seconds).Order().ElementAt(Runs / 2), runs.Max(run => run.Megabytes), File.ReadAllLines(output));
    }

    public static void Report(string name, Run run, string remark = "") => Console.WriteLine($"{name,-52}{run.Seconds,7:F3} s{run.Megabytes,6:F0} MB  {remark}".TrimEnd());

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
