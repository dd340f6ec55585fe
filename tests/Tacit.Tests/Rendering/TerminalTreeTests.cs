using Tacit.Rendering;

namespace Tacit.Tests.Rendering;

public class TerminalTreeTests
{
    [Fact]
    public void Wide_letters_take_two_columns() => Assert.Equal(
        ["     S", " ┌───┴┬───┐", " A    B  C₁₂", "北京  x   ∅"],
        TerminalTree.Draw(new("S", new Tree("A") { Text = "北京" }, new Tree("B") { Text = "x" }, new Tree("C") { Silent = true, Index = 12 })));

    [Fact]
    public void A_tree_too_wide_for_the_terminal_becomes_an_outline() =>
        Assert.Equal(["S", "├ A  word"], TerminalTree.Draw(new("S", [.. Enumerable.Repeat(new Tree("A") { Text = "word" }, 40)])).Take(2));
}
