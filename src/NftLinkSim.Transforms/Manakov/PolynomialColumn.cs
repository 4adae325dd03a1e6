using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>A column (A, X, Y) of a 3×3 matrix of polynomials in w, as coefficients or as values. B is the vector (X, Y).</summary>
internal readonly struct PolynomialColumn(Split a, Split x, Split y)
{
    public readonly Split A = a;
    public readonly Split X = x;
    public readonly Split Y = y;

    public int Length => A.Length;

    public static PolynomialColumn Take(Scratch scratch, int length) =>
        new(scratch.Take(length), scratch.Take(length), scratch.Take(length));

    public PolynomialColumn Slice(int start, int length) => new(A.Slice(start, length), X.Slice(start, length), Y.Slice(start, length));

    /// <summary>Copies the values to the start of a column, and clears the rest of it.</summary>
    public void PadTo(PolynomialColumn destination)
    {
        A.PadTo(destination.A);
        X.PadTo(destination.X);
        Y.PadTo(destination.Y);
    }

    public void Forward()
    {
        BinaryFft.Forward(A);
        BinaryFft.Forward(X);
        BinaryFft.Forward(Y);
    }

    public void Inverse()
    {
        BinaryFft.Inverse(A);
        BinaryFft.Inverse(X);
        BinaryFft.Inverse(Y);
    }

    /// <summary>
    /// Multiplies A and B, which starts at <paramref name="offset"/>, by the matrix [[c, cQ], [−κcQᴴ, I − κc²QᴴQ/(1 + c)]] of the row
    /// Q = (qx, qy), with c = 1/√(1 + κ‖Q‖²). That of −Q undoes it. The count is rounded up to whole vectors.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void Rotate<T>(int offset, int count, Complex qx, Complex qy, double kappa)
        where T : unmanaged, ILanes<T>
    {
        (Split top, Split middle, Split bottom) = (A, X.Slice(offset), Y.Slice(offset));
        double secant = Math.Sqrt(1 + kappa * (qx.Norm() + qy.Norm()));
        (T cosine, T share, T gain) = (T.All(1 / secant), T.All(1 / (1 + secant)), T.All(-kappa / secant));
        ComplexLanes<T> rowX = ComplexLanes<T>.All(qx), rowY = ComplexLanes<T>.All(qy);
        ComplexLanes<T> backX = rowX.Conjugate * gain, backY = rowY.Conjugate * gain;
        for (nint n = 0; n < count; n += T.Count)
        {
            ComplexLanes<T> first = top.Load<T>(n), second = middle.Load<T>(n), third = bottom.Load<T>(n);
            ComplexLanes<T> along = ComplexLanes<T>.MulAdd(rowX, second, rowY * third);
            var mixed = new ComplexLanes<T>(T.MulAdd(along.Re, share, first.Re), T.MulAdd(along.Im, share, first.Im));
            top.Store(n, (first + along) * cosine);
            middle.Store(n, ComplexLanes<T>.MulAdd(backX, mixed, second));
            bottom.Store(n, ComplexLanes<T>.MulAdd(backY, mixed, third));
        }
    }
}
