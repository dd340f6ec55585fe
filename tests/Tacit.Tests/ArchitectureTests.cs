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

        var faults = from folder in layers
                     from file in Directory.GetFiles(Path.Combine(library, folder), "*.cs", SearchOption.AllDirectories)
                     from used in Mention().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value)
                     where layers.IndexOf(used) > layers.IndexOf(folder) || used != folder && Engines.Contains(used) && Engines.Contains(folder)
                     select $"{file} uses {used}";
        Assert.Empty(faults);
    }

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"\bTacit\.([A-Z]\w+)")]
    private static partial Regex Mention();
}
