using System.Text;
using Tacit.Text;

namespace Tacit;

/// <summary>An error or a warning about a place in a file.</summary>
public sealed class Diagnostic
{
    private const int ShownBefore = 80, ShownAfter = 160;
    private readonly SourceSpan? span;

    internal Diagnostic(SourceSpan span, string message, string? hint = null, bool isError = true)
        : this(span.Line.File, message, isError) => (this.span, Hint) = (span, hint);

    internal Diagnostic(string file, string message, bool isError = true) => (File, Message, IsError) = (file, message, isError);

    /// <summary>The file, named as it was given.</summary>
    public string File { get; }

    /// <summary>The line, from 1; 0 when the fault is in the file as a whole.</summary>
    public int Line => span?.Line.Number ?? 0;

    /// <summary>The column, from 1; 0 when the fault is in the file as a whole.</summary>
    public int Column => span?.Start + 1 ?? 0;

    /// <summary>True for an error, false for a warning.</summary>
    public bool IsError { get; }

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>What may put it right.</summary>
    public string? Hint { get; }

    /// <summary>The kind of fault, such as <c>duplicate</c>. Every finding of <see cref="Grammar.Lint"/> has one.</summary>
    public string? Code { get; internal init; }

    internal int Length => span?.Length ?? 0;

    /// <summary>The place and message, then the source line with carets under the fault.</summary>
    public override string ToString() => ToString(showsCode: false);

    internal string ToString(bool showsCode)
    {
        string severity = (IsError ? "error" : "warning") + (showsCode ? $"[{Code}]" : "");
        if (span is not { } at) return $"{severity}: {Message}";
        int from = Math.Max(0, at.Start - ShownBefore);
        string line = Typography.Printable(at.Line.Text[from..Math.Min(at.Line.Text.Length, at.Start + ShownAfter)]);
        int indent = Typography.Width(line.AsSpan(0, at.Start - from));
        int carets = Math.Max(1, Typography.Width(line.AsSpan(at.Start - from, Math.Min(at.Length, ShownAfter))));
        var text = new StringBuilder($"{File}:{Line}:{Column}: {severity}: {Message}\n  {line.TrimEnd()}\n  ");
        return text.Append(' ', indent).Append('^', carets).Append(Hint is null ? "" : " " + Hint).ToString();
    }
}
