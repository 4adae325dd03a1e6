using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The Blaschke product ∏(|wₖ|/wₖ)(wₖ − w)/(1 − conj(wₖ)·w) at the L points w = e^(−2πin/L), for roots wₖ = e^(2iλₖh).
/// On the circle it is a constant times w^K·e^(−2i·arg F), with F = ∏(1 − conj(wₖ)·w).
/// </summary>
/// <remarks>
/// The circle is cut into about √L arcs. On each, the roots nearby are multiplied out at every point. The phase of all others is smooth
/// there, and is interpolated from a few Chebyshev nodes. That costs O(K√L + L), against O(KL) for the plain product.
/// </remarks>
internal sealed unsafe class BlaschkeProduct
{
    // A root three half-arcs from an arc's centre leaves an interpolation error of (3 + √8)^−24 < 1e-18.
    private const int Nodes = 24;
    private const double Reach = 3;

    private readonly int _length;
    private readonly int _arc;
    private readonly SplitArray _circle;
    private readonly SplitArray _nodes;
    private readonly double[] _weights;

    public BlaschkeProduct(int length)
    {
        _length = length;
        _arc = Math.Min(length, 2 << (BitOperations.Log2((uint)length) / 2));
        (_circle, _nodes, _weights) = (new SplitArray(length), new SplitArray(length / _arc * Nodes), new double[_arc * Nodes]);
        (Split circle, Split nodes) = (_circle.View, _nodes.View);
        double[] places = [.. Enumerable.Range(0, Nodes).Select(j => (_arc - 1 + _arc * double.CosPi((j + 0.5) / Nodes)) / 2)];
        for (int n = 0; n < length; n++)
        {
            circle[n] = Twiddles.Root((double)n / length);
        }

        for (int n = 0; n < nodes.Length; n++)
        {
            nodes[n] = Twiddles.Root((n / Nodes * _arc + places[n % Nodes]) / length);
        }

        for (int n = 0; n < _arc; n++)
        {
            // The barycentric form of the Lagrange polynomials.
            double[] terms = [.. places.Select((place, j) => (j % 2 == 0 ? 1 : -1) * double.SinPi((j + 0.5) / Nodes) / (n - place))];
            double sum = terms.Sum();
            for (int j = 0; j < Nodes; j++)
            {
                _weights[j * _arc + n] = terms[j] / sum;
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    public void Evaluate(ReadOnlySpan<Complex> eigenvalues, double step, Split values)
    {
        using var scratch = Scratch.Open();
        int count = eigenvalues.Length;
        Split poles = scratch.Take(count), sorted = scratch.Take(count), atNodes = scratch.Take(Nodes);
        double* phases = scratch.TakeReal(Nodes), turns = scratch.TakeReal(Math.Max(Nodes, _arc));
        Complex constant = Complex.One;
        for (int k = 0; k < count; k++)
        {
            poles[k] = Complex.Conjugate(Complex.Exp(new Complex(0, 2 * step) * eigenvalues[k]));
            constant *= -Complex.FromPolarCoordinates(1, -2 * step * eigenvalues[k].Real);
        }

        double reach = Reach * Math.PI * _arc / _length;
        for (int start = 0; start < _length; start += _arc)
        {
            // The near roots go to the front of the list, and the far ones to its back.
            Complex centre = Twiddles.Root((start + (_arc - 1) / 2.0) / _length);
            int near = 0;
            for (int k = 0; k < count; k++)
            {
                Complex gap = 1 - poles[k] * centre;
                sorted[gap.Norm() < reach * reach ? near++ : count - 1 - (k - near)] = poles[k];
            }

            Simd.For(Nodes, new Factors(sorted.Slice(near), _nodes.View.Slice(start / _arc * Nodes), atNodes, turns));
            for (int j = 0; j < Nodes; j++)
            {
                phases[j] = Math.Atan2(atNodes.Im[j], atNodes.Re[j]) + Math.Tau * (turns[j] - turns[0]);
            }

            Split arc = values.Slice(start, _arc), circle = _circle.View;
            Simd.For(_arc, new Factors(sorted.Slice(0, near), circle.Slice(start), arc, turns));
            fixed (double* weights = _weights)
            {
                Simd.For(_arc, new Assemble(
                    phases, weights, constant * circle[(int)((long)start * count % _length)], -Math.Tau * count / _length, arc));
            }
        }

        GC.KeepAlive(this);
    }

    /// <summary>F/|F| at some points, and how often it has gone round 0. No factor turns it by more than π/2.</summary>
    private readonly struct Factors(Split poles, Split points, Split product, double* turns) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            T zero = default, one = T.All(1);
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> w = points.Load<T>(n), f = new(one, zero);
                T rounds = zero, below = zero;
                for (int k = 0; k < poles.Length; k++)
                {
                    T before = f.Re;
                    f *= ComplexLanes<T>.MulAdd(ComplexLanes<T>.All(-poles.Re[k], -poles.Im[k]), w, new(one, zero));
                    T nowBelow = T.IfLess(f.Im, zero, one, zero);
                    rounds += T.IfLess(before, zero, nowBelow - below, zero);
                    below = nowBelow;
                    if (k % 8 == 7 || k == poles.Length - 1)
                    {
                        f *= one / T.Sqrt(f.Norm);
                    }
                }

                product.Store(n, f);
                T.Store(turns + n, rounds);
            }
        }
    }

    /// <summary>values ← constant·e^(i·slope·n)·conj(values)²·e^(−2i·phase), with the phase interpolated from the nodes.</summary>
    private readonly struct Assemble(double* phases, double* weights, Complex constant, double slope, Split values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            for (int n = start; n < end; n += T.Count)
            {
                T phase = default;
                for (int j = 0; j < Nodes; j++)
                {
                    phase = T.MulAdd(T.All(phases[j]), T.Load(weights + j * values.Length + n), phase);
                }

                ComplexLanes<T> near = values.Load<T>(n).Conjugate;
                var far = ComplexLanes<T>.Cis(Pointwise.Ramp<T>(n) * T.All(slope) - phase - phase);
                values.Store(n, near * near * far * ComplexLanes<T>.All(constant));
            }
        }
    }
}
