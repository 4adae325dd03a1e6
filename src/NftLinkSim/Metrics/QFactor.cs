using MathNet.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Metrics;

internal static class QFactor
{
    /// <summary>20·log₁₀(√2·erfc⁻¹(2·BER)); null where that is not finite, at a BER of 0 and from ½ on.</summary>
    public static Decibels? Of(double ber) =>
        ber is > 0 and < 0.5 ? new Decibels(20 * Math.Log10(Math.Sqrt(2) * SpecialFunctions.ErfcInv(2 * ber))) : null;
}
