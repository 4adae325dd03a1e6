using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// <see cref="LayerPeeling"/> for two polarisations, in O(D log²D): the same recursion on halves, with 3×3 matrices. The very last
/// sample is the row Q = −κ·conj(B₀/A₀).
/// </summary>
internal static class VectorLayerPeeling
{
    /// <summary>Finds the last <c>x.Length</c> samples Q = (x, y), in time order, from at least as many coefficients.</summary>
    public static void Peel(PolynomialColumn column, double kappa, Split x, Split y)
    {
        using var scratch = Scratch.Open();
        int count = x.Length, length = BinaryFft.LengthFor(count);
        PolynomialColumn coefficients = PolynomialColumn.Take(scratch, length);
        Split paddedX = scratch.Take(length), paddedY = scratch.Take(length);
        column.Slice(0, count).PadTo(coefficients);
        Peel(coefficients, count, kappa, paddedX, paddedY, default);
        paddedX.Slice(length - count).CopyTo(x);
        paddedY.Slice(length - count).CopyTo(y);
    }

    /// <summary>Q → q, in place. The size changes as it does for one polarisation, and the direction stays.</summary>
    [MethodImpl(Simd.Hot)]
    public static void ToSamples(Split x, Split y, double step, double kappa)
    {
        using var scratch = Scratch.Open();
        Split before = Magnitudes.Of(scratch, x, y), after = scratch.Take(x.Length);
        before.CopyTo(after);
        Kick.ToSamples(after, step, kappa);
        Simd.For(x.Length, new Resize(before, after, 1 / step, x, y));
    }

    /// <param name="coefficients">2ᵐ coefficients; overwritten.</param>
    /// <param name="wanted">How many of the last samples are needed.</param>
    /// <param name="kappa">κ.</param>
    /// <param name="x">Receives the x component of the samples.</param>
    /// <param name="y">Receives their y component.</param>
    /// <param name="section">Receives their section, unless it is empty.</param>
    [MethodImpl(Simd.Hot)]
    private static void Peel(PolynomialColumn coefficients, int wanted, double kappa, Split x, Split y, PeeledSection section)
    {
        int length = coefficients.Length, half = length / 2;
        if (length == Section.LeafLength)
        {
            Simd.For(length, new Leaf(coefficients, kappa, x, y));
            if (section.Length > 0)
            {
                section.BuildLeaf(x, y, kappa);
            }

            return;
        }

        if (wanted <= half)
        {
            Peel(coefficients.Slice(0, half), wanted, kappa, x.Slice(half), y.Slice(half), default);
            return;
        }

        using var scratch = Scratch.Open();
        PeeledSection later = PeeledSection.Take(scratch, length);
        PolynomialColumn lower = PolynomialColumn.Take(scratch, half);
        coefficients.Slice(0, half).PadTo(lower);
        Peel(lower, half, kappa, x.Slice(half), y.Slice(half), later.Slice(0, half));
        later.Extend();
        PolynomialColumn third = later.Third(scratch, kappa);

        // The products wrap around the grid, but not into the half that is kept.
        coefficients.Forward();
        later.Undo(third, kappa, coefficients);
        coefficients.Inverse();
        Peel(coefficients.Slice(0, half), wanted - half, kappa, x, y, section.Length > 0 ? section.Slice(0, half) : default);
        if (section.Length > 0)
        {
            section.Extend();
            later.Apply(third, section.First);
            later.Apply(third, section.Second);
        }
    }

    /// <summary>One sample at a time. Dividing B by w is moving its start one place up.</summary>
    private readonly struct Leaf(PolynomialColumn coefficients, double kappa, Split x, Split y) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            const int Length = Section.LeafLength;
            using var scratch = Scratch.Open();
            (PolynomialColumn work, Split qx, Split qy) = (PolynomialColumn.Take(scratch, Length + Simd.MaxWidth), x, y);
            coefficients.PadTo(work);
            for (int n = 0; n < Length; n++)
            {
                Complex scale = work.A[0] * (kappa / work.A.Norm(0));
                Complex ratioX = scale * Complex.Conjugate(work.X[n]), ratioY = scale * Complex.Conjugate(work.Y[n]);
                (qx[Length - 1 - n], qy[Length - 1 - n]) = (-ratioX, -ratioY);
                work.Rotate<T>(n, Length - n, ratioX, ratioY, kappa);
            }
        }
    }

    /// <summary>Multiplies x and y by after/before, or by the limit of that where both are all but 0.</summary>
    private readonly struct Resize(Split before, Split after, double limit, Split x, Split y) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            for (nint n = start; n < end; n += T.Count)
            {
                T size = before.Load<T>(n).Re, factor = T.IfLess(size, T.All(1e-100), T.All(limit), after.Load<T>(n).Re / size);
                x.Store(n, x.Load<T>(n) * factor);
                y.Store(n, y.Load<T>(n) * factor);
            }
        }
    }
}
