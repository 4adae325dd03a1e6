using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>Symbols on carriers in the continuous spectrum, scaled so that the mean launch power is the one asked for.</summary>
internal abstract class Multicarrier : INftModulator
{
    private readonly CarrierSpectrum _spectrum;
    private readonly RadiationSynthesis _synthesis;

    protected Multicarrier(MulticarrierOptions options, SignalGrid grid, Normalization normalization, bool onReflection)
    {
        (Constellation, SymbolsPerBurst) = (Constellations.Create(options), grid.Polarizations * options.Carriers);
        Groups = BurstLayout.Groups(grid, Constellation, options.Carriers);
        _spectrum = new CarrierSpectrum(options, Constellation, grid, normalization, onReflection);
        _synthesis = new RadiationSynthesis(_spectrum, options.Power, "modulator.power", grid, normalization);
        Request = new SpectrumRequest { Xi = _synthesis.Xi, UsesReflection = onReflection };
    }

    public Constellation Constellation { get; }

    public int SymbolsPerBurst { get; }

    public IReadOnlyList<SymbolGroup> Groups { get; }

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context) => _synthesis.Write(bursts, field, context);

    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        _spectrum.Read(spectrum, burst.Symbols);
        burst.Decide(Constellation);
    }
}
