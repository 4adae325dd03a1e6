using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("soliton", "Multi-solitons with fixed eigenvalues, and a symbol on each norming constant.")]
internal sealed class SolitonModulator : INftModulator
{
    // Links are run with bursts so tight that their tails are cut. Only a burst that loses this share of its energy is refused.
    private const double LostEnergyLimit = 1e-3;

    private readonly Complex[] _eigenvalues;
    private readonly double[] _magnitudes;
    private readonly Complex[] _samples;
    private readonly InverseNft _inverse;
    private readonly double _amplitude;

    public SolitonModulator(SolitonOptions options, SignalGrid grid, Link link, Normalization normalization)
    {
        EigenvalueAlphabet.RequireFocusing(link, normalization);
        EigenvalueAlphabet.RequireBandwidth(options.Eigenvalues, grid.BurstTimes(), "/signal.samples");
        (_eigenvalues, _samples, _amplitude) = ([.. options.Eigenvalues], new Complex[grid.SamplesPerBurst], normalization.LaunchAmplitude);
        _magnitudes = [.. _eigenvalues.Select((_, k) => Math.Exp(options.LogMagnitudes?[k] ?? 0))];
        _inverse = new InverseNft(grid.BurstTimes()) { Method = options.Method };
        Constellation = Constellations.Parse(options.Constellation);
        Request = new SpectrumRequest { Eigenvalues = options.Eigenvalues, NeedsNormingConstants = true };
        foreach (Complex[] symbols in ProbeBursts.Make(Constellation, SymbolsPerBurst, 4).Take(4))
        {
            EigenvalueAlphabet.RequireFit(Synthesize(NormingConstants(symbols)));
        }
    }

    public Constellation Constellation { get; }

    public int SymbolsPerBurst => _eigenvalues.Length;

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        for (int index = 0; index < bursts.Count; index++)
        {
            Complex[] constants = NormingConstants(bursts[index].Symbols);
            foreach (NftWarning warning in Synthesize(constants))
            {
                context.Warn("inverse-nft", warning.Message);
            }

            field.WriteBurst(index, _amplitude, _samples);
            bursts[index].Spectrum = new BurstSpectrum
            {
                Lines =
                    [.. constants.Select((b, k) => new SpectralLine { Eigenvalue = _eigenvalues[k], NormingConstant = b, Carrier = k })],
            };
        }
    }

    /// <summary>A lost eigenvalue gives the symbol 0, and its bits are decided from that like any others.</summary>
    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        burst.Symbols.Clear();
        foreach (SpectralLine line in spectrum.Lines)
        {
            if (line is { Carrier: int k, NormingConstant: { } b } && (b / _magnitudes[k]).Magnitude < 1e100)
            {
                burst.Symbols[k] = b / _magnitudes[k];
            }
        }

        burst.Decide(Constellation);
    }

    private Complex[] NormingConstants(ReadOnlySpan<Complex> symbols) =>
        [.. symbols.ToArray().Zip(_magnitudes, (s, magnitude) => s * magnitude)];

    /// <summary>Writes the samples, and returns the warnings that matter.</summary>
    private IReadOnlyList<NftWarning> Synthesize(Complex[] constants)
    {
        IReadOnlyList<NftWarning> warnings =
            _inverse.Synthesize(DiscretePart.FromNormingConstants(_eigenvalues, constants), default, _samples).Warnings;
        double Kept() => _samples.Sum(Complexes.Norm) * _inverse.Grid.Step / (4 * _eigenvalues.Sum(lambda => lambda.Imaginary));
        return warnings.Count > 0 && Math.Abs(1 - Kept()) < LostEnergyLimit
            ? [.. warnings.Where(warning => warning.Kind != NftWarningKind.WindowTooShort)]
            : warnings;
    }
}
