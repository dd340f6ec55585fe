using Tacit.Tests.Support;

namespace Tacit.Tests.English;

public class VerbNetTests
{
    private const string Class = """
        <!DOCTYPE VNCLASS SYSTEM "absent.dtd">
        <VNCLASS ID=" zorp-99.1 ">
          <MEMBERS><MEMBER name=" zorp "/><MEMBER name="zorp_out"/></MEMBERS>
          <THEMROLES><THEMROLE type="Agent"/></THEMROLES>
          <FRAMES>
            <FRAME><SYNTAX><NP value="Agent"/><VERB/><NP value="Theme "/><PREP value="to |  athwart"/><NP value="Co-Goal"/></SYNTAX></FRAME>
            <FRAME><DESCRIPTION primary="There V NP"/><SYNTAX><LEX value="there"/><VERB/><NP value="Theme"/></SYNTAX></FRAME>
          </FRAMES>
          <SUBCLASSES>
            <VNSUBCLASS ID="zorp-99.1-1">
              <MEMBERS><MEMBER name="quibe"/></MEMBERS>
              <FRAMES>
                <FRAME><SYNTAX><NP value="Patient"/><VERB/></SYNTAX></FRAME>
                <FRAME><SYNTAX><NP value="Agent"/><VERB/><NP value="Topic"><SYNRESTRS><SYNRESTR Value="+" type="that_comp"/></SYNRESTRS></NP></SYNTAX></FRAME>
              </FRAMES>
            </VNSUBCLASS>
          </SUBCLASSES>
        </VNCLASS>
        """;

    [Fact]
    public void An_imported_class_extends_english_and_a_subclass_inherits_its_frames()
    {
        using var scratch = new Scratch();
        scratch.Write("another-name.xml", Class);

        var run = Command.Run("import-verbnet", scratch.Folder);
        var grammar = Grammar.FromText(run.Output, scratch["verbnet.mg"]);

        Assert.Empty(grammar.Warnings);
        Assert.Contains("no entry for There V NP", run.Output);
        Assert.StartsWith("(zorp :theme (ann) :co-goal (tom) :agent (bob)", grammar.Parse("Bob zorped Ann athwart Tom.").Analyses[0].Meaning);
        Assert.All(["Bob quibed Ann to Tom.", "Ann was zorped out to Tom.", "Ann quibed.", "Bob quibed that the ice melted.", "Bob rebottled the wine."], sentence => Assert.True(grammar.Parse(sentence).Ok, sentence));
        Assert.False(grammar.Parse("Ann zorped.").Ok);
    }

    [Theory]
    [InlineData("<VNCLASS ID=\"a\">\n<MEMBERS>", "broken.xml:2: this is not well-formed XML")]
    [InlineData("<html/>", "the top element is html")]
    [InlineData("<VNCLASS/>", "broken.xml:1: this class has no ID")]
    public void A_file_that_is_not_a_class_is_named(string text, string message)
    {
        using var scratch = new Scratch();

        var run = Command.Run("import-verbnet", scratch.Write("broken.xml", text));

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Errors);
    }
}
