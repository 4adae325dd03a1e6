using System.Numerics;
using NftLinkSim.Transforms;

namespace NftLinkSim.Metrics;

/// <summary>Sums over symbols sent as s and received as r = s + e: Σ|s|², Σ|r|², Σ|e|² and the two parts of Σe·s*.</summary>
internal readonly record struct ErrorVector(double Sent, double Received, double Error, double Cross, double CrossIm)
{
    /// <summary>
    /// The EVM 10·log₁₀(Σ|g·r − s|²/Σ|s|²), where g scales the received symbols to the rms of those sent. Null if either has no
    /// power, or if there is no error at all. Writing g·r − s = g·e + (g − 1)·s keeps the digits of a very small error.
    /// </summary>
    public double? Decibels
    {
        get
        {
            double g = Math.Sqrt(Sent / Received);
            double decibels = 10 * Math.Log10((g * g * Error + 2 * g * (g - 1) * Cross + (g - 1) * (g - 1) * Sent) / Sent);
            return double.IsFinite(decibels) ? decibels : null;
        }
    }

    /// <summary>
    /// The SNR of r = g·s + noise in dB, with g fitted to N symbols: ((N − 2)·|g|²Σ|s|²/Σ|r − g·s|² − 1)/N, which has no bias in
    /// Gaussian noise. Null if that is not positive, or if the fit leaves no more than rounding.
    /// </summary>
    public double? SnrDecibels(long symbols)
    {
        double residual = Error - (Cross * Cross + CrossIm * CrossIm) / Sent;
        double signal = ((Sent + Cross) * (Sent + Cross) + CrossIm * CrossIm) / Sent;
        double decibels = 10 * Math.Log10(((symbols - 2) * signal / residual - 1) / symbols);
        return residual > 1e-12 * Error && double.IsFinite(decibels) ? decibels : null;
    }

    /// <summary>The squared EVM as a ratio; 0 where it has no value.</summary>
    public double Ratio => Decibels is { } evm ? Math.Pow(10, evm / 10) : 0;

    /// <summary>The mean rotation of the symbols, in rad.</summary>
    public double Rotation => Math.Atan2(CrossIm, Sent + Cross);

    public static ErrorVector Of(Complex sent, Complex received)
    {
        Complex error = received - sent, cross = error * Complex.Conjugate(sent);
        return new(sent.Norm(), received.Norm(), error.Norm(), cross.Real, cross.Imaginary);
    }

    public static ErrorVector operator +(ErrorVector a, ErrorVector b) =>
        new(a.Sent + b.Sent, a.Received + b.Received, a.Error + b.Error, a.Cross + b.Cross, a.CrossIm + b.CrossIm);
}
