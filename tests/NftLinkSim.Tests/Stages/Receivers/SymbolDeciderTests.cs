using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

internal sealed class SymbolDeciderTests
{
    private const double Variance = 0.1;

    private static readonly SymbolGroup[] s_groups =
    [
        new() { Name = "plain", Constellation = new([1, -1]), Count = 4 },
        new() { Name = "shaped", Constellation = new([-1.5, -0.5, 0.5, 1.5], [1, 30, 30, 1]), Count = 60 },
    ];

    [TestCase(false)]
    [TestCase(true)]
    public void Shaped_symbols_are_decided_at_the_threshold_that_their_priors_give(bool trained)
    {
        (Burst[] sent, Burst[] received) = Noisy(Variance);
        var equalizer = new SymbolEqualizer(s_groups);
        equalizer.Train(sent, trained ? received : [], shared: true);

        // The outer point is the more probable beyond 1 + σ²·ln(30)/2 = 1.17.
        (received[^1].Symbols[10], received[^1].Symbols[11]) = (1.13, 1.21);
        equalizer.Apply(received);

        Assert.That(received[^1].Labels[10..12].ToArray(), Is.EqualTo([2, 3]));
    }

    [TestCase(0.01)]
    [TestCase(1.0)]
    public void The_blind_estimate_finds_the_noise_even_where_many_decisions_fail(double variance)
    {
        Complex[] symbols = [.. Noisy(variance).Received.SelectMany(burst => burst.Symbols[4..].ToArray())];

        Assert.That(SymbolDecider.BlindVariance(s_groups[1].Constellation, symbols), Is.EqualTo(variance).Within(5).Percent);
    }

    private static (Burst[] Sent, Burst[] Received) Noisy(double variance)
    {
        var random = new RandomSource(3);
        Burst[] sent = StageLink.Draw(s_groups, 64, random), received = ReceiverTraining.Copy(sent);
        foreach (Burst burst in received)
        {
            foreach (ref Complex symbol in burst.Symbols)
            {
                double magnitude = Math.Sqrt(-variance * Math.Log(1 - random.NextDouble()));
                symbol += Complex.FromPolarCoordinates(magnitude, Math.Tau * random.NextDouble());
            }
        }

        return (sent, received);
    }
}
