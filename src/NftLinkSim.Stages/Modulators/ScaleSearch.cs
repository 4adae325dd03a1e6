using System.Numerics;
using MathNet.Numerics.RootFinding;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Finds the factor on the carriers that gives a mean launch power, from probe bursts and the trace formula.</summary>
/// <param name="bank">The carriers.</param>
/// <param name="map">How their sum becomes the spectrum.</param>
/// <param name="constellation">The alphabet.</param>
/// <param name="carriers">The number of carriers.</param>
/// <param name="backToBack">The EVM in dB of some bursts that are made with a factor and read straight back.</param>
internal sealed class ScaleSearch(
    CarrierBank bank, PowerMap map, Constellation constellation, int carriers, Func<Complex[][], double, double> backToBack)
{
    // The nearest that |v| may come to its barrier: 1 − |v|² stays above this.
    private const double BarrierMargin = 1e-4;

    // A strong spectrum rings beyond the window. From this EVM on, its power is refused.
    private const double RefusedEvm = -25;

    /// <summary>The factor, and the EVM back to back with it.</summary>
    /// <exception cref="OptionException">The power cannot be reached. The remedy names the most that can.</exception>
    public (double Scale, double Evm) Find(Power power, double wattsPerEnergy)
    {
        Complex[][] bursts = ProbeBursts.Make(constellation, carriers, Math.Max(16, 1024 / carriers));
        double[][] norms = [.. bursts.Select(symbols => Array.ConvertAll(bank.Combine(symbols), Complexes.Norm))];
        double Dbm(double scale)
        {
            double sum = norms.Average(burst => burst.Sum(norm => map.Density(scale * scale * norm)));
            return new Power(wattsPerEnergy * bank.Xi.Step / Math.PI * sum).Dbm;
        }

        int peakiest = norms.Index().MaxBy(burst => burst.Item.Max()).Index;
        Complex[][] trials = [.. bursts.Take(7), bursts[peakiest]];
        double peak = Math.Sqrt(norms[peakiest].Max()), limit = Limit(peak);
        bool belowLimit = Dbm(limit) > power.Dbm;
        double wanted = belowLimit
            ? Math.Exp(Brent.FindRoot(log => Dbm(Math.Exp(log)) - power.Dbm, Math.Log(limit) - 100, Math.Log(limit), 1e-6))
            : limit;
        double evm = backToBack(trials, wanted);
        bool fits = evm < RefusedEvm;
        if (belowLimit && fits)
        {
            return (wanted, evm);
        }

        double reachable = fits ? wanted : LargestThatFits(trials, 1e-3 * Math.Min(wanted, 1 / peak), wanted);
        string problem = fits
            ? $"{Text.Of(power.Dbm)} dBm would take the spectrum too near the barrier |b| = 1."
            : $"At {Text.Of(power.Dbm)} dBm the bursts no longer fit the window or the samples.";
        string further = map is { IsBounded: true, Compresses: false } ? " barrier: compress reaches further."
            : fits ? ""
            : " More samples or a longer guard may hold stronger bursts, but the power is a mean over the whole window.";
        throw new OptionException(
            "power", problem, $"The most that is reachable is {Text.Of(Math.Floor(10 * Dbm(reachable)) / 10, 4)} dBm.{further}");
    }

    /// <summary>The largest factor that the barrier allows. Without compression no choice of symbols may reach it.</summary>
    private double Limit(double peak) => map.Compresses ? Math.Sqrt(-Math.Log(BarrierMargin)) / peak
        : map.IsBounded ? Math.Sqrt(1 - BarrierMargin) / (bank.WorstPeak * constellation.Points.Max(Complex.Abs))
        : 1 / (Math.Sqrt(BarrierMargin) * peak);

    /// <summary>Bisects between a factor so faint that only the window can spoil the bursts, and one that does not fit.</summary>
    private double LargestThatFits(Complex[][] trials, double faint, double tooMuch)
    {
        bool Fits(double scale) => backToBack(trials, scale) < RefusedEvm;
        if (!Fits(faint))
        {
            throw new OptionException("/signal.window",
                $"The window does not hold a burst of {Text.Of(bank.Duration)} T₀ with its precompensation.",
                "Lengthen the window and the guard interval, or precompensate less.");
        }

        double reachable = faint;
        while (tooMuch > 1.005 * reachable)
        {
            double middle = Math.Sqrt(reachable * tooMuch);
            (reachable, tooMuch) = Fits(middle) ? (middle, tooMuch) : (reachable, middle);
        }

        return reachable;
    }
}
