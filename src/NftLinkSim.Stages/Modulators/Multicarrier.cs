using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Symbols on carriers in the continuous spectrum, scaled so that the mean launch power is the one asked for. A strong burst is longer
/// than its window, and its tails are added to its neighbours.
/// </summary>
internal abstract class Multicarrier : INftModulator
{
    // The points of ξ are made up to this many times closer for a burst with long tails.
    private const int MaxRefinement = 16;

    // The user is warned if a frame misses its power by more than this, in dB, or has more than this share of its energy misplaced.
    private const double PowerLimit = 0.1;
    private const double UnresolvedLimit = 1e-2;

    private readonly CarrierSpectrum _spectrum;
    private readonly Dictionary<XiGrid, TailedInverse> _inverses = [];
    private readonly TimeGrid _window;
    private readonly Normalization _normalization;
    private readonly Power _power;

    protected Multicarrier(MulticarrierOptions options, SignalGrid grid, Normalization normalization, bool onReflection)
    {
        (Constellation, SymbolsPerBurst) = (Constellations.Create(options), options.Carriers);
        (_window, _normalization, _power) = (grid.BurstTimes(), normalization, options.Power);
        _spectrum = new CarrierSpectrum(options, Constellation, grid, normalization, onReflection);
        Request = new SpectrumRequest
        {
            Xi = [.. Enumerable.Range(0, _spectrum.Xi.Count).Select(n => _spectrum.Xi[n])],
            UsesReflection = onReflection,
        };
    }

    public Constellation Constellation { get; }

    public int SymbolsPerBurst { get; }

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        field.Re.Clear();
        field.Im.Clear();
        (double energy, double unresolved) = (0, 0);
        for (int index = 0; index < bursts.Count; index++)
        {
            (TailedBurst signal, bursts[index].Spectrum) = Synthesize(bursts[index].Symbols);
            PeriodicFrame.Add(field, index * _window.Count - signal.Lead, _normalization.LaunchAmplitude, signal.Samples);
            bursts[index].Overhang = Overhang(signal);
            energy += signal.Energy;
            unresolved += signal.Unresolved / bursts.Count;
        }

        // The frame is compared with its own symbols, whose energy varies from frame to frame.
        double meant = energy * Math.Pow(_normalization.LaunchAmplitude, 2) / (_window.Step * field.Length);
        double miss = 10 * Math.Log10(field.MeanPower().Watts / meant) + _spectrum.MeanPower.Dbm - _power.Dbm;
        const string Remedy = "Lower modulator.power, or spread it over a wider band with more carriers and more samples.";
        if (!(Math.Abs(miss) <= PowerLimit))
        {
            context.Warn("launch-power", $"A frame was launched {Text.Of(Math.Abs(miss), 2)} dB {(miss > 0 ? "above" : "below")} the "
                + $"power asked for, because its bursts are too strong to be made in full or their tails overlap. {Remedy}");
        }
        else if (unresolved > UnresolvedLimit)
        {
            context.Warn("burst-too-strong", $"Bursts this strong have tails too long to compute, so they are distorted. {Remedy}");
        }
    }

    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        _spectrum.Read(spectrum.A, spectrum.B, burst.Symbols);
        burst.Decide(Constellation);
    }

    /// <summary>Takes closer and closer points of ξ, until they can describe the burst's tails.</summary>
    private (TailedBurst Signal, BurstSpectrum Spectrum) Synthesize(ReadOnlySpan<Complex> symbols)
    {
        XiGrid read = _spectrum.Xi;
        for (int refinement = 1; ; refinement *= 2)
        {
            var xi = new XiGrid(read.First, read.Last, (read.Count - 1) * refinement + 1);
            if (!_inverses.TryGetValue(xi, out TailedInverse? inverse))
            {
                _inverses[xi] = inverse = new TailedInverse(_window, xi, _normalization.Medium());
            }

            (Complex[] values, double[] levels) = _spectrum.Write(symbols, xi);
            bool last = refinement == MaxRefinement || 2 * xi.Count > TimeGrid.MaxCount;
            if (inverse.Synthesize(values, _spectrum.OnReflection, levels, insist: last) is { } signal)
            {
                Complex[] sent = Every(refinement, values), a = _spectrum.OnReflection ? Every(refinement, signal.A) : [];
                return (signal, new() { Xi = Request.Xi, A = a, B = _spectrum.OnReflection ? [.. sent.Zip(a, Complex.Multiply)] : sent });
            }
        }

        static Complex[] Every(int stride, Complex[] values) => stride == 1 ? values : [.. values.Where((_, n) => n % stride == 0)];
    }

    [MethodImpl(Simd.Hot)]
    private double Overhang(TailedBurst signal)
    {
        double outside = 0, whole = 0;
        for (int n = 0; n < signal.Samples.Length; n++)
        {
            double power = signal.Samples[n].Norm();
            (outside, whole) = (outside + (n < signal.Lead || n >= signal.Lead + _window.Count ? power : 0), whole + power);
        }

        return whole > 0 ? outside / whole : 0;
    }
}
