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
internal sealed class LineReader(Stream stream, string name, int longestLine, bool breakAtSpaces = false)
{
    private const int BytesPerCharacter = 3;

    // DOS ends a file with this, as pdftotext does with a form feed.
    private const byte CtrlZ = 0x1A;
    private readonly CodePage codePage = new();
    private readonly long fileSize = stream.CanSeek ? stream.Length : 0;
    private Stream source = stream;
    private byte[] buffer = new byte[64 * 1024];
    private int start, end, number;
    private long size;
    private bool opened, finished, afterReturn, skipping, isUnicode;

    /// <summary>The limits of a file that is read whole. A stream of inputs may be endless.</summary>
    public Limits? Whole { get; init; }

    /// <summary>The first word so far, outside comments, whose letters rest on a guess at the code page.</summary>
    public SourceSpan? Guess { get; private set; }

    /// <summary>The text so far was surely saved in Unicode, so it has lost no character.</summary>
    public bool IsUnicode => isUnicode;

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
            int length = skipping && breakAtSpaces ? pending.IndexOfAny("\n\r "u8) : pending.IndexOfAny((byte)'\n', (byte)'\r');
            if (length >= 0)
            {
                afterReturn = pending[length] == '\r';
                start += length + 1;
                if (!skipping) return Decode(pending[..length]);
                skipping = false;
                continue;
            }
            if (skipping) start = end;
            else if (finished && pending is not ([] or [CtrlZ] or [(byte)'\f'])) return Take(pending.Length);
            else if (pending.Length > BytesPerCharacter * (longestLine + 1L)) return TakeStartOfLongLine(pending);
            if (finished || !wait) return null;
            Fill();
        }
    }

    private string Take(int length)
    {
        start += length;
        return Decode(buffer.AsSpan(start - length, length));
    }

    // Joined files keep their byte-order marks.
    private string Decode(ReadOnlySpan<byte> bytes)
    {
        while (bytes is [0xEF, 0xBB, 0xBF, ..]) bytes = bytes[3..];
        string text = codePage.Decode(bytes is [.., CtrlZ] ? bytes[..^1] : bytes, out int guessed, ref isUnicode);
        number++;
        if (guessed >= 0 && Guess is null && text.Length <= longestLine && new SourceLine(name, number, text, Limits.Default) is var line && !line.IsCommentAt(guessed)) Guess = line.WordAt(guessed);
        return text;
    }

    private string TakeStartOfLongLine(ReadOnlySpan<byte> pending)
    {
        skipping = !breakAtSpaces || pending.LastIndexOf((byte)' ') <= 0;
        string part = Take(skipping ? pending.Length : pending.LastIndexOf((byte)' '));
        if (breakAtSpaces) number--;
        return part;
    }

    private void Fill()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end == buffer.Length) Array.Resize(ref buffer, end < 1 << 29 ? 2 * end : throw new InvalidDataException($"{name} has a line that is too long to hold"));
        int read = source.Read(buffer, end, buffer.Length - end);
        end += read;
        finished = read == 0;
        if (!opened) Open();
        Whole?.CheckFile(name, fileSize > 0 ? fileSize : size += read);
    }

    private void Open()
    {
        opened = true;
        while (!finished && end < 4 && !buffer.AsSpan(0, end).ContainsAny((byte)'\n', (byte)'\r')) Fill();
        if (Decoding.Detect(buffer.AsSpan(0, end), out start) is { } wide)
        {
            source = Encoding.CreateTranscodingStream(new ResumedStream(buffer[start..end], source), wide, Encoding.UTF8);
            (start, end, finished, isUnicode) = (0, 0, false, true);
        }
        else if (Decoding.IsBinary(buffer.AsSpan(0, end)))
        {
            // Another thread may ask for a line before the run ends.
            (start, finished) = (end, true);
            throw new InvalidDataException($"{name} is a binary file, not text");
        }
        isUnicode |= start > 0;
    }

    /// <summary>Bytes already read from a stream, then the rest of it.</summary>
    private sealed class ResumedStream(byte[] head, Stream rest) : MemoryStream(head)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            Position < Length ? base.Read(buffer, offset, count) : rest.Read(buffer, offset, count);
    }
}
