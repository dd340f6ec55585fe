using System.Text;

namespace Tacit.Text;

/// <summary>
/// The one reader of every text file and stream: UTF-8, UTF-16 or Windows-1252, with any line end, in bounded memory.
/// It never waits for more input than the line that it returns.
/// </summary>
/// <param name="stream">The bytes.</param>
/// <param name="name">What errors call the stream.</param>
/// <param name="longestLine">Of a longer line, only a start that is still too long is returned.</param>
/// <param name="breakAtSpaces">Return a line that is too long in parts, for callers that only want its words.</param>
internal sealed class LineReader(Stream stream, string name, int longestLine = Limits.LineLength, bool breakAtSpaces = false)
{
    private const int BytesPerCharacter = 3;
    private Stream source = stream;
    private byte[] buffer = new byte[64 * 1024];
    private int start, end;
    private bool opened, finished, afterReturn, skipping;

    /// <summary>The next line, or null at the end. With <paramref name="wait"/> off, also null when none has arrived yet.</summary>
    public string? ReadLine(bool wait = true)
    {
        while (true)
        {
            if (afterReturn && start < end)
            {
                if (buffer[start] == '\n') start++;
                afterReturn = false;
            }
            var pending = buffer.AsSpan(start, end - start);
            int length = pending.IndexOfAny((byte)'\n', (byte)'\r');
            if (length >= 0)
            {
                afterReturn = pending[length] == '\r';
                start += length + 1;
                if (!skipping) return Decoding.DecodeLine(pending[..length]);
                skipping = false;
                continue;
            }
            if (skipping) start = end;
            else if (finished && !pending.IsEmpty) return Take(pending.Length);
            else if (pending.Length > (long)BytesPerCharacter * (longestLine + 1)) return TakeStartOfLongLine(pending);
            if (finished || !wait) return null;
            Fill();
        }
    }

    private string Take(int length)
    {
        start += length;
        return Decoding.DecodeLine(buffer.AsSpan(start - length, length));
    }

    private string TakeStartOfLongLine(ReadOnlySpan<byte> pending)
    {
        if (breakAtSpaces && pending.LastIndexOf((byte)' ') is > 0 and int space) return Take(space);
        skipping = true;
        return Take(pending.Length);
    }

    private void Fill()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end == buffer.Length) Array.Resize(ref buffer, 2 * end);
        int read = source.Read(buffer, end, buffer.Length - end);
        end += read;
        finished = read == 0;
        if (!opened) Open();
    }

    private void Open()
    {
        opened = true;
        while (!finished && end < 4 && !buffer.AsSpan(0, end).ContainsAny((byte)'\n', (byte)'\r')) Fill();
        if (Decoding.Detect(buffer.AsSpan(0, end), out start) is { } wide)
        {
            source = Encoding.CreateTranscodingStream(new ResumedStream(buffer[start..end], source), wide, Encoding.UTF8);
            (start, end, finished) = (0, 0, false);
        }
        else if (buffer.AsSpan(0, Math.Min(end, 1024)).Contains((byte)0))
        {
            throw new InvalidDataException($"{name} is a binary file, not text");
        }
    }

    /// <summary>Bytes already read from a stream, then the rest of it.</summary>
    private sealed class ResumedStream(byte[] head, Stream rest) : MemoryStream(head)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            Position < Length ? base.Read(buffer, offset, count) : rest.Read(buffer, offset, count);
    }
}
