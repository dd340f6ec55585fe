namespace Tacit.Cli;

/// <summary>Passes an input through, and estimates its number of lines from the part that has been read.</summary>
internal sealed class LineCounter(Stream input) : OneWayStream
{
    private readonly long size = input is Descriptor descriptor ? descriptor.Remaining : input.CanSeek ? input.Length : 0;
    private long bytes, feeds, returns;

    /// <summary>0 if the input's size is not known.</summary>
    public double Estimate() => bytes == 0 ? 0 : (double)Math.Max(feeds, returns) * size / bytes;

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = buffer.AsSpan(offset, input.Read(buffer, offset, count));
        (bytes, feeds, returns) = (bytes + read.Length, feeds + read.Count((byte)'\n'), returns + read.Count((byte)'\r'));
        return read.Length;
    }

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
