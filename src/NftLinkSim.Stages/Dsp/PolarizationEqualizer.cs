using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>
/// Inverts the fitted channel at each frequency. Its unitary part, which holds rotation, PMD and delay, is always undone. The rest, such
/// as a filter's droop, is undone as far as it stands out from the noise of the fit. The mean gain stays, for the NFT depends on it.
/// </summary>
[Stage("polarization-equalizer", "A 2×2 filter, fitted to the preamble, that undoes rotation and PMD.", TwoPolarizations = true)]
internal sealed class PolarizationEqualizer(PolarizationEqualizerOptions options, Preamble preamble, IModulator modulator) : ISampleStep
{
    // Beyond the band, the correction of the magnitude fades out over this share of the bandwidth.
    private const double Fade = 0.05;

    // The largest share of that correction. It limits the gain at a null of the channel to 40 dB.
    private const double MostTrust = 0.99;

    // Each coefficient brings about one symbol's noise into the fit, so it needs many known symbols.
    private const int SymbolsPerCoefficient = 25;

    private readonly Preamble _preamble = PreambleMatch.Require(preamble);
    private PreambleMatch? _match;
    private ChannelFit? _fit;

    public void Apply(Field field, FrameContext context)
    {
        PreambleMatch match = _match ??= new PreambleMatch(_preamble, field.Grid);
        int coefficients = _preamble.Bursts.Count * modulator.SymbolsPerBurst / SymbolsPerCoefficient;
        int taps = Math.Clamp(coefficients / (field.Grid.Polarizations * field.Grid.Polarizations), 1, options.Taps);
        _fit ??= new ChannelFit(match, taps, hasGaps: modulator is not ILinearModulator);
        (Func<double, Jones> response, double variance, double share) = _fit.Fit(match.Gather(field));
        PreambleMatch.Check(share, context);
        if (!(share > 0))
        {
            return;
        }

        Jones[] inverse = Invert(match, response, variance);
        Complex[][] spectra = Array.ConvertAll(PreambleMatch.Samples(field), match.Forward);
        field.Polarization(0).View().Fill(match.Inverse(n => inverse[n].Apply(spectra[0][n], spectra[^1][n]).X));
        if (spectra.Length == 2)
        {
            field.Polarization(1).View().Fill(match.Inverse(n => inverse[n].Apply(spectra[0][n], spectra[1][n]).Y));
        }

        GC.KeepAlive(field);
    }

    private static Jones[] Invert(PreambleMatch match, Func<double, Jones> response, double variance)
    {
        Jones[] channel = Array.ConvertAll(match.Frequencies, f => response(Math.Clamp(f, match.Lowest, match.Highest)));
        Jones[] unitary = Array.ConvertAll(channel, JonesAlgebra.NearestUnitary);
        double gain = Math.Sqrt(channel.Select((h, n) => match.Density[n] * h.SquaredNorm() / 2).Sum());
        Jones[] rest = [.. channel.Zip(unitary, (h, u) => (1 / gain * h).Plus(-1 * u))];

        // Half of the fit's variance falls on the rest. It is trusted once it is three times as large as that.
        double seen = rest.Select((part, n) => match.Density[n] * part.SquaredNorm() / 2).Sum();
        double trust = seen > 0 ? Math.Clamp(1 - 1.5 * variance / seen, 0, MostTrust) : 0;
        return
        [
            .. match.Frequencies.Select((f, n) =>
            {
                double beyond = Math.Max(f - match.Highest, match.Lowest - f) / (Fade * match.Bandwidth);
                return unitary[n].Plus(trust * Math.Clamp(1 - beyond, 0, 1) * rest[n]).Inverted();
            }),
        ];
    }
}
