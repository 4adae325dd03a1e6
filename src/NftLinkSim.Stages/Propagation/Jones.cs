using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>A 2×2 matrix that acts on the polarisation (x, y).</summary>
internal readonly record struct Jones(Complex XX, Complex XY, Complex YX, Complex YY)
{
    public static Jones Identity { get; } = new(1, 0, 0, 1);

    public static Jones operator *(Complex factor, Jones m) => new(factor * m.XX, factor * m.XY, factor * m.YX, factor * m.YY);

    /// <summary>A rotation that is uniform over all of them: a unit quaternion from four normal numbers.</summary>
    public static Jones RandomRotation(RandomSource random)
    {
        Complex a = new(random.NextGaussian(), random.NextGaussian()), b = new(random.NextGaussian(), random.NextGaussian());
        return 1 / double.Hypot(a.Magnitude, b.Magnitude) * new Jones(a, b, -Complex.Conjugate(b), Complex.Conjugate(a));
    }

    public (Complex X, Complex Y) Apply(Complex x, Complex y) => (XX * x + XY * y, YX * x + YY * y);
}
