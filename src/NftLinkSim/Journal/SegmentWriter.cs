using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NftLinkSim.Running;

namespace NftLinkSim.Journal;

/// <summary>
/// Appends frames, each point's in order, to a file that no other process ever writes. A record is a header, its checksum and
/// the body, handed to the system in one piece. So however the process ends, only the last record can be torn.
/// </summary>
internal sealed class SegmentWriter(string folder, Shard shard) : IDisposable
{
    public const string Extension = ".frames";

    private readonly BinaryWriter _record = new(new MemoryStream());
    private FileStream? _file;

    public static int HeaderSize => Unsafe.SizeOf<FrameHeader>() + sizeof(uint);

    public FrameHeader Append(FrameResult frame)
    {
        var buffer = (MemoryStream)_record.BaseStream;
        buffer.SetLength(HeaderSize);
        buffer.Position = HeaderSize;
        FrameCodec.Write(_record, frame);

        Span<byte> record = buffer.GetBuffer().AsSpan(0, (int)buffer.Length), body = record[HeaderSize..];
        var header = new FrameHeader(
            frame.Stream, frame.Frame, frame.Statistics.Bursts, frame.Statistics.BitErrors, body.Length, FrameHeader.Checksum(body));
        MemoryMarshal.Write(record, header);
        MemoryMarshal.Write(record[(HeaderSize - sizeof(uint))..], FrameHeader.Checksum(record[..(HeaderSize - sizeof(uint))]));
        (_file ??= Create()).Write(record);
        return header;
    }

    public void Dispose()
    {
        _file?.Dispose();
        _record.Dispose();
    }

    private FileStream Create()
    {
        string path = Enumerable.Range(0, int.MaxValue).Select(start => Path.Combine(folder, $"{shard.FileStem}.{start}{Extension}"))
            .First(name => !File.Exists(name));
        return new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
    }
}
