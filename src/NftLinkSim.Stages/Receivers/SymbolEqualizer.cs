using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>
/// The last steps of a receiver: one complex gain for each carrier, learnt from training, and a blind phase for each burst.
/// </summary>
internal sealed class SymbolEqualizer(Constellation constellation, bool trackPhase)
{
    private Complex[]? _gains;

    /// <summary>Learns the gains that make the received symbols unbiased: Σ|s|²/Σr·conj(s).</summary>
    /// <param name="sent">The bursts as sent.</param>
    /// <param name="received">The bursts as received.</param>
    /// <param name="shared">Whether all symbols of a burst pass through the same channel, and so share one gain.</param>
    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received, bool shared)
    {
        int count = shared ? 1 : sent[0].Symbols.Length;
        Complex[] powers = new Complex[count], correlations = new Complex[count];
        foreach ((Burst s, Burst r) in sent.Zip(received))
        {
            for (int k = 0; k < s.Symbols.Length; k++)
            {
                powers[k % count] += s.Symbols[k] * Complex.Conjugate(s.Symbols[k]);
                correlations[k % count] += r.Symbols[k] * Complex.Conjugate(s.Symbols[k]);
            }
        }

        _gains = [.. powers.Zip(correlations, (power, correlation) => correlation == 0 ? 1 : power / correlation)];
    }

    /// <summary>
    /// Corrects the symbols of one frame and decides them again. The phase starts from 0 with each frame, as a laser's does.
    /// </summary>
    public void Apply(IReadOnlyList<Burst> bursts)
    {
        Complex phase = 1;
        foreach (Burst burst in _gains is not null || trackPhase ? bursts : [])
        {
            for (int k = 0; k < burst.Symbols.Length; k++)
            {
                burst.Symbols[k] *= phase * (_gains?[k % _gains.Length] ?? 1);
            }

            burst.Decide(constellation);
            if (trackPhase)
            {
                phase *= Realign(burst);
            }
        }
    }

    /// <summary>Turns a burst onto its own decisions, and returns the turn.</summary>
    private Complex Realign(Burst burst)
    {
        Complex correlation = 0;
        for (int k = 0; k < burst.Symbols.Length; k++)
        {
            correlation += constellation.Points[burst.Labels[k]] * Complex.Conjugate(burst.Symbols[k]);
        }

        var turn = Complex.FromPolarCoordinates(1, correlation.Phase);
        foreach (ref Complex symbol in burst.Symbols)
        {
            symbol *= turn;
        }

        burst.Decide(constellation);
        return turn;
    }
}
