namespace NftLinkSim.Tests.Stages;

internal sealed class LowpassTests
{
    [TestCase(-21, 0)]
    [TestCase(-20, 1)]
    [TestCase(0, 1)]
    [TestCase(20, 1)]
    [TestCase(21, 0)]
    public void The_bandwidth_is_the_full_width(int gigahertz, double gain)
    {
        Complex[] tone = [.. Bench.Times(200, 1).Select(t => Complex.FromPolarCoordinates(1, Math.Tau * gigahertz * t))];
        Complex[] output = Bench.Send("{type: lowpass, bandwidth: 40 GHz}", tone, 5e-12).Samples;

        Assert.That(output.Zip(tone, (y, x) => (y - gain * x).Magnitude), Is.All.LessThan(1e-12));
    }
}
