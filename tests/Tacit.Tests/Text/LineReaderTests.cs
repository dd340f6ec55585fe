using System.Text;
using Tacit.Text;

namespace Tacit.Tests.Text;

public class LineReaderTests
{
    private static readonly string[] Lines = ["débuter", "", "it’s"];

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r")]
    public void Every_encoding_and_line_end_gives_the_same_lines(string name, bool marked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(string.Join(lineEnd, Lines) + lineEnd)];

        Assert.Equal(Lines, Read(new MemoryStream(bytes)));
        if (marked) Assert.Equal(Lines, Read(new Trickle(bytes)));
    }

    [Fact]
    public void Unmarked_UTF_16_is_known_in_any_script() =>
        Assert.All(["სახლებისათვის", "пятиэтажного", "北京大学生活動中心"], word => Assert.Equal([word, word], Read(new MemoryStream(Encoding.Unicode.GetBytes($"{word}\n{word}\n")))));

    [Fact]
    public void A_stray_byte_spoils_only_itself() => Assert.Equal(["début ∅ ÿ"], Read(new MemoryStream([.. "début ∅ "u8, 0xFF])));

    [Fact]
    public void Windows_1252_that_is_UTF_8_by_chance_is_read_as_the_rest_of_its_file()
    {
        string[] lines = ["„Fuß“", "JOSÉ’S", "«\u00A0café\u00A0»"];

        Assert.Equal([.. lines.Select(Typography.Spelled), "ɒ é"], Read(new MemoryStream([.. CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(string.Join('\n', lines)), .. "\nɒ é"u8])));
    }

    [Fact]
    public void Decomposed_letters_are_composed() =>
        Assert.Equal(["début"], Read(new MemoryStream(Encoding.UTF8.GetBytes("de\u0301but"))));

    [Fact]
    public void A_binary_file_is_refused() =>
        Assert.Contains("binary", Assert.Throws<InvalidDataException>(() => Read(new MemoryStream([0x7F, 69, 76, 70, 2, 1, 0, 0, 0, 0, 0, 0]))).Message);

    [Fact]
    public void A_line_that_is_too_long_is_cut_short_and_the_next_is_whole()
    {
        var reader = new LineReader(new MemoryStream(Encoding.UTF8.GetBytes(new string('x', 500_000) + "\nnext")), "f", longestLine: 100);

        Assert.InRange(reader.ReadLine()!.Length, 101, 100_000);
        Assert.Equal("next", reader.ReadLine());
        Assert.Null(reader.ReadLine());
    }

    [Fact]
    public void A_long_line_of_words_is_broken_between_them()
    {
        var reader = new LineReader(new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("words ", 50_000)))), "f", longestLine: 100, breakAtSpaces: true);
        var words = new List<string>();
        while (reader.ReadLine() is { } part) words.AddRange(RunningText.Words(part));

        Assert.Equal(Enumerable.Repeat("words", 50_000), words);
    }

    private static IEnumerable<string> Read(Stream stream) => new TextFile(stream, "f", new()).Lines.Select(line => line.Text);

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 1));
    }
}
