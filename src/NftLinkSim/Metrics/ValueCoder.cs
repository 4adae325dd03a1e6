using System.Runtime.InteropServices;

namespace NftLinkSim.Metrics;

/// <summary>
/// Is handed each part of a value in turn, and writes it, reads another in its place, or by default just hands it back. So one list of
/// the parts serves all three.
/// </summary>
internal readonly struct ValueCoder
{
    private readonly BinaryWriter? _writer;
    private readonly BinaryReader? _reader;

    public ValueCoder(BinaryWriter writer) => _writer = writer;

    public ValueCoder(BinaryReader reader) => _reader = reader;

    public T Code<T>(T value)
        where T : unmanaged
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(new Span<T>(ref value));
        _writer?.Write(bytes);
        _reader?.ReadExactly(bytes);
        return value;
    }

    public Sums Code(Sums sums)
    {
        int count = Code(sums.Count);
        double[]? values = _reader is null ? sums.Values : new double[count];
        Span<byte> bytes = MemoryMarshal.AsBytes(values.AsSpan());
        _writer?.Write(bytes);
        _reader?.ReadExactly(bytes);
        return new Sums(values);
    }
}
