using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// How the sum of carriers u becomes the spectrum v, which is b or b/a, and what energy that has. One of the two is bounded by |v| &lt; 1,
/// b when focusing and b/a when defocusing, and has the energy −(1/π)∫ln(1 − |v|²)dξ; the other has (1/π)∫ln(1 + |v|²)dξ.
/// </summary>
/// <param name="IsBounded">Whether |v| must stay below 1.</param>
/// <param name="Compresses">Whether v = √(1 − e^(−|u|²))·u/|u|, whose energy is (1/π)∫|u|²dξ, and not v = u.</param>
internal readonly record struct PowerMap(bool IsBounded, bool Compresses)
{
    // 1 − |v|² is not trusted below this.
    private const double Floor = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex ToSpectrum(Complex u) =>
        Compresses && u.Norm() is > 1e-12 and double norm ? u * Math.Sqrt((1 - Math.Exp(-norm)) / norm) : u;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex ToCarriers(Complex v) =>
        Compresses && v.Norm() is > 1e-12 and double norm ? v * Math.Sqrt(-Math.Log(Math.Max(1 - norm, Floor)) / norm) : v;

    /// <summary>The integrand of the energy, from |u|².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Density(double norm) =>
        Compresses || norm < 1e-8 ? norm : IsBounded ? -Math.Log(Math.Max(1 - norm, Floor)) : Math.Log(1 + norm);
}
