using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>The filter of <see cref="FrequencyResponse.Dispersion"/>, computed at each use, for steps too varied for tables.</summary>
internal sealed unsafe class VariableDispersion
{
    // The spans of a link share their grid, and so this.
    private static readonly ConditionalWeakTable<SignalGrid, VariableDispersion> s_known = [];

    private readonly Fft _fft;

    /// <summary>ω²/2 and −ω³/6, in the order of the FFT's bins.</summary>
    private readonly SplitArray _powers;

    private readonly Lazy<SplitArray> _omega;

    private VariableDispersion(SignalGrid grid)
    {
        (_fft, _powers) = (Fft.For(grid.SamplesPerFrame), new SplitArray(grid.SamplesPerFrame));
        Split powers = _powers.View;
        ReadOnlySpan<int> bins = _fft.Bins;
        for (int n = 0; n < bins.Length; n++)
        {
            double omega = Math.Tau * grid.SampleRate.Hertz / bins.Length * Fft.Signed(bins[n], bins.Length);
            (powers.Re[n], powers.Im[n]) = (omega * omega / 2, -omega * omega * omega / 6);
        }

        double spacing = Math.Tau * grid.SampleRate.Hertz / bins.Length;
        _omega = new(() => AngularFrequencies(spacing));
    }

    public static VariableDispersion For(SignalGrid grid) => s_known.GetValue(grid, key => new VariableDispersion(key));

    /// <summary>Filters one polarisation, and the other unless it is empty.</summary>
    [MethodImpl(Simd.Hot)]
    public void Apply(Split samples, Split other, double second, double third, Split work)
    {
        Simd.For(work.Length, new Response(_powers.View, second, third, work));
        _fft.Filter(samples, work);
        if (other.Length > 0)
        {
            _fft.Filter(other, work);
        }

        GC.KeepAlive(this);
    }

    /// <summary>Filters both polarisations, and takes them through the plates between two places.</summary>
    [MethodImpl(Simd.Hot)]
    public void Apply(Split x, Split y, Integrals move, Plates plates, double from, double to, Split work)
    {
        Simd.For(work.Length, new Response(_powers.View, move.Second, move.Third, work));
        _fft.Forward(x);
        _fft.Forward(y);
        plates.Advance(x, y, _omega.Value.View, from, to);
        Pointwise.Multiply(x, work, x);
        Pointwise.Multiply(y, work, y);
        _fft.Inverse(x);
        _fft.Inverse(y);
        GC.KeepAlive(this);
    }

    private SplitArray AngularFrequencies(double spacing)
    {
        var table = new SplitArray(_fft.Length);
        Split omega = table.View;
        for (int n = 0; n < omega.Length; n++)
        {
            omega[n] = spacing * Fft.Signed(_fft.Bins[n], omega.Length);
        }

        return table;
    }

    /// <summary>exp(i(β₂z·ω²/2 − β₃z·ω³/6))/N, from β₂z and β₃z.</summary>
    private readonly struct Response(Split powers, double second, double third, Split table) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            T scale = T.All(1.0 / table.Length);
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> power = powers.Load<T>(n);
                table.Store(n, ComplexLanes<T>.Cis(T.MulAdd(power.Re, T.All(second), power.Im * T.All(third))) * scale);
            }
        }
    }
}
