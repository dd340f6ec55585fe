using System.Text;
using Tacit.Fuzz;

namespace Tacit.Tests.Support;

/// <summary>A small file of each kind that Tacit reads. They are also the fuzzer's seeds.</summary>
internal static class Samples
{
    public static readonly string[] Notations = ["words", "dm", "cfg", "pcfg", "fcfg", "mg", "pl"];

    public static IEnumerable<string> Kinds => Directory.GetDirectories(Checkout.Case("samples")).Select(Path.GetFileName).Order(StringComparer.Ordinal)!;

    public static string[] Of(string kind) => [.. Directory.GetFiles(Checkout.Case($"samples/{kind}")).Order(StringComparer.Ordinal)];

    public static string Text(string kind) => File.ReadAllText(Of(kind)[0]);

    public static string[] Inputs(string notation) => [.. Targets.InputsOf(Text(notation))];

    /// <summary>All that can be seen of an input's result, in every format.</summary>
    public static string Show(Grammar grammar, string input, Options? options = null)
    {
        options ??= new() { Max = 3, Trace = true };
        var result = grammar.Engine.Generates && input.AsSpan().ContainsAny("[\t") ? grammar.Generate(input, options) : grammar.Parse(input, options);
        return new StringBuilder().AppendJoin("", Enum.GetValues<Format>().Select(format => Renderer.Render(result, format))).ToString();
    }
}
