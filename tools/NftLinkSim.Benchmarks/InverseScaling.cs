namespace NftLinkSim.Benchmarks;

/// <summary>The paper's inverse with its checks, against D. At a cost of O(D log²D) the last column does not grow.</summary>
internal static class InverseScaling
{
    public static void Run()
    {
        Complex[] four = [.. Enumerable.Range(1, 4).Select(k => new Complex(0, 12.5 * k))];
        Complex[] many = [.. Enumerable.Range(0, 1024).Select(k => new Complex(100 * (k - 511.5), 20))];
        Table.Head("D", "K", "plan, ms", "inverse, ms", "ns a sample", "÷ log₂²D", "÷ first row");
        double? first = null;
        foreach ((int power, Complex[] eigenvalues) in Enumerable.Range(10, 11).Select(power => (power, four)).Append((16, many)))
        {
            var grid = new TimeGrid(-1, 0, 1 << power);
            var samples = new Complex[grid.Count];
            var plan = new WahlsPoorInverse(grid);
            double setUp = Timing.Once(() => plan = new WahlsPoorInverse(grid));
            double seconds = Timing.Best(() => plan.Synthesize(eigenvalues, samples), batches: 5);
            double each = 1e9 * seconds / grid.Count, scaled = each / (power * power);
            first ??= scaled;
            Table.Row($"{grid.Count}", $"{eigenvalues.Length}", $"{1e3 * setUp:F1}", $"{1e3 * seconds:F2}", $"{each:F0}", $"{scaled:F2}",
                $"{scaled / first:F2}");
        }
    }
}
