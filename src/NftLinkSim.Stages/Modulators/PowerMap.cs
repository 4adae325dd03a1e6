using System.Runtime.CompilerServices;

namespace NftLinkSim.Stages;

/// <summary>
/// How the sum of carriers u becomes the spectrum v, which is b or b/a, and what energy that has: (1/π)∫L dξ, with the level
/// L = |ln|a|²|. One of the two is bounded by |v| &lt; 1, b when focusing and b/a when defocusing, and has L = −ln(1 − |v|²). The other
/// has L = ln(1 + |v|²). The map is a real gain that depends on |u|² alone.
/// </summary>
/// <param name="IsBounded">Whether |v| must stay below 1.</param>
/// <param name="Compresses">Whether v = √(1 − e^(−|u|²))·u/|u|, whose level is |u|², and not v = u.</param>
internal readonly record struct PowerMap(bool IsBounded, bool Compresses)
{
    /// <summary>
    /// The highest level that compression gives: a peak of |u|² above the knee is bent smoothly towards it. At the knee |a| is 0.007,
    /// so that even faint noise hides how much higher a peak was.
    /// </summary>
    public const double Ceiling = 20;

    private const double Knee = 10;

    /// <summary>L, from |u|².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Level(double norm) =>
        Compresses ? norm <= Knee ? norm : Knee + (Ceiling - Knee) * Math.Tanh((norm - Knee) / (Ceiling - Knee))
        : norm < 1e-8 ? norm
        : !IsBounded ? Math.Log(1 + norm)
        : norm < 1 ? -Math.Log(1 - norm)
        : Ceiling;

    /// <summary>v/u, from |u|² and its level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gain(double norm, double level) => IsBounded && norm > 1e-8 ? Math.Sqrt((1 - Math.Exp(-level)) / norm) : 1;

    /// <summary>u/v, from |v|² and 1 − |v|². Near the barrier, a gives the second far better than a subtraction does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double InverseGain(double norm, double rest) =>
        Compresses && norm > 1e-8 ? Math.Sqrt((rest > 0 ? Math.Min(Math.Log(1 + norm / rest), Ceiling) : Ceiling) / norm) : 1;
}
