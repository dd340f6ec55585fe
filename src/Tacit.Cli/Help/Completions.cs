using System.CommandLine;
using System.CommandLine.Completions;

namespace Tacit.Cli;

/// <summary>What may come next on a command line. The shells' scripts only ask, so they never fall behind the program.</summary>
internal static class Completions
{
    /// <summary>The scripts' call: this word, the words typed so far, then the unfinished one after a colon, as some shells drop an empty argument.</summary>
    public const string Request = "__complete";

    /// <summary>A line that says whether files fit too, then a line for each candidate, with a tab before its description.</summary>
    public static string Answer(Command root, string[] words)
    {
        // Bash splits --format=json into three words, and the other shells leave it whole.
        string[] before = [.. words.SkipLast(1).Where(word => word != "=")];
        string current = words is [.., [':', .. var last]] && last != "=" ? last : "", flag = "";
        if (current.StartsWith('-') && current.Split('=', 2) is [var name, var value]) (before, flag, current) = ([.. before, name], name + "=", value);
        var command = root.Subcommands.FirstOrDefault(command => command.Name == before.FirstOrDefault()) ?? root;
        var options = command.Options.Union(root.Options.Where(option => option.Recursive)).Where(option => !option.Hidden);
        var open = options.FirstOrDefault(option => option.Arity.MinimumNumberOfValues > 0 && option.Aliases.Append(option.Name).Contains(before.LastOrDefault()));
        (bool files, IEnumerable<(string Word, string? Description)> candidates) = open is not null ? Values(open, open.HelpName)
            : current.StartsWith('-') ? (false, options.Select(option => (option.Name, option.Description)))
            : command == root ? (false, root.Subcommands.Select(command => (command.Name, command.Description)))
            : command.Arguments is [var argument, ..] ? Values(argument, argument.Name) : (false, []);
        return (files ? "files\n" : "words\n")
            + string.Concat(candidates.Where(candidate => candidate.Word.StartsWith(current, StringComparison.Ordinal)).Select(candidate => $"{flag}{candidate.Word}\t{candidate.Description}\n"));
    }

    private static (bool Files, IEnumerable<(string Word, string? Description)> Candidates) Values(Symbol symbol, string? kind) =>
    (
        kind is "FILE" or "FOLDER" or "PATH" or "GRAMMAR" or "OLD_GRAMMAR",
        (kind is "NAME" or "GRAMMAR" or "OLD_GRAMMAR" ? Grammar.BundledNames : symbol.GetCompletions(CompletionContext.Empty).Select(item => item.Label)).Select(word => (word, (string?)null))
    );
}
