namespace NftLinkSim.Metrics;

/// <summary>The 95 % intervals of the BER and the SNR, which allow for errors that cluster in bursts and in frames.</summary>
internal static class ConfidenceIntervals
{
    private const double NormalQuantile = 1.959964;

    /// <summary>The Clopper–Pearson interval of as many independent bits as would give the spread that was seen.</summary>
    public static (double Low, double High) Ber(FrameStatistics total, Spread frames)
    {
        if (total.BitErrors == 0 || total.BitErrors == total.Bits)
        {
            // Nothing shows how large a cluster is. The bound allows for a lost burst, of which half the bits are wrong.
            double share = Math.Max(0.5, (double)total.Bursts / total.Bits);
            double bound = Math.Max(BinomialInterval.Of(0, total.Bits).High, share * BinomialInterval.Of(0, total.Bursts).High);
            return total.BitErrors == 0 ? (0, bound) : (1 - bound, 1);
        }

        double ber = (double)total.BitErrors / total.Bits, independent = total.BitErrors * (1 - ber);

        // The size of clusters is known only from the units that have errors.
        double margin = Margin(independent, [-ber, 1, 0, 0, 0, 0], total.BurstSpread, frames, units => units.WithErrors + 2);
        double errors = Math.Max(1, Math.Round(total.BitErrors * independent * Math.Pow(NormalQuantile / margin, 2)));
        (double low, double high) = BinomialInterval.Of((long)errors, (long)Math.Round(errors / ber));
        return (Math.Min(low, ber), Math.Max(high, ber));
    }

    /// <summary>In dB, from the variance of ln SNR to first order. Null without an SNR, and for a single burst.</summary>
    public static (double Low, double High)? Snr(FrameStatistics total, Spread frames)
    {
        if (total.Bursts < 2 || total.Errors.SnrDecibels(total.Symbols) is not { } decibels)
        {
            return null;
        }

        // The gradient of ln(signal/noise), where the fitted gain is 1 + re + i·im.
        ErrorVector sum = total.Errors;
        double re = sum.Cross / sum.Sent, im = sum.CrossIm / sum.Sent, offset = re * re + im * im;
        double signal = sum.Sent * ((1 + re) * (1 + re) + im * im), noise = sum.Error - sum.Sent * offset;
        ReadOnlySpan<double> gradient =
        [
            0, 0, (1 - offset) / signal - offset / noise, -1 / noise,
            2 * ((1 + re) / signal + re / noise), 2 * (im / signal + im / noise),
        ];
        double gaussian = (1 + 2 * noise / signal) / total.Symbols;

        // Noise powers are skewed, so their variance is less sure than a Gaussian's: it gets a third of the degrees of freedom.
        double margin = 10 / Math.Log(10) * Margin(gaussian, gradient, total.BurstSpread, frames, units => units.Units / 3 + 1);
        return double.IsFinite(margin) ? (decibels - margin, decibels + margin) : null;
    }

    // Half the interval's width. The variance has three parts: that of independent errors, what bursts add to it, and what frames add
    // to both. The first is known. Each of the others is measured, and takes Student's quantile for its number of units.
    private static double Margin(double independent, ReadOnlySpan<double> weights, Spread bursts, Spread frames, Func<Spread, long> freedom)
    {
        double ofBursts = Math.Max(independent, bursts.Variance(weights)), ofFrames = Math.Max(ofBursts, frames.Variance(weights));
        return Math.Sqrt(NormalQuantile * NormalQuantile * independent
            + Math.Pow(bursts.Quantile(freedom(bursts)), 2) * (ofBursts - independent)
            + Math.Pow(frames.Quantile(freedom(frames)), 2) * (ofFrames - ofBursts));
    }
}
