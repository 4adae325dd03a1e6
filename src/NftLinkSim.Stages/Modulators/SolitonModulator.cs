using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("soliton", "Multi-solitons with fixed eigenvalues, and a symbol on each norming constant.", TwoPolarizations = true)]
internal sealed class SolitonModulator : INftModulator
{
    private readonly SolitonSpectrum _spectrum;
    private readonly SolitonSynthesis _synthesis;
    private readonly double _amplitude;

    public SolitonModulator(SolitonOptions options, SignalGrid grid, Link link, Normalization normalization)
    {
        _spectrum = new SolitonSpectrum(options, grid.Polarizations);
        SymbolsPerBurst = grid.Polarizations * options.Eigenvalues.Count;
        Groups = BurstLayout.Groups(grid, Constellation, options.Eigenvalues.Count);
        _synthesis = new SolitonSynthesis(_spectrum, grid, options.Method);
        _synthesis.RequireFit(link, normalization);
        _amplitude = normalization.LaunchAmplitude;
        Request = new SpectrumRequest { Eigenvalues = options.Eigenvalues, NeedsNormingConstants = true };
    }

    public Constellation Constellation => _spectrum.Constellation;

    public int SymbolsPerBurst { get; }

    public IReadOnlyList<SymbolGroup> Groups { get; }

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        for (int index = 0; index < bursts.Count; index++)
        {
            Complex[] constants = _spectrum.Write(bursts[index].Symbols);
            foreach (NftWarning warning in _synthesis.Synthesize(constants))
            {
                context.Warn("inverse-nft", warning.Message);
            }

            for (int p = 0; p < field.Grid.Polarizations; p++)
            {
                field.Polarization(p).WriteBurst(index, _amplitude, _synthesis.Samples[p]);
            }

            bursts[index].Spectrum = new BurstSpectrum { Lines = _spectrum.Lines(constants) };
        }
    }

    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        _spectrum.Read(spectrum.Lines, burst.Symbols);
        burst.Decide(Constellation);
    }
}
