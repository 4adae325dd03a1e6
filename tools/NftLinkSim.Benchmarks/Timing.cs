using System.Diagnostics;

namespace NftLinkSim.Benchmarks;

internal static class Timing
{
    /// <summary>Seconds a call: the best of several batches of 10 ms or more, after a first call that compiles and allocates.</summary>
    public static double Best(Action work, int batches = 7)
    {
        work();
        int calls = 1;
        double best;
        while ((best = Once(work, calls)) < 0.01)
        {
            calls *= 2;
        }

        for (int batch = 1; batch < batches; batch++)
        {
            best = Math.Min(best, Once(work, calls));
        }

        return best / calls;
    }

    /// <summary>Seconds for all the calls.</summary>
    public static double Once(Action work, int calls = 1)
    {
        long start = Stopwatch.GetTimestamp();
        for (int call = 0; call < calls; call++)
        {
            work();
        }

        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
