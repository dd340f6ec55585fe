using System.ComponentModel;
using System.Diagnostics;
using Tacit.Rendering;
using Tacit.Tests.Support;

namespace Tacit.Tests.Rendering;

public class LatexTests
{
    private const string Awkward = @"a&b<c>$%#_{x}\relax^~|,=]--z";

    [Theory]
    [InlineData("english-inflection", "oxen", @"{ox-en}\\", @"{ox-\textsc{pl}}\\")]
    [InlineData("arabic-jussive", "yaktubaa", @"{y-aktub-aa}\\", @"{\textsc{3}-aktub-\textsc{pl.dl}}\\")]
    [InlineData("english-words", "teacher", @"{teach-er}\\", @"{teach-one.who}\\")]
    public void A_gloss_has_a_part_for_each_morpheme(string grammar, string word, string forms, string glosses) =>
        Assert.Contains($"\\gll {forms}\n     {glosses}\n", Renderer.Render(Checkout.Bundled(grammar).Parse(word), Format.Latex));

    [Fact]
    public void A_rejected_input_is_a_starred_example() =>
        Assert.Matches(@"\\ex\[\*\]\{.* arriver\n.* -er needs", Latex("word", "-g", "asymmetry-english", "arriver"));

    [Fact]
    public void A_long_paradigm_is_cut_into_tables_that_lose_no_form()
    {
        string[] call = ["generate", "-g", "swahili-verbs", "--all", "--limit", "400"];
        string tables = Latex(call);
        Assert.True(tables.Split("\\toprule").Length > 2);
        Assert.All(Command.Run([.. call, "-f", "json"]).Records, record => Assert.Contains(record.GetProperty("analyses")[0].GetProperty("text").GetString()!, tables));
    }

    [Theory]
    [InlineData("pdflatex")]
    [InlineData("lualatex")]
    public void Fragments_from_every_engine_compile_and_text_stays_text(string engine)
    {
        using var scratch = new Scratch();
        string fragments = Latex("word", "-g", "asymmetry-english", "reader", "arriver")
            + Latex("parse", "-g", "government-binding", "--triangles", "NP", "Which book does the student know?", "[*" + Awkward)
            + Latex("parse", "-g", scratch.Write("heads.mg", "a :: x\nb :: =>x y\nd :: =>y c\n"), "a b d")
            + Latex("parse", "-g", scratch.Write("odd.cfg", $"S -> A '[y'\nA -> '*{Awkward}'\n"), $"*{Awkward} [y")
            + Latex("parse", "-g", "english-inflection", "--max", "2", "went")
            + Latex("generate", "-g", "turkish-nouns", "--all", "ev");
        Assert.Equal(7, fragments.Split("\\begin{forest}").Length - 1);
        string text = Typeset(engine, LatexFormat.Preamble + fragments + LatexFormat.Ending, scratch);
        Assert.All(["read-er", "*arriver", "whichbook", "[*" + Awkward, "evlerinizden"], expected => Assert.Contains(expected, text));
    }

    [Fact]
    public void A_whole_document_sets_the_IPA_and_Georgian()
    {
        using var scratch = new Scratch();
        string text = Typeset("lualatex", Latex("parse", "--document", "-g", scratch.Write("ipa.cfg", "S -> 'ʃɛɮ' 'ენა'\n"), "ʃɛɮ ენა"), scratch);
        Assert.Contains("ʃɛɮენა", text);
    }

    private static string Latex(params string[] arguments) => Command.Run([.. arguments, "--format", "latex"]).Output;

    /// <summary>The text of the PDF, without its spaces.</summary>
    private static string Typeset(string engine, string document, Scratch scratch)
    {
        string[] files = ["forest.sty", "gb4e.sty", "adjustbox.sty", "booktabs.sty", "lmodern.sty", "fontspec.sty", "luaotfload.sty"];
        Assert.SkipUnless(Run(scratch, "kpsewhich", files).Status == 0, $"TeX lacks one of {string.Join(", ", files)}; .ci/run lists the packages");
        scratch.Write("paper.tex", document);
        var (status, log) = Run(scratch, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "paper.tex");
        Assert.True(status == 0, log[Math.Max(0, log.Length - 1500)..]);
        return string.Concat(Run(scratch, "pdftotext", "-raw", "paper.pdf", "-").Output.Where(c => !char.IsWhiteSpace(c)));
    }

    private static (int Status, string Output) Run(Scratch scratch, string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = scratch.Folder, RedirectStandardOutput = true })!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output);
        }
        catch (Win32Exception)
        {
            Assert.Skip($"{program} is not installed; .ci/run lists the packages");
            throw;
        }
    }
}
