namespace NftLinkSim.Benchmarks;

/// <summary>Time and peak memory of the whole process: for short runs, and against the number of threads and of bursts.</summary>
internal static class RunScaling
{
    private const string Link = "seven-eigenvalues";

    public static void Run()
    {
        Table.Head("Scenario", "Bursts", "Threads", "Time", "Peak memory", "Time ÷ row above", "Memory ÷ row above");
        Print("eigenvalue-keying", 16, 2, Measure("eigenvalue-keying", 16, 2, runs: 7));
        Print(Link, 16, 2, Measure(Link, 16, 2, runs: 7));

        // Threads are compared on the long run, where neither the start nor a slow spell of a shared machine decides the ratio.
        ToolProcess brief = Measure(Link, 8192, 2, runs: 2), two = Measure(Link, 81920, 2);
        Print(Link, 8192, 2, brief);
        Print(Link, 81920, 2, two, brief);
        Print(Link, 81920, 1, Measure(Link, 81920, 1), two);
    }

    private static ToolProcess Measure(string scenario, int bursts, int threads, int runs = 1) =>
        ToolProcess.Best(runs, scenario, "--set", $"bursts={bursts}", "--threads", $"{threads}");

    private static void Print(string scenario, int bursts, int threads, ToolProcess run, ToolProcess? above = null) => Table.Row(
        scenario, $"{bursts}", $"{threads}", Table.Time(run.Seconds), $"{run.PeakMegabytes:F0} MB",
        Table.Number(run.Seconds / above?.Seconds), Table.Number(run.PeakMegabytes / above?.PeakMegabytes));
}
