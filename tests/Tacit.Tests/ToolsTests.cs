using Tacit.Tests.Support;

namespace Tacit.Tests;

public class ToolsTests
{
    [Theory]
    [InlineData("roots", "words/english/wordnet.words", "list noun weight 1")]
    [InlineData("sentence-words", "minimalist/english/words/wordnet.mg", "otherwise use count-noun(animal)")]
    public void A_word_list_is_rebuilt_from_a_WordNet_of_one_noun(string tool, string list, string header)
    {
        using var scratch = new Scratch();
        scratch.Write("index.noun", "blick n 1 0 1 1 00000001\n");
        scratch.Write("data.noun", "00000001 05 n 01 blick 0 000 | a made-up animal\n");
        scratch.Write("cntlist.rev", "blick%1:05:00:: 1 2\n");

        var run = Shell.Run(scratch, $$"""
            touch {index,data}.{verb,adj,adv} {noun,verb,adj,adv}.exc
            cp -r '{{Checkout.Root}}'/{grammars,tools} .
            '{{Path.Combine(AppContext.BaseDirectory, "Tacit.Tools")}}' {{tool}} .
            """);

        Assert.Equal((0, ""), (run.Status, run.Errors));
        Assert.Contains($"\n{header}\n  blick\n", File.ReadAllText(scratch[$"grammars/{list}"]));
    }
}
