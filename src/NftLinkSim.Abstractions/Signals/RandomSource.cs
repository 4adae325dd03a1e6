using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Abstractions;

/// <summary>
/// A stream of random numbers fixed by its keys: xoshiro256++ (Blackman and Vigna), seeded through SplitMix64.
/// Unlike <see cref="Random"/>, it takes more than 32 bits of seed, so that millions of frames do not share streams.
/// </summary>
public sealed class RandomSource
{
    private ulong _s0, _s1, _s2, _s3;

    /// <summary>Starts the stream that belongs to these keys, in this order.</summary>
    public RandomSource(params ReadOnlySpan<long> keys)
    {
        ulong state = 0;
        foreach (long key in keys)
        {
            state = SplitMix(ref state) ^ (ulong)key;
        }

        state = SplitMix(ref state);
        (_s0, _s1, _s2, _s3) = (SplitMix(ref state), SplitMix(ref state), SplitMix(ref state), SplitMix(ref state));
    }

    /// <summary>Where <see cref="AddNoise(Field, Power)"/> takes its noise from, if not from this stream.</summary>
    internal INoiseSource? Noise { get; init; }

    /// <summary>64 uniform bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(_s0 + _s3, 23) + _s0;
        ulong shifted = _s1 << 17;
        _s2 ^= _s0;
        _s3 ^= _s1;
        _s1 ^= _s2;
        _s0 ^= _s3;
        _s2 ^= shifted;
        _s3 = BitOperations.RotateLeft(_s3, 45);
        return result;
    }

    /// <summary>A uniform number in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>A normal number with mean 0 and variance 1.</summary>
    public double NextGaussian() => Math.Sqrt(-2 * Math.Log(1 - NextDouble())) * double.CosPi(2 * NextDouble());

    /// <summary>
    /// Adds circular white Gaussian noise of the given mean power to a field, shared equally by its quadratures and polarisations.
    /// </summary>
    public void AddNoise(Field field, Power power) => AddNoise(field, power, 1);

    /// <summary>The same, for one of several parts of a stage's noise, such as that of one split step.</summary>
    internal void AddNoise(Field field, Power power, double share)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentOutOfRangeException.ThrowIfNegative(power.Watts);
        if (Noise is null)
        {
            foreach (Field part in field.Polarizations)
            {
                AddNoise(part.Re, part.Im, power.Watts / field.Polarizations.Length);
            }
        }
        else
        {
            Noise.Add(field, power, share);
        }
    }

    /// <summary>Adds complex normal numbers of the given variance. A longer row starts with the numbers of a shorter one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void AddNoise(Span<double> re, Span<double> im, double variance)
    {
        // Box–Muller: n = √(−P·ln u)·e^(2πiv), a block at a time.
        const int Block = 64;
        Span<double> x = stackalloc double[Block], y = stackalloc double[Block];
        for (int start = 0; start < re.Length; start += Block)
        {
            for (int n = 0; n < Block; n++)
            {
                x[n] = 1 - NextDouble();
                y[n] = Math.Tau * NextDouble();
            }

            for (int n = 0; n < Block; n += Vector<double>.Count)
            {
                Vector<double> radius = Vector.SquareRoot(-variance * Vector.Log(new Vector<double>(x[n..])));
                (Vector<double> sin, Vector<double> cos) = Vector.SinCos(new Vector<double>(y[n..]));
                (radius * cos).CopyTo(x[n..]);
                (radius * sin).CopyTo(y[n..]);
            }

            for (int n = 0; n < Math.Min(Block, re.Length - start); n++)
            {
                re[start + n] += x[n];
                im[start + n] += y[n];
            }
        }
    }

    private static ulong SplitMix(ref ulong state)
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
