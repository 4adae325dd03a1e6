using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// The first symbols of each polarisation go on norming constants, and the rest on b(ξ). Solitons change only the phase of a(ξ), so each
/// part is read as if it were alone, and their energies add.
/// </summary>
[Stage("joint", "Symbols on the norming constants of solitons and on carriers of b(ξ), in the same burst.", TwoPolarizations = true)]
internal sealed class JointModulator : INftModulator
{
    private readonly SolitonSpectrum _solitons;
    private readonly CarrierSpectrum _carriers;
    private readonly RadiationSynthesis _synthesis;

    public JointModulator(JointOptions options, SignalGrid grid, Link link, Normalization normalization)
    {
        _solitons = new SolitonSpectrum(options.Discrete, grid.Polarizations);
        Constellation continuous = Constellations.Create(options.Continuous);
        string block = "discrete";
        try
        {
            new SolitonSynthesis(_solitons, grid, SolitonMethod.Darboux).RequireFit(link, normalization);
            block = "continuous";
            _carriers = new CarrierSpectrum(options.Continuous, continuous, grid, normalization, onReflection: false);
        }
        catch (OptionException error) when (error.Problem is { Key: not (['/', ..] or "type") } problem)
        {
            throw new OptionException($"{block}.{problem.Key}", problem.Problem, problem.Remedy);
        }

        _synthesis = new RadiationSynthesis(_carriers, options.Continuous.Power, "modulator.continuous.power", grid, normalization);
        Groups = BurstLayout.Groups(
            grid,
            new SymbolGroup { Name = "discrete", Constellation = _solitons.Constellation, Count = _solitons.Eigenvalues.Length },
            new SymbolGroup { Name = "continuous", Constellation = continuous, Count = options.Continuous.Carriers });
        SymbolsPerBurst = Groups.Sum(group => group.Count);
        Request = new SpectrumRequest { Eigenvalues = _solitons.Eigenvalues, NeedsNormingConstants = true, Xi = _synthesis.Xi };
    }

    public Constellation Constellation => Groups[0].Constellation;

    public int SymbolsPerBurst { get; }

    public IReadOnlyList<SymbolGroup> Groups { get; }

    public SpectrumRequest Request { get; }

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context) =>
        _synthesis.Write(bursts, field, context, _solitons);

    public void Demodulate(BurstSpectrum spectrum, Burst burst)
    {
        _solitons.Read(spectrum.Lines, burst.Symbols);
        _carriers.Read(spectrum, burst.Symbols);
        burst.DecideGroups(Groups);
    }
}
