using System.Buffers;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Text;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit.Cli;

/// <summary>
/// Works through lines on several threads and prints their output in order, in bounded memory. Each thread takes a
/// batch of the lines that have arrived, so a program that writes one line and waits still gets its answer.
/// </summary>
/// <param name="readLine">The next line; with false, only if it has arrived already.</param>
/// <param name="terminal">Where the output goes.</param>
internal sealed class Pipeline(Func<bool, string?> readLine, Terminal terminal)
{
    private const int LargestBatch = 1024, BatchesAheadPerThread = 4;
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(2);
    private readonly Lock reading = new();
    private readonly object printing = new();
    private readonly Dictionary<long, (ArraySegment<byte> Output, string[] Warnings, Figure[] Figures)> finished = [];
    private long taken, printed;
    private int running;
    private bool passedLimit;
    private ExceptionDispatchInfo? failure;

    /// <summary>What the printers drew, in the order of the input.</summary>
    public List<Figure> Figures { get; } = [];

    public string[] Triangles { get; init; } = [];

    public Progress? Progress { get; init; }

    /// <summary>Returns whether some input passed a limit.</summary>
    public bool Run(int threads, Format format, Action<string, Printer> handle)
    {
        running = threads = Stacks.Threads(threads);
        for (int i = 0; i < threads; i++) Stacks.Start(() => Work(threads, new(format) { Triangles = Triangles, Colours = terminal.OutputColours }, handle));

        // After a failure, a thread may be waiting for input that never comes, so it is left behind.
        lock (printing)
        {
            while (running > 0 && failure is null) Monitor.Wait(printing);
        }
        failure?.Throw();
        return passedLimit;
    }

    private void Work(int threads, Printer printer, Action<string, Printer> handle)
    {
        try
        {
            var batch = new List<string>();
            for (int size = 1; Take(batch, size) is { } number;)
            {
                long started = Stopwatch.GetTimestamp();
                foreach (string line in batch) handle(line, printer);
                Progress?.Advance(batch.Count);
                size = Stopwatch.GetElapsedTime(started) < BatchTime ? Math.Min(2 * size, LargestBatch) : Math.Max(1, size / 2);
                if (!Deliver(number, printer, threads * BatchesAheadPerThread)) break;
            }
        }
        catch (Exception e)
        {
            failure ??= ExceptionDispatchInfo.Capture(e);
        }
        lock (printing)
        {
            running--;
            Monitor.PulseAll(printing);
        }
    }

    private long? Take(List<string> batch, int size)
    {
        batch.Clear();
        lock (reading)
        {
            while (batch.Count < size && readLine(batch.Count == 0) is { } line) batch.Add(line);
            return batch.Count > 0 ? taken++ : null;
        }
    }

    // In pooled buffers, since garbage means fresh memory, and that is slow to touch.
    private static ArraySegment<byte> Encoded(StringBuilder text)
    {
        char[] characters = ArrayPool<char>.Shared.Rent(text.Length);
        text.CopyTo(0, characters, text.Length);
        byte[] bytes = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetByteCount(characters, 0, text.Length));
        int length = Encoding.UTF8.GetBytes(characters, 0, text.Length, bytes, 0);
        ArrayPool<char>.Shared.Return(characters);
        return new(bytes, 0, length);
    }

    private bool Deliver(long number, Printer printer, int mostAhead)
    {
        var done = (Encoded(printer.Output), printer.Warnings.ToArray(), printer.Figures.ToArray());
        printer.Output.Clear();
        printer.Warnings.Clear();
        printer.Figures.Clear();
        lock (printing)
        {
            passedLimit |= printer.PassedLimit;
            finished[number] = done;
            for (; finished.Remove(printed, out var next); printed++)
            {
                terminal.Print(next.Output);
                ArrayPool<byte>.Shared.Return(next.Output.Array!);
                Array.ForEach(next.Warnings, terminal.Warn);
                Figures.AddRange(next.Figures);
            }
            Monitor.PulseAll(printing);
            while (number - printed >= mostAhead && failure is null) Monitor.Wait(printing);
            return failure is null;
        }
    }
}
