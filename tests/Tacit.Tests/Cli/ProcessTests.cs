using Tacit.Cli;
using Tacit.Tests.Support;

namespace Tacit.Tests.Cli;

/// <summary>The real program, among pipes, signals and terminals.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Segments = "tacit parse -g asymmetry-english -f segments";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_closed_pipe_ends_endless_input_quietly() =>
        Assert.Equal(new(0, "form\tform\n141\n", ""), Shell.Run(scratch, $"yes form | {Segments} | head -1; echo ${{PIPESTATUS[1]}}"));

    [Fact]
    public void A_program_that_writes_a_line_and_waits_gets_its_answer()
    {
        using var shell = new Shell(scratch, $"exec {Segments}");
        foreach (string word in (string[])["form", "code"])
        {
            shell.Type(word + "\n");
            shell.Await($"{word}\t{word}\n");
        }
    }

    [Fact]
    public void Runs_that_share_a_file_do_not_overwrite_each_other() =>
        Assert.Equal("first\nform\tform\ncode\tcode\nlast\n", Shell.Run(scratch, $"{{ echo first; {Segments} form; {Segments} -o /dev/stdout code; echo last; }} > log; cat log").Output);

    [Fact]
    public void A_full_disk_is_an_error() =>
        Assert.Equal(new(2, "", "error: cannot write the output: no space left on device\n"), Shell.Run(scratch, $"{Segments} form > /dev/full"));

    [Fact]
    public void Without_ICU_it_warns_and_runs()
    {
        // The loader gives up at an empty file of the right name.
        var run = Shell.Run(scratch, $"touch libicuuc.so libicuuc.so.{{50..110}}; LD_LIBRARY_PATH=$PWD {Segments} form");

        Assert.Equal((0, "form\tform\n"), (run.Status, run.Output));
        Assert.StartsWith("warning: ICU is missing", run.Errors);
    }

    [Fact]
    public void Ctrl_C_erases_the_bar_and_leaves_the_old_file()
    {
        scratch.Write("out.tsv", "old");
        using var shell = new Shell(scratch, $"trap : INT; {Segments} -o out.tsv < <(trap '' INT; yes form); echo status $?", terminal: true);
        shell.Await(" lines in 0:");
        shell.Type("\x03");

        Assert.EndsWith("\r\e[Kstatus 130\r\n", shell.End().Output);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void The_bar_makes_way_for_results_and_is_gone_at_the_end()
    {
        using var shell = new Shell(scratch, $"stty -echo; {{ read; echo form; read; }} | {Segments}", terminal: true);
        shell.Await("0 lines in");
        shell.Type("\n");
        shell.Await("\r\e[Kform\tform\r\n");
        shell.Await("1 line in");
        shell.Type("\n");

        Assert.EndsWith("\r\e[K", shell.End().Output);
    }

    [Fact]
    public void The_bar_shows_the_share_done_and_the_time_left() =>
        Assert.Equal("██████░░░░░░░░░░░░░░░░░░  25%  1,000 lines in 0:30, 1:30 left", Progress.Line(1000, 4000, "line", TimeSpan.FromSeconds(30)));

    [Fact]
    public void A_terminal_gets_colour()
    {
        scratch.Write("a.cfg", "S -> 'a'\n");
        scratch.Write("broken.words", "read : transtive\n");
        string screen = Shell.Run(scratch, "tacit parse -g a.cfg 'a a'; echo '*a' | tacit check -g a.cfg -; tacit lint broken.words", terminal: true).Output;

        Assert.All(["\e[1;31m*\e[0ma a", "\e[31mwrongly derived\e[0m", "\e[31m0 of 1 right\e[0m", ":1:8: \e[1;31merror:\e[0m", "\e[1;31m^^^^^^^^^\e[0m"], part => Assert.Contains(part, screen));
    }

    [Theory]
    [InlineData("NO_COLOR=1", "")]
    [InlineData("TERM=dumb", "")]
    [InlineData("", "| cat")]
    [InlineData("", "-o out 2> /dev/null; cat out")]
    public void Colour_is_off(string before, string after)
    {
        scratch.Write("a.cfg", "S -> 'a'\n");
        string screen = Shell.Run(scratch, $"{before} tacit parse -g a.cfg 'a a' {after}", terminal: true).Output;

        Assert.Contains("*a a", screen);
        Assert.DoesNotContain("\e[0m", screen, StringComparison.Ordinal);
    }
}
