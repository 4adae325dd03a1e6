using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Symbols on carriers in the continuous spectrum, scaled so that the mean launch power is the one asked for.</summary>
internal abstract class Multicarrier : INftModulator
{
    // A strong spectrum rings beyond the window. Above this EVM of bursts read straight back, the user is warned.
    private const double QuietEvm = -40;

    private readonly bool _onReflection;
    private readonly CarrierBank _bank;
    private readonly PowerMap _map;
    private readonly InverseNft _inverse;
    private readonly ForwardNft _forward;
    private readonly Complex[] _precompensation;
    private readonly Complex[] _samples;
    private readonly double _amplitude;
    private readonly double _scale;
    private readonly double _floor;

    protected Multicarrier(MulticarrierOptions options, SignalGrid grid, Normalization normalization, bool onReflection)
    {
        bool bounded = onReflection != normalization.IsFocusing;
        (_onReflection, _amplitude, _samples) = (onReflection, normalization.LaunchAmplitude, new Complex[grid.SamplesPerBurst]);
        (_bank, _map) = (new CarrierBank(options, grid), new PowerMap(bounded, bounded && options.Barrier == BarrierHandling.Compress));
        _inverse = new InverseNft(grid.BurstTimes()) { Medium = normalization.Medium() };
        _forward = new ForwardNft(_inverse.Grid) { Medium = _inverse.Medium };
        (Constellation, SymbolsPerBurst) = (Constellations.Parse(options.Constellation), options.Carriers);
        Request = new SpectrumRequest { Xi = [.. Enumerable.Range(0, _bank.Xi.Count).Select(n => _bank.Xi[n])] };

        // A burst on b/a has a tail to the left and none to the right, so it moves right as far as its dispersion leaves room.
        (double guard, double ahead) = (grid.Window - _bank.Duration, normalization.Distance * options.Precompensation);
        double spread = 4 * _bank.Xi.Last * Math.Max(Math.Abs(ahead), Math.Abs(normalization.Distance - ahead));
        double delay = onReflection ? Math.Max(0, 0.35 * guard - spread) : 0;
        _precompensation = [.. Request.Xi.Select(xi => Complex.FromPolarCoordinates(1, -4 * xi * xi * ahead - 2 * xi * delay))];
        var search = new ScaleSearch(_bank, _map, Constellation, SymbolsPerBurst, BackToBack);
        (_scale, _floor) = search.Find(options.Power, normalization.PowerScale.Watts / grid.Window);
    }

    public Constellation Constellation { get; }

    public int SymbolsPerBurst { get; }

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        if (_floor > QuietEvm)
        {
            context.Warn("burst-cut", $"The window cuts the bursts, so that even back to back the EVM is about {Text.Of(_floor)} dB. "
                + "Lower the power, or lengthen the window and the guard interval.");
        }

        for (int index = 0; index < bursts.Count; index++)
        {
            Complex[] carriers = _bank.Combine(bursts[index].Symbols), spectrum;
            double scale = _scale;
            while (!TrySynthesize(carriers, scale, out spectrum))
            {
                scale *= 0.95;
                context.Warn("barrier",
                    "A burst with an unusually high peak reached the barrier, and was sent weaker than the others. Lower the power.");
            }

            field.WriteBurst(index, _amplitude, _samples);
            bursts[index].Spectrum = _onReflection ? WithMeasuredA(spectrum) : new BurstSpectrum { Xi = Request.Xi, B = spectrum };
        }
    }

    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        Read(spectrum.A, spectrum.B, _scale, burst.Symbols);
        burst.Decide(Constellation);
    }

    [MethodImpl(Simd.Hot)]
    private void Read(IReadOnlyList<Complex> a, IReadOnlyList<Complex> b, double scale, Span<Complex> symbols)
    {
        var carriers = new Complex[_precompensation.Length];
        for (int n = 0; n < carriers.Length; n++)
        {
            carriers[n] = _map.ToCarriers((_onReflection ? b[n] / a[n] : b[n]) * Complex.Conjugate(_precompensation[n])) / scale;
        }

        _bank.Separate(carriers, symbols);
    }

    /// <summary>The EVM in dB of bursts that are made and read straight back; infinite if one cannot be made.</summary>
    private double BackToBack(Complex[][] bursts, double scale)
    {
        double error = 0;
        var received = new Complex[SymbolsPerBurst];
        foreach (Complex[] symbols in bursts)
        {
            if (!TrySynthesize(_bank.Combine(symbols), scale, out _))
            {
                return double.PositiveInfinity;
            }

            ContinuousSpectrum spectrum = _forward.Continuous(_samples, _bank.Xi);
            Read(spectrum.A, spectrum.B, scale, received);
            error += received.Zip(symbols, Complex.Subtract).Average(Complexes.Norm);
        }

        return 10 * Math.Log10(error / bursts.Length);
    }

    /// <summary>a and b of the burst just made. Only their quotient was prescribed.</summary>
    private BurstSpectrum WithMeasuredA(Complex[] reflection)
    {
        IReadOnlyList<Complex> a = _forward.Continuous(_samples, _bank.Xi).A;
        return new BurstSpectrum { Xi = Request.Xi, A = a, B = [.. reflection.Zip(a, Complex.Multiply)] };
    }

    /// <summary>Writes the samples, unless the spectrum crosses the barrier once it is cut to the window.</summary>
    [MethodImpl(Simd.Hot)]
    private bool TrySynthesize(Complex[] carriers, double scale, out Complex[] spectrum)
    {
        spectrum = new Complex[carriers.Length];
        for (int n = 0; n < carriers.Length; n++)
        {
            spectrum[n] = _map.ToSpectrum(scale * carriers[n]) * _precompensation[n];
        }

        try
        {
            ContinuousPart part =
                _onReflection ? ContinuousPart.FromReflection(_bank.Xi, spectrum) : ContinuousPart.FromB(_bank.Xi, spectrum);
            _inverse.Synthesize(default, part, _samples);
            return true;
        }
        catch (ArgumentException error) when (error.ParamName == "continuous" && scale > 1e-3 * _scale)
        {
            return false;
        }
    }
}
