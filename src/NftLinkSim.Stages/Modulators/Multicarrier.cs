using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("b-modulation", "Carriers on b(ξ), which keeps each burst short.")]
internal sealed class BModulation(BModulationOptions options, SignalGrid grid, Normalization normalization)
    : Multicarrier(options, grid, normalization, onReflection: false);

[Stage("reflection", "Carriers on the reflection coefficient b(ξ)/a(ξ): nonlinear frequency-division multiplexing.")]
internal sealed class ReflectionModulation(ReflectionOptions options, SignalGrid grid, Normalization normalization)
    : Multicarrier(options, grid, normalization, onReflection: true);

/// <summary>Symbols on carriers in the continuous spectrum, scaled so that the mean launch power is the one asked for.</summary>
internal abstract class Multicarrier : INftModulator
{
    // The nearest that |v| may come to its barrier: 1 − |v|² stays above this.
    private const double BarrierMargin = 1e-4;

    // A strong spectrum rings beyond the window. A power at which bursts lose this share of their energy is out of reach.
    private const double LostEnergyLimit = 0.01;

    private readonly bool _onReflection;
    private readonly CarrierBank _bank;
    private readonly PowerMap _map;
    private readonly InverseNft _inverse;
    private readonly Complex[] _precompensation;
    private readonly Complex[] _samples;
    private readonly double _amplitude;
    private readonly double _scale;

    protected Multicarrier(MulticarrierOptions options, SignalGrid grid, Normalization normalization, bool onReflection)
    {
        bool bounded = onReflection != normalization.IsFocusing;
        (_onReflection, _amplitude, _samples) = (onReflection, normalization.LaunchAmplitude, new Complex[grid.SamplesPerBurst]);
        (_bank, _map) = (new CarrierBank(options, grid), new PowerMap(bounded, bounded && options.Barrier == BarrierHandling.Compress));
        _inverse = new InverseNft(grid.BurstTimes()) { Medium = normalization.Medium() };
        (Constellation, SymbolsPerBurst) = (Constellations.Parse(options.Constellation), options.Carriers);
        Request = new SpectrumRequest { Xi = [.. Enumerable.Range(0, _bank.Xi.Count).Select(n => _bank.Xi[n])] };
        _precompensation = [.. Request.Xi.Select(xi => Complex.FromPolarCoordinates(1, -4 * xi * xi * normalization.Distance * options.Precompensation))];
        _scale = FindScale(options.Power, normalization.PowerScale.Watts / grid.Window);
    }

    public Constellation Constellation { get; }

    public int SymbolsPerBurst { get; }

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        for (int index = 0; index < bursts.Count; index++)
        {
            Complex[] carriers = _bank.Combine(bursts[index].Symbols), spectrum;
            double scale = _scale;
            while (!TrySynthesize(carriers, scale, out spectrum))
            {
                scale *= 0.95;
                context.Warn("barrier", "A burst with an unusually high peak reached the barrier, and was sent weaker than the others. Lower the power.");
            }

            field.WriteBurst(index, _amplitude, _samples);
            bursts[index].Spectrum = _onReflection ? Split(spectrum) : new BurstSpectrum { Xi = Request.Xi, B = spectrum };
        }
    }

    [MethodImpl(Simd.Hot)]
    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        var carriers = new Complex[_precompensation.Length];
        for (int n = 0; n < carriers.Length; n++)
        {
            Complex value = _onReflection ? spectrum.B[n] / spectrum.A[n] : spectrum.B[n];
            carriers[n] = _map.ToCarriers(value * Complex.Conjugate(_precompensation[n])) / _scale;
        }

        _bank.Separate(carriers, burst.Symbols);
        burst.Decide(Constellation);
    }

    /// <summary>a and b of the burst just made. Only their quotient was prescribed.</summary>
    private BurstSpectrum Split(Complex[] reflection)
    {
        IReadOnlyList<Complex> a = new ForwardNft(_inverse.Grid) { Medium = _inverse.Medium }.Continuous(_samples, _bank.Xi).A;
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
            ContinuousPart part = _onReflection ? ContinuousPart.FromReflection(_bank.Xi, spectrum) : ContinuousPart.FromB(_bank.Xi, spectrum);
            _inverse.Synthesize(default, part, _samples);
            return true;
        }
        catch (ArgumentException error) when (error.ParamName == "continuous" && scale > 1e-3 * _scale)
        {
            return false;
        }
    }

    /// <summary>The factor on the carriers that gives a mean power, from probe bursts and the trace formula.</summary>
    private double FindScale(Power power, double wattsPerEnergy)
    {
        Complex[][] probes = [.. ProbeBursts.Make(Constellation, SymbolsPerBurst, Math.Max(16, 1024 / SymbolsPerBurst)).Select(symbols => _bank.Combine(symbols))];
        double Energy(Complex[] probe, double scale) => probe.Sum(u => _map.Density(scale * scale * PowerMap.Norm(u))) * _bank.Xi.Step / Math.PI;
        double Dbm(double scale) => new Power(wattsPerEnergy * probes.Average(probe => Energy(probe, scale))).Dbm;

        Complex[] peakiest = probes.MaxBy(probe => probe.Max(PowerMap.Norm))!;
        bool Fits(double scale) => probes.Take(3).Append(peakiest).All(probe =>
            TrySynthesize(probe, scale, out _) && Math.Abs(_samples.MissingEnergy(_inverse.Grid, Energy(probe, scale))) < LostEnergyLimit);

        // Without compression no choice of symbols may reach the barrier.
        double peak = peakiest.Max(Complex.Abs);
        double limit = _map.Compresses ? Math.Sqrt(-Math.Log(BarrierMargin)) / peak
            : _map.IsBounded ? Math.Sqrt(1 - BarrierMargin) / (_bank.WorstPeak * Constellation.Points.Max(Complex.Abs))
            : 1 / (Math.Sqrt(BarrierMargin) * peak);
        bool belowLimit = Dbm(limit) > power.Dbm;
        double wanted = belowLimit ? Math.Exp(Brent.FindRoot(log => Dbm(Math.Exp(log)) - power.Dbm, Math.Log(limit) - 100, Math.Log(limit), 1e-6)) : limit;
        bool fits = Fits(wanted);
        if (belowLimit && fits)
        {
            return wanted;
        }

        if (!fits && !Fits(1e-3 * Math.Min(wanted, 1 / peak)))
        {
            throw new OptionException("/signal.window", $"The window does not hold a burst of {Text.Of(_bank.Duration)} T₀ with its precompensation.",
                "Lengthen the window and the guard interval, or precompensate less.");
        }

        double reachable = fits ? wanted : 1e-3 * Math.Min(wanted, 1 / peak);
        for (double tooMuch = wanted; tooMuch > 1.005 * reachable;)
        {
            double middle = Math.Sqrt(reachable * tooMuch);
            (reachable, tooMuch) = Fits(middle) ? (middle, tooMuch) : (reachable, middle);
        }

        throw new OptionException(
            "power",
            fits ? $"{Text.Of(power.Dbm)} dBm would take the spectrum too near the barrier |b| = 1." : $"At {Text.Of(power.Dbm)} dBm the bursts no longer fit the window or the samples.",
            $"The most that is reachable is {Text.Of(Math.Floor(10 * Dbm(reachable)) / 10, 4)} dBm."
            + (_map is { IsBounded: true, Compresses: false } ? " barrier: compress reaches further." : fits ? "" : " A longer guard interval reaches further."));
    }
}
