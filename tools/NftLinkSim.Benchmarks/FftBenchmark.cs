namespace NftLinkSim.Benchmarks;

/// <summary>One forward transform in place. Ours leaves the spectrum in its own order, as its callers take it; FFTW sorts it.</summary>
internal static class FftBenchmark
{
    public static void Run(Fftw? fftw)
    {
        if (fftw is null)
        {
            Console.WriteLine(Fftw.Missing + "\n");
        }

        Table.Head("N", "ours, µs", "FFTW, µs", "ours / FFTW");
        foreach (int length in (int[])[256, 1024, 4096, 16384, 65536, 3072, 5120, 1000, 4099])
        {
            (Fft plan, var data) = (Fft.For(length), new SplitArray(length));
            double ours = 1e6 * Timing.Best(() => plan.Forward(data.View));
            double? theirs = 1e6 * fftw?.Time(length);
            Table.Row($"{length}", $"{ours:F2}", $"{theirs:F2}", $"{ours / theirs:F2}");
            GC.KeepAlive(data);
        }
    }
}
