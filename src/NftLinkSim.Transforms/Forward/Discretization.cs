using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// A signal as two trains of impulses, one twice as fine as the other. The difference of their results estimates the error of the fine
/// one, and for a smooth signal also removes its leading term (Richardson).
/// </summary>
internal readonly struct Discretization
{
    private const int MaxKicks = 1 << 23;

    private readonly bool _extrapolates;

    public Discretization(Scratch scratch, TimeGrid grid, ReadOnlySpan<Complex> samples, ForwardScheme scheme, double kappa)
    {
        Guard.Length(samples.Length, grid.Count, nameof(samples));
        Guard.Finite(samples);
        Samples = scratch.Take(grid.Count);
        Samples.Fill(samples);
        Peak = Pointwise.Peak(Samples);
        Energy = Pointwise.Energy(Samples) * grid.Step;
        Doubt = new SignalDoubt(Samples, grid);
        _extrapolates = scheme == ForwardScheme.FourthOrder;
        if (_extrapolates)
        {
            if (!(Peak * grid.Step <= 16 && Peak * grid.Length <= MaxKicks / 2))
            {
                throw new ArgumentException(
                    $"The step times the peak is {Text.Of(Peak * grid.Step, 2)}; it should be well below 1. "
                    + "Check that the signal and its times are normalised, or take more samples.", nameof(samples));
            }

            int count = BinaryFft.LengthFor(Math.Max(grid.Count, (int)(Peak * grid.Length)));
            var signal = new WarpedSignal(scratch, grid, Samples, kappa);
            (Coarse, Fine) = (signal.ToKicks(scratch, count), signal.ToKicks(scratch, 2 * count));
        }
        else
        {
            Fine = KickTrain.AtMidpoints(scratch, grid, samples, kappa);
            Coarse = Pairs(scratch, grid, kappa);
        }

        Weight = 1 / (Math.Pow(Coarse.Step / Fine.Step, _extrapolates ? 4 : 2) - 1);
    }

    public Split Samples { get; }

    public double Peak { get; }

    /// <summary>∫|q|²dt.</summary>
    public double Energy { get; }

    public SignalDoubt Doubt { get; }

    public KickTrain Fine { get; }

    public KickTrain Coarse { get; }

    /// <summary>The fine result's error, as a multiple of its difference from the coarse one.</summary>
    public double Weight { get; }

    /// <summary>The multiple of that difference to add to the fine result.</summary>
    public double Correction => _extrapolates ? Weight : 0;

    /// <summary>By what factor the samples must grow, with a margin, for an error to shrink by <paramref name="excess"/>.</summary>
    public double Refinement(double excess) => Math.Max(2, Math.Pow(2 * excess, _extrapolates ? 0.25 : 0.5));

    /// <summary>
    /// One impulse between each two samples, from the cubic through four. Their mean would add an error of the scheme's own order,
    /// which can cancel the difference that is to be measured.
    /// </summary>
    private KickTrain Pairs(Scratch scratch, TimeGrid grid, double kappa)
    {
        int count = (grid.Count + 1) / 2;
        Split kicks = scratch.Take(BinaryFft.LengthFor(count));
        kicks.Clear();
        for (int n = 0, last = grid.Count - 1; n < count; n++)
        {
            int right = last - 2 * n, left = Math.Max(right - 1, 0);
            Complex outer = Samples[Math.Max(left - 1, 0)] + Samples[Math.Min(right + 1, last)];
            kicks[kicks.Length - 1 - n] = right == 0 ? Samples[0] / 2 : (9 * (Samples[left] + Samples[right]) - outer) / 16;
        }

        Kick.FromSamples(kicks, 2 * grid.Step, kappa);
        return new KickTrain(kicks, 2 * grid.Step, grid.End - grid.Step, kappa);
    }
}
