using System.Numerics;
using System.Runtime.InteropServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Journal;

/// <summary>A frame's result as bytes, without loss. Only the release that wrote a journal reads it, so the layout may change.</summary>
internal static class FrameCodec
{
    public static void Write(BinaryWriter writer, FrameResult frame)
    {
        frame.Statistics.Code(new ValueCoder(writer));
        WriteWarnings(writer, frame.Warnings);
        writer.List(frame.Symbols, row => writer.Value(
            new SymbolRecord(row.Burst, row.Carrier, row.SentLabel, row.DecidedLabel, row.Sent, row.Received)));
        writer.List(frame.Spectra, row =>
        {
            writer.Write(row.Burst);
            writer.Write(row.Tap == Tap.Launch);
            writer.Write(row.IsDiscrete);
            writer.Optional(row.Carrier);
            writer.Value(row.Lambda);
            writer.Optional(row.A);
            writer.Optional(row.B);
            writer.Optional(row.BY);
        });
        writer.List(frame.Snapshots, snapshot =>
        {
            writer.Write(snapshot.Tap);
            writer.Value(snapshot.Distance);
            writer.Doubles(snapshot.Re);
            writer.Doubles(snapshot.Im);
            writer.Doubles(snapshot.YRe);
            writer.Doubles(snapshot.YIm);
            writer.Write(snapshot.First);
            writer.Write(snapshot.Stride);
        });
    }

    public static FrameResult Read(BinaryReader reader, FrameHeader header, PointPlan plan) => new()
    {
        Stream = header.Stream,
        Frame = header.Frame,
        Statistics = default(FrameStatistics).Code(new ValueCoder(reader)),
        Warnings = ReadWarnings(reader),
        Symbols = ReadSymbols(reader, plan),
        Spectra = reader.List(() => new SpectrumRow(plan.Point, reader.ReadInt64(), reader.ReadBoolean() ? Tap.Launch : Tap.Receiver)
        {
            IsDiscrete = reader.ReadBoolean(),
            Carrier = reader.Optional<int>(),
            Lambda = reader.Value<Complex>(),
            A = reader.Optional<Complex>(),
            B = reader.Optional<Complex>(),
            BY = reader.Optional<Complex>(),
        }),
        Snapshots = reader.List(() => ReadSnapshot(reader, header.Frame, plan)),
    };

    public static void WriteWarnings(BinaryWriter writer, IReadOnlyList<SimulationWarning> warnings) => writer.List(warnings, warning =>
    {
        writer.Write(warning.Code);
        writer.Write(warning.Path);
        writer.Write(warning.Message);
    });

    public static SimulationWarning[] ReadWarnings(BinaryReader reader) =>
        reader.List(() => new SimulationWarning(reader.ReadString(), reader.ReadString(), reader.ReadString()));

    private static Snapshot ReadSnapshot(BinaryReader reader, long frame, PointPlan plan)
    {
        string tap = reader.ReadString();
        SignalGrid grid = Tap.IsWide(tap) ? plan.LineGrid : plan.Grid;
        return new Snapshot(plan.Point, frame, tap, reader.Value<Length>(), grid, reader.Doubles(), reader.Doubles())
        {
            YRe = reader.Doubles(),
            YIm = reader.Doubles(),
            First = reader.ReadInt32(),
            Stride = reader.ReadInt32(),
        };
    }

    private static SymbolRow[] ReadSymbols(BinaryReader reader, PointPlan plan)
    {
        SymbolGroup[] groups = SymbolRow.GroupsOf(plan);
        return reader.List(() =>
        {
            SymbolRecord row = reader.Value<SymbolRecord>();
            return new SymbolRow(
                plan.Point, row.Burst, row.Carrier, row.SentLabel, row.DecidedLabel, row.Sent, row.Received, groups[row.Carrier]);
        });
    }

    private static void Value<T>(this BinaryWriter writer, T value)
        where T : unmanaged => new ValueCoder(writer).Code(value);

    private static T Value<T>(this BinaryReader reader)
        where T : unmanaged => new ValueCoder(reader).Code(default(T));

    private static void Optional<T>(this BinaryWriter writer, T? value)
        where T : unmanaged
    {
        writer.Write(value.HasValue);
        if (value.HasValue)
        {
            writer.Value(value.Value);
        }
    }

    private static T? Optional<T>(this BinaryReader reader)
        where T : unmanaged => reader.ReadBoolean() ? reader.Value<T>() : null;

    private static void Doubles(this BinaryWriter writer, double[] values) => new ValueCoder(writer).Code(new Sums(values));

    private static double[] Doubles(this BinaryReader reader) => new ValueCoder(reader).Code(default(Sums)).Values!;

    private static void List<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        for (int i = 0; i < items.Count; i++)
        {
            write(items[i]);
        }
    }

    private static T[] List<T>(this BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.ReadInt32()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }

    // A symbol's row without what its plan tells.
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct SymbolRecord(long Burst, int Carrier, int SentLabel, int DecidedLabel, Complex Sent, Complex Received);
}
