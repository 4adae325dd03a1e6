using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// Finds the roots that Newton's method missed. The argument principle counts the roots in a box; a box that holds more than are known
/// is halved, and Newton's method is tried from its centre, until it cannot miss.
/// </summary>
internal static class BoxSearch
{
    public static void Complete(RootSet roots, AxisScan axis, double ceiling)
    {
        // Starting from a square keeps every edge as far from the axis, where A varies fast, as it is long.
        var boxes = new Stack<(Box Box, int Count)>();
        boxes.Push((new Box(axis.First, axis.First + axis.Period, 0, Math.Max(axis.Period, ceiling)), axis.Count));

        // A root takes some tens of boxes. Where rounding has swamped A, the counts are noise and the halving would not end.
        int budget = 256 + 32 * axis.Count;
        while (!roots.IsComplete && !axis.Tracker.GaveUp && budget-- > 0 && boxes.TryPop(out var next))
        {
            (Box box, int count) = next;
            if (count > roots.Roots.Count(box.Holds) && box.Top < 2 * ceiling)
            {
                roots.Search([box.Centre], iterations: 12);
            }

            if (count > roots.Roots.Count(box.Holds) && box.Right - box.Left > 1e-9 * (axis.Spacing + box.Top))
            {
                (Box first, Box second) = box.Halve();
                int inFirst = CountRoots(first, axis);
                boxes.Push((first, inFirst));
                boxes.Push((second, count - inFirst));
            }
        }
    }

    private static int CountRoots(Box box, AxisScan axis)
    {
        Complex a = new(box.Left, box.Bottom), b = new(box.Right, box.Bottom), c = new(box.Right, box.Top), d = new(box.Left, box.Top);
        List<(Complex, Complex)> edges = [(b, c), (c, d), (d, a)];
        double change = 0;
        if (box.Bottom > 0)
        {
            edges.Add((a, b));
        }
        else
        {
            // The scan already has the phase along the axis.
            var (left, right) = (axis.PhaseNear(box.Left), axis.PhaseNear(box.Right));
            change = right.Phase - left.Phase;
            edges.AddRange((a, left.Xi), (right.Xi, b));
        }

        return (int)Math.Round((change + axis.Tracker.Follow(edges).Sum()) / Math.Tau);
    }

    private readonly record struct Box(double Left, double Right, double Bottom, double Top)
    {
        public Complex Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

        public bool Holds(Complex z) => z.Real >= Left && z.Real < Right && z.Imaginary >= Bottom && z.Imaginary < Top;

        public (Box, Box) Halve() => Right - Left > 1.01 * (Top - Bottom)
            ? (this with { Right = Centre.Real }, this with { Left = Centre.Real })
            : (this with { Top = Centre.Imaginary }, this with { Bottom = Centre.Imaginary });
    }
}
