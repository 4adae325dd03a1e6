namespace NftLinkSim.Reports;

/// <summary>What a link carries and the band that it takes, without which no two links can be compared.</summary>
internal static class Rates
{
    /// <summary>The number of WDM channels; 1 without WDM.</summary>
    public static int Channels(PointResult point) => point.TotalLaunchPower is { } total && point.LaunchPower.Watts > 0
        ? Math.Max(1, (int)Math.Round(total.Watts / point.LaunchPower.Watts))
        : 1;

    /// <summary>The band that one channel is charged for, in GHz: the WDM spacing, or else that with 99 % of the power.</summary>
    public static double? Band(PointResult point) => point.AchievableEfficiency switch
    {
        null => point.Bandwidth?.Hertz / 1e9,
        > 0 and var efficiency => point.AchievableRate / efficiency / 1e9,
        _ => null,
    };

    /// <summary>A channel's figure, after the number of channels if there are several: "5 × 32".</summary>
    public static string OfAll(PointResult point, string figure) => Channels(point) is > 1 and var count ? $"{count} × {figure}" : figure;

    /// <summary>The gross rate and the band of some points, as "5 × 64 Gbit/s gross in 5 × 50 GHz". What varies is a range.</summary>
    public static string Describe(IEnumerable<PointResult> points)
    {
        PointResult[] all = [.. points];
        if (all.Length == 0)
        {
            return "";
        }

        string times = all.Any(point => Channels(point) > 1) ? $"{Range(all.Select(point => (double)Channels(point)))} × " : "";
        double[] bands = [.. all.Select(Band).OfType<double>()];
        return $"{times}{Range(all.Select(point => point.BitRate / 1e9))} Gbit/s gross"
            + (bands.Length > 0 ? $" in {times}{Range(bands)} GHz" : "");
    }

    // A measured bandwidth scatters a little, which is no range.
    private static string Range(IEnumerable<double> values) => Extent.Of(values) is var range && range.Span > 0.02 * range.Max
        ? $"{Words.Number(range.Min, 3)}–{Words.Number(range.Max, 3)}"
        : Words.Number(range.Middle, 3);
}
