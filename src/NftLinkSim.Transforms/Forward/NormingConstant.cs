using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// b = e^Log·(X, Y), where (X, Y) is a unit vector: (1, 0) for one polarisation. The logarithm holds sizes that a double cannot.
/// </summary>
internal readonly record struct NormingConstant(Complex Log, Complex X, Complex Y)
{
    /// <summary>This moved away from a rougher value by a multiple of their difference, and the relative size of that difference.</summary>
    public (NormingConstant Value, double Difference) Extrapolate(NormingConstant rough, double multiple)
    {
        // A phase that both components share belongs to the logarithm. What is left is a turn of the polarisation.
        double phase = (X * Complex.Conjugate(rough.X) + Y * Complex.Conjugate(rough.Y)).Phase;
        Complex log = Principal(Log - rough.Log + new Complex(0, phase)), shared = Complex.FromPolarCoordinates(1, phase);
        Complex turnX = X - shared * rough.X, turnY = Y - shared * rough.Y;
        return (
            new(Log + multiple * log, X + multiple * turnX, Y + multiple * turnY), log.Magnitude + Math.Sqrt(turnX.Norm() + turnY.Norm()));
    }

    /// <summary>The components of b/e^logDivisor. A dark one stays 0 even if the other overflows.</summary>
    public (Complex X, Complex Y) Over(Complex logDivisor) => (Times(Log - logDivisor, X), Times(Log - logDivisor, Y));

    /// <summary>The same logarithm with its imaginary part between −π and π.</summary>
    public static Complex Principal(Complex logarithm) => new(logarithm.Real, Math.IEEERemainder(logarithm.Imaginary, Math.Tau));

    private static Complex Times(Complex log, Complex share) => share == 0 ? 0 : Complex.Exp(log + Complex.Log(share));
}
