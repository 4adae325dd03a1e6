using System.Numerics;
using System.Runtime.InteropServices;

namespace NftLinkSim.Abstractions;

/// <summary>
/// The complex envelope of one frame in one polarisation, in √W. The frame is periodic. Real and imaginary parts lie in separate
/// arrays that start on cache lines, ready for vector code.
/// </summary>
public sealed class Field
{
    private const int CacheLine = 8;
    private readonly double[] _storage;
    private readonly int _re;
    private readonly int _im;

    /// <summary>Makes a dark field on a grid.</summary>
    public Field(SignalGrid grid)
    {
        ArgumentNullException.ThrowIfNull(grid);
        Grid = grid;
        Length = grid.SamplesPerFrame;
        int padded = (Length + CacheLine - 1) / CacheLine * CacheLine;
        _storage = GC.AllocateArray<double>(2 * padded + CacheLine, pinned: true);
        _re = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_storage, 0) & 63) / sizeof(double);
        _im = _re + padded;
    }

    /// <summary>How the field is sampled.</summary>
    public SignalGrid Grid { get; }

    /// <summary>The number of samples.</summary>
    public int Length { get; }

    /// <summary>The real parts.</summary>
    public Span<double> Re => _storage.AsSpan(_re, Length);

    /// <summary>The imaginary parts.</summary>
    public Span<double> Im => _storage.AsSpan(_im, Length);

    /// <summary>One sample.</summary>
    public Complex this[int index]
    {
        get => new(Re[index], Im[index]);
        set => (Re[index], Im[index]) = (value.Real, value.Imaginary);
    }

    /// <summary>The power averaged over the frame.</summary>
    public Power MeanPower() => new((SumOfSquares(Re) + SumOfSquares(Im)) / Length);

    /// <summary>Multiplies every sample by an amplitude factor.</summary>
    public void Scale(double factor)
    {
        foreach (ref Vector<double> values in MemoryMarshal.Cast<double, Vector<double>>(_storage.AsSpan(_re, 2 * (_im - _re))))
        {
            values *= factor;
        }
    }

    /// <summary>Copies the samples into a field of the same length.</summary>
    public void CopyTo(Field destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        ArgumentOutOfRangeException.ThrowIfNotEqual(destination.Length, Length);
        Re.CopyTo(destination.Re);
        Im.CopyTo(destination.Im);
    }

    /// <summary>Copies one burst's samples out, each multiplied by <paramref name="scale"/>.</summary>
    public void ReadBurst(int burst, double scale, Span<Complex> samples)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(samples.Length, Grid.SamplesPerBurst);
        ReadOnlySpan<double> re = Re[(burst * samples.Length)..], im = Im[(burst * samples.Length)..];
        for (int n = 0; n < samples.Length; n++)
        {
            samples[n] = new Complex(re[n] * scale, im[n] * scale);
        }
    }

    /// <summary>Sets one burst's samples, each multiplied by <paramref name="scale"/>.</summary>
    public void WriteBurst(int burst, double scale, ReadOnlySpan<Complex> samples)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(samples.Length, Grid.SamplesPerBurst);
        Span<double> re = Re[(burst * samples.Length)..], im = Im[(burst * samples.Length)..];
        for (int n = 0; n < samples.Length; n++)
        {
            re[n] = samples[n].Real * scale;
            im[n] = samples[n].Imaginary * scale;
        }
    }

    private static double SumOfSquares(ReadOnlySpan<double> values)
    {
        Vector<double> sums = Vector<double>.Zero;
        foreach (Vector<double> vector in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            sums += vector * vector;
        }

        double sum = Vector.Sum(sums);
        foreach (double value in values[(values.Length - values.Length % Vector<double>.Count)..])
        {
            sum += value * value;
        }

        return sum;
    }
}
