using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Capturing;

/// <summary>One Gauss–Newton step towards the delay, frequency and DC offset with which the preambles of some frames fit best.</summary>
internal sealed class PreambleFit
{
    private readonly Field _known;
    private readonly Field _slope;
    private readonly Field _ramp;
    private readonly Range _range;
    private readonly double _energy;

    public PreambleFit(Field known, Range range)
    {
        (_known, _range, _energy, _slope, _ramp) = (known, range, Sums.Energy(known, range), new(known.Grid), new(known.Grid));
        known.CopyTo(_slope);
        new FrequencyResponse(known.Grid, f => new Complex(0, 2 * Math.PI * f.Hertz * known.Grid.SampleInterval.Seconds)).Apply(_slope);
        for (int p = 0; p < known.Grid.Polarizations; p++)
        {
            for (int n = 0; n < range.End.Value; n++)
            {
                _ramp.Polarization(p)[n] = new Complex(0, 2 * Math.PI * n) * known.Polarization(p)[n];
            }
        }

        RemoveKnown(_slope);
        RemoveKnown(_ramp);
    }

    /// <summary>Fits gathered frames, and spoils them. <paramref name="tone"/> is what a DC offset of 1 looks like in them.</summary>
    public Result Step(IEnumerable<Field> frames, Field tone)
    {
        int parts = _known.Grid.Polarizations, count = 0;
        double overlap = 0, energy = 0, alongSlope = 0, alongRamp = 0;
        var bias = new Complex[parts];
        Complex x = Sums.Dot(_known.Polarization(0), tone, _range), y = parts == 2 ? Sums.Dot(_known.Polarization(1), tone, _range) : 0;
        foreach (Field frame in frames)
        {
            var rotation = Rotation.Between(_known, frame, _range);
            (overlap, energy, count) = (overlap + rotation.Overlap, energy + Sums.Energy(frame, _range), count + 1);
            for (int p = 0; p < parts; p++)
            {
                bias[p] += Sums.Dot(frame.Polarization(p), tone, _range) - rotation.Overlap / _energy * rotation.Apply(p, x, y);
            }

            rotation.Undo(frame, _range.End.Value, 1);
            alongSlope += Sums.Dot(frame, _slope, _range).Real;
            alongRamp += Sums.Dot(frame, _ramp, _range).Real;
        }

        double gain = overlap / (count * _energy), match = gain * overlap / energy, samples = count * Sums.Energy(tone, _range);
        double ss = Sums.Energy(_slope, _range), rr = Sums.Energy(_ramp, _range), sr = Sums.Dot(_slope, _ramp, _range).Real;
        (double s, double r) = (alongSlope / (count * gain), alongRamp / (count * gain));
        double frequency = (ss * r - sr * s) / (ss * rr - sr * sr), noise = (1 - match) * energy / (parts * samples);

        // A DC offset within three standard errors is left alone.
        Complex[] clear = [.. bias.Select(sum => Sums.Norm(sum) > 9 * noise * samples ? sum / samples : Complex.Zero)];
        return new(gain, match, frequency, -s / ss, sr / ss, clear);
    }

    private void RemoveKnown(Field field)
    {
        Complex share = Sums.Dot(field, _known, _range) / _energy;
        for (int p = 0; p < _known.Grid.Polarizations; p++)
        {
            for (int n = 0; n < _range.End.Value; n++)
            {
                field.Polarization(p)[n] -= share * _known.Polarization(p)[n];
            }
        }
    }

    /// <summary>What a step found, in samples of the grid.</summary>
    /// <param name="Gain">The capture's units for each √W.</param>
    /// <param name="Match">The share of the energy that the preamble explains.</param>
    /// <param name="Frequency">The offset that is left.</param>
    /// <param name="Delay">How late the preamble is, if the frequency stays as it is.</param>
    /// <param name="Chirp">What a change of the frequency adds to that delay.</param>
    /// <param name="Bias">The DC offset that is left.</param>
    public sealed record Result(double Gain, double Match, double Frequency, double Delay, double Chirp, Complex[] Bias);
}
