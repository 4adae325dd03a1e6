using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The delay is the peak of the correlation with the preamble, summed in power over all pairs of polarisations.</summary>
[Stage("timing", "Finds the frame's delay from the preamble, to a fraction of a sample, and removes it.", TwoPolarizations = true)]
internal sealed class TimingRecovery : ISampleStep
{
    private readonly Preamble _preamble;
    private PreambleMatch? _match;

    public TimingRecovery(TimingOptions options, Preamble preamble)
    {
        ArgumentNullException.ThrowIfNull(options);
        _preamble = PreambleMatch.Require(preamble);
    }

    public void Apply(Field field, FrameContext context)
    {
        PreambleMatch match = _match ??= new PreambleMatch(_preamble, field.Grid);
        Complex[][] received = match.Gather(field);
        Complex[][] products =
        [
            .. received.Select(match.Forward).SelectMany(seen => match.Spectra.Select(
                expected => seen.Zip(expected, (r, w) => r * Complex.Conjugate(w)).ToArray())),
        ];
        double[] powers = Peak.Powers(products.Select(product => match.Inverse(n => product[n])));
        int whole = match.BestDelay(Enumerable.Range(0, field.Length), delay => powers[delay]);
        match.Check(powers[whole], received, whole, context);
        double seconds = Peak.Refine(products, match.Frequencies, whole, 1).At * field.Grid.SampleInterval.Seconds;
        new FrequencyResponse(field.Grid, f => Complex.FromPolarCoordinates(1, Math.Tau * f.Hertz * seconds)).Apply(field);
    }
}
