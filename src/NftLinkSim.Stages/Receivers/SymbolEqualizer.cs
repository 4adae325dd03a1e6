using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>One complex gain for each carrier, learnt from training.</summary>
internal sealed class SymbolEqualizer(Constellation constellation)
{
    private Complex[]? _gains;

    /// <summary>Learns the gains that make the received symbols unbiased: Σ|s|²/Σr·conj(s).</summary>
    /// <param name="sent">The bursts as sent.</param>
    /// <param name="received">The first of them as received; with none, nothing is learnt.</param>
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

        _gains = received.Count == 0
            ? null
            : [.. powers.Zip(correlations, (power, correlation) => correlation == 0 ? 1 : power / correlation)];
    }

    /// <summary>Corrects the symbols and decides them again.</summary>
    public void Apply(IReadOnlyList<Burst> bursts)
    {
        if (_gains is null)
        {
            return;
        }

        foreach (Burst burst in bursts)
        {
            for (int k = 0; k < burst.Symbols.Length; k++)
            {
                burst.Symbols[k] *= _gains[k % _gains.Length];
            }

            burst.Decide(constellation);
        }
    }
}
