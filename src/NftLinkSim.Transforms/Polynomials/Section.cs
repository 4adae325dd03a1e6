using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The transfer matrix of n samples of the discrete scattering problem. With w = z⁻¹ = e^(2iλh), one sample Q is
/// [[1, Qw], [−κ·conj Q, w]]/√(1 + κ|Q|²), and a product of n is [[A, −κwⁿB*], [B, wⁿA*]], where * conjugates on the unit circle.
/// So the first column, two polynomials of degree n − 1, is all that is stored: as values in the order of <see cref="BinaryFft"/>.
/// </summary>
internal readonly unsafe struct Section(Split a, Split b)
{
    /// <summary>The shortest section. It is multiplied out directly, and longer ones by FFT.</summary>
    public const int LeafLength = BinaryFft.MinLength;

    public readonly Split A = a;
    public readonly Split B = b;

    public int Length => A.Length;

    public static Section Take(Scratch scratch, int length) => new(scratch.Take(length), scratch.Take(length));

    /// <summary>(x, y) → (x + Q·y, y − κ·conj(Q)·x) on <paramref name="count"/> values, rounded up to whole vectors.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Rotate<T>(Split x, Split y, int count, double re, double im, double kappa)
        where T : unmanaged, ILanes<T>
    {
        ComplexLanes<T> upper = ComplexLanes<T>.All(re, im), lower = ComplexLanes<T>.All(-kappa * re, kappa * im);
        for (nint n = 0; n < count; n += T.Count)
        {
            ComplexLanes<T> first = x.Load<T>(n), second = y.Load<T>(n);
            x.Store(n, ComplexLanes<T>.MulAdd(upper, second, first));
            y.Store(n, ComplexLanes<T>.MulAdd(lower, first, second));
        }
    }

    /// <summary>From a polynomial's values on the first half of the grid, makes those on the second.</summary>
    /// <param name="values">The whole grid, of 2n points.</param>
    /// <param name="startsAtFirstPower">Whether the powers are w¹ … wⁿ, and not w⁰ … wⁿ⁻¹.</param>
    [MethodImpl(Simd.Hot)]
    public static void Extend(Split values, bool startsAtFirstPower = false)
    {
        Split upper = values.Slice(values.Length / 2);
        Pointwise.Scale(values, new Complex(1.0 / upper.Length, 0), upper);
        BinaryFft.Inverse(upper);
        if (startsAtFirstPower)
        {
            // wⁿ is +1 on the first half of the grid and −1 on the second.
            upper[0] = -upper[0];
        }

        BinaryFft.Forward(upper, block: 1);
    }

    public Section Slice(int start, int length) => new(A.Slice(start, length), B.Slice(start, length));

    /// <summary>Makes this the section of 2ᵐ samples Q, by a product tree in O(n log²n).</summary>
    [MethodImpl(Simd.Hot)]
    public void Build(Split samples, double kappa)
    {
        if (Length == LeafLength)
        {
            Simd.For(LeafLength, new Leaf(samples, kappa, this));
            BinaryFft.Forward(A);
            BinaryFft.Forward(B);
            return;
        }

        using var scratch = Scratch.Open();
        int half = Length / 2;
        Section later = Take(scratch, Length);
        Slice(0, half).Build(samples.Slice(0, half), kappa);
        later.Slice(0, half).Build(samples.Slice(half), kappa);
        Extend();
        later.Extend();
        Append(later, kappa);
    }

    /// <summary>From the values of a section of half the length, in the first half, makes its values on the whole grid.</summary>
    [MethodImpl(Simd.Hot)]
    public void Extend()
    {
        Extend(A);
        Extend(B);
    }

    /// <summary>Multiplies this from the left by the section that follows it in time. Both have been extended.</summary>
    [MethodImpl(Simd.Hot)]
    public void Append(Section later, double kappa)
    {
        // wⁿ is +1 on the first half of the grid and −1 on the second.
        int half = Length / 2;
        Simd.For(half, new Product(later.Slice(0, half), 1, kappa, Slice(0, half)));
        Simd.For(half, new Product(later.Slice(half, half), -1, kappa, Slice(half, half)));
    }

    /// <summary>Turns the values into the coefficients of w⁰ … wⁿ⁻¹.</summary>
    public void ToCoefficients()
    {
        foreach (Split values in (ReadOnlySpan<Split>)[A, B])
        {
            BinaryFft.Inverse(values);
            Pointwise.Scale(values, 1.0 / Length, values);
        }
    }

    /// <summary>A ← A₂A − κwⁿB₂*B, B ← B₂A + wⁿA₂*B.</summary>
    private readonly struct Product(Section later, double sign, double kappa, Section section) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            (Section left, Section right, T shift, T twist) = (later, section, T.All(sign), T.All(-kappa * sign));
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> a2 = left.A.Load<T>(n), b2 = left.B.Load<T>(n), a1 = right.A.Load<T>(n), b1 = right.B.Load<T>(n);
                right.A.Store(n, ComplexLanes<T>.MulAdd(a2, a1, ComplexLanes<T>.MulConj(b1, b2) * twist));
                right.B.Store(n, ComplexLanes<T>.MulAdd(b2, a1, ComplexLanes<T>.MulConj(b1, a2) * shift));
            }
        }
    }

    /// <summary>The coefficients of a leaf, one sample at a time. Multiplying B by w is moving its start one place down.</summary>
    private readonly struct Leaf(Split samples, double kappa, Section section) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            const int Room = LeafLength + Simd.MaxWidth;
            double* storage = stackalloc double[2 * Room];
            (Split a, Split b, Split q) = (section.A, new Split(storage, storage + Room, LeafLength), samples);
            a.Clear();
            a.Re[0] = 1;
            double norm = 1;
            for (int n = 0; n < LeafLength; n++)
            {
                Rotate<T>(a, b.Slice(LeafLength - 1 - n), n + 1, q.Re[n], q.Im[n], kappa);
                norm *= 1 + kappa * q.Norm(n);
            }

            Pointwise.Scale(a, 1 / Math.Sqrt(norm), a);
            Pointwise.Scale(b, 1 / Math.Sqrt(norm), section.B);
        }
    }
}
