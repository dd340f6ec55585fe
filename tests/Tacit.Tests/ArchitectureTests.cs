using System.Text.RegularExpressions;
using Tacit.Tests.Support;

namespace Tacit.Tests;

public partial class ArchitectureTests
{
    private static readonly string[] Engines = ["Words", "Inflection", "Phrases", "Minimalist"];

    [Fact]
    public void Each_folder_uses_only_those_above_it_on_the_architecture_page()
    {
        string library = Path.Combine(Checkout.Root, "src", "Tacit"), page = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "architecture.md"));
        var layers = Row().Matches(page[..page.IndexOf("| Elsewhere", StringComparison.Ordinal)]).Select(row => row.Groups[1].Value).ToList();
        Assert.Equal(layers.Order(), Directory.GetDirectories(library).Select(Path.GetFileName).Order());

        // Public types are all in one namespace, so their names tell their folders.
        var homes = (from folder in layers
                     from file in Directory.GetFiles(Path.Combine(library, folder), "*.cs")
                     where File.ReadAllText(file).Contains("namespace Tacit;")
                     select (Path.GetFileNameWithoutExtension(file), folder)).ToDictionary();
        IEnumerable<string> Used(string code) => Mention().Matches(code).Select(match => match.Groups[1].Value)
            .Concat(Name().Matches(code).Select(match => homes.GetValueOrDefault(match.Groups[1].Value)).OfType<string>());

        var faults = from folder in layers
                     from file in Directory.GetFiles(Path.Combine(library, folder), "*.cs", SearchOption.AllDirectories)
                     from used in Used(File.ReadAllText(file))
                     where layers.IndexOf(used) > layers.IndexOf(folder) || used != folder && Engines.Contains(used) && Engines.Contains(folder)
                     select $"{file} uses {used}";
        Assert.Empty(faults);
    }

    [Theory]
    [InlineData("Words", "Tacit/Words")]
    [InlineData("Inflection", "Tacit/Inflection")]
    [InlineData("Phrases", "Tacit/Phrases")]
    [InlineData("Minimalist", "Tacit/Minimalist")]
    [InlineData("Command line", "Tacit.Cli")]
    [InlineData("Workbench", "Tacit.Workbench")]
    public void Each_section_of_the_architecture_page_lists_its_folders(string heading, string home)
    {
        string section = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "architecture.md")).Split("\n## ").Single(part => part.StartsWith(heading + "\n", StringComparison.Ordinal));
        var folders = Directory.GetDirectories(Path.Combine(Checkout.Root, "src", home));

        Assert.Equal(Row().Matches(section).Select(row => row.Groups[1].Value).Order(), folders.Select(Path.GetFileName).Order());
    }

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\bTacit\.([A-Z]\w+)")]
    private static partial Regex Mention();

    // Comments and strings are matched too, so as to be passed over.
    [GeneratedRegex(@"//.*|""[^""\n]*""|(?<![.\w])([A-Z]\w+)")]
    private static partial Regex Name();
}
