using System.Diagnostics;
using SharpFuzz;
using Tacit.Fuzz;

switch (args)
{
    case ["instrument", var library]:
        Fuzzer.Instrument(library, type => type.StartsWith("Tacit", StringComparison.Ordinal), Options.Value);
        return 0;
    case ["fuzz", var name]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var bytes = new MemoryStream();
            stream.CopyTo(bytes);
            Targets.Run(name, bytes.ToArray());
        });
        return 0;
    case ["replay", var name, .. var files]:
        return Array.ConvertAll(files, file => Replay(name, file)).Contains(false) ? 1 : 0;
    default:
        Console.Error.WriteLine("tests/Tacit.Fuzz/run starts this program. To see a finding again: Tacit.Fuzz replay TARGET FILE...");
        return 2;
}

static bool Replay(string name, string file)
{
    long started = Stopwatch.GetTimestamp();
    try
    {
        Targets.Run(name, File.ReadAllBytes(file));
        Console.WriteLine($"{file}: no fault in {Stopwatch.GetElapsedTime(started).TotalMilliseconds:0} ms");
        return true;
    }
    catch (Exception e)
    {
        Console.WriteLine($"{file}: {e}");
        return false;
    }
}
