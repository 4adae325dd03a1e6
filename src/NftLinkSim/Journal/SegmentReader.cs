using System.Runtime.InteropServices;

namespace NftLinkSim.Journal;

/// <summary>A place among the whole records of a segment, which its writer may still be adding to. It holds no file open.</summary>
internal sealed class SegmentReader(SegmentFiles files, string path, long position = 0)
{
    /// <summary>The end of the current record.</summary>
    public long Position { get; private set; } = position;

    public FrameHeader Header { get; private set; }

    public SegmentReader Copy() => new(files, path, Position) { Header = Header };

    /// <summary>Moves to the next record; false at the end, and at a record that is torn or not yet whole.</summary>
    public bool MoveNext()
    {
        Span<byte> bytes = stackalloc byte[SegmentWriter.HeaderSize];
        if (!files.Read(path, Position, bytes)
            || FrameHeader.Checksum(bytes[..^sizeof(uint)]) != MemoryMarshal.Read<uint>(bytes[^sizeof(uint)..]))
        {
            return false;
        }

        FrameHeader header = MemoryMarshal.Read<FrameHeader>(bytes);
        long end = Position + bytes.Length + header.Length;
        if (header.Length < 0 || !files.Read(path, end - 1, bytes[..1]))
        {
            return false;
        }

        (Header, Position) = (header, end);
        return true;
    }

    /// <summary>Puts the current record's body into a buffer, and tells whether it is intact.</summary>
    public bool ReadBody(MemoryStream buffer)
    {
        buffer.SetLength(Header.Length);
        buffer.Position = 0;
        Span<byte> body = buffer.GetBuffer().AsSpan(0, Header.Length);
        return files.Read(path, Position - Header.Length, body) && FrameHeader.Checksum(body) == Header.BodyChecksum;
    }
}
