using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>A burst with its tails.</summary>
/// <param name="Samples">The samples of the window, and of the tails on both sides of it.</param>
/// <param name="Lead">How many of them lie before the window.</param>
/// <param name="A">a(ξ).</param>
/// <param name="Energy">The energy that the whole signal has by the trace formula.</param>
/// <param name="Unresolved">The share of it that the spacing of ξ or the longest tail left in the wrong place.</param>
internal sealed record TailedBurst(Complex[] Samples, int Lead, Complex[] A, double Energy, double Unresolved)
{
    /// <summary>The samples of the second polarisation; empty for one.</summary>
    public Complex[] SamplesY { get; init; } = [];
}

/// <summary>
/// The inverse NFT of strong radiation, on a window that grows until it holds the tails. One of b and b/a must stay below 1, and cutting
/// its Fourier transform to a window spoils the small distance from 1 that carries the energy. So the caller gives ln|a|² as well, a
/// follows by a Hilbert transform, and the signal is made from the other of the two, which has no barrier. Solitons are added by
/// <see cref="Dressing"/>, which leaves b(ξ) as it is. It moves the radiation on each side of a soliton outwards by up to 1/Im λ, so
/// a centred burst stays centred, and the window grows for that too.
/// </summary>
/// <param name="window">The burst's own samples.</param>
/// <param name="xi">The points of the spectrum, which must vanish at both ends.</param>
/// <param name="medium">The sign of the nonlinearity.</param>
internal sealed unsafe class TailedInverse(TimeGrid window, XiGrid xi, Medium medium)
{
    // Tails are measured and added in blocks: this many to a window, and at most this many on each side.
    private const int BlocksPerWindow = 8;
    private const int MaxBlocks = 32;

    // A tail ends at the first block with less than this share of the energy. Peeling b/a starts from the right, so that the end of
    // the left tail changes no other sample, and may come sooner.
    private const double Quiet = 1e-6;
    private const double QuietOnLeft = 1e-4;
    private const double Tolerance = 1e-6;

    // ln a = ½·ln|a|² + (i/2π)∫ln|a(s)|²/(ξ − s)ds. The rule that takes every other point is exact for a band-limited integrand.
    private readonly Convolution _logarithm = new(xi.Count, static n => n == 0 ? 0.5 : new Complex(0, (n & 1) / (Math.PI * n)));
    private readonly int _block = 2 * Math.Max(1, window.Count / (2 * BlocksPerWindow));

    private double Period => Math.PI / xi.Step;

    /// <summary>The burst; or null if its tails need closer points of ξ.</summary>
    /// <param name="values">b or b/a.</param>
    /// <param name="isReflection">Whether the values are b/a.</param>
    /// <param name="levels">|ln|a|²| at each point.</param>
    /// <param name="insist">Whether to make the best burst that these points allow, and never return null.</param>
    /// <param name="discrete">Solitons to add. With them, b/a in the values and the a returned are those of the radiation alone.</param>
    /// <param name="valuesY">The y component of b or b/a; empty for one polarisation.</param>
    [MethodImpl(Simd.Hot)]
    public TailedBurst? Synthesize(
        ReadOnlySpan<Complex> values, bool isReflection, ReadOnlySpan<double> levels, bool insist, DiscretePart discrete = default,
        ReadOnlySpan<Complex> valuesY = default)
    {
        using var scratch = Scratch.Open();

        // The spectra hold the values of x, and after them those of y.
        int count = xi.Count, total = count + valuesY.Length;
        Split a = scratch.Take(count), later = scratch.Take(total), earlier = scratch.Take(total);
        (double kappa, double energy, bool focusing) = (medium.Kappa(), 0, medium == Medium.Focusing);
        for (int n = 0; n < levels.Length; n++)
        {
            a[n] = -kappa * levels[n];
            energy += levels[n] / Period;
        }

        _logarithm.Apply(a);
        SpectralFactor.Exponentiate(a);

        // When focusing, the signal's right tail is that of the Fourier transform of b/a, and its left tail that of b/a*. For two
        // polarisations b/a* only estimates the left tail: it has the true spectrum's norm, but not its direction.
        var free = new Complex[total];
        for (int m = 0; m < total; m++)
        {
            (int n, Complex value) = m < count ? (m, values[m]) : (m - count, valuesY[m - count]);
            Complex b = isReflection ? value * a[n] : value, scaled = focusing ? b / a.Norm(n) : b;
            later[m] = free[m] = focusing ? scaled * Complex.Conjugate(a[n]) : b;
            earlier[m] = focusing ? scaled * a[n] : b;
        }

        double quietOnLeft = focusing ? QuietOnLeft : Quiet;
        (int after, double right) = Tail(later, 1, Quiet * energy);
        (int before, double left) = Tail(earlier, -1, quietOnLeft * energy);
        SolitonSet? solitons = discrete.Eigenvalues.IsEmpty ? null : new SolitonSet(discrete);
        if (solitons is not null)
        {
            // The grid must hold the radiation both before and after dressing.
            DressTails(solitons, later, earlier);
            (int Blocks, double Energy) dressedRight = Tail(later, 1, Quiet * energy);
            (int Blocks, double Energy) dressedLeft = Tail(earlier, -1, quietOnLeft * energy);
            (after, right) = (Math.Max(after, dressedRight.Blocks), Math.Max(right, dressedRight.Energy));
            (before, left) = (Math.Max(before, dressedLeft.Blocks), Math.Max(left, dressedLeft.Energy));
            (int first, int last) = SolitonBlocks(solitons, levels);
            (before, after) = (Math.Max(before, first), Math.Max(after, last));
        }

        (int lead, int trail) = (before * _block, after * _block);
        bool holds = right <= Quiet * energy && left <= quietOnLeft * energy && (lead + window.Count + trail) * window.Step <= Period;
        if (!holds && !insist)
        {
            return null;
        }

        var grid = new TimeGrid(window.Start - lead * window.Step, window.End + trail * window.Step, lead + window.Count + trail);
        Split x = scratch.Take(grid.Count), y = scratch.Take(valuesY.IsEmpty ? 0 : grid.Count);
        var part = ContinuousPart.From(xi, free.AsSpan(0, count), free.AsSpan(count), isReflection: focusing);
        var radiation = new Radiation(scratch, xi, part, [], kappa);
        radiation.Synthesize(grid, Tolerance, x, y);
        if (solitons is not null)
        {
            Dressing.Apply(solitons, discrete.AreResidues, grid, radiation.Bandwidth(0.1), x, y);
        }

        return new TailedBurst(x.ToArray(), lead, a.ToArray(), energy + (solitons?.Energy ?? 0), holds ? 0 : right / energy)
        {
            SamplesY = y.ToArray(),
        };
    }

    /// <summary>Turns b/a and b/a* into those of the whole signal, whose a has the factor Π(ξ − λₖ)/(ξ − conj λₖ).</summary>
    [MethodImpl(Simd.Hot)]
    private void DressTails(SolitonSet solitons, Split later, Split earlier)
    {
        for (int n = 0; n < xi.Count; n++)
        {
            Complex factor = 1;
            foreach (Complex lambda in solitons.Eigenvalues)
            {
                Complex distance = xi[n] - lambda;
                factor *= distance * distance / distance.Norm();
            }

            for (int m = n; m < later.Length; m += xi.Count)
            {
                (later[m], earlier[m]) = (later[m] * Complex.Conjugate(factor), earlier[m] * factor);
            }
        }
    }

    /// <summary>
    /// The blocks that the solitons' own tails need on each side. Radiation moves a soliton's tails outwards by −ln|a(λ)|/(2 Im λ), which
    /// is (1/4π)∫|ln|a|²|/|ξ − λ|² dξ.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private (int Before, int After) SolitonBlocks(SolitonSet solitons, ReadOnlySpan<double> levels)
    {
        double shift = 0;
        foreach (Complex lambda in solitons.Eigenvalues)
        {
            double sum = 0;
            for (int n = 0; n < levels.Length; n++)
            {
                sum += levels[n] / (xi[n] - lambda).Norm();
            }

            shift = Math.Max(shift, sum / (4 * Period));
        }

        (double start, double end) = solitons.Extent(Math.Sqrt(Quiet) * solitons.Eigenvalues[^1].Imaginary);
        int Blocks(double time) => (int)Math.Clamp(Math.Ceiling((time + shift) / (_block * window.Step)), 0, MaxBlocks);
        return (Blocks(window.Start - start), Blocks(end - window.End));
    }

    /// <summary>
    /// How many blocks lie between the window and the first quiet block of a spectrum's Fourier transform, and the energy of that block.
    /// If none is quiet, it is the quietest. The transform is periodic, so a quiet block also shows that its periods do not overlap.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private (int Blocks, double Energy) Tail(Split spectrum, int side, double quiet)
    {
        using var scratch = Scratch.Open();
        var fft = Fft.For(BinaryFft.LengthFor(Math.Max(xi.Count, (int)(2 * Period / (_block * window.Step)))));
        Split pulse = scratch.Take(fft.Length);
        spectrum.Slice(0, xi.Count).PadTo(pulse);
        fft.Forward(pulse);
        if (spectrum.Length > xi.Count)
        {
            Split pulseY = scratch.Take(fft.Length);
            spectrum.Slice(xi.Count).PadTo(pulseY);
            fft.Forward(pulseY);
            Magnitudes.Write(pulse, pulseY, pulse);
        }

        (double period, double length, double edge) = (Period, _block * window.Step, side > 0 ? window.End : window.Start);
        Span<double> energies = stackalloc double[Math.Clamp((int)((period - window.Length) / length), 1, MaxBlocks + 1)];
        energies.Clear();
        ReadOnlySpan<int> bins = fft.Bins;
        for (int n = 0; n < bins.Length; n++)
        {
            double periods = side * (-(double)bins[n] / bins.Length - edge / period);
            int block = (int)((periods - Math.Floor(periods)) * period / length);
            if (block < energies.Length)
            {
                energies[block] += pulse.Norm(n) / (period * bins.Length);
            }
        }

        int best = 0;
        for (int block = 1; block < energies.Length && energies[best] > quiet; block++)
        {
            best = energies[block] < energies[best] ? block : best;
        }

        return (best, energies[best]);
    }
}
