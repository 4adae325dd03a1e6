namespace NftLinkSim.Stages;

/// <summary>How Raman gain is spread along a fibre.</summary>
public enum RamanPump
{
    /// <summary>The same gain everywhere.</summary>
    Ideal,

    /// <summary>A pump that enters at the fibre's end.</summary>
    Backward,

    /// <summary>A pump that enters with the signal.</summary>
    Forward,

    /// <summary>Equal pumps at both ends.</summary>
    Bidirectional,
}
