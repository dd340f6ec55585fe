namespace Tacit.Tests.Text;

public class RunningTextTests
{
    [Theory]
    [InlineData("“Well,” she said—twice.", "Well|she|said|twice")]
    [InlineData("don't don’t 'quoted' the dogs' bowls", "don't|don’t|quoted|the|dogs|bowls")]
    [InlineData("Bob 's here , is n't he", "Bob|'s|here|is|n't|he")]
    [InlineData("re-encode well--known and/or", "re-encode|well|known|and|or")]
    [InlineData("3.5% of 1,000 in the 1990s at 10:30.", "3.5|of|1,000|in|the|1990s|at|10:30")]
    [InlineData("(see https://example.org/a?b=1), or mail ann@example.org.", "see|https://example.org/a?b=1|or|mail|ann@example.org")]
    [InlineData("the U.S., e.g. AT&T. Next.Word", "the|U.S.|e.g.|AT&T|Next|Word")]
    [InlineData("Москва 北京 हिन्दी 🙂", "Москва|北京|हिन्दी")]
    [InlineData("... !!", "")]
    public void Words_keep_their_sense(string text, string words) => Assert.Equal(words, string.Join('|', Grammar.SplitWords(text)));
}
