namespace NftLinkSim.Diagnostics;

/// <summary>When an effect is large enough to move a result.</summary>
internal static class Significance
{
    /// <summary>The change of the SNR or the EVM that counts, in dB.</summary>
    public const double Decibels = 0.1;

    /// <summary>A squared error 50 dB below the signal never counts. Without this floor, no link without noise could pass.</summary>
    public const double Floor = 1e-5;

    /// <summary>The squared error that would move a squared EVM by <see cref="Decibels"/>.</summary>
    public static double Limit(double squaredEvm) => Math.Max(Floor, (Math.Pow(10, Decibels / 10) - 1) * squaredEvm);
}
