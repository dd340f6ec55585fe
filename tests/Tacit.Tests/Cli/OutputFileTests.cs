using Tacit.Tests.Support;

namespace Tacit.Tests.Cli;

public sealed class OutputFileTests : IDisposable
{
    private const string Segments = "tacit parse -g asymmetry-english -f segments";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("parse", "-g", "asymmetry-english", "--max-word-length", "5", "form", "readable")]
    [InlineData("generate", "-g", "arabic-jussive", "--all")]
    [InlineData("lint", "arabic-jussive")]
    [InlineData("check", "-g", "asymmetry-english", "-")]
    public void The_file_gets_what_would_have_been_printed(params string[] arguments)
    {
        var printed = Command.Piped("*form\n", arguments);

        Assert.Equal(printed with { Output = "" }, Command.Piped("*form\n", [.. arguments, "-o", scratch.Write("out", "old")]));
        Assert.Equal(printed.Output, File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Theory]
    [InlineData("is a binary file", "parse", "-g", "a.cfg", "-f", "tsv", "-i", "binary.dat", "-o", "old.txt")]
    [InlineData("there is no file", "parse", "-g", "absent.cfg", "a", "-o", "old.txt")]
    [InlineData("cannot be the output too", "parse", "-g", "a.cfg", "-i", "old.txt", "-o", "old.txt")]
    [InlineData("cannot be the output too", "check", "-g", "a.cfg", "old.txt", "-o", "old.txt")]
    [InlineData("cannot be the output too", "parse", "-g", "a.cfg", "a", "-o", "a.cfg")]
    [InlineData("cannot be the output too", "lint", "a.cfg", "-o", "a.cfg")]
    [InlineData("--watch never ends", "check", "-g", "a.cfg", "old.txt", "--watch", "-o", "new.txt")]
    [InlineData("its folder is not there", "parse", "-g", "a.cfg", "a", "-o", "absent/new.txt")]
    [InlineData("is a folder", "parse", "-g", "a.cfg", "a", "-o", ".")]
    public void A_run_that_fails_changes_no_file(string message, params string[] arguments)
    {
        string[] files = [scratch.Write("a.cfg", "S -> 'a'"), scratch.Write("binary.dat", "\0\0\0\0\0\0"), scratch.Write("old.txt", "a")], before = [.. files.Select(File.ReadAllText)];

        var run = Command.Run([.. arguments.Select(argument => argument.Contains('.') ? scratch[argument] : argument)]);

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Errors);
        Assert.Equal(before, Directory.GetFiles(scratch.Folder).Order().Select(File.ReadAllText));
    }

    [Theory]
    [InlineData($"echo old > real; chmod 600 real; ln -s real link; {Segments} form -o link; stat -c '%F %a' link real; cat real", "symbolic link 777\nregular file 600\nform\tform\n")]
    [InlineData($"mkdir far; ln -s ../real far/link; {Segments} form -o far/link; cat real", "form\tform\n")]
    [InlineData($"mkfifo pipe; {Segments} form -o pipe & cat pipe; wait; stat -c %F pipe", "form\tform\nfifo\n")]
    [InlineData($"{Segments} form -o /dev/null; echo $?; stat -c %F /dev/null", "0\ncharacter special file\n")]
    [InlineData($"echo old > log; {Segments} form -o /dev/fd/3 3>> log; cat log", "old\nform\tform\n")]
    [InlineData($"echo form > in; ln -s in link; {Segments} -o link < in; echo $?; cat in", "2\nform\n")]
    public void Links_pipes_and_devices_stay_what_they_are(string script, string expected) => Assert.Equal(expected, Shell.Run(scratch, "export LC_ALL=C; " + script).Output);

    // A limit on the size of files stands in for a full disk. The runtime's double mapping of code would hit it too.
    [Fact]
    public void A_write_that_fails_midway_leaves_the_old_file() => Assert.Equal(new(0, "2\nout\nold\n", "error: cannot write out: file too large\n"),
        Shell.Run(scratch, $"echo old > out; trap '' XFSZ; ulimit -f 8; yes form | DOTNET_EnableWriteXorExecute=0 {Segments} -o out; echo $?; ls -A; cat out"));
}
