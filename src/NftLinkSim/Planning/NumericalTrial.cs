using NftLinkSim.Catalog;

namespace NftLinkSim.Planning;

/// <summary>How a point that is run to test its numerical settings differs from its scenario.</summary>
/// <param name="Noise">Where the noise comes from.</param>
/// <param name="Adjust">A change to each channel stage, which also reaches those within groups.</param>
internal sealed record NumericalTrial(NoiseMode Noise, Func<PlacedStage, PlacedStage>? Adjust = null)
{
    public static NumericalTrial None { get; } = new(NoiseMode.ByFrame);
}
