namespace NftLinkSim.Transforms.Tests;

/// <summary>The scattering problem of two polarisations, integrated in the obvious way: by Runge–Kutta steps of fourth order.</summary>
internal static class ManakovTwin
{
    /// <summary>a and both components of b, for a signal that is known at every time in the window.</summary>
    public static (Complex A, Complex B, Complex BY) Scatter(
        Func<double, (Complex X, Complex Y)> signal, TimeGrid steps, XiGrid xi, int point, Medium medium = Medium.Focusing)
    {
        // The unknowns are e^(iξt)φ₁ and e^(−iξt)(φ₂, φ₃), which end as a and b.
        (Complex A, Complex B, Complex BY) v = (1, 0, 0);
        double h = steps.Step, kappa = medium == Medium.Focusing ? 1 : -1;
        for (int n = 0; n < steps.Count; n++)
        {
            (Complex, Complex) before = Turned(steps[n] - h / 2), middle = Turned(steps[n]), after = Turned(steps[n] + h / 2);
            var first = Slope(before, v);
            var second = Slope(middle, Add(v, h / 2, first));
            var third = Slope(middle, Add(v, h / 2, second));
            var fourth = Slope(after, Add(v, h, third));
            v = Add(Add(Add(Add(v, h / 6, first), h / 3, second), h / 3, third), h / 6, fourth);
        }

        return v;

        (Complex, Complex) Turned(double t)
        {
            ((Complex x, Complex y), Complex turn) = (signal(t), Complex.FromPolarCoordinates(1, 2 * xi[point] * t));
            return (x * turn, y * turn);
        }

        (Complex, Complex, Complex) Slope((Complex X, Complex Y) q, (Complex A, Complex B, Complex BY) u) =>
            (q.X * u.B + q.Y * u.BY, -kappa * Complex.Conjugate(q.X) * u.A, -kappa * Complex.Conjugate(q.Y) * u.A);
    }

    private static (Complex, Complex, Complex) Add((Complex, Complex, Complex) u, double factor, (Complex, Complex, Complex) v) =>
        (u.Item1 + factor * v.Item1, u.Item2 + factor * v.Item2, u.Item3 + factor * v.Item3);
}
