using System.Text.RegularExpressions;

namespace Tacit.Cli;

/// <summary>The few colours that a terminal gets. They repeat what the text says, so nothing is lost without them.</summary>
internal sealed partial class Palette
{
    public static readonly Palette None = new(), Ansi = new();

    public string Verdict(string text, bool good) => Paint(text, good ? "32" : "31");

    /// <summary>The star or question mark before a rejected input.</summary>
    public string Mark(string mark) => Paint(mark, mark == "*" ? "1;31" : "1;33");

    /// <summary>Colours the severity of each diagnostic in a text, and its carets.</summary>
    public string Message(string text)
    {
        if (this == None) return text;
        string colour = "1";
        return Severity().Replace(text, match => Paint(match.Value, colour = match.Value[0] switch { 'e' => "1;31", 'w' => "1;33", 'n' => "1", _ => colour }));
    }

    private string Paint(string text, string colour) => this == None ? text : $"\e[{colour}m{text}\e[0m";

    [GeneratedRegex(@"(?:error|warning|note)(?<=^(?:\S.*:\d+:\d+: )?[a-z]+)(?:\[[\w-]*\])?:|\^(?<=^ +\^)\^*", RegexOptions.Multiline)]
    private static partial Regex Severity();
}
