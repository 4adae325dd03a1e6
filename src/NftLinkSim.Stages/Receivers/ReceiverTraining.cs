using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>Trains a receiver's correction and its phase tracking from the same bursts, so that neither spoils the other.</summary>
internal static class ReceiverTraining
{
    /// <summary>The given bursts are shared between threads, so only copies of them are changed.</summary>
    /// <param name="sent">The bursts as sent.</param>
    /// <param name="received">The bursts as received.</param>
    /// <param name="tracking">The phase tracking, if there is any.</param>
    /// <param name="learn">Learns the correction from received bursts whose symbols are free of drift.</param>
    /// <param name="correct">Applies that correction.</param>
    public static void Run(
        IReadOnlyList<Burst> sent,
        IReadOnlyList<Burst> received,
        CarrierRecovery? tracking,
        Action<IReadOnlyList<Burst>> learn,
        Action<IReadOnlyList<Burst>> correct)
    {
        if (tracking is null)
        {
            learn(received);
            return;
        }

        Burst[] derotated = Copy(received), corrected = Copy(received);
        tracking.Train(sent, received);
        if (tracking.FoundDrift)
        {
            tracking.Apply(derotated, sent);
        }

        learn(derotated);
        correct(corrected);
        tracking.Train(sent, corrected);
    }

    /// <summary>Copies of the symbols, which share the spectra.</summary>
    public static Burst[] Copy(IReadOnlyList<Burst> bursts) => [.. bursts.Select(Copy)];

    private static Burst Copy(Burst burst)
    {
        var copy = new Burst(burst.Symbols.Length) { Spectrum = burst.Spectrum };
        burst.Symbols.CopyTo(copy.Symbols);
        return copy;
    }
}
