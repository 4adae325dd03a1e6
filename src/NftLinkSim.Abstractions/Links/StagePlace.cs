namespace NftLinkSim.Abstractions;

/// <summary>Where a channel stage stands. A channel stage may ask for it in its constructor.</summary>
public sealed record StagePlace
{
    /// <summary>The link in front of the stage.</summary>
    public Link Upstream { get; init; } = Link.Empty;

    /// <summary>The stage's path in the scenario, such as <c>channel.0.stages.1</c>.</summary>
    public string Path { get; init; } = "";
}
