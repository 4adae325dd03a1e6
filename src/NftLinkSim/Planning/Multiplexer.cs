using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;

namespace NftLinkSim.Planning;

/// <summary>
/// One thread's way between the narrow grid of a channel and the wide grid of a <see cref="Comb"/>. Both ways go through the spectrum.
/// Each grid samples its midpoints, so line k of a grid of N samples carries the factor e^(iπk/N).
/// </summary>
internal sealed class Multiplexer
{
    private readonly Comb _comb;
    private readonly Fft _narrowFft;
    private readonly Fft _wideFft;

    // For each line of the wide grid, from k = 0 up and round, its place in the FFT's order.
    private readonly int[] _places;

    public Multiplexer(Comb comb)
    {
        (_comb, _narrowFft, _wideFft) = (comb, Fft.For(comb.Narrow.SamplesPerFrame), Fft.For(comb.Wide.SamplesPerFrame));
        (Wide, _places) = (new Field(comb.Wide), new int[_wideFft.Length]);
        for (int place = 0; place < _places.Length; place++)
        {
            _places[_wideFft.Bins[place]] = place;
        }
    }

    /// <summary>All channels together.</summary>
    public Field Wide { get; }

    /// <summary>Fills <see cref="Wide"/>. Each neighbour gets a delay of up to a burst, and a phase and a polarisation, all uniform.</summary>
    /// <param name="scored">The scored channel, which gets none of these.</param>
    /// <param name="neighbor">Gives the field of another channel, and random numbers for it.</param>
    public void Join(Field scored, Func<int, (Field Field, RandomSource Random)> neighbor)
    {
        Wide.Clear();
        for (int channel = 0; channel < _comb.Options.Channels; channel++)
        {
            if (channel == _comb.Scored)
            {
                Add(scored, channel, 0, Jones.Identity);
                continue;
            }

            (Field field, RandomSource random) = neighbor(channel);
            (double delay, Complex phase) = (random.NextDouble(), Complex.FromPolarCoordinates(1, Math.Tau * random.NextDouble()));
            Add(field, channel, delay, phase * (Wide.Grid.Polarizations == 2 ? Jones.RandomRotation(random) : Jones.Identity));
        }

        foreach (Field part in Wide.Polarizations)
        {
            _wideFft.Inverse(part.View());
        }
    }

    /// <summary>
    /// Filters the scored channel out of a wide field. It takes off the delay and the phase that the channel has gained by lying off the
    /// centre, and leaves the dispersion that it would have had at the centre.
    /// </summary>
    /// <param name="wide">The field of all channels, which is not changed.</param>
    /// <param name="second">∫β₂dz so far, in s².</param>
    /// <param name="third">∫β₃dz so far, in s³.</param>
    /// <param name="narrow">The field to fill.</param>
    [MethodImpl(Simd.Hot)]
    public void Drop(Field wide, double second, double third, Field narrow)
    {
        using var scratch = Scratch.Open();
        Split spectrum = scratch.Take(wide.Length), factors = scratch.Take(narrow.Length);
        (int carrier, double step) = (_comb.Carrier(_comb.Scored), Math.Tau * _comb.LineSpacing);
        double Phase(double omega) => omega * omega * (second / 2 - third * omega / 6);
        ReadOnlySpan<int> bins = _narrowFft.Bins;
        for (int n = 0; n < bins.Length; n++)
        {
            int k = Fft.Signed(bins[n], bins.Length);
            bool passes = Holds(k + carrier) && 2 * Math.Abs(k) * _comb.LineSpacing <= _comb.DropBandwidth * (1 + 1e-12);
            factors[n] = new Complex(Phase(k * step) - Phase((k + carrier) * step) - Shift(k, carrier), passes ? 1.0 / wide.Length : 0);
        }

        Pointwise.FromPolar(factors);
        for (int p = 0; p < wide.Grid.Polarizations; p++)
        {
            Split samples = narrow.Polarization(p).View();
            wide.Polarization(p).View().CopyTo(spectrum);
            _wideFft.Forward(spectrum);
            for (int n = 0; n < bins.Length; n++)
            {
                samples[n] = spectrum[Place(Fft.Signed(bins[n], bins.Length) + carrier)] * factors[n];
            }

            _narrowFft.Inverse(samples);
        }

        GC.KeepAlive(wide);
        GC.KeepAlive(narrow);
    }

    /// <summary>Adds a channel, delayed by a share of a burst, to the spectrum that <see cref="Wide"/> holds meanwhile.</summary>
    [MethodImpl(Simd.Hot)]
    private void Add(Field narrow, int channel, double delay, Jones rotation)
    {
        using var scratch = Scratch.Open();
        Split x = scratch.Take(narrow.Length), y = scratch.Take(narrow.Length), factors = scratch.Take(narrow.Length);
        (int carrier, bool hasY) = (_comb.Carrier(channel), narrow.Grid.Polarizations == 2);
        ReadOnlySpan<int> bins = _narrowFft.Bins;
        for (int n = 0; n < bins.Length; n++)
        {
            int k = Fft.Signed(bins[n], bins.Length);
            double phase = Shift(k, carrier) - Math.Tau * k * delay / narrow.Grid.BurstsPerFrame;
            factors[n] = new Complex(phase, Holds(k + carrier) ? 1.0 / narrow.Length : 0);
        }

        Pointwise.FromPolar(factors);
        y.Clear();
        for (int p = 0; p < narrow.Grid.Polarizations; p++)
        {
            Split spectrum = p == 0 ? x : y;
            narrow.Polarization(p).View().CopyTo(spectrum);
            _narrowFft.Forward(spectrum);
            Pointwise.Multiply(spectrum, factors, spectrum);
        }

        Split wideX = Wide.View(), wideY = Wide.Polarizations[^1].View();
        for (int n = 0; n < bins.Length; n++)
        {
            int place = Place(Fft.Signed(bins[n], bins.Length) + carrier);
            (Complex toX, Complex toY) = rotation.Apply(x[n], y[n]);
            wideX[place] += toX;
            if (hasY)
            {
                wideY[place] += toY;
            }
        }

        GC.KeepAlive(narrow);
    }

    private double Shift(int k, int carrier) => Math.PI * ((double)(k + carrier) / _wideFft.Length - (double)k / _narrowFft.Length);

    private bool Holds(int line) => line >= -(_places.Length / 2) && line < (_places.Length + 1) / 2;

    private int Place(int line) => _places[(line % _places.Length + _places.Length) % _places.Length];
}
