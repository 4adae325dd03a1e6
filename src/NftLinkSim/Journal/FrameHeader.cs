using System.Numerics;
using System.Runtime.InteropServices;

namespace NftLinkSim.Journal;

/// <summary>What precedes a frame in a segment: enough to plan the remaining work without reading the frame itself.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct FrameHeader(int Stream, long Frame, long Bursts, long BitErrors, int Length, uint BodyChecksum)
{
    public bool Follows(FrameHeader other) => Stream == other.Stream && Frame > other.Frame;

    /// <summary>CRC-32C. It starts from all ones, so a stretch of zeros, which a power cut may leave, does not pass.</summary>
    public static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte rest in bytes[(bytes.Length & ~7)..])
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return sum;
    }
}
