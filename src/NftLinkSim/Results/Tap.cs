namespace NftLinkSim.Results;

/// <summary>The values of the <c>tap</c> column: where on the link something was seen.</summary>
internal static class Tap
{
    /// <summary>The burst that is followed along the fibres lies within so many samples from the frame's start.</summary>
    public const int MaxShown = 1 << 18;

    public const string Launch = "launch";
    public const string Link = "link";
    public const string Receiver = "receiver";

    /// <summary>One burst as it enters a fibre.</summary>
    public const string FiberInput = "fiber-input";

    /// <summary>One burst within a fibre, or at its end.</summary>
    public const string Fiber = "fiber";

    /// <summary>All channels of WDM, just joined.</summary>
    public const string WdmLaunch = "wdm-launch";

    /// <summary>All channels of WDM, in front of the filter that drops one.</summary>
    public const string WdmReceiver = "wdm-receiver";

    /// <summary>Whether a tap's samples are those of the wide grid.</summary>
    public static bool IsWide(string tap) => tap is WdmLaunch or WdmReceiver;
}
