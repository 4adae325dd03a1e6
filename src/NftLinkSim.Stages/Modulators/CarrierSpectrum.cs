using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// The map between a burst's symbols and its continuous spectrum, in both directions. It knows nothing of samples. The carriers take the
/// last symbols of each polarisation. With two, the spectrum is a vector, and the <see cref="PowerMap"/> acts on its norm.
/// </summary>
internal sealed class CarrierSpectrum
{
    private readonly CarrierBank _bank;
    private readonly PowerMap _map;
    private readonly Dictionary<XiGrid, Complex[]> _rotations = [];
    private readonly double _ahead;
    private readonly double _delay;
    private readonly double _scale;
    private readonly int _carriers;
    private readonly int _polarizations;

    public CarrierSpectrum(
        ICarrierOptions options, Constellation constellation, SignalGrid grid, Normalization normalization, bool onReflection)
    {
        bool bounded = onReflection != normalization.IsFocusing, compresses = bounded && options.Barrier == BarrierHandling.Compress;
        (_bank, _map) = (new CarrierBank(options.Layout, grid), new PowerMap(bounded, compresses));
        (OnReflection, _ahead) = (onReflection, normalization.Distance * options.Precompensation);

        // A burst on b/a has a tail to the left and none to the right, so it moves right as far as its dispersion leaves room.
        double spread = 4 * Xi.Last * Math.Max(Math.Abs(_ahead), Math.Abs(normalization.Distance - _ahead));
        _delay = onReflection ? Math.Max(0, 0.35 * (grid.Window - _bank.Duration) - spread) : 0;
        (_carriers, _polarizations) = (options.Carriers, grid.Polarizations);
        var search = new ScaleSearch(_bank, _map, constellation, _carriers, _polarizations);
        (_scale, MeanPower) = search.Find(options.Power, normalization.PowerScale.Watts / grid.Window);
    }

    /// <summary>Whether the carriers are on b/a, and not on b.</summary>
    public bool OnReflection { get; }

    /// <summary>The points at which the symbols are read.</summary>
    public XiGrid Xi => _bank.Xi;

    /// <summary>The mean power of the spectra, by the trace formula.</summary>
    public Power MeanPower { get; }

    /// <summary>b or b/a, and |ln|a|²|, at any points within the range of <see cref="Xi"/>. Y is empty for one polarisation.</summary>
    [MethodImpl(Simd.Hot)]
    public (Complex[] X, Complex[] Y, double[] Levels) Write(Span<Complex> symbols, XiGrid xi)
    {
        Complex[] x = _bank.Combine(Own(symbols, 0), xi), y = _polarizations == 1 ? [] : _bank.Combine(Own(symbols, 1), xi);
        (Complex[] rotation, double[] levels) = (Rotation(xi), new double[x.Length]);
        for (int n = 0; n < x.Length; n++)
        {
            double norm = _scale * _scale * (x[n].Norm() + (y.Length > 0 ? y[n].Norm() : 0));
            levels[n] = _map.Level(norm);
            Complex factor = _scale * _map.Gain(norm, levels[n]) * rotation[n];
            x[n] *= factor;
            if (y.Length > 0)
            {
                y[n] *= factor;
            }
        }

        return (x, y, levels);
    }

    /// <summary>The symbols, from a and b at the points of <see cref="Xi"/>. For carriers on b, a may be empty.</summary>
    [MethodImpl(Simd.Hot)]
    public void Read(BurstSpectrum spectrum, Span<Complex> symbols)
    {
        Complex[] x = [.. spectrum.B], y = [.. spectrum.BY], rotation = Rotation(Xi);
        IReadOnlyList<Complex> a = spectrum.A;
        bool hasA = a.Count > 0;
        for (int n = 0; n < x.Length; n++)
        {
            (Complex first, Complex second) = (x[n], y.Length > 0 ? y[n] : 0);
            if (OnReflection)
            {
                (first, second) = (first / a[n], y.Length > 0 ? second / a[n] : 0);
            }

            double norm = first.Norm() + second.Norm(), rest = OnReflection ? 1 / a[n].Norm() : hasA ? a[n].Norm() : 1 - norm;
            double gain = _map.InverseGain(norm, rest) / _scale;
            x[n] = gain * first * Complex.Conjugate(rotation[n]);
            if (y.Length > 0)
            {
                y[n] = gain * second * Complex.Conjugate(rotation[n]);
            }
        }

        for (int p = 0; p < _polarizations; p++)
        {
            _bank.Separate(p == 0 ? x : y, Own(symbols, p));
        }
    }

    private Span<Complex> Own(Span<Complex> symbols, int p) => BurstLayout.Of(symbols, p, _polarizations)[^_carriers..];

    /// <summary>The precompensation and the delay.</summary>
    private Complex[] Rotation(XiGrid xi) => _rotations.TryGetValue(xi, out Complex[]? rotation)
        ? rotation
        : _rotations[xi] =
            [.. Enumerable.Range(0, xi.Count).Select(n => Complex.FromPolarCoordinates(1, -2 * xi[n] * (2 * xi[n] * _ahead + _delay)))];
}
