namespace NftLinkSim.SamplePlugin.Pulses;

/// <summary>Stands for a library of the user's own, of which the tool knows nothing.</summary>
public static class Pulse
{
    /// <summary>exp(−t²/2w²) at the midpoints of a window that is centred on t = 0.</summary>
    public static double[] Gaussian(int samples, double window, double width) =>
        [.. Enumerable.Range(0, samples).Select(n => Math.Exp(-Math.Pow(((n + 0.5) / samples - 0.5) * window / width, 2) / 2))];
}
