namespace NftLinkSim.Transforms.Tests;

/// <summary>
/// A signal whose polarisation changes with time and with ξ, and whose spectrum is known: one sech at −Delay, and another at +Delay in
/// the orthogonal polarisation. They must not overlap. The pair is then rotated to a general polarisation, which turns b by conj(U).
/// </summary>
internal sealed record CrossedSechs(ExactSignals.Sech Early, ExactSignals.Sech Late, double Delay)
{
    private static readonly Complex s_along = Complex.FromPolarCoordinates(0.6, 0.4);
    private static readonly Complex s_across = Complex.FromPolarCoordinates(0.8, -1.3);

    public (Complex[] X, Complex[] Y) Samples(TimeGrid grid)
    {
        Complex[] early = Early.Samples(new TimeGrid(grid.Start + Delay, grid.End + Delay, grid.Count));
        Complex[] late = Late.Samples(new TimeGrid(grid.Start - Delay, grid.End - Delay, grid.Count));
        return ([.. early.Zip(late, (u, v) => s_along * u - Complex.Conjugate(s_across) * v)],
            [.. early.Zip(late, (u, v) => s_across * u + Complex.Conjugate(s_along) * v)]);
    }

    public (Complex A, Complex B, Complex BY) At(double xi)
    {
        Complex turn = Complex.FromPolarCoordinates(1, 2 * xi * Delay), u = Early.B(xi) * turn, v = Late.B(xi) / turn * Early.A(xi);
        return (Early.A(xi) * Late.A(xi), Complex.Conjugate(s_along) * u - s_across * v, Complex.Conjugate(s_across) * u + s_along * v);
    }
}
