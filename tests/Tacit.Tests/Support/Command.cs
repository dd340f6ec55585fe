using System.Text;
using System.Text.Json;
using Tacit.Cli;

namespace Tacit.Tests.Support;

/// <summary>A finished run of the command line, in this process.</summary>
internal sealed record Command(int Status, string Output, string Errors)
{
    public string[] Lines => Output.Split('\n')[..^1];

    public JsonElement[] Records => [.. Lines.Select(line => JsonDocument.Parse(line, new() { MaxDepth = 10_000 }).RootElement)];

    public static Command Run(params string[] arguments) => Piped("", arguments);

    public static Command Piped(string input, params string[] arguments) => Piped(Encoding.UTF8.GetBytes(input), arguments);

    public static Command Piped(byte[] input, params string[] arguments)
    {
        using MemoryStream output = new(), errors = new();
        int status = CommandLine.Run(arguments, new(() => new MemoryStream(input), output, errors, () => false));
        return new(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }
}
