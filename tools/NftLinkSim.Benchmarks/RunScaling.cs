namespace NftLinkSim.Benchmarks;

/// <summary>Time and peak memory of the whole process, against the number of bursts and of threads.</summary>
internal static class RunScaling
{
    public static void Run()
    {
        Table.Head("bursts", "threads", "s", "peak MB", "time ÷ first row", "memory ÷ first row");
        ToolProcess? first = null;
        foreach ((int bursts, int threads) in ((int, int)[])[(4096, 1), (4096, 2), (40960, 2)])
        {
            ToolProcess run = ToolProcess.Best(1, "seven-eigenvalues", "--set", $"bursts={bursts}", "--threads", $"{threads}");
            first ??= run;
            Table.Row(
                $"{bursts}", $"{threads}", $"{run.Seconds:F1}", $"{run.PeakMegabytes:F0}", $"{run.Seconds / first.Seconds:F2}",
                $"{run.PeakMegabytes / first.PeakMegabytes:F2}");
        }
    }
}
