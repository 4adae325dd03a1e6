using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The 3×3 transfer matrix S of n samples of two polarisations, as values in the order of <see cref="BinaryFft"/>. One sample is the
/// matrix of <see cref="PolynomialColumn.Rotate"/> times diag(1, w, w), so the first column has the powers w⁰ … wⁿ⁻¹ and the others
/// w¹ … wⁿ. With J = diag(1, κ, κ), S⁻¹ = JSᴴJ on the unit circle, and det S = w²ⁿ. So two columns give the third, and only they
/// go through the FFT.
/// </summary>
internal readonly unsafe struct PeeledSection(PolynomialColumn first, PolynomialColumn second)
{
    public readonly PolynomialColumn First = first;
    public readonly PolynomialColumn Second = second;

    public int Length => First.Length;

    public static PeeledSection Take(Scratch scratch, int length) =>
        new(PolynomialColumn.Take(scratch, length), PolynomialColumn.Take(scratch, length));

    public PeeledSection Slice(int start, int length) => new(First.Slice(start, length), Second.Slice(start, length));

    /// <summary>Makes this the section of <see cref="Section.LeafLength"/> samples Q.</summary>
    public void BuildLeaf(Split x, Split y, double kappa)
    {
        Simd.For(Length, new Leaf(x, y, kappa, isSecond: false, First));
        Simd.For(Length, new Leaf(x, y, kappa, isSecond: true, Second));
        First.Forward();
        Second.Forward();
    }

    /// <summary>From the values of a section of half the length, in the first half, makes its values on the whole grid.</summary>
    [MethodImpl(Simd.Hot)]
    public void Extend()
    {
        Section.Extend(First.A);
        Section.Extend(First.X);
        Section.Extend(First.Y);
        Section.Extend(Second.A, startsAtFirstPower: true);
        Section.Extend(Second.X, startsAtFirstPower: true);
        Section.Extend(Second.Y, startsAtFirstPower: true);
    }

    /// <summary>The third column of a section that has been extended, so that its determinant is 1 on the grid.</summary>
    public PolynomialColumn Third(Scratch scratch, double kappa)
    {
        PolynomialColumn third = PolynomialColumn.Take(scratch, Length);
        Simd.For(Length, new Cofactors(this, kappa, third));
        return third;
    }

    /// <summary>v → Sv.</summary>
    public void Apply(PolynomialColumn third, PolynomialColumn values) => Simd.For(Length, new Product(this, third, values));

    /// <summary>v → S⁻¹v, divided by the length for the inverse FFT.</summary>
    public void Undo(PolynomialColumn third, double kappa, PolynomialColumn values) =>
        Simd.For(Length, new Quotient(this, third, kappa, values));

    /// <summary>The third column is κJ times the conjugate of the cross product of the other two.</summary>
    private readonly struct Cofactors(PeeledSection section, double kappa, PolynomialColumn third) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            (PolynomialColumn u, PolynomialColumn v, PolynomialColumn result) = (section.First, section.Second, third);
            T sign = T.All(kappa);
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> ua = u.A.Load<T>(n), ux = u.X.Load<T>(n), uy = u.Y.Load<T>(n);
                ComplexLanes<T> va = v.A.Load<T>(n), vx = v.X.Load<T>(n), vy = v.Y.Load<T>(n);
                result.A.Store(n, (ux * vy - uy * vx).Conjugate * sign);
                result.X.Store(n, (uy * va - ua * vy).Conjugate);
                result.Y.Store(n, (ua * vx - ux * va).Conjugate);
            }
        }
    }

    private readonly struct Product(PeeledSection section, PolynomialColumn third, PolynomialColumn values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            (PolynomialColumn u, PolynomialColumn v, PolynomialColumn w, PolynomialColumn column) =
                (section.First, section.Second, third, values);
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> a = column.A.Load<T>(n), x = column.X.Load<T>(n), y = column.Y.Load<T>(n);
                column.A.Store(n, ComplexLanes<T>.MulAdd(u.A.Load<T>(n), a, ComplexLanes<T>.MulAdd(v.A.Load<T>(n), x, w.A.Load<T>(n) * y)));
                column.X.Store(n, ComplexLanes<T>.MulAdd(u.X.Load<T>(n), a, ComplexLanes<T>.MulAdd(v.X.Load<T>(n), x, w.X.Load<T>(n) * y)));
                column.Y.Store(n, ComplexLanes<T>.MulAdd(u.Y.Load<T>(n), a, ComplexLanes<T>.MulAdd(v.Y.Load<T>(n), x, w.Y.Load<T>(n) * y)));
            }
        }
    }

    /// <summary>Each entry of JSᴴJv is the conjugate of a column of S times conj(Jv), with the sign of J.</summary>
    private readonly struct Quotient(PeeledSection section, PolynomialColumn third, double kappa, PolynomialColumn values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            (PolynomialColumn u, PolynomialColumn v, PolynomialColumn w, PolynomialColumn column) =
                (section.First, section.Second, third, values);
            (T scale, T signed) = (T.All(1.0 / column.Length), T.All(kappa / column.Length));
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> a = column.A.Load<T>(n).Conjugate * T.All(kappa);
                ComplexLanes<T> x = column.X.Load<T>(n).Conjugate, y = column.Y.Load<T>(n).Conjugate;
                column.A.Store(n, Dot(in u, n, a, x, y).Conjugate * signed);
                column.X.Store(n, Dot(in v, n, a, x, y).Conjugate * scale);
                column.Y.Store(n, Dot(in w, n, a, x, y).Conjugate * scale);
            }
        }

        [MethodImpl(Simd.Inline)]
        private static ComplexLanes<T> Dot<T>(in PolynomialColumn u, nint n, ComplexLanes<T> a, ComplexLanes<T> x, ComplexLanes<T> y)
            where T : unmanaged, ILanes<T> =>
            ComplexLanes<T>.MulAdd(u.A.Load<T>(n), a, ComplexLanes<T>.MulAdd(u.X.Load<T>(n), x, u.Y.Load<T>(n) * y));
    }

    /// <summary>The coefficients of a column, one sample at a time. Multiplying B by w is moving its start one place down.</summary>
    private readonly struct Leaf(Split x, Split y, double kappa, bool isSecond, PolynomialColumn column) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            const int Length = Section.LeafLength, Room = Length + Simd.MaxWidth;
            using var scratch = Scratch.Open();
            PolynomialColumn work = PolynomialColumn.Take(scratch, Room);
            work.Slice(0, 0).PadTo(work);
            *(isSecond ? work.X.Re + Length - 1 : work.A.Re) = 1;
            for (int n = 0; n < Length; n++)
            {
                work.Rotate<T>(Length - 1 - n, n + 1, x[n], y[n], kappa);
            }

            // The second column still lacks the w of the first sample. Its highest power wraps around to the lowest place.
            int shift = isSecond ? 1 : 0;
            work.Slice(0, Length - shift).PadTo(column.Slice(shift, Length - shift));
            work.Slice(Length - shift, shift).PadTo(column.Slice(0, shift));
        }
    }
}
