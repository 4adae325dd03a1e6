namespace NftLinkSim.Abstractions;

/// <summary>A channel stage that does only what its sections say, and adds white noise. A link of these can be predicted.</summary>
internal interface IPlainStage
{
    /// <summary>The density of the noise that it adds, at its output, in W/Hz in each polarisation.</summary>
    double NoiseDensity { get; }
}
