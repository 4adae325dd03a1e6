using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Follows arg A along straight segments of the closed upper half-plane, halving them until it cannot have slipped a turn. The values
/// are remembered, because neighbouring boxes share their edges.
/// </summary>
/// <param name="sweep">Evaluates A.</param>
/// <param name="resolution">The longest piece that is trusted next to the real axis.</param>
internal sealed class PhaseTracker(ISweep sweep, double resolution)
{
    private readonly Dictionary<Complex, (Complex Value, double Distance)> _known = [];

    // Each point costs a sweep. This many take some seconds; a signal that needs more has an A at rounding level.
    private readonly long _budget = Math.Clamp((1L << 33) / sweep.Count, 4096, 1 << 19);

    /// <summary>Whether some segment was given up, so that a phase may be wrong by whole turns.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>The point on the real axis with the least |A/A′| so far, which is about its distance from a root.</summary>
    public (double Xi, double Distance) NearestOnAxis { get; private set; } = (0, double.PositiveInfinity);

    /// <summary>The change of arg A along each segment.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] Follow(IReadOnlyList<(Complex From, Complex To)> segments)
    {
        double[] changes = new double[segments.Count];
        List<(int Owner, Complex From, Complex To)> open = [.. segments.Select((segment, owner) => (owner, segment.From, segment.To))];
        while (open.Count > 0)
        {
            Measure([.. open.SelectMany(piece => new[] { piece.From, piece.To }).Where(point => !_known.ContainsKey(point)).Distinct()]);
            List<(int, Complex, Complex)> halves = [];
            foreach ((int owner, Complex from, Complex to) in open)
            {
                // A root that could turn the phase unseen is as high as the piece, so it shows in |A/A′| at an end.
                var (start, end) = (_known[from], _known[to]);
                double length = (to - from).Magnitude, change = (end.Value / start.Value).Phase;
                double limit = Math.Min(
                    Math.Min(start.Distance, end.Distance), Math.Max(Math.Min(from.Imaginary, to.Imaginary), resolution));
                bool settled = (length <= 1.01 * limit && Math.Abs(change) < Math.PI / 2) || length < 1e-11 * (resolution + from.Magnitude);
                if (settled || _known.Count > _budget)
                {
                    GaveUp |= !settled;
                    changes[owner] += double.IsFinite(change) ? change : 0;
                }
                else
                {
                    halves.Add((owner, from, (from + to) / 2));
                    halves.Add((owner, (from + to) / 2, to));
                }
            }

            open = halves;
        }

        return changes;
    }

    private void Measure(Complex[] points)
    {
        Complex[] values = new Complex[points.Length], slopes = new Complex[points.Length];
        sweep.Evaluate(points, values, slopes);
        for (int n = 0; n < points.Length; n++)
        {
            double distance = values[n].Magnitude / slopes[n].Magnitude;
            _known[points[n]] = (values[n], distance);
            if (points[n].Imaginary == 0 && distance < NearestOnAxis.Distance)
            {
                NearestOnAxis = (points[n].Real, distance);
            }
        }
    }
}
