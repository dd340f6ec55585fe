namespace Tacit.Checking;

internal enum Judgment
{
    Good,
    Bad,

    /// <summary>Reported, but never a failure.</summary>
    Marginal,
}

/// <summary>A line of a text file, or a row of a workbook's sheet.</summary>
internal readonly record struct Place(string File, int Line)
{
    public InvalidDataException Error(string message) => new($"{this}: {message}");

    public override string ToString() => $"{File}:{Line}";
}

/// <summary>One item of data: an input, and what the grammar should make of it.</summary>
internal sealed record Datum(Place Place, string Input, Judgment Judgment = Judgment.Good)
{
    /// <summary>An example number, such as <c>(3a)</c>.</summary>
    public string? Label { get; init; }

    /// <summary>As <c>Result.CountText</c> writes it.</summary>
    public string? Count { get; init; }

    public string[]? Meanings { get; init; }

    public string[]? Segments { get; init; }

    /// <summary>If not null, the input is to be spelled out, and the judgment is on these forms. None means a gap.</summary>
    public string[]? Forms { get; init; }

    /// <summary>The input has no forms but these.</summary>
    public bool IsExhaustive { get; init; }
}

/// <summary>The items of one file or sheet, how it was read, and what was doubtful in that.</summary>
internal sealed record DataSet(string Name, string Layout, List<Datum> Items, List<string> Notes);

internal enum Layout
{
    List,
    Table,
    Grid,
}

/// <summary>What the user has settled about the files. What is null is worked out from each file.</summary>
internal sealed record DataFormat(Layout? Layout = null, Column[]? Columns = null, char? Separator = null);
