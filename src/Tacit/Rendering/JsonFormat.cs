using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tacit.Analyses;

namespace Tacit.Rendering;

/// <summary>The record. Its field names are kept for good.</summary>
internal static class JsonFormat
{
    // The output is a data file, never part of a page, so letters of any script stay readable.
    public static readonly JsonWriterOptions Style = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true, MaxDepth = int.MaxValue };

    public static string Of(Result result) => Write(json => WriteRecord(json, result));

    public static string Write(Action<Utf8JsonWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>(1024);
        using (var json = new Utf8JsonWriter(bytes, Style)) write(json);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    public static void WriteRecord(Utf8JsonWriter json, Result result)
    {
        json.WriteStartObject();
        json.WriteString("input", result.Input);
        WriteStrings(json, "tokens", result.Tokens);
        json.WriteBoolean("ok", result.Ok);
        json.WriteString("count", result.CountText);
        WriteObjects(json, "analyses", result.Analyses, WriteAnalysis);
        if (!result.Ok) WriteObjects(json, "why", result.Why, WriteReason);
        if (result.Nearest is { } nearest)
        {
            json.WriteStartObject("nearest");
            WriteAnalysis(json, nearest);
            json.WriteEndObject();
        }
        if (result.Attested is { } attested) json.WriteBoolean("attested", attested);
        WriteStrings(json, "classes", result.Classes);
        WriteObjects(json, "uses", result.Uses, WriteUse);
        WriteStrings(json, "notes", result.Notes);
        WriteIfAny(json, "error", result.Error);
        json.WriteEndObject();
    }

    public static void WriteDiagnostic(Utf8JsonWriter json, Diagnostic diagnostic, string file)
    {
        json.WriteString("file", file);
        json.WriteNumber("line", diagnostic.Line);
        json.WriteNumber("column", diagnostic.Column);
        json.WriteNumber("length", diagnostic.Length);
        json.WriteString("severity", diagnostic.IsError ? "error" : "warning");
        WriteIfAny(json, "code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        WriteIfAny(json, "hint", diagnostic.Hint);
    }

    public static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<Utf8JsonWriter, T> writeFields)
    {
        if (items is null) return;
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(json, item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    public static void WriteStrings(Utf8JsonWriter json, string name, IEnumerable<string>? values)
    {
        if (values is null) return;
        json.WriteStartArray(name);
        foreach (string value in values) json.WriteStringValue(value);
        json.WriteEndArray();
    }

    public static void WriteIfAny(Utf8JsonWriter json, string name, string? value)
    {
        if (value is not null) json.WriteString(name, value);
    }

    private static void WriteReason(Utf8JsonWriter json, Reason reason)
    {
        json.WriteString("code", reason.Code);
        json.WriteString("message", reason.Message);
    }

    private static void WriteUse(Utf8JsonWriter json, VerbUse use)
    {
        WriteIfAny(json, "class", use.Class);
        json.WriteString("title", use.Title);
        WriteStrings(json, "entries", use.Entries);
        WriteObjects(json, "examples", use.Examples, (own, example) =>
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
        WriteIfAny(json, "text", analysis.Text);
        WriteIfAny(json, "lemma", analysis.Lemma);
        WriteIfAny(json, "tags", analysis.Tags);
        WriteIfAny(json, "features", analysis.Features);
        WriteStrings(json, "morphemes", analysis.Morphemes);
        WriteIfAny(json, "category", analysis.Category);
        WriteIfAny(json, "meaning", analysis.Meaning);
        WriteObjects(json, "roles", analysis.Roles, WriteRole);
        if (analysis.Probability is { } probability) json.WriteNumber("probability", probability);
        if (analysis.Actions is { } actions) json.WriteNumber("actions", actions);
        json.WritePropertyName("tree");
        WriteTree(json, analysis.Tree);
        WriteStrings(json, "trace", analysis.Trace);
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
        WriteIfAny(json, "text", node.Text);
        if (node.Silent) json.WriteBoolean("silent", true);
        WriteIfAny(json, "features", node.Features);
        if (node.Index is { } index) json.WriteNumber("index", index);
        WriteIfAny(json, "gloss", node.Gloss);
    }
}
