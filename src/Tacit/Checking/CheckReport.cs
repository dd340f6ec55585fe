using Tacit.Checking;

namespace Tacit;

/// <summary>How a grammar fared against a data file.</summary>
public sealed class CheckReport
{
    private readonly Report report;

    internal CheckReport(Report report)
    {
        this.report = report;
        Figures = Checking.Figures.Of(report.Sections.SelectMany(section => section.Outcomes)).ToDictionary();
        Findings = [.. report.Sections.SelectMany(section => section.Findings).Select(item => new Finding(item.Now))];
        Notes = [.. report.Sections.SelectMany(section => section.Data.Notes)];
    }

    /// <summary>No item fails.</summary>
    public bool Ok => report.Ok;

    /// <summary>Those of <c>accuracy</c>, <c>matthews</c>, <c>precision</c>, <c>recall</c> and <c>f1</c> that suit the data.</summary>
    public IReadOnlyDictionary<string, double> Figures { get; }

    /// <summary>The items that did not simply pass, in the order of the file.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>What had to be assumed to read the file.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The report as <c>tacit check</c> prints it.</summary>
    public override string ToString() => new ReportText(ReportText.UsualLength).Of(report);
}
