using System.IO.Compression;
using NftLinkSim.Files;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Journal;

/// <summary>The checkpoints that stand for the segments of a finished run. The file is only ever replaced whole.</summary>
internal static class CheckpointFile
{
    public const string Name = "totals" + SegmentWriter.Extension;

    public static void Write(string folder, IEnumerable<Checkpoint> checkpoints)
    {
        using var file = new StagedFile(Path.Combine(folder, Name));
        using var body = new MemoryStream();
        foreach (Checkpoint point in checkpoints)
        {
            body.SetLength(0);
            body.Write(new byte[SegmentWriter.HeaderSize]);
            using (var writer = new BinaryWriter(new BrotliStream(body, CompressionLevel.Optimal, leaveOpen: true)))
            {
                new ValueCoder(writer).Code(point.Rows);
                writer.Write(point.Sums.Length);
                writer.Write(point.Sums);
            }

            file.Stream.Write(SegmentWriter.Seal(body, new FrameHeader(point.Stream, point.Frames, point.Bursts, point.BitErrors, 0, 0)));
        }

        StagedFile.Commit(file);
        Disk.SyncFolder(folder);
    }

    /// <summary>
    /// The checkpoints that are intact, fit their point's plan, and whose rows the tables still hold; the shortest first.
    /// </summary>
    public static IEnumerable<Checkpoint> Read(string folder, IReadOnlyList<PointPlan> plans, EarlierTables tables)
    {
        string path = Path.Combine(folder, Name);
        if (!File.Exists(path))
        {
            yield break;
        }

        Dictionary<int, PointPlan> byStream = plans.ToDictionary(plan => plan.Stream);
        using var files = new SegmentFiles();
        using var body = new MemoryStream();
        for (var records = new SegmentReader(files, path); records.MoveNext();)
        {
            FrameHeader header = records.Header;
            if (byStream.TryGetValue(header.Stream, out PointPlan? plan) && records.ReadBody(body))
            {
                using var reader = new BinaryReader(new BrotliStream(body, CompressionMode.Decompress, leaveOpen: true));
                TableRows rows = new ValueCoder(reader).Code(default(TableRows));
                byte[] sums = reader.ReadBytes(reader.ReadInt32());
                var point = new Checkpoint(header.Stream, header.Frame, header.Bursts, header.BitErrors, rows, sums);
                if (point.Fits(plan) && tables.Hold(point.Stream, rows))
                {
                    yield return point;
                }
            }
        }
    }
}
