using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// A band-limited signal, ready to be turned into impulses that scatter as it does to fourth order in their spacing h.
/// </summary>
/// <remarks>
/// Averaged over one spacing, impulses h·p(τ) act like the smooth p with λ(1 − κh²|p|²/6) − κh²·Im(conj(p)·p′)/12 in place of λ, up to
/// O(h⁴). The first term stretches time and the second turns the phase. So the impulses that stand for q are p = q·(dt/dτ)·e^(2iθ),
/// sampled evenly in τ = t + (κh²/6)∫|q|²dt, with θ = (κh²/12)∫Im(conj(q)·q′)dt. The polynomials keep the degree of the plain scheme.
/// </remarks>
internal readonly unsafe struct WarpedSignal
{
    private const int Margin = Interpolation.Taps;

    private readonly TimeGrid _grid;
    private readonly double _kappa;

    // At t = Start + n·Step/2, for n = 0 … 2D and a periodic margin on each side: q; |q|² and Im(conj(q)·q′); and their integrals.
    private readonly Split _signal;
    private readonly Split _densities;
    private readonly Split _integrals;

    public WarpedSignal(Scratch scratch, TimeGrid grid, Split samples, double kappa)
    {
        (_grid, _kappa) = (grid, kappa);
        int points = 2 * grid.Count + 1;
        _signal = scratch.Take(points + 2 * Margin).Slice(Margin, points);
        _densities = scratch.Take(points + 2 * Margin).Slice(Margin, points);
        _integrals = scratch.Take(points);
        Interpolation.Double(samples, Margin, _signal);
        Simd.For(points + 2, new Densities(_signal.Slice(-1), grid.Step / 2, _densities.Slice(-1)));
        Integrate();
    }

    /// <summary>∫|q|²dt.</summary>
    public double Energy => _integrals.Re[_integrals.Length - 1];

    /// <summary>Makes 2ᵐ impulses that span the window. Their number must keep h·max|q| at or below about 1.</summary>
    public KickTrain ToKicks(Scratch scratch, int count)
    {
        // h solves count·h = window + κh²E/6.
        double step = 2 * _grid.Length / (count + Math.Sqrt((double)count * count - 2 * _kappa * _grid.Length * Energy / 3));
        double stretch = _kappa * step * step / 6;
        Split kicks = scratch.Take(count);
        using (var inner = Scratch.Open())
        {
            double* places = inner.TakeReal(count), phases = inner.TakeReal(count);
            Locate(count, step, stretch, places, phases);
            Interpolation.Evaluate(_signal, places, kicks);
            Simd.For(count, new Rescale(kicks, phases, stretch));
        }

        Kick.FromSamples(kicks, step, _kappa);
        double turn = stretch / 2 * _integrals.Im[_integrals.Length - 1];
        return new KickTrain(kicks, step, _grid.Start + (count - 0.5) * step, _kappa, stretch * Energy, turn);
    }

    /// <summary>The cubic on [0, 1] that rises from 0 to <paramref name="rise"/> with the given slopes at its ends.</summary>
    [MethodImpl(Simd.Inline)]
    private static double Hermite(double u, double rise, double slope0, double slope1) =>
        u * (slope0 + u * (3 * rise - 2 * slope0 - slope1 + u * (slope0 + slope1 - 2 * rise)));

    /// <summary>The running integrals, by the cubic through four points.</summary>
    [MethodImpl(Simd.Hot)]
    private void Integrate()
    {
        (Split f, Split sums, double weight) = (_densities, _integrals, _grid.Step / 48);
        Complex sum = sums[0] = 0;
        for (int n = 1; n < sums.Length; n++)
        {
            sum += (13 * (f[n - 1] + f[n]) - f[n - 2] - f[n + 1]) * weight;
            sums[n] = sum;
        }
    }

    /// <summary>For each impulse, its t in units of the half-step grid, and 2θ.</summary>
    [MethodImpl(Simd.Hot)]
    private void Locate(int count, double step, double stretch, double* places, double* phases)
    {
        (Split f, Split sums, double spacing) = (_densities, _integrals, _grid.Step / 2);
        int cell = 0;
        for (int n = 0; n < count; n++)
        {
            double tau = (n + 0.5) * step;
            while (cell < sums.Length - 2 && (cell + 1) * spacing + stretch * sums.Re[cell + 1] <= tau)
            {
                cell++;
            }

            // τ − t is small and smooth, so one Newton step from the chord inverts τ(t).
            double gain = stretch * (sums.Re[cell + 1] - sums.Re[cell]), inverse = 1 / (spacing + gain);
            double u = (tau - cell * spacing - stretch * sums.Re[cell]) * inverse;
            u -= (Hermite(u, gain, stretch * spacing * f.Re[cell], stretch * spacing * f.Re[cell + 1]) - u * gain) * inverse;
            places[n] = cell + u;
            phases[n] =
                stretch * (sums.Im[cell] + Hermite(u, sums.Im[cell + 1] - sums.Im[cell], spacing * f.Im[cell], spacing * f.Im[cell + 1]));
        }
    }

    /// <summary>|q|² and Im(conj(q)·q′), with q′ from the central difference of sixth order.</summary>
    private readonly struct Densities(Split q, double spacing, Split densities) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            T first = T.All(0.75 / spacing), second = T.All(-0.15 / spacing), third = T.All(1 / (60 * spacing));
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> value = q.Load<T>(n), slope = (q.Load<T>(n + 1) - q.Load<T>(n - 1)) * first;
                slope += (q.Load<T>(n + 2) - q.Load<T>(n - 2)) * second + (q.Load<T>(n + 3) - q.Load<T>(n - 3)) * third;
                densities.Store(n, new ComplexLanes<T>(value.Norm, ComplexLanes<T>.MulConj(slope, value).Im));
            }
        }
    }

    /// <summary>q → q·e^(2iθ)/(1 + κh²|q|²/6).</summary>
    private readonly struct Rescale(Split values, double* phases, double stretch) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            T one = T.All(1);
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> turn = ComplexLanes<T>.Cis(T.Load(phases + n)), value = values.Load<T>(n);
                values.Store(n, value * turn * (one / T.MulAdd(value.Norm, T.All(stretch), one)));
            }
        }
    }
}
