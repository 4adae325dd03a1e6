using System.Collections.Concurrent;
using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;

namespace NftLinkSim.Planning;

/// <summary>
/// One stage's white noise in one frame, drawn so that runs with other numerical settings meet the same noise. Their results then differ
/// by those settings, and hardly by chance. Each burst has its own <see cref="SpectralNoise"/>. Noise that enters along a fibre is a
/// Brownian motion, fixed at the ends of equal cells and filled in between by a bridge, wherever the split steps fall.
/// </summary>
internal sealed class BurstNoise(FrameSeed seed, int place) : INoiseSource
{
    private const int Cells = 64;
    private const double Rounding = 1e-12;

    private static readonly ConcurrentDictionary<int, (int, int, Complex)[]> s_lines = new();

    // What the motion has left to do in the present cell, and the length that is left of that cell.
    private SplitArray? _rest;
    private double _left;
    private long _cells;
    private long _bridges;

    public bool IsSilent => false;

    public void Add(Field field, Power power, double share)
    {
        using var scratch = Scratch.Open();
        (int samples, int bursts) = (field.Grid.SamplesPerBurst, field.Grid.BurstsPerFrame);
        Split increment = scratch.Take(field.Length * field.Grid.Polarizations), burst = scratch.Take(samples);
        if (share < 1)
        {
            Advance(field.Grid, share, increment);
        }
        else
        {
            Draw(field.Grid, _cells++, 1, increment);
        }

        var fft = Fft.For(samples);
        var lines = s_lines.GetOrAdd(samples, _ => SpectralNoise.Lines(fft, 1));
        double amplitude = Math.Sqrt(power.Watts / field.Grid.Polarizations / share / samples);
        for (int index = 0; index < bursts * field.Grid.Polarizations; index++)
        {
            Split target = field.Polarization(index / bursts).View().Slice(index % bursts * samples, samples);
            SpectralNoise.ToSamples(fft, lines, increment.Slice(index * samples, samples), burst);
            Pointwise.ScaleAdd(burst, amplitude, target, target);
        }

        GC.KeepAlive(field);
    }

    /// <summary>The motion's increment over the next stretch, whose variance is its length.</summary>
    private void Advance(SignalGrid grid, double length, Split increment)
    {
        using var scratch = Scratch.Open();
        Split rest = (_rest ??= new SplitArray(increment.Length)).View, part = scratch.Take(increment.Length);
        increment.Clear();
        while (length > Rounding)
        {
            if (_left <= Rounding)
            {
                Draw(grid, _cells++, _left = 1.0 / Cells, rest);
            }

            double taken = Math.Min(length, _left);
            Draw(grid, -++_bridges, taken * (_left - taken) / _left, part);
            Pointwise.ScaleAdd(rest, taken / _left, part, part);
            Pointwise.ScaleAdd(part, 1, increment, increment);
            Pointwise.ScaleAdd(part, -1, rest, rest);
            (length, _left) = (length - taken, _left - taken);
        }

        GC.KeepAlive(_rest);
    }

    private void Draw(SignalGrid grid, long draw, double variance, Split draws)
    {
        draws.Clear();
        for (int index = 0; index < grid.BurstsPerFrame * grid.Polarizations && variance > 0; index++)
        {
            Split own = draws.Slice(index * grid.SamplesPerBurst, grid.SamplesPerBurst);
            (int polarization, int burst) = Math.DivRem(index, grid.BurstsPerFrame);
            SpectralNoise.Draw(seed.OfBurst(burst, grid.BurstsPerFrame, place, 2 * draw + polarization), own, variance);
        }
    }
}
