using System.Text.Json;
using NftLinkSim.Tests.Stages;
using NftLinkSim.Tests.Support;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Plugins;

/// <summary>The sample's stages that are built from the toolkit.</summary>
public sealed class SampleToolkitTests
{
    [Test]
    public void The_filter_widens_a_gaussian_pulse_as_theory_says()
    {
        using var folder = new ScratchFolder();
        string link = folder.Write("link.yaml", $"plugins: ['{Sample.Dll}']\nchannel: [{{type: gaussian-filter, bandwidth: 30 GHz}}]");
        double[] times = Bench.Times(500, 500e-12);
        Complex[] Pulse(double width) => [.. times.Select(t => new Complex(1e-13, 2e-13) / width * Math.Exp(-t * t / (2 * width * width)))];

        Propagation result = Propagation.Run(new Waveform(times[0], 1e-12, Pulse(10e-12)), link);

        // The impulse response is a Gaussian of unit area and variance ln 2/(πB)².
        double widened = Math.Sqrt(10e-12 * 10e-12 + Math.Log(2) / Math.Pow(Math.PI * 30e9, 2));
        Assert.That(Bench.Error(result.Output.Samples, Pulse(widened)), Is.LessThan(1e-13));
    }

    [TestCase(-5, -40)]
    [TestCase(-5, -26.5)]
    [TestCase(5, -12)]
    public void The_modulator_launches_its_power_and_crosses_a_lossless_fibre(double beta2, double dbm)
    {
        Tool tool = Run(beta2, dbm);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        JsonElement point = JsonElement.Parse(tool.Output).GetProperty("points")[0];
        Assert.That(point.GetProperty("launch_power_dbm").GetDouble(), Is.EqualTo(dbm).Within(0.05));
        Assert.That(point.GetProperty("evm_db").GetDouble(), Is.LessThan(-40));
    }

    [Test]
    public void A_power_past_the_barrier_is_refused_at_its_key() =>
        Assert.That(Run(-5, 10).Error, Does.Contain("modulator.power").And.Contain("cannot reach 10 dBm"));

    private static Tool Run(double beta2, double dbm)
    {
        using var folder = new ScratchFolder();
        string scenario = folder.Write("nfdm.yaml", FormattableString.Invariant($$"""
            plugins: ['{{Sample.Dll}}']
            bursts: 32
            signal: {time_scale: 100 ps, window: 32, samples: 256}
            modulator: {type: simple-nfdm, power: {{dbm}} dBm}
            channel: [{type: fiber, length: 1000 km, beta2: {{beta2}} ps^2/km, gamma: 1.2 /W/km, loss: 0 dB/km}]
            receiver: {type: nft}
            """));
        return Tool.Run("run", scenario, "--json", "--out", folder["results"]);
    }
}
