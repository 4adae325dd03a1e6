using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>One complex gain for each carrier, learnt from training, and the decisions that follow it.</summary>
internal sealed class SymbolEqualizer(IReadOnlyList<SymbolGroup> groups)
{
    private readonly SymbolDecider _decider = new(groups);

    // Null for a symbol that takes no gain.
    private Complex?[] _gains = [];

    /// <summary>Learns the gains that make the received symbols unbiased, Σ|s|²/Σr·conj(s), and the noise that is left.</summary>
    /// <param name="sent">The bursts as sent.</param>
    /// <param name="received">The first of them as received; with none, nothing is learnt.</param>
    /// <param name="shared">Whether all symbols of a group pass through the same channel, and so share one gain.</param>
    /// <param name="takesGain">For each symbol of a burst, whether it is to have a gain; null if all are.</param>
    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received, bool shared, bool[]? takesGain = null)
    {
        int count = received.Count == 0 ? 0 : sent[0].Symbols.Length;
        int[] taps = [.. Enumerable.Range(0, count).Select(k => shared ? _decider.GroupOf(k) : k)];
        Complex[] powers = new Complex[count], correlations = new Complex[count];
        foreach ((Burst s, Burst r) in sent.Zip(received))
        {
            for (int k = 0; k < count; k++)
            {
                powers[taps[k]] += s.Symbols[k] * Complex.Conjugate(s.Symbols[k]);
                correlations[taps[k]] += r.Symbols[k] * Complex.Conjugate(s.Symbols[k]);
            }
        }

        _gains = [.. taps.Select((tap, k) =>
            takesGain?[k] == false ? (Complex?)null : correlations[tap] == 0 ? 1 : powers[tap] / correlations[tap])];
        if (_decider.IsShaped)
        {
            Burst[] equalized = ReceiverTraining.Copy(received);
            Equalize(equalized);
            _decider.Train(sent, equalized);
        }
    }

    /// <summary>Corrects the symbols of a frame and decides them again. Shaped groups use their priors, even without training.</summary>
    public void Apply(IReadOnlyList<Burst> bursts)
    {
        Equalize(bursts);
        _decider.DecideShaped(bursts);
    }

    private void Equalize(IReadOnlyList<Burst> bursts)
    {
        foreach (Burst burst in bursts)
        {
            for (int k = 0; k < _gains.Length; k++)
            {
                if (_gains[k] is { } gain)
                {
                    burst.Labels[k] = _decider.Decide(k, burst.Symbols[k] *= gain);
                }
            }
        }
    }
}
