using System.Text.Json;
using Tacit.Text;

namespace Tacit.Workbench.Routes;

/// <summary>The fields of a request's JSON object. One that is null counts as left out.</summary>
internal sealed class Request(JsonElement body, CancellationToken cancellation)
{
    public CancellationToken Cancellation => cancellation;

    /// <summary>A mistyped field would otherwise pass unnoticed.</summary>
    public void Allow(string[] fields)
    {
        if (body.ValueKind != JsonValueKind.Object) throw new Refusal(400, "the request must be a JSON object");
        foreach (string name in body.EnumerateObject().Select(field => Unicode(() => field.Name)).Except(fields))
            throw new Refusal(400, $"there is no field '{Typography.Shorten(name)}'; {Wording.Suggest(name, fields) ?? $"this route takes {(fields.Length == 0 ? "none" : Wording.List(fields))}"}");
    }

    public string Text(string name) => OptionalText(name) ?? throw new Refusal(400, $"the request needs the field '{name}'");

    public GrammarFile File(string name) => Text(name) is { Length: > 0 } file && !file.Contains('\0') ? Sources.Draft.Named(file) : throw Wrong(name, "the name of a file");

    public string? OptionalText(string name) => Field(name) is { } value ? TextOf(value, name) : null;

    public bool Flag(string name) => Field(name) is { } value && (value.ValueKind is JsonValueKind.True or JsonValueKind.False ? value.GetBoolean() : throw Wrong(name, "true or false"));

    public int Number(string name, int standard, int most) => Field(name) is not { } value ? standard
        : value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out int number) && number >= 0 && number <= most ? number : throw Wrong(name, $"a whole number from 0 to {most}");

    public Dictionary<string, string> Texts(string name)
    {
        var texts = new Dictionary<string, string>();
        if (Field(name) is not { } value) return texts;
        if (value.ValueKind != JsonValueKind.Object) throw Wrong(name, "an object");
        foreach (var field in value.EnumerateObject()) texts[Unicode(() => field.Name)] = TextOf(field.Value, field.Name);
        return texts;
    }

    private JsonElement? Field(string name) => body.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static string TextOf(JsonElement value, string name) => value.ValueKind == JsonValueKind.String ? Unicode(() => value.GetString()!) : throw Wrong(name, "a string");

    private static string Unicode(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw new Refusal(400, "the request holds text that is not valid Unicode");
        }
    }

    private static Refusal Wrong(string name, string expected) => new(400, $"'{Typography.Shorten(name)}' must be {expected}");
}
