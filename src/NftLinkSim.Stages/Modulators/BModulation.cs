using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

[Stage("b-modulation", "Carriers on b(ξ), which keeps each burst short.", TwoPolarizations = true)]
internal sealed class BModulation(BModulationOptions options, SignalGrid grid, Normalization normalization)
    : Multicarrier(options, grid, normalization, onReflection: false);
