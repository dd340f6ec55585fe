using System.Buffers;
using System.Buffers.Text;
using System.Runtime.InteropServices;
using System.Text;
using Tacit.Text;

namespace Tacit.Words.Segmentation;

/// <summary>The ranker's weights as a file: a header, then in base64 the ranker's slots, of a weight and a check byte each, and the screen's.</summary>
internal static class Weights
{
    public const int RankerBits = 19, RankerCount = 2 << RankerBits, ScreenBits = 16, Count = RankerCount + (1 << ScreenBits);

    /// <summary>The stored value of a weight of 1, in the units of log probability.</summary>
    public const int Scale = 32;

    private const int LongestComment = 4096;

    // The version covers the features and their hashing in Ranker: other features need another version.
    private const string Header = "tacit-ranker 3";

    public static sbyte Stored(float weight) => (sbyte)Math.Clamp(MathF.Round(weight * Scale), sbyte.MinValue, sbyte.MaxValue);

    public static uint RankerSlot(uint feature) => 2 * (feature >> (32 - RankerBits));

    /// <summary>It is stored after the weight, so that a feature that was never fitted does not get another's.</summary>
    public static sbyte Check(uint feature) => (sbyte)feature;

    public static uint ScreenSlot(uint feature) => RankerCount + (feature >> (32 - ScreenBits));

    /// <summary>The weights are decoded where the file's bytes were read, since fresh memory is most of what a start costs.</summary>
    public static sbyte[]? Read(GrammarSource source, Token name)
    {
        var weights = GC.AllocateUninitializedArray<sbyte>(Count * 11 / 8 + LongestComment, pinned: true);
        var bytes = MemoryMarshal.AsBytes(weights.AsSpan());
        if (source.ReadBytesBeside(name, bytes) is not { } length) return null;
        if (Decode(bytes[..length])) return weights;
        source.Diagnostics.Error(name.Span, $"'{name.Text}' is not a whole '{Header}' file");
        return null;
    }

    public static IEnumerable<string> Write(sbyte[] weights) =>
        Convert.ToBase64String(MemoryMarshal.AsBytes(weights.AsSpan())).Chunk(1024).Select(line => new string(line)).Prepend(Header);

    private static bool Decode(Span<byte> file)
    {
        int header = file.IndexOf(Encoding.ASCII.GetBytes(Header)), count = 0;
        if (header < 0) return false;
        var body = file[(header + Header.Length)..];
        foreach (var line in ((ReadOnlySpan<byte>)body).Split((byte)'\n'))
        {
            if (Base64.DecodeFromUtf8(body[line].TrimEnd((byte)'\r'), file[count..], out _, out int decoded) != OperationStatus.Done) return false;
            count += decoded;
        }
        return count == Count;
    }
}
