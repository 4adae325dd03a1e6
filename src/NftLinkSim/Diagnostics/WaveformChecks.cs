using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Transforms;

namespace NftLinkSim.Diagnostics;

/// <summary>The checks of the edges, for a user's own waveform before a channel and behind its last fibre.</summary>
internal static class WaveformChecks
{
    public static IEnumerable<SimulationWarning> Of(EdgePower before, EdgePower after, Decibels gain)
    {
        // A waveform that fills its window from the start is taken to be periodic on purpose.
        (double launched, double arrived) = EdgeChecks.AtBurstEdges(before, after, gain);
        if (launched <= EdgeChecks.BurstLimit && arrived > EdgeChecks.BurstLimit)
        {
            yield return new("burst-edges", "channel",
                $"After the last fibre, {Text.Of(100 * arrived, 2)} % of the energy lies in the outer sixteenth of the window, and what "
                + "leaves one end comes back at the other. Add zeros to both ends of the waveform.");
        }

        if (EdgeChecks.AtGridEdge(before, after, gain) is { } found)
        {
            yield return new("grid-edge", "channel",
                $"{found} lies in the outer tenth of the samples' band, so the spectrum is aliased. Sample the waveform more finely.");
        }
    }
}
