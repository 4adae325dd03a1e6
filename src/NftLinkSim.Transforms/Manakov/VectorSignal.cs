using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>A band-limited signal with two polarisations, ready to be turned into impulses at any spacing.</summary>
internal readonly unsafe struct VectorSignal(Scratch scratch, TimeGrid grid, Split x, Split y, double kappa)
{
    private const int Margin = Interpolation.Taps;

    private readonly Split _x = Doubled(scratch, x);
    private readonly Split _y = Doubled(scratch, y);

    /// <summary>Cuts the window into 2ᵐ cells, and puts an impulse in the middle of each. Keep h·max‖q‖ at or below about 1.</summary>
    [MethodImpl(Simd.Hot)]
    public KickTrain ToKicks(Scratch scratch, int count)
    {
        Split kicks = scratch.Take(count), kicksY = scratch.Take(count);
        using (var inner = Scratch.Open())
        {
            double* places = inner.TakeReal(count);
            double spacing = 2.0 * grid.Count / count;
            for (int n = 0; n < count; n++)
            {
                places[n] = (n + 0.5) * spacing;
            }

            Interpolation.Evaluate(_x, places, kicks);
            Interpolation.Evaluate(_y, places, kicksY);
        }

        double step = grid.Length / count;
        Kick.FromSamples(kicks, kicksY, step, kappa);
        return new KickTrain(kicks, step, grid.End - step / 2, kappa) { KicksY = kicksY };
    }

    private static Split Doubled(Scratch scratch, Split samples)
    {
        int points = 2 * samples.Length + 1;
        Split doubled = scratch.Take(points + 2 * Margin).Slice(Margin, points);
        Interpolation.Double(samples, Margin, doubled);
        return doubled;
    }
}
