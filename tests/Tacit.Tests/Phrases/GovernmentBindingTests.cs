using Tacit.Tests.Support;

namespace Tacit.Tests.Phrases;

public class GovernmentBindingTests
{
    private static Grammar Grammar => Checkout.Bundled("government-binding");

    [Fact]
    public void Verdicts_are_the_listed_ones_and_both_strategies_give_the_same_trees() => Assert.All(Checkout.Judgments("phrases/government-binding.txt"), item =>
    {
        var trees = Grammar.Models.Select(model => Grammar.Parse(item.Text, new() { Model = model, Max = 99 }).Analyses.Select(a => a.Tree.ToString()).Order().ToList()).ToList();
        Assert.Equal(item.Good, trees[0].Count > 0);
        Assert.Equal(trees[0], trees[1]);
    });

    [Theory]
    [InlineData("Sandy gave Kim yesterday a big picture of George", "Sandy gave1 V1 Kim NP2 yesterday (2 a big picture of George )")]
    [InlineData("which book does the professor think that the student knows", "(1 which book ) does2 the professor I2 think NP1 that the student knows3 V3 NP1")]
    [InlineData("George wants to win", "George1 wants2 V2 C NP1 to win")]
    [InlineData("the man Sandy saw fell", "the man NP1 C Sandy saw2 V2 NP1 fell3 V3")]
    [InlineData("Kim wrote an article on her typewriter that will change the field", "Kim wrote1 V1 an article CP2 on her typewriter (2 that3 C NP3 will change the field )")]
    [InlineData("a man Kim likes, Sandy hates and Ivan ignores fell", "a man NP1 C Kim likes2 V2 NP1 NP3 C Sandy hates4 V4 NP3 and NP5 C Ivan ignores6 V6 NP5 fell7 V7")]
    [InlineData("a horse ridden past the barn fell", "a horse NP1 NP1 ridden NP1 past the barn fell2 V2")]
    [InlineData("a photo appeared in today's paper taken by Mapplethorpe showing him smiling that I think you would like",
        "a photo CP1 CP2 CP3 appeared4 V4 in today's paper (3 NP5 NP5 taken NP5 by Mapplethorpe ) (2 NP6 NP6 showing him smiling ) (1 that7 C I think8 V8 NP7 C you would like NP7 )")]
    public void The_papers_chains_are_coindexed(string sentence, string chains) => Assert.Contains(chains, Grammar.Parse(sentence, new() { Max = 99 }).Analyses.Select(a => Chains(a.Tree)));

    private static string Chains(Tree node) => node.Children.Count == 0 ? $"{node.Text ?? node.Label}{node.Index}"
        : string.Format(null, node.Index is null ? "{1}" : "({0} {1} )", node.Index, string.Join(' ', node.Children.Select(Chains)));
}
