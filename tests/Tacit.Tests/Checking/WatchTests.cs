using System.Text;
using Tacit.Cli;
using Tacit.Tests.Support;

namespace Tacit.Tests.Checking;

public class WatchTests
{
    [Fact]
    public async Task Each_save_of_the_data_the_grammar_or_an_include_is_checked()
    {
        using var scratch = new Scratch();
        string grammar = scratch.Write("g.cfg", "include part.cfg"), data = scratch.Write("data.txt", "a\nb\n");
        scratch.Write("part.cfg", "S -> 'a'");
        using var screen = new Screen(new([
            () => scratch.Write("part.cfg", "S -> 'a' | 'b'"),
            () => scratch.Write("data.txt", "a\nb\nc\n"),
            () => scratch.Write("g.cfg", "include part.cfg\nS 'c'"),
            () => scratch.Write("g.cfg", "include part.cfg\nS -> 'c'"),
            () => File.Delete(data),
        ]));

        // A save that went unnoticed would leave the command waiting for ever.
        var run = Task.Run(() => CommandLine.Run(["check", "--watch", "-g", grammar, data], new(() => Stream.Null, screen, screen, () => false))).WaitAsync(TimeSpan.FromMinutes(2));

        await Assert.ThrowsAsync<OperationCanceledException>(() => run);
        Assert.Matches("(?s)1 of 2 right.*2 of 2 right.*2 of 3 right.*expected '->'.*3 of 3 right.*there is no file", Encoding.UTF8.GetString(screen.ToArray()));
    }

    /// <summary>A user who makes the next edit whenever the command waits, and then ends it.</summary>
    private sealed class Screen(Queue<Action> edits) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            if (buffer.AsSpan(offset, count).StartsWith("Watching"u8)) (edits.TryDequeue(out var edit) ? edit : throw new OperationCanceledException())();
        }
    }
}
