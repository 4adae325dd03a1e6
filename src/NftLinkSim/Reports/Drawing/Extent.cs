namespace NftLinkSim.Reports;

/// <summary>The range of some values.</summary>
internal readonly record struct Extent(double Min, double Max)
{
    public double Span => Max - Min;

    public double Middle => Min + Span / 2;

    /// <summary>That of the finite values; 0 to 0 if there are none.</summary>
    public static Extent Of(IEnumerable<double> values)
    {
        (double min, double max) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double value in values)
        {
            (min, max) = double.IsFinite(value) ? (Math.Min(min, value), Math.Max(max, value)) : (min, max);
        }

        return min <= max ? new(min, max) : default;
    }

    /// <summary>From 0 to a little above the largest value.</summary>
    public static Extent Above(IEnumerable<double> values) => new(0, Of(values).Max is > 1e-100 and var max ? 1.06 * max : 1);

    /// <summary>With a share of the span added at each end. It is never so narrow that ticks could not be told apart.</summary>
    public Extent Padded(double share = 0.06, double least = 0)
    {
        double size = Math.Max(Math.Abs(Min), Math.Abs(Max)), span = Math.Max(least, Span * (1 + 2 * share));
        return Widened(span > Math.Max(1e-6 * size, 1e-100) ? span : size > 1e-100 ? 0.2 * size : 2);
    }

    public Extent Widened(double span) => new(Middle - span / 2, Middle + span / 2);
}
