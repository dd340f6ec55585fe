using Tacit.Checking;

namespace Tacit;

/// <summary>An item of data that a grammar got wrong, or that tests nothing.</summary>
public sealed class Finding
{
    private readonly Outcome outcome;

    internal Finding(Outcome outcome) => this.outcome = outcome;

    /// <summary>The data file; for a workbook of several sheets, with the sheet's name in square brackets.</summary>
    public string File => outcome.Datum.Place.File;

    /// <summary>The item's line or row, from 1.</summary>
    public int Line => outcome.Datum.Place.Line;

    /// <summary>What happened, as in the JSON report: <c>wrongly-rejected</c>, <c>wrong-form</c>, <c>marginal</c> and so on.</summary>
    public string Status => ReportJson.Code(outcome.Status.ToString());

    /// <summary>False for a marginal item, and for a starred one that is out only for an unknown word.</summary>
    public bool Fails => outcome.Fails;

    /// <summary>The data's form, count, meaning or segments, where the grammar gives another.</summary>
    public string? Expected => outcome.Expected;

    /// <summary>What the grammar gives in its place.</summary>
    public string? Found => outcome.Found;

    /// <summary>The item's input, with its analyses or the reasons against it.</summary>
    public Result Result => outcome.Result!;
}
