namespace NftLinkSim.Abstractions;

/// <summary>Constants that are exact in the SI.</summary>
public static class PhysicalConstants
{
    /// <summary>c, in m/s.</summary>
    public const double SpeedOfLight = 299_792_458;

    /// <summary>h, in J·s.</summary>
    public const double Planck = 6.626_070_15e-34;
}
