using System.Numerics;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>What the equaliser needs to split and invert a <see cref="Jones"/> matrix.</summary>
internal static class JonesAlgebra
{
    public static Jones Plus(this Jones a, Jones b) => new(a.XX + b.XX, a.XY + b.XY, a.YX + b.YX, a.YY + b.YY);

    public static double SquaredNorm(this Jones m) => m.XX.Norm() + m.XY.Norm() + m.YX.Norm() + m.YY.Norm();

    public static Jones Inverted(this Jones m) => 1 / (m.XX * m.YY - m.XY * m.YX) * new Jones(m.YY, -m.XY, -m.YX, m.XX);

    /// <summary>The unitary factor of the polar decomposition: the nearest matrix that keeps the power.</summary>
    public static Jones NearestUnitary(this Jones m)
    {
        var cofactors = new Jones(Complex.Conjugate(m.YY), -Complex.Conjugate(m.YX), -Complex.Conjugate(m.XY), Complex.Conjugate(m.XX));
        Jones sum = m.Plus(Complex.FromPolarCoordinates(1, (m.XX * m.YY - m.XY * m.YX).Phase) * cofactors);
        return sum.SquaredNorm() > 0 ? Math.Sqrt(2 / sum.SquaredNorm()) * sum : Jones.Identity;
    }
}
