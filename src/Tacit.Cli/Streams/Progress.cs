using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Tacit.Cli;

/// <summary>A line at the foot of the screen that shows how far a run is, once it has proved long. It never hides the cursor or leaves a mode set.</summary>
internal sealed class Progress : IDisposable
{
    private const int Cells = 24;
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(1), Period = TimeSpan.FromMilliseconds(100);
    private readonly Lock screenInUse = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Stream screen;
    private readonly string unit;
    private readonly Timer timer;
    private readonly Interruption interruption;
    private long done;
    private bool shown, ended;

    public Progress(Stream screen, string unit)
    {
        (this.screen, this.unit) = (screen, unit);
        interruption = new(End);
        timer = new(_ => Draw(), null, Delay, Period);
    }

    /// <summary>How many there are to do in all, as far as can be told; 0 if it cannot.</summary>
    public Func<double> Total { get; set; } = () => 0;

    public static string Line(long done, double total, string unit, TimeSpan spent)
    {
        string Clock(double seconds) => string.Create(CultureInfo.InvariantCulture, $"{(long)seconds / 60}:{(long)seconds % 60:00}");
        string count = string.Create(CultureInfo.InvariantCulture, $"{done:N0} {unit}{(done == 1 ? "" : "s")} in {Clock(spent.TotalSeconds)}");
        if (total <= 1) return count;
        double share = Math.Min(done / total, 1);
        string left = share is > 0 and < 1 ? $", {Clock(Math.Ceiling(spent.TotalSeconds * (1 - share) / share))} left" : "";
        return $"{new string('█', (int)(Cells * share)).PadRight(Cells, '░')} {(int)(100 * share),3}%  {count}{left}";
    }

    public void Advance(int count) => Interlocked.Add(ref done, count);

    /// <summary>Writes whole lines to the same screen. The bar comes back below them at its next turn.</summary>
    public void WriteAbove(Stream stream, ReadOnlySpan<byte> text)
    {
        lock (screenInUse)
        {
            if (!text.IsEmpty) Erase();
            stream.Write(text);
        }
    }

    public void Dispose()
    {
        lock (screenInUse) End();
        timer.Dispose();
        interruption.Dispose();
    }

    // Ctrl-C must not wait for a screen that is taking no output.
    private void End()
    {
        ended = true;
        if (!screenInUse.TryEnter(Period)) return;
        Erase();
        screenInUse.Exit();
    }

    private void Draw()
    {
        if (!screenInUse.TryEnter()) return;
        if (!ended && (OperatingSystem.IsWindows() || Libc.InForeground))
        {
            // Wrapping is off meanwhile, since a line that wrapped on a narrow screen could not be erased.
            Send($"\r\e[?7l{Line(Interlocked.Read(ref done), Total(), unit, clock.Elapsed)}\e[K\e[?7h");
            shown = true;
        }
        screenInUse.Exit();
    }

    private void Erase()
    {
        if (shown) Send("\r\e[K");
        shown = false;
    }

    private void Send(string text)
    {
        try
        {
            screen.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            // The terminal has gone, and the run may outlive it.
            ended = true;
        }
    }
}
