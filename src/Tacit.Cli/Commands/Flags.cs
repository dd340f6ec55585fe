using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Tacit.Cli;

/// <summary>The flags, and the kinds of flag, that several commands have.</summary>
internal static class Flags
{
    private const string OutputName = "--output";

    public static Option<string> Output() => new(OutputName, "-o") { Description = "Write the results to this file, whole or not at all", HelpName = "FILE" };

    public static string? OutputOf(ParseResult call) =>
        call.CommandResult.Command.Options.FirstOrDefault(option => option.Name == OutputName) is Option<string> output ? call.GetValue(output) : null;

    public static Option<string> Format(string what, params string[] formats) =>
        new Option<string>("--format", "-f") { Description = $"How to print {what}", DefaultValueFactory = _ => "text" }.AcceptOnlyFromAmong(formats);

    public static Option<int> Jobs(string what) => AtLeast(1, "--jobs", Environment.ProcessorCount, $"How many {what} to work on at once");

    public static Option<T> AtLeast<T>(T least, string name, T standard, string description) where T : struct, INumber<T> => new(name)
    {
        Description = description,
        HelpName = "N",
        DefaultValueFactory = _ => standard,
        CustomParser = given =>
        {
            if (!T.TryParse(given.Tokens[0].Value, CultureInfo.InvariantCulture, out var value) || value < least)
                given.AddError($"{name} takes a whole number of {least} or more, not '{given.Tokens[0].Value}'");
            return value;
        },
    };
}
