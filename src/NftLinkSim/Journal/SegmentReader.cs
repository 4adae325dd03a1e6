using System.Runtime.InteropServices;

namespace NftLinkSim.Journal;

/// <summary>Reads the whole records of a segment, which its writer may still be adding to.</summary>
internal sealed class SegmentReader(string path, long position = 0) : IDisposable
{
    private readonly FileStream _file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    /// <summary>The end of the current record.</summary>
    public long Position { get; private set; } = position;

    public FrameHeader Header { get; private set; }

    /// <summary>Moves to the next record; false at the end, and at a record that is torn or not yet whole.</summary>
    public bool MoveNext()
    {
        Span<byte> bytes = stackalloc byte[SegmentWriter.HeaderSize];
        _file.Position = Position;
        if (_file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length
            || FrameHeader.Checksum(bytes[..^sizeof(uint)]) != MemoryMarshal.Read<uint>(bytes[^sizeof(uint)..]))
        {
            return false;
        }

        FrameHeader header = MemoryMarshal.Read<FrameHeader>(bytes);
        if (header.Length < 0 || _file.Position + header.Length > _file.Length)
        {
            return false;
        }

        (Header, Position) = (header, _file.Position + header.Length);
        return true;
    }

    /// <summary>Puts the current record's body into a buffer, and tells whether it is intact.</summary>
    public bool ReadBody(MemoryStream buffer)
    {
        buffer.SetLength(Header.Length);
        buffer.Position = 0;
        Span<byte> body = buffer.GetBuffer().AsSpan(0, Header.Length);
        _file.Position = Position - Header.Length;
        _file.ReadExactly(body);
        return FrameHeader.Checksum(body) == Header.BodyChecksum;
    }

    public void Dispose() => _file.Dispose();
}
