using System.Runtime.InteropServices;
using Tacit.Text;

namespace Tacit.Words.Segmentation;

/// <summary>The ranker's weights as a file: a header, then one signed byte for each hashed feature, in base64.</summary>
internal static class Weights
{
    public const int RankerBits = 19, RankerCount = 1 << RankerBits, ScreenBits = 16, Count = RankerCount + (1 << ScreenBits);

    /// <summary>The stored value of a weight of 1, in the units of log probability.</summary>
    public const int Scale = 24;

    // The version covers the features and their hashing in Ranker: other features need another version.
    private const string Header = "tacit-ranker 1";

    public static sbyte[]? Read(GrammarSource source, Token name)
    {
        var lines = source.ReadBeside(name).Select(line => line.Text.Trim()).Where(text => text.Length > 0 && text[0] != '#').ToList();
        var weights = new sbyte[Count];
        if (lines is [Header, .. var body] && Convert.TryFromBase64String(string.Concat(body), MemoryMarshal.AsBytes(weights.AsSpan()), out int read) && read == Count)
            return weights;
        if (!source.Diagnostics.All.Any(d => d.File == name.Span.Line.File && d.Line == name.Span.Line.Number))
            source.Diagnostics.Error(name.Span, $"'{name.Text}' is not a whole '{Header}' file");
        return null;
    }

    public static IEnumerable<string> Write(sbyte[] weights) =>
        Convert.ToBase64String(MemoryMarshal.AsBytes(weights.AsSpan())).Chunk(1024).Select(line => new string(line)).Prepend(Header);
}
