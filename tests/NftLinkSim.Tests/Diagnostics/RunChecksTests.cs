using NftLinkSim.Abstractions;
using NftLinkSim.Diagnostics;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Diagnostics;

public class RunChecksTests
{
    private const string Untrained = "receiver.training_bursts=0";
    private const string Noisy = "channel.0.stages.1.noise_figure=25 dB";
    private const string Filtered = "channel.0.stages=[{type: fiber, length: 50 km, beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, "
        + "loss: 0.2 dB/km, steps: 10}, {type: edfa, noise_figure: 25 dB}, {type: lowpass, bandwidth: 30 GHz}]";

    [TestCase("eigenvalue-keying")]
    [TestCase("eigenvalue-keying", Noisy)]
    [TestCase("eigenvalue-keying", Filtered)]
    [TestCase("eigenvalue-keying", "channel=[]")]
    [TestCase("seven-eigenvalues", Untrained)]
    [TestCase("seven-eigenvalues", Untrained, "channel.0.count=4", "channel.0.stages.0.length=360 km", "channel.0.stages.0.loss=0 dB/km",
        "signal.window=88")]
    [TestCase("b-modulation", Untrained)]
    [TestCase("reflection", Untrained)]
    [TestCase("linear-baseline")]
    [TestCase("linear-baseline", Noisy)]
    [TestCase("linear-baseline", "channel.0.stages.0.gamma=0 /W/km", "signal.samples=208", "signal.bursts_per_frame=1")]
    [TestCase("linear-baseline", "channel.1={type: quantizer, bits: 4}")]
    public void A_sound_link_raises_no_warning_about_its_numerics(string scenario, params string[] changes) =>
        Assert.That(Warnings(scenario, changes), Does.Not.Match("burst-|grid|path-average|short-frame"));

    [TestCase(@"After the last fibre.*signal.window=8 .*\[burst-edges", "b-modulation", Untrained, "channel.0.count=60")]
    [TestCase(@"signal.samples=400\. \[grid-edge", "linear-baseline", "signal.samples=200", "modulator.roll_off=0.02")]
    [TestCase(@"signal.samples=512\. \[grid-edge", "linear-baseline", "signal.samples=256", "modulator.power=3 dBm")]
    [TestCase(@"length: 80 km.*\[path-average", "seven-eigenvalues", Untrained, "channel.0.count=6", "channel.0.stages.0.length=240 km")]
    [TestCase(@"no nonlinearity.*\[no-path-average", "eigenvalue-keying", "channel.0.stages.0.gamma=0 /W/km")]
    [TestCase(@"no net dispersion.*\[no-path-average", "eigenvalue-keying", "channel.0.stages.0.beta2=0 ps^2/km")]
    public void A_spoilt_link_is_warned_of_with_its_remedy(string expected, string scenario, params string[] changes) =>
        Assert.That(Warnings(scenario, changes), Does.Match(expected));

    [Test]
    public void A_run_without_errors_gives_a_bound_and_no_warning()
    {
        PointResult point = Toy.Run(Toy.Scenario(50));

        Assert.That((point.BitErrors, point.Warnings.Count), Is.EqualTo((0, 0)));
        Assert.That(point.BerHigh, Is.InRange(0.01, 0.5));
    }

    [Test]
    public void Nonlinearity_leads_dispersion_by_the_closed_form_and_hardly_where_dispersion_falls_with_the_power()
    {
        const double Loss = 0.2e-3 * 2.302585092994046 / 10 * 80e3;
        static ChannelSection Fiber(double km, double beta2) =>
            new() { Length = Length.FromKilometers(km), Beta2 = new(-beta2), Gamma = new(1e-3), Loss = new(0.2e-3) };
        double at = Math.Log(Loss / (1 - Math.Exp(-Loss))) / Loss;
        Link tapered = Link.Empty.Append(Enumerable.Range(0, 80).Select(n => Fiber(1, 2e-26 * Math.Exp(-Loss * n / 80))));

        Assert.That(
            PathAverageCheck.Lead(Link.Empty.Append(Fiber(80, 2e-26))),
            Is.EqualTo((1 - Math.Exp(-Loss * at)) / (1 - Math.Exp(-Loss)) - at).Within(0.5).Percent);
        Assert.That(PathAverageCheck.Lead(tapered), Is.LessThan(1e-3));
    }

    private static string Warnings(string scenario, string[] changes) =>
        Shipped.Run(scenario, changes).GetProperty("warnings").GetString() ?? "";
}
