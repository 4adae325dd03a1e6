using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>A linear filter on a frame, for A(T) = ΣÂ(ω)e^(iωT).</summary>
internal sealed unsafe class FrequencyResponse
{
    // Equal spans and all threads share one table, which then stays in the cache.
    private static readonly ConcurrentDictionary<(int, double, double, double), WeakReference<FrequencyResponse>> s_dispersions = new();

    private readonly Fft _fft;
    private readonly SplitArray _table;

    /// <summary>The filter with a magnitude and a phase at each ω, in rad/s.</summary>
    [MethodImpl(Simd.Hot)]
    public FrequencyResponse(SignalGrid grid, Func<double, (double Magnitude, double Phase)> response)
    {
        (_fft, _table) = (Fft.For(grid.SamplesPerFrame), new SplitArray(grid.SamplesPerFrame));
        Split table = _table.View;
        ReadOnlySpan<int> bins = _fft.Bins;
        double spacing = Math.Tau * grid.SampleRate.Hertz / bins.Length;
        for (int n = 0; n < bins.Length; n++)
        {
            (double magnitude, double phase) = response(spacing * Fft.Signed(bins[n], bins.Length));
            (table.Re[n], table.Im[n]) = (phase, magnitude / bins.Length);
        }

        Pointwise.FromPolar(table);
    }

    /// <summary>exp(i(β₂z/2)ω² − i(β₃z/6)ω³), from β₂z in s² and β₃z in s³.</summary>
    public static FrequencyResponse Dispersion(SignalGrid grid, double second, double third)
    {
        var key = (grid.SamplesPerFrame, grid.SampleRate.Hertz, second, third);
        if (!s_dispersions.TryGetValue(key, out var entry) || !entry.TryGetTarget(out FrequencyResponse? filter))
        {
            if (s_dispersions.Count > 4096)
            {
                s_dispersions.Clear();
            }

            filter = new FrequencyResponse(grid, omega => (1, omega * omega * (second / 2 - third * omega / 6)));
            s_dispersions[key] = new WeakReference<FrequencyResponse>(filter);
        }

        return filter;
    }

    [MethodImpl(Simd.Hot)]
    public void Apply(Split samples)
    {
        _fft.Filter(samples, _table.View);
        GC.KeepAlive(this);
    }

    public void Apply(Field field)
    {
        fixed (double* re = field.Re, im = field.Im)
        {
            Apply(new Split(re, im, field.Length));
        }
    }
}
