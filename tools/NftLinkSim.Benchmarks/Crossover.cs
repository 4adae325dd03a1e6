namespace NftLinkSim.Benchmarks;

/// <summary>The time of fast Darboux over that of Darboux, from which <see cref="InverseNft.Crossover"/> is set.</summary>
internal static class Crossover
{
    public static void Run()
    {
        int[] counts = [16, 32, 48, 64, 80, 128];
        Table.Head(["D", .. counts.Select(count => $"K = {count}")]);
        foreach (int samples in (int[])[4096, 16384, 65536])
        {
            Table.Row([$"{samples}", .. counts.Select(count =>
                $"{Time(SolitonMethod.FastDarboux, count, samples) / Time(SolitonMethod.Darboux, count, samples):F2}")]);
        }
    }

    private static double Time(SolitonMethod method, int count, int length)
    {
        Complex[] eigenvalues = InverseRows.Line(count);
        Complex[] constants = [.. eigenvalues.Select(_ => Complex.One)], samples = new Complex[length];
        var plan = new InverseNft(new TimeGrid(-32, 32, length)) { Method = method, Tolerance = double.PositiveInfinity };
        return Timing.Best(() => plan.Synthesize(DiscretePart.FromNormingConstants(eigenvalues, constants), default, samples), batches: 3);
    }
}
