using System.Numerics;

namespace NftLinkSim.Waveforms;

/// <summary>Evenly spaced complex samples: sample n lies at Start + n·Step.</summary>
internal sealed record Waveform(double Start, double Step, Complex[] Samples)
{
    public double TimeAt(int index) => Start + index * Step;
}
