namespace NftLinkSim.Transforms.Tests;

/// <summary>Solitons, highest first, and b(ξ) at the points <see cref="Xi"/> if there is radiation.</summary>
internal sealed record RandomSpectrum(Complex[] Eigenvalues, Complex[] Constants, Complex[]? B)
{
    public static readonly XiGrid Xi = new(-8, 8, 1601);

    public static RandomSpectrum Draw(Random random, int solitons, bool radiation)
    {
        Complex[] eigenvalues = [.. Enumerable.Range(0, solitons).Select(k => new Complex(random.Between(-1.5, 1.5), 1.2 - 0.1 * k))];
        Complex[] constants = [.. eigenvalues.Select(_ => Complex.Exp(new Complex(random.Between(-3, 3), random.Between(0, Math.Tau))))];
        (double height, double centre, double chirp) = (random.Between(0.1, 0.8), random.Between(-1, 1), random.Between(-1, 1));
        Complex B(double xi) => height * Complex.Exp(-new Complex(1, chirp) * (xi - centre) * (xi - centre));
        return new(eigenvalues, constants, radiation ? ExactSignals.Sample(Xi, B) : null);
    }

    public RandomSpectrum Delayed(double time) => Times(lambda => Complex.Exp(new Complex(0, -2 * time) * lambda));

    public RandomSpectrum Propagated(double distance) => Times(lambda => Complex.Exp(new Complex(0, 4 * distance) * lambda * lambda));

    public (Complex[] Samples, InverseReport Report) Synthesize(TimeGrid grid)
    {
        var q = new Complex[grid.Count];
        ContinuousPart radiation = B is null ? default : ContinuousPart.FromB(Xi, B);
        return (q, new InverseNft(grid).Synthesize(DiscretePart.FromNormingConstants(Eigenvalues, Constants), radiation, q));
    }

    private RandomSpectrum Times(Func<Complex, Complex> factor) =>
        new(Eigenvalues, [.. Constants.Select((b, k) => b * factor(Eigenvalues[k]))], B?.Select((b, n) => b * factor(Xi[n])).ToArray());
}
