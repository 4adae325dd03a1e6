namespace NftLinkSim.Results;

/// <summary>The values of the <c>tap</c> column: where on the link something was seen.</summary>
internal static class Tap
{
    public const string Launch = "launch";
    public const string Link = "link";
    public const string Receiver = "receiver";
}
