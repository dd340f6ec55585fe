using System.Text;
using System.Text.RegularExpressions;
using Tacit.Fuzz;
using Tacit.Tests.Support;

namespace Tacit.Tests;

/// <summary>The fuzzer's targets, on seeded mutations of its samples and on each kind of fault that it has found.</summary>
public partial class FuzzTests
{
    private static readonly byte[][] Symbols = [.. "∅ ε → λ − ’ \u0301 \u00A0 \0 \uFFFE 😀 ( ) [ ] { } \" ' \\ $ # ? * | , ; : - \t \r \n".Split(' ').Select(Encoding.UTF8.GetBytes), [0xFF], [0xC3]];

    public static TheoryData<string> Kinds => [.. Samples.Kinds];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_mutated_sample_is_read_or_refused(string kind)
    {
        var random = new Random(1);
        byte[][] samples = [.. Samples.Of(kind).Select(File.ReadAllBytes)];
        Assert.All(Enumerable.Range(0, kind == "text" ? 60 : 250).Select(i => Convert.ToBase64String(i % 2 == 0 ? Mutated(samples[i / 2 % samples.Length], random) : Reworded(samples[i / 2 % samples.Length], random))), bytes => Targets.Run(kind, Convert.FromBase64String(bytes)));
    }

    [Theory]
    [InlineData("pl", "[the]::[='N',\n-k].")]
    public void A_fault_that_the_fuzzer_found_stays_fixed(string kind, string text) => Assert.Null(Record.Exception(() => Targets.Run(kind, Encoding.UTF8.GetBytes(text))));

    private static byte[] Mutated(byte[] bytes, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0 && bytes.Length > 0; edits--)
        {
            int start = random.Next(bytes.Length), end = Math.Min(bytes.Length, start + random.Next(1 << random.Next(6))), from = random.Next(bytes.Length);
            byte[] middle = random.Next(3) switch { 0 => [], 1 => Symbols[random.Next(Symbols.Length)], _ => bytes[from..Math.Min(bytes.Length, from + random.Next(16))] };
            bytes = [.. bytes[..start], .. middle, .. bytes[end..]];
        }
        return bytes;
    }

    // A grammar with other words in a few places often still loads, so this reaches the engines.
    private static byte[] Reworded(byte[] bytes, Random random)
    {
        string text = Encoding.UTF8.GetString(bytes);
        var words = Word().Matches(text);
        return Encoding.UTF8.GetBytes(Word().Replace(text, word => random.Next(words.Count) >= 3 ? word.Value : random.Next(4) == 0 ? "" : words[random.Next(words.Count)].Value));
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
