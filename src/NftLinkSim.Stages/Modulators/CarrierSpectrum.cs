using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>The map between a burst's symbols and its continuous spectrum, in both directions. It knows nothing of samples.</summary>
internal sealed class CarrierSpectrum
{
    private readonly CarrierBank _bank;
    private readonly PowerMap _map;
    private readonly Dictionary<XiGrid, Complex[]> _rotations = [];
    private readonly double _ahead;
    private readonly double _delay;
    private readonly double _scale;

    public CarrierSpectrum(
        ICarrierOptions options, Constellation constellation, SignalGrid grid, Normalization normalization, bool onReflection)
    {
        bool bounded = onReflection != normalization.IsFocusing, compresses = bounded && options.Barrier == BarrierHandling.Compress;
        (_bank, _map) = (new CarrierBank(options.Layout, grid), new PowerMap(bounded, compresses));
        (OnReflection, _ahead) = (onReflection, normalization.Distance * options.Precompensation);

        // A burst on b/a has a tail to the left and none to the right, so it moves right as far as its dispersion leaves room.
        double spread = 4 * Xi.Last * Math.Max(Math.Abs(_ahead), Math.Abs(normalization.Distance - _ahead));
        _delay = onReflection ? Math.Max(0, 0.35 * (grid.Window - _bank.Duration) - spread) : 0;
        var search = new ScaleSearch(_bank, _map, constellation, options.Carriers);
        (_scale, MeanPower) = search.Find(options.Power, normalization.PowerScale.Watts / grid.Window);
    }

    /// <summary>Whether the carriers are on b/a, and not on b.</summary>
    public bool OnReflection { get; }

    /// <summary>The points at which the symbols are read.</summary>
    public XiGrid Xi => _bank.Xi;

    /// <summary>The mean power of the spectra, by the trace formula.</summary>
    public Power MeanPower { get; }

    /// <summary>b or b/a, and |ln|a|²|, at any points within the range of <see cref="Xi"/>.</summary>
    [MethodImpl(Simd.Hot)]
    public (Complex[] Values, double[] Levels) Write(ReadOnlySpan<Complex> symbols, XiGrid xi)
    {
        Complex[] values = _bank.Combine(symbols, xi), rotation = Rotation(xi);
        double[] levels = new double[values.Length];
        for (int n = 0; n < values.Length; n++)
        {
            double norm = _scale * _scale * values[n].Norm();
            levels[n] = _map.Level(norm);
            values[n] *= _scale * _map.Gain(norm, levels[n]) * rotation[n];
        }

        return (values, levels);
    }

    /// <summary>The symbols, from a and b at the points of <see cref="Xi"/>. For carriers on b, a may be empty.</summary>
    [MethodImpl(Simd.Hot)]
    public void Read(IReadOnlyList<Complex> a, IReadOnlyList<Complex> b, Span<Complex> symbols)
    {
        Complex[] carriers = new Complex[Xi.Count], rotation = Rotation(Xi);
        bool hasA = a.Count > 0;
        for (int n = 0; n < carriers.Length; n++)
        {
            Complex value = OnReflection ? b[n] / a[n] : b[n];
            double rest = OnReflection ? 1 / a[n].Norm() : hasA ? a[n].Norm() : 1 - value.Norm();
            carriers[n] = _map.InverseGain(value.Norm(), rest) / _scale * value * Complex.Conjugate(rotation[n]);
        }

        _bank.Separate(carriers, symbols);
    }

    /// <summary>The precompensation and the delay.</summary>
    private Complex[] Rotation(XiGrid xi) => _rotations.TryGetValue(xi, out Complex[]? rotation)
        ? rotation
        : _rotations[xi] =
            [.. Enumerable.Range(0, xi.Count).Select(n => Complex.FromPolarCoordinates(1, -2 * xi[n] * (2 * xi[n] * _ahead + _delay)))];
}
