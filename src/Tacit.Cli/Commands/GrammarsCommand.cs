using System.CommandLine;
using Tacit.Rendering;
using Tacit.Text;

namespace Tacit.Cli;

internal sealed class GrammarsCommand : Command
{
    private readonly Terminal terminal;

    public GrammarsCommand(Terminal terminal) : base("grammars", "List the bundled grammars, or copy one out to edit")
    {
        this.terminal = terminal;
        var copy = new Option<string>("--copy") { Description = "Copy this grammar and the files that it reads; nothing is overwritten", HelpName = "NAME" };
        var folder = new Option<string>("--to") { Description = "The folder to copy into", HelpName = "FOLDER", DefaultValueFactory = _ => "." };
        Add(copy);
        Add(folder);
        SetAction(call => call.GetValue(copy) is { } name ? Copy(name, call.GetRequiredValue(folder)) : List());
    }

    private int List()
    {
        terminal.Print(TextTable.Of([.. BundledFiles.Grammars.Select(path => new[] { Path.GetFileNameWithoutExtension(path), Path.GetExtension(path), BundledFiles.Description(path) })]));
        return ExitCode.Ran;
    }

    private int Copy(string name, string folder)
    {
        if (BundledFiles.Find(name) is not { } main)
            throw new UsageException($"there is no bundled grammar '{name}'; {Wording.Suggest(name, Grammar.BundledNames) ?? "'tacit grammars' lists them"}");

        // Files of other engines are included by their bundled names, so they need no copy.
        string home = main[..(main.IndexOf('/') + 1)];
        var copies = Grammar.Load(name).Files.Where(file => file.Path.StartsWith(home, StringComparison.Ordinal))
            .Select(file => (Target: Path.Combine(folder, file.Path[home.Length..]), Content: Content(file))).ToList();
        foreach (var (target, _) in copies.Where(copy => Path.Exists(copy.Target) && !(File.Exists(copy.Target) && File.ReadAllBytes(copy.Target).SequenceEqual(copy.Content))))
            throw new UsageException($"{target} is there already, and differs; nothing was copied (choose another folder with --to)");
        foreach (var (target, content) in copies)
        {
            if (!File.Exists(target)) WriteWhole(target, content);
            terminal.Print(target + "\n");
        }
        return ExitCode.Ran;
    }

    private static byte[] Content(GrammarFile file)
    {
        using var stream = file.Open();
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    // An interrupted copy must not leave half a file under the real name.
    private static void WriteWhole(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var file = OutputFile.Open(path)!;
        file.Write(content);
        file.Commit();
    }
}
