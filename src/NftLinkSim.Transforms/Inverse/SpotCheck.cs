using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>Compares a multi-soliton's samples with <see cref="Darboux"/> at a few places, in O(K²) whatever D is.</summary>
internal static unsafe class SpotCheck
{
    private const int Probes = 32;

    /// <summary>The largest difference, over the peak, at short runs spread half evenly in time and half in energy.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Error(SolitonSet solitons, TimeGrid grid, Split samples, Split y = default)
    {
        using var scratch = Scratch.Open();
        int run = Math.Min(Darboux.RunLength, grid.Count);
        Split differences = scratch.Take(Probes * run), differencesY = y.Length == 0 ? y : scratch.Take(Probes * run);
        Split sizes = Magnitudes.Of(scratch, samples, y);
        double* times = scratch.TakeReal(Probes);
        double energy = Pointwise.Energy(sizes), sum = 0;
        for (int probe = 0, n = 0; probe < Probes; probe++)
        {
            for (; n < grid.Count - 1 && sum < energy * (probe + 0.5) / Probes; n++)
            {
                sum += sizes.Norm(n);
            }

            int index = probe % 2 == 0 ? Math.Max(0, n - 1) : (int)((long)grid.Count * probe / Probes);
            index = Math.Min(index, grid.Count - run);
            times[probe] = grid[index];
            Pointwise.Scale(samples.Slice(index), -1, differences.Slice(probe * run, run));
            if (y.Length > 0)
            {
                Pointwise.Scale(y.Slice(index), -1, differencesY.Slice(probe * run, run));
            }
        }

        // A grid shorter than a run is its own only probe.
        differences = run < Darboux.RunLength ? differences.Slice(0, run) : differences;
        Simd.For(differences.Length, new Darboux(solitons, times, grid.Step, differences, differencesY));
        differences = Magnitudes.Of(scratch, differences, differencesY);
        return double.IsFinite(energy) ? Pointwise.Peak(differences) / Math.Max(Pointwise.Peak(sizes), 1e-300) : double.PositiveInfinity;
    }
}
