using System.Numerics;
using System.Runtime.InteropServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Results;
using NftLinkSim.Running;

namespace NftLinkSim.Journal;

/// <summary>A frame's result as bytes, without loss. Only the release that wrote a journal reads it, so the layout may change.</summary>
internal static class FrameCodec
{
    public static void Write(BinaryWriter writer, FrameResult frame)
    {
        Write(writer, frame.Statistics);
        writer.List(frame.Warnings, warning =>
        {
            writer.Write(warning.Code);
            writer.Write(warning.Path);
            writer.Write(warning.Message);
        });
        writer.List(frame.Symbols, row => writer.Value(row));
        writer.List(frame.Spectra, row =>
        {
            writer.Write(row.Burst);
            writer.Write(row.Tap == Tap.Launch);
            writer.Write(row.IsDiscrete);
            writer.Optional(row.Carrier);
            writer.Value(row.Lambda);
            writer.Optional(row.A);
            writer.Optional(row.B);
        });
        writer.List(frame.Snapshots, snapshot =>
        {
            writer.Write(snapshot.Tap);
            writer.Value(snapshot.Distance);
            writer.Doubles(snapshot.Re);
            writer.Doubles(snapshot.Im);
        });
    }

    public static FrameResult Read(BinaryReader reader, FrameHeader header, PointPlan plan) => new()
    {
        Stream = header.Stream,
        Frame = header.Frame,
        Statistics = ReadStatistics(reader),
        Warnings = reader.List(() => new SimulationWarning(reader.ReadString(), reader.ReadString(), reader.ReadString())),
        Symbols = reader.List(() => reader.Value<SymbolRow>() with { Point = plan.Point }),
        Spectra = reader.List(() => new SpectrumRow(plan.Point, reader.ReadInt64(), reader.ReadBoolean() ? Tap.Launch : Tap.Receiver)
        {
            IsDiscrete = reader.ReadBoolean(),
            Carrier = reader.Optional<int>(),
            Lambda = reader.Value<Complex>(),
            A = reader.Optional<Complex>(),
            B = reader.Optional<Complex>(),
        }),
        Snapshots = reader.List(() => new Snapshot(
            plan.Point, header.Frame, reader.ReadString(), reader.Value<Length>(), plan.Grid, reader.Doubles(), reader.Doubles())),
    };

    private static void Write(BinaryWriter writer, FrameStatistics sum)
    {
        (InformationLoss loss, EigenvalueScatter scatter) = (sum.Information, sum.Eigenvalues);
        foreach (long count in (ReadOnlySpan<long>)
            [sum.Bursts, sum.Bits, sum.BitErrors, sum.Symbols, sum.SymbolErrors, sum.Spectra, sum.LostEigenvalues, sum.ExtraEigenvalues])
        {
            writer.Write(count);
        }

        writer.Value(sum.Errors);
        writer.Value(sum.AtLaunch);
        writer.Value(sum.AfterFiber);
        writer.Doubles(sum.ByEdge.Bursts.Values);
        writer.Doubles(sum.ByEdge.Error.Values);
        writer.Doubles(sum.ByEdge.BitErrors.Values);
        writer.Write(sum.Twin.Frames);
        writer.Value(sum.Twin.Distortion);
        writer.Doubles(sum.Twin.GridChanges.Values);
        writer.Write(sum.Twin.NoisePhase);
        foreach (double watts in (ReadOnlySpan<double>)[sum.LaunchWatts, sum.LaunchSquaredWatts, sum.PeakWatts, sum.ReceivedWatts])
        {
            writer.Write(watts);
        }

        foreach (Sums sums in (ReadOnlySpan<Sums>)
            [loss.Symbolwise, loss.Bitwise, sum.LaunchSpectrum.Bands, scatter.Counts, scatter.Re, scatter.Im])
        {
            writer.Doubles(sums.Values);
        }

        writer.Write(scatter.ReSquared);
        writer.Write(scatter.ImSquared);
        writer.Write(sum.BurstSpread.Units);
        writer.Write(sum.BurstSpread.WithErrors);
        writer.Doubles(sum.BurstSpread.Products.Values);
        writer.Value(sum.OtherReading);
    }

    private static FrameStatistics ReadStatistics(BinaryReader reader) => new()
    {
        Bursts = reader.ReadInt64(),
        Bits = reader.ReadInt64(),
        BitErrors = reader.ReadInt64(),
        Symbols = reader.ReadInt64(),
        SymbolErrors = reader.ReadInt64(),
        Spectra = reader.ReadInt64(),
        LostEigenvalues = reader.ReadInt64(),
        ExtraEigenvalues = reader.ReadInt64(),
        Errors = reader.Value<ErrorVector>(),
        AtLaunch = reader.Value<EdgePower>(),
        AfterFiber = reader.Value<EdgePower>(),
        ByEdge = new(new(reader.Doubles()), new(reader.Doubles()), new(reader.Doubles())),
        Twin = new(reader.ReadInt64(), reader.Value<ErrorVector>(), new(reader.Doubles()), reader.ReadDouble()),
        LaunchWatts = reader.ReadDouble(),
        LaunchSquaredWatts = reader.ReadDouble(),
        PeakWatts = reader.ReadDouble(),
        ReceivedWatts = reader.ReadDouble(),
        Information = new(new(reader.Doubles()), new(reader.Doubles())),
        LaunchSpectrum = new(new(reader.Doubles())),
        Eigenvalues = new(new(reader.Doubles()), new(reader.Doubles()), new(reader.Doubles()), reader.ReadDouble(), reader.ReadDouble()),
        BurstSpread = new(reader.ReadInt64(), reader.ReadInt64(), new(reader.Doubles())),
        OtherReading = reader.Value<OtherReading>(),
    };

    private static void Value<T>(this BinaryWriter writer, T value)
        where T : unmanaged => writer.Write(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)));

    private static T Value<T>(this BinaryReader reader)
        where T : unmanaged
    {
        T value = default;
        reader.ReadExactly(MemoryMarshal.AsBytes(new Span<T>(ref value)));
        return value;
    }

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

    private static void Doubles(this BinaryWriter writer, ReadOnlySpan<double> values)
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values));
    }

    private static double[] Doubles(this BinaryReader reader)
    {
        double[] values = new double[reader.ReadInt32()];
        reader.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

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
}
