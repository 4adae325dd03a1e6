using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

internal sealed class ConstellationsTests
{
    [TestCase("bpsk", 2)]
    [TestCase("QPSK", 4)]
    [TestCase("8psk", 8)]
    [TestCase("16-QAM", 16)]
    [TestCase("qam256", 256)]
    [TestCase("8-apsk", 8)]
    [TestCase("64 apsk", 64)]
    public void Points_have_unit_power_and_nearest_neighbours_differ_in_one_bit(string name, int size)
    {
        IReadOnlyList<Complex> points = Constellations.Parse(name).Points;
        var pairs = Enumerable.Range(0, size)
            .SelectMany(i => Enumerable.Range(0, i).Select(j => (Bits: i ^ j, (points[i] - points[j]).Magnitude))).ToList();
        double least = pairs.Min(pair => pair.Magnitude);

        Assert.That((points.Count, least > 0.1), Is.EqualTo((size, true)));
        Assert.That(Bench.MeanPower(points), Is.EqualTo(1).Within(1e-12));
        Assert.That(pairs.Where(pair => pair.Magnitude < 1.001 * least).Select(pair => int.PopCount(pair.Bits)), Is.All.EqualTo(1));
    }
}
