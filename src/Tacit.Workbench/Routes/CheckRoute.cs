using System.Text;
using System.Text.Json;
using Tacit.Checking;
using Tacit.Rendering;

namespace Tacit.Workbench.Routes;

/// <summary>The report on pasted data, and a verdict on each item, since a report leaves out those that passed.</summary>
internal static class CheckRoute
{
    public static void Write(Utf8JsonWriter json, Request request, Grammar grammar)
    {
        using var data = new MemoryStream(Encoding.UTF8.GetBytes(request.Text("data")));
        var report = Report.Of(grammar, null, DataFile.Read("input", data, new(), grammar, Limits.Default), new(), threads: 1, cancellation: request.Cancellation);
        json.WriteObject("report", report, ReportJson.Write);
        json.WriteObjects("items", report.Sections.SelectMany(section => section.Outcomes), (own, outcome) =>
        {
            own.WriteNumber("line", outcome.Datum.Place.Line);
            own.WriteString("input", outcome.Datum.Input);
            own.WriteStrings("forms", outcome.Datum.Forms);
            own.WriteString("status", ReportJson.Code(outcome.Status.ToString()));
        });
    }
}
