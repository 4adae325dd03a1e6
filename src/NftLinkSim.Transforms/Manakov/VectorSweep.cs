using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>The <see cref="Sweep"/> for two polarisations: it solves the focusing 3×3 problem directly, one λ in each lane.</summary>
internal readonly unsafe struct VectorSweep : ISweep
{
    /// <summary>The two-way sweep meets at the end of a block of this many impulses.</summary>
    private const int Block = 8;

    private readonly KickTrain _train;
    private readonly VectorCells _cells;

    public VectorSweep(Scratch scratch, KickTrain train) => (_train, _cells) = (train, new VectorCells(scratch, train.Kicks, train.KicksY));

    public int Count => _train.Count;

    public double Step => _train.Step;

    public double LogNorm() => KickTrain.LogNorm(_train.Kicks, _train.KicksY);

    public Complex LogFactor(Complex lambda) => _train.LogFactor(lambda);

    public Split Coefficients(Scratch scratch) => _train.ToPolynomials(scratch).A;

    [MethodImpl(Simd.Hot)]
    public void Evaluate(ReadOnlySpan<Complex> lambdas, Span<Complex> values, Span<Complex> slopes)
    {
        using var scratch = Scratch.Open();
        Split w = Sweep.Shifts(scratch, lambdas, Step), a = scratch.Take(w.Length), logSlope = scratch.Take(w.Length);
        Simd.For(w.Length, new OneWay(_cells, w, a, logSlope));
        for (int k = 0; k < lambdas.Length; k++)
        {
            (values[k], slopes[k]) = (a[k], logSlope[k] * new Complex(0, 2 * Step));
        }
    }

    /// <summary>
    /// At a root, the solution φ from the left is b₁ψ₁ + b₂ψ₂, where ψ₁ and ψ₂ are the solutions that vanish on the right. This is solved
    /// by least squares where ‖φ‖·‖ψ₁ × ψ₂‖ is largest, which is inside the soliton. That product is also the gain.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void NormingConstants(ReadOnlySpan<Complex> roots, Span<NormingConstant> constants, Span<double> gains)
    {
        using var scratch = Scratch.Open();
        Split w = Sweep.Shifts(scratch, roots, Step);
        int blocks = Count / Block, width = Simd.Width;
        double* path = scratch.TakeReal(18 * width * blocks), meetings = scratch.TakeReal(width);
        for (int first = 0; first < roots.Length; first += width)
        {
            Simd.For(width, new TwoWay(_cells, w.Slice(first, width), path, meetings));
            for (int k = first; k < Math.Min(first + width, roots.Length); k++)
            {
                int block = (int)meetings[k - first];
                (Complex x, Complex y, gains[k]) = LeastSquares(path + 18 * width * block + k - first, width);
                double size = double.Hypot(x.Magnitude, y.Magnitude), meeting = _train.Last - (Count - (block + 1) * Block) * Step;
                constants[k] = new(Math.Log(size) + new Complex(0, -2 * meeting) * roots[k] - LogFactor(roots[k]), x / size, y / size);
            }
        }
    }

    /// <summary>Solves φ = b₁ψ₁ + b₂ψ₂ in one lane by cross products. The normal equations would lose twice as many digits.</summary>
    private static (Complex X, Complex Y, double Gain) LeastSquares(double* lane, int width)
    {
        Span<ComplexLanes<Lanes64>> parts = stackalloc ComplexLanes<Lanes64>[9];
        for (int n = 0; n < parts.Length; n++)
        {
            parts[n] = ComplexLanes<Lanes64>.Load(lane + 2 * n * width, lane + (2 * n + 1) * width);
        }

        Column<Lanes64> left = new(parts[0], parts[1], parts[2]), one = new(parts[3], parts[4], parts[5]);
        Column<Lanes64> two = new(parts[6], parts[7], parts[8]), normal = Column<Lanes64>.Cross(one, two);
        double area = Lanes64.Sum(normal.Norm);
        return (Along(left, two), Along(one, left), Math.Sqrt(area * Lanes64.Sum(left.Norm)));

        Complex Along(Column<Lanes64> u, Column<Lanes64> v)
        {
            ComplexLanes<Lanes64> overlap = Column<Lanes64>.Dot(Column<Lanes64>.Cross(u, v), normal);
            return new Complex(Lanes64.Sum(overlap.Re), Lanes64.Sum(overlap.Im)) / area;
        }
    }

    /// <summary>A solution of the scattering problem at one time: its upper component, and the two lower ones.</summary>
    [method: MethodImpl(Simd.Inline)]
    private struct Column<T>(ComplexLanes<T> top, ComplexLanes<T> x, ComplexLanes<T> y)
        where T : unmanaged, ILanes<T>
    {
        public ComplexLanes<T> Top = top;
        public ComplexLanes<T> X = x;
        public ComplexLanes<T> Y = y;

        public readonly T Norm
        {
            [MethodImpl(Simd.Inline)]
            get => Top.Norm + X.Norm + Y.Norm;
        }

        [MethodImpl(Simd.Inline)]
        public static Column<T> Cross(in Column<T> u, in Column<T> v) =>
            new(u.X * v.Y - u.Y * v.X, u.Y * v.Top - u.Top * v.Y, u.Top * v.X - u.X * v.Top);

        /// <summary>Σ u·conj(v).</summary>
        public static ComplexLanes<T> Dot(in Column<T> u, in Column<T> v) =>
            ComplexLanes<T>.MulConj(u.Top, v.Top) + ComplexLanes<T>.MulConj(u.X, v.X) + ComplexLanes<T>.MulConj(u.Y, v.Y);
    }

    /// <summary>A, and its derivative by ln w.</summary>
    private readonly struct OneWay(VectorCells cells, Split shifts, Split values, Split slopes) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            VectorCells q = cells;
            for (nint k = start; k < end; k += T.Count)
            {
                ComplexLanes<T> w = shifts.Load<T>(k), a = ComplexLanes<T>.All(1, 0), x = default, y = default;
                ComplexLanes<T> da = default, dx = default, dy = default;
                for (nint n = 0; n < q.Count; n++)
                {
                    x *= w;
                    y *= w;
                    dx = ComplexLanes<T>.MulAdd(w, dx, x);
                    dy = ComplexLanes<T>.MulAdd(w, dy, y);
                    q.Turn(n, ref a, ref x, ref y);
                    q.Turn(n, ref da, ref dx, ref dy);
                }

                values.Store(k, a);
                slopes.Store(k, da);
            }
        }
    }

    /// <summary>For one vector of roots: φ, ψ₁ and ψ₂ at the end of each block, and the block at which they should meet.</summary>
    private readonly struct TwoWay(VectorCells cells, Split shifts, double* path, double* meetings) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            var columns = (Column<T>*)path;
            FromLeft(shifts.Load<T>(0), columns);
            FromRight(shifts.Load<T>(0), columns);
            T largest = default, meeting = default;
            for (nint block = 0; block < cells.Count / Block; block++)
            {
                T size = columns[3 * block].Norm * Column<T>.Cross(columns[3 * block + 1], columns[3 * block + 2]).Norm;
                meeting = T.IfLess(largest, size, T.All(block), meeting);
                largest = T.Max(largest, size);
            }

            T.Store(meetings, meeting);
        }

        [MethodImpl(Simd.Hot)]
        private void FromLeft<T>(ComplexLanes<T> w, Column<T>* columns)
            where T : unmanaged, ILanes<T>
        {
            VectorCells q = cells;
            ComplexLanes<T> top = ComplexLanes<T>.All(1, 0), x = default, y = default;
            for (nint block = 0; block < q.Count / Block; block++)
            {
                for (nint n = block * Block; n < (block + 1) * Block; n++)
                {
                    x *= w;
                    y *= w;
                    q.Turn(n, ref top, ref x, ref y);
                }

                columns[3 * block] = new(top, x, y);
            }
        }

        /// <summary>An impulse is undone by the same impulse, with the upper component's sign changed before and after.</summary>
        [MethodImpl(Simd.Hot)]
        private void FromRight<T>(ComplexLanes<T> w, Column<T>* columns)
            where T : unmanaged, ILanes<T>
        {
            VectorCells q = cells;
            ComplexLanes<T> top1 = default, x1 = ComplexLanes<T>.All(1, 0), y1 = default, top2 = default, x2 = default, y2 = x1;
            for (nint block = q.Count / Block - 1; block >= 0; block--)
            {
                columns[3 * block + 1] = new(new(-top1.Re, -top1.Im), x1, y1);
                columns[3 * block + 2] = new(new(-top2.Re, -top2.Im), x2, y2);
                for (nint n = (block + 1) * Block - 1; n >= block * Block; n--)
                {
                    q.Turn(n, ref top1, ref x1, ref y1);
                    q.Turn(n, ref top2, ref x2, ref y2);
                    top1 *= w;
                    top2 *= w;
                }
            }
        }
    }
}
