using System.Numerics;
using NftLinkSim.Transforms;

namespace NftLinkSim.Tests.Stages;

/// <summary>Carriers at and past their best power, back to back.</summary>
internal sealed class StrongBurstTests
{
    // At 0 dBm, the mean of |ln|a|²| over the carriers is 0.6.
    private const string Link = """
        bursts: 8
        signal: {time_scale: 100 ps, window: 12, samples: 512, bursts_per_frame: 4}
        modulator: {type: b-modulation, carriers: 48, guard: 8, constellation: qpsk, power: 0 dBm}
        channel: [{type: fiber, length: 1 m, beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, loss: 0, steps: 1}]
        receiver: {type: nft}
        """;

    [Test]
    public void A_sech_near_the_barrier_is_made_with_the_tails_beyond_its_window()
    {
        // q = A·sech t has b = −sin(πA)·sech πξ, which here comes within 0.002 of 1.
        const double Amplitude = 0.48;
        (var window, var xi) = (new TimeGrid(-4, 4, 256), new XiGrid(-8, 8, 8001));
        double[] b = [.. Enumerable.Range(0, xi.Count).Select(n => -double.SinPi(Amplitude) / Math.Cosh(Math.PI * xi[n]))];

        TailedBurst burst = new TailedInverse(window, xi, Medium.Focusing).Synthesize(
            [.. b.Select(value => (Complex)value)], isReflection: false, [.. b.Select(value => -Math.Log(1 - value * value))], false)!;

        IEnumerable<double> errors = burst.Samples.Select((q, n) =>
            (q - Amplitude / Math.Cosh(window.Start + (n - burst.Lead + 0.5) * window.Step)).Magnitude);
        Assert.That(burst.Samples, Has.Length.GreaterThan(window.Count));
        Assert.That(burst.Energy, Is.EqualTo(2 * Amplitude * Amplitude).Within(1e-8));
        Assert.That(errors.Skip(burst.Lead).Take(window.Count).Max(), Is.LessThan(1e-4));

        // The right tail is left out from where it holds 1e-6 of the energy, and that must cost the rest no more.
        Assert.That(errors.Sum(error => error * error) * window.Step, Is.LessThan(1e-6 * burst.Energy));
    }

    [Test]
    public void The_power_is_the_one_asked_for_far_past_the_optimum(
        [Values("b-modulation", "reflection")] string type, [Values("-21.7", "21.7")] string beta2)
    {
        PointResult point = Trial.Run(Link, $"modulator.type={type}", $"channel.0.beta2={beta2} ps^2/km", "modulator.power=8 dBm");

        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(8).Within(0.1));
        Assert.That(point.Warnings.Select(warning => warning.Code), Has.None.EqualTo("launch-power"));
    }

    [Test]
    public void One_strong_carrier_has_the_power_asked_for()
    {
        PointResult point = Trial.Run(Link, "modulator.type=reflection", "modulator.carriers=1", "modulator.power=-1 dBm", "bursts=256");

        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(-1).Within(0.1));
    }

    [Test]
    public void Peaks_near_the_barrier_come_back([Values("-21.7", "21.7")] string beta2, [Values(1, 4)] int burstsPerFrame)
    {
        string type = beta2.StartsWith('-') ? "b-modulation" : "reflection";
        PointResult point = Trial.Run(Link, $"modulator.type={type}", $"channel.0.beta2={beta2} ps^2/km", "modulator.power=2 dBm",
            $"signal.bursts_per_frame={burstsPerFrame}", "bursts=32");

        Assert.That(point.BitErrors, Is.Zero);
        Assert.That(point.Evm?.Value, Is.LessThan(-30));
    }

    [Test]
    public void A_power_beyond_reach_warns_and_a_wider_band_reaches_it()
    {
        string[] narrow = ["modulator.carriers=2", "modulator.power=8 dBm", "bursts=4"];
        PointResult point = Trial.Run(Link, narrow), wide = Trial.Run(Link, [.. narrow, "modulator.carriers=48"]);

        Assert.That(point.LaunchPower.Dbm, Is.LessThan(7.9));
        Assert.That(point.Warnings.Select(warning => warning.Code), Has.Some.EqualTo("launch-power"));
        Assert.That(wide.Warnings.Select(warning => warning.Code), Has.None.EqualTo("launch-power"));
    }

    [Test]
    public void The_largest_number_of_carriers_comes_back()
    {
        PointResult point = Trial.Run(Link, "modulator.carriers=4096", "modulator.guard=3", "modulator.constellation=1024-qam",
            "signal.samples=16384", "signal.bursts_per_frame=1", "bursts=1", "channel.0.length=1e-6 m");

        Assert.That(point.BitErrors, Is.Zero);
        Assert.That(point.LaunchPower.Dbm, Is.Zero.Within(0.15));
    }
}
