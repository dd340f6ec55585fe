using System.Text;

namespace Tacit.Cli;

/// <summary>A run's standard streams. Output is UTF-8 whatever the locale.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Stream Errors, Func<bool> InputIsKeyboard)
{
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(100);
    private OutputFile? file;
    private Progress? progress;
    private bool mayReadPipe;

    public Palette OutputColours { get; private set; } = Palette.None;

    private Palette ErrorColours { get; init; } = Palette.None;

    private bool OutputIsScreen { get; init; }

    private bool ErrorsAreScreen { get; init; }

    public static Terminal OfThisProcess()
    {
        string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
        bool windows = OperatingSystem.IsWindows(), takesEscapes = (Variable("TERM") ?? Variable("WT_SESSION")) is not (null or "dumb");
        bool output = takesEscapes && !Console.IsOutputRedirected, errors = takesEscapes && !Console.IsErrorRedirected;
        var colours = Variable("NO_COLOR") is null ? Palette.Ansi : Palette.None;
        return new(
            () => windows ? Console.OpenStandardInput() : new Descriptor(0, "the input"),
            windows ? Console.OpenStandardOutput() : new Descriptor(1, "the output"),
            windows ? Console.OpenStandardError() : new Descriptor(2, "a message"),
            () => !Console.IsInputRedirected)
        {
            OutputIsScreen = output,
            ErrorsAreScreen = errors,
            OutputColours = output ? colours : Palette.None,
            ErrorColours = errors ? colours : Palette.None,
        };
    }

    public void Print(string text) => Print(Encoding.UTF8.GetBytes(text));

    public void Print(ReadOnlySpan<byte> text)
    {
        if (file is not null) file.Write(text);
        else if (progress is not null && OutputIsScreen) progress.WriteAbove(Output, text);
        else Output.Write(text);
    }

    public void Warn(string line)
    {
        byte[] text = Encoding.UTF8.GetBytes(ErrorColours.Message(line) + "\n");
        try
        {
            if (progress is not null) progress.WriteAbove(Errors, text);
            else Errors.Write(text);
        }
        catch (Exception e) when (e is IOException or ClosedPipeException)
        {
            // There is nowhere left to say so, and the results may still be wanted.
        }
    }

    /// <summary>Sends the results to a file, which the caller disposes. Null if the path means standard output.</summary>
    public OutputFile? Redirect(string path)
    {
        if ((file = OutputFile.Open(path)) is not null) OutputColours = Palette.None;
        return file;
    }

    /// <summary>Gives the output file its name, if there is one.</summary>
    public void Commit()
    {
        // Ctrl-C also ends the program that feeds this one, and the end of the input can arrive before the signal is handled.
        if (file is not null && mayReadPipe) Thread.Sleep(SignalDelay);
        file?.Commit();
    }

    /// <summary>Refuses to go on if the results would replace this file; - is standard input.</summary>
    public void Protect(string input)
    {
        mayReadPipe |= input == "-" || input.StartsWith("/dev/", StringComparison.Ordinal);
        if (file?.Replaces(input == "-" ? "/dev/stdin" : input) == true) throw new UsageException($"{file.Name} is read by this command, so it cannot be the output too");
    }

    public void Protect(Grammar grammar)
    {
        foreach (var part in grammar.Files.Where(part => !part.IsBundled)) Protect(part.Path);
    }

    /// <summary>A bar for a run that may be long, or null. There is none beside a pipe, whose reader may be writing to the same screen.</summary>
    public Progress? ShowProgress(string unit) =>
        progress = ErrorsAreScreen && (file is not null || OutputIsScreen || Output is Descriptor { IsFile: true }) ? new(Errors, unit) : null;
}
