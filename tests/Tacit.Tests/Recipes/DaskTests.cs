using System.Text;
using Tacit.Tests.Support;

namespace Tacit.Tests.Recipes;

public class DaskTests
{
    // Debian's packages belong to Debian's Python, which may not be the first on the PATH.
    private const string Python = "/usr/bin/python3";

    [Fact]
    public void Two_workers_give_the_output_of_one_process_even_if_one_dies()
    {
        using var scratch = new Scratch();
        Assert.SkipUnless(Shell.Run(scratch, $"{Python} -c 'import distributed'").Status == 0, "Dask is not installed; it is Debian's python3-distributed");
        string[] words = ["form", "readable", "arriver", "", "café", "formalizable"];
        string corpus = string.Join("\r\n", Enumerable.Range(0, 450).Select(i => i == 250 ? "midway" : i == 120 ? new('a', 201) : i % 7 == 0 ? $"{i}" : words[i % words.Length]));
        File.WriteAllText(scratch["wide.txt"], corpus, Encoding.Unicode);
        var single = Command.Run("parse", "-g", "asymmetry-english", "-f", "tsv", "-i", scratch.Write("corpus.txt", corpus));
        scratch.Write("kept.tsv", "old");

        var run = Shell.Run(scratch, $"{Python} -B '{Checkout.Root}/tests/Tacit.Tests/Recipes/dask_cluster.py' '{Checkout.Root}/recipes/tacit_on_dask.py'");

        Assert.True(run.Output == "whole 1\nbroken 2\nsurvived 1\n", run.Output + run.Errors);
        Assert.Equal((1, 451), (single.Status, single.Lines.Length));
        Assert.Equal(single.Output, File.ReadAllText(scratch["whole.tsv"]));
        Assert.Equal(single.Output, File.ReadAllText(scratch["survived.tsv"]));
        Assert.Equal("old", File.ReadAllText(scratch["kept.tsv"]));
        Assert.Contains("there is no file 'absent.cfg'", run.Errors);
    }
}
