using NftLinkSim.Transforms.Tests;

namespace NftLinkSim.Benchmarks;

/// <summary>The forward NFT beside FNFT's. Our times include the error estimates and the check of completeness.</summary>
internal static class ForwardRows
{
    private const string Peer = "FNFT 4SPLIT4B";

    private static readonly ExactSignals.Sech s_sech = new(5.4, Shift: 3);

    /// <summary>The error is the larger of a's and b's.</summary>
    public static IEnumerable<Row> Continuous(Fnft? fnft) => ((int[])[4096, 65536]).Select(count =>
    {
        (TimeGrid grid, XiGrid xi) = (new(-32, 32, count), new(-10, 10, count));
        Complex[] samples = s_sech.Samples(grid), a = ExactSignals.Sample(xi, x => s_sech.A(x)), b = ExactSignals.Sample(xi, s_sech.B);
        return Contest.Run(
            $"Continuous spectrum, D = {count}", Peer, 10,
            () => new ForwardNft(grid),
            plan => plan.Continuous(samples, xi),
            found => Math.Max(Distance.Relative(found.A, a), Distance.Relative(found.B, b)),
            fnft, peer => peer.Continuous(grid, samples, xi),
            found => Math.Max(Distance.Relative(found[..count], a), Distance.Relative(found[count..], b)));
    });

    public static IEnumerable<Row> Discrete(Fnft? fnft)
    {
        TimeGrid grid = new(-32, 32, 1024), wide = new(-32, 32, 16384);
        Complex[] samples = s_sech.Samples(grid), five = s_sech.Eigenvalues, many = InverseRows.Line(64), signal = new Complex[wide.Count];
        yield return Find("5 eigenvalues and constants, no guesses", 100, grid, samples, [], five, s_sech.NormingConstants);
        yield return Find("The same from guesses", 50, grid, samples, [.. five.Select(z => z + 0.02)], five, s_sech.NormingConstants);

        new InverseNft(wide) { Method = SolitonMethod.Darboux }
            .Synthesize(DiscretePart.FromNormingConstants(many, InverseRows.RandomPhases(64)), default, signal);
        yield return Find("64 eigenvalues, no guesses", 30, wide, signal, [], many, null);

        Row Find(string work, double goal, TimeGrid times, Complex[] q, Complex[] guesses, Complex[] exact, Complex[]? constants) =>
            Contest.Run(
                work, Peer, goal,
                () => new ForwardNft(times),
                plan => plan.Discrete(q, guesses),
                found => Distance.Spectrum(found.Eigenvalues, found.NormingConstants, exact, constants),
                fnft, peer => peer.Discrete(times, q, guesses),
                found => Distance.Spectrum(found.Eigenvalues, found.NormingConstants, exact, constants));
    }
}
