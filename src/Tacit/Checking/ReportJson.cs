using System.Text.Json;
using Tacit.Rendering;

namespace Tacit.Checking;

/// <summary>A whole report on one line. Its field names are kept for good.</summary>
internal static class ReportJson
{
    public static string Of(Report report) => Json.Object(json => Write(json, report)) + "\n";

    public static void Write(Utf8JsonWriter json, Report report)
    {
        json.WriteBoolean("ok", report.Ok);
        json.WriteObjects("files", report.Sections, WriteSection);
        json.WriteObjects("unused", report.Unused, WriteEntry);
        json.WriteStrings("extra", report.Extra);
    }

    private static void WriteSection(Utf8JsonWriter json, Section section)
    {
        json.WriteString("file", section.Data.Name);
        json.WriteString("layout", section.Data.Layout);
        json.WriteStrings("notes", section.Data.Notes);
        json.WriteNumber("items", section.Outcomes.Length);
        json.WriteNumber("failed", section.Outcomes.Count(outcome => outcome.Fails));
        json.WriteNumber("marginal", section.Outcomes.Count(outcome => outcome.Status == Status.Marginal));
        foreach (var (name, value) in Figures.Of(section.Outcomes)) json.WriteNumber(name, value);
        json.WriteObjects("findings", section.Findings, WriteFinding);
    }

    private static void WriteFinding(Utf8JsonWriter json, (Outcome Now, Outcome? Before) item)
    {
        var now = item.Now;
        json.WriteNumber("line", now.Datum.Place.Line);
        json.WriteIfAny("label", now.Datum.Label);
        json.WriteString("input", now.Datum.Input);
        json.WriteStrings("forms", now.Datum.Forms);
        json.WriteString("judgment", Code(now.Datum.Judgment.ToString()));
        json.WriteBoolean("derived", now.Derived);
        json.WriteString("status", Code(now.Status.ToString()));
        json.WriteIfAny("before", item.Before is { } before ? Code(before.Status.ToString()) : null);
        json.WriteIfAny("expected", now.Expected);
        json.WriteIfAny("found", now.Found);
        json.WriteObject("record", now.Result, JsonFormat.WriteRecord);
    }

    private static void WriteEntry(Utf8JsonWriter json, UnusedEntry entry)
    {
        json.WriteString("entry", entry.Text);
        if (entry.Span is not { } span) return;
        json.WriteString("file", span.Line.File);
        json.WriteNumber("line", span.Line.Number);
    }

    public static string Code(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);
}
