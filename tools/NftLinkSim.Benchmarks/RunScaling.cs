namespace NftLinkSim.Benchmarks;

/// <summary>Time and peak memory of the whole process: for short runs, and against the number of threads and of bursts.</summary>
internal static class RunScaling
{
    private const string Link = "seven-eigenvalues";

    public static void Run()
    {
        Table.Head("Scenario", "Bursts", "Threads", "Time", "Peak memory", "Time ÷ row above", "Memory ÷ row above");
        Measure("eigenvalue-keying", 16, 2, runs: 7);
        Measure(Link, 16, 2, runs: 7);
        ToolProcess one = Measure(Link, 8192, 1, runs: 2), two = Measure(Link, 8192, 2, runs: 2, one);
        Measure(Link, 81920, 2, runs: 1, two);
    }

    private static ToolProcess Measure(string scenario, int bursts, int threads, int runs, ToolProcess? above = null)
    {
        ToolProcess run = ToolProcess.Best(runs, scenario, "--set", $"bursts={bursts}", "--threads", $"{threads}");
        Table.Row(
            scenario, $"{bursts}", $"{threads}", Table.Time(run.Seconds), $"{run.PeakMegabytes:F0} MB",
            Table.Number(run.Seconds / above?.Seconds), Table.Number(run.PeakMegabytes / above?.PeakMegabytes));
        return run;
    }
}
