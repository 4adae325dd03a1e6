namespace NftLinkSim.Waveforms;

/// <summary>
/// Judges long files whose times have five to seven significant digits, as %g writes them. There the last digit is as large as a step,
/// so no one time can show a missing row. But rounding averages out over many rows, and the shift behind a missing row does not.
/// </summary>
internal static class CoarseTimes
{
    private const int Window = 256;

    // In steps: the largest last digit, the allowance for the fit, and the largest mean miss. A missing row makes the mean jump by 1.
    private const double CoarsestDigit = 10;
    private const double Allowance = 0.1;
    private const double LargestMeanMiss = 0.2;

    /// <summary>Whether every time is the grid's own, rounded, and no stretch of them is shifted.</summary>
    public static bool AreRoundedFrom(List<double> t, double start, double step)
    {
        if (t.Count < 16 * Window || !(step > 0 && double.IsFinite(step)))
        {
            return false;
        }

        double[] decades = [.. t.Select(x => x == 0 ? 0 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(x)))))];
        double digit = ((double[])[1e-4, 1e-5, 1e-6]).FirstOrDefault(
            unit => Enumerable.Range(0, t.Count).All(i => t[i] == 0 || IsMultiple(t[i], unit * decades[i])));
        double coarsest = digit * decades.Max();

        // Unless the small times show finer digits, the times may be exact ones, from which rows were dropped in a pattern.
        if (digit == 0 || coarsest > CoarsestDigit * step || t.All(x => IsMultiple(x, coarsest)))
        {
            return false;
        }

        double Miss(int i) => t[i] - start - i * step;
        double sum = 0;
        for (int i = 0; i < t.Count; i++)
        {
            sum += Miss(i) - (i >= Window ? Miss(i - Window) : 0);
            if (Math.Abs(Miss(i)) > digit * decades[i] / 2 + Allowance * step || Math.Abs(sum) > Window * LargestMeanMiss * step)
            {
                return false;
            }
        }

        return true;
    }

    public static bool IsMultiple(double value, double unit) => Math.Abs(value / unit - Math.Round(value / unit)) < 1e-6;
}
