namespace NftLinkSim.Catalog;

/// <summary>The numbers of the frames that are not scored.</summary>
internal static class FrameNumber
{
    public const long Pilot = -1;

    /// <summary>Training frames count down from here.</summary>
    public const long FirstTraining = -2;

    /// <summary>When something happened, for a message; null stands for before any frame.</summary>
    public static string Describe(long? frame) => frame switch
    {
        null => "while it was set up",
        Pilot => "on the pilot frame",
        < Pilot => $"on training frame {FirstTraining - frame}",
        _ => $"on frame {frame}",
    };
}
