using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Tests.Stages;

namespace NftLinkSim.Tests.Planning;

public sealed class BurstNoiseTests
{
    [Test]
    public void Noise_along_a_fiber_has_its_power_in_every_step_and_the_same_sum_for_any_steps([Values(3, 100)] int steps)
    {
        double[] shares = [.. Enumerable.Range(1, steps).Select(k => 2.0 * k / (steps * (steps + 1)))];
        Complex[][] parts = Draw(0, 4, shares), halves = Draw(0, 4, 0.5, 0.5);
        Complex[] sum = [.. parts[0].Select((_, n) => parts.Aggregate(Complex.Zero, (total, part) => total + part[n]))];

        Assert.That(parts.Zip(shares, (part, share) => Bench.MeanPower(part) / share), Is.All.EqualTo(1).Within(0.13));
        Assert.That(Bench.MeanPower(parts[1].Zip(parts[2], Complex.Add)) / (shares[1] + shares[2]), Is.EqualTo(1).Within(0.1));
        Assert.That(Bench.Error(sum, halves[0].Zip(halves[1], Complex.Add)), Is.LessThan(1e-9));
    }

    [Test]
    public void A_burst_has_the_same_noise_in_a_frame_of_any_length() =>
        Assert.That(Draw(1, 2, 1.0)[0], Is.EqualTo(Draw(0, 4, 1.0)[0][512..]));

    private static Complex[][] Draw(long frame, int bursts, params double[] shares)
    {
        SignalGrid grid = new SignalOptions { TimeScale = new(1e-11), Window = 8, Samples = 256, BurstsPerFrame = bursts }.ToGrid();
        RandomSource random = (new FrameSeed(1, 0, frame) { Noise = NoiseMode.ByBurst }).Random(0);
        return Array.ConvertAll(shares, share =>
        {
            var field = new Field(grid);
            random.AddNoise(field, new Power(share), share);
            return Enumerable.Range(0, field.Length).Select(n => field[n]).ToArray();
        });
    }
}
