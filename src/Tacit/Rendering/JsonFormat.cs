using System.Text.Json;
using Tacit.Analyses;

namespace Tacit.Rendering;

/// <summary>The record. Its field names are kept for good.</summary>
internal static class JsonFormat
{
    public static string Of(Result result) => Json.Object(json => WriteRecord(json, result));

    public static void WriteRecord(Utf8JsonWriter json, Result result)
    {
        json.WriteString("input", result.Input);
        json.WriteStrings("tokens", result.Tokens);
        json.WriteBoolean("ok", result.Ok);
        json.WriteString("count", result.CountText);
        json.WriteObjects("analyses", result.Analyses, WriteAnalysis);
        if (!result.Ok) json.WriteObjects("why", result.Why, WriteReason);
        json.WriteObject("nearest", result.Nearest, WriteAnalysis);
        if (result.Attested is { } attested) json.WriteBoolean("attested", attested);
        json.WriteStrings("classes", result.Classes);
        json.WriteObjects("uses", result.Uses, WriteUse);
        json.WriteStrings("notes", result.Notes);
        json.WriteIfAny("error", result.Error);
    }

    public static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic, string file)
    {
        json.WriteString("file", file);
        json.WriteNumber("line", diagnostic.Line);
        json.WriteNumber("column", diagnostic.Column);
        json.WriteNumber("length", diagnostic.Length);
        json.WriteString("severity", diagnostic.IsError ? "error" : "warning");
        json.WriteIfAny("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        json.WriteIfAny("hint", diagnostic.Hint);
    }

    private static void WriteReason(Utf8JsonWriter json, Reason reason)
    {
        json.WriteString("code", reason.Code);
        json.WriteString("message", reason.Message);
    }

    private static void WriteUse(Utf8JsonWriter json, VerbUse use)
    {
        json.WriteIfAny("class", use.Class);
        json.WriteString("title", use.Title);
        json.WriteStrings("entries", use.Entries);
        json.WriteObjects("examples", use.Examples, (own, example) =>
        {
            own.WriteString("alternation", example.Alternation);
            own.WriteString("sentence", example.Sentence);
        });
    }

    private static void WriteRole(Utf8JsonWriter json, Role role)
    {
        json.WriteNumber("predicate", role.Predicate);
        json.WriteString("role", role.Name);
        json.WriteNumber("argument", role.Argument);
    }

    private static void WriteAnalysis(Utf8JsonWriter json, Analysis analysis)
    {
        json.WriteIfAny("text", analysis.Text);
        json.WriteIfAny("lemma", analysis.Lemma);
        json.WriteIfAny("tags", analysis.Tags);
        json.WriteIfAny("features", analysis.Features);
        json.WriteStrings("morphemes", analysis.Morphemes);
        json.WriteIfAny("category", analysis.Category);
        json.WriteIfAny("meaning", analysis.Meaning);
        json.WriteObjects("roles", analysis.Roles, WriteRole);
        if (analysis.Probability is { } probability) json.WriteNumber("probability", probability);
        if (analysis.Actions is { } actions) json.WriteNumber("actions", actions);
        json.WritePropertyName("tree");
        WriteTree(json, analysis.Tree);
        json.WriteStrings("trace", analysis.Trace);
    }

    private static void WriteTree(Utf8JsonWriter json, Tree tree)
    {
        // Null closes the children of the node above it.
        for (var pending = new Stack<Tree?>([tree]); pending.TryPop(out var node);)
        {
            if (node is null) json.WriteEndArray();
            else WriteNodeFields(json, node);
            if (node is not { Children.Count: > 0 })
            {
                json.WriteEndObject();
                continue;
            }
            json.WriteStartArray("children");
            pending.Push(null);
            for (int i = node.Children.Count - 1; i >= 0; i--) pending.Push(node.Children[i]);
        }
    }

    private static void WriteNodeFields(Utf8JsonWriter json, Tree node)
    {
        json.WriteStartObject();
        json.WriteString("label", node.Label);
        json.WriteIfAny("text", node.Text);
        if (node.Silent) json.WriteBoolean("silent", true);
        json.WriteIfAny("features", node.Features);
        if (node.Index is { } index) json.WriteNumber("index", index);
        json.WriteIfAny("gloss", node.Gloss);
    }
}
