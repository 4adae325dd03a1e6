using NftLinkSim.Abstractions;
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

    [TestCase("8-qam", 12, 16)]
    [TestCase("32-qam", 52, 60)]
    [TestCase("128-qam", 232, 248)]
    public void Odd_sizes_of_qam_have_nearly_gray_labels(string name, int neighbours, int bits)
    {
        IReadOnlyList<Complex> points = Constellations.Parse(name).Points;
        var pairs = points.SelectMany((point, i) => points.Take(i).Select((other, j) => (Bits: i ^ j, (point - other).Magnitude))).ToList();
        double least = pairs.Min(pair => pair.Magnitude);
        int[] nearest = [.. pairs.Where(pair => pair.Magnitude < 1.001 * least).Select(pair => int.PopCount(pair.Bits))];

        Assert.That((nearest.Length, nearest.Sum()), Is.EqualTo((neighbours, bits)));
        Assert.That(Bench.Error(points.Select(point => points.MinBy(p => (p - point * Complex.ImaginaryOne).Magnitude)),
            points.Select(point => point * Complex.ImaginaryOne)), Is.LessThan(1e-12), "A quarter turn gives the same points.");
    }

    [TestCase("[3+4i, 5j, -5, 4 - 3i]")]
    [TestCase("[3e300+4e+300i, 5e300i, -5e300, 4e300-3e300i]")]
    [TestCase("[.6+0.8i, i, -1., 8e-1-6e-1i]")]
    public void A_list_keeps_its_order_at_unit_power(string text) =>
        Assert.That(Bench.Error(Constellations.Parse(text).Points, [new(0.6, 0.8), new(0, 1), -1, new(0.8, -0.6)]), Is.LessThan(1e-12));

    [TestCase("64-qam", 5.2)]
    [TestCase("16-qam", 2.001)]
    [TestCase("32-apsk", 4.9999)]
    [TestCase("4096-qam", 6)]
    [TestCase("[0, 1, 2, 3]", 0.3)]
    public void Shaping_has_its_entropy_and_unit_power(string name, double entropy)
    {
        Constellation shaped = Constellations.Create(new LinearModulatorOptions
        {
            Symbols = 1,
            Power = new(1),
            Constellation = name,
            Shaping = new() { Entropy = entropy },
        });
        (double Power, double P)[] points =
            [.. shaped.Points.Zip(shaped.Probabilities, (point, p) => (Math.Pow(point.Magnitude, 2), p)).Where(x => x.p > 1e-99).Order()];
        double nu = Math.Log(points[0].P / points[^1].P) / (points[^1].Power - points[0].Power);

        Assert.That(-points.Sum(point => point.P * Math.Log2(point.P)), Is.EqualTo(entropy).Within(1e-8));
        Assert.That(points.Sum(point => point.P * point.Power), Is.EqualTo(1).Within(1e-12));
        Assert.That(points.Select(x => Math.Log(x.P / points[0].P) + nu * (x.Power - points[0].Power)), Is.All.EqualTo(0).Within(1e-9));
        Assert.That(Bench.MeanPower(PowerCalibration.TypicalBursts(shaped, 3).SelectMany(burst => burst)), Is.EqualTo(1).Within(1e-12));
    }

    [Test]
    public void Calibration_finds_a_scale_below_a_barrier_and_refuses_a_power_out_of_reach()
    {
        Assert.That(PowerCalibration.FindScale(new(2), scale => new(-Math.Log(1 - scale * scale))),
            Is.EqualTo(Math.Sqrt(1 - Math.Exp(-2))).Within(1e-5));
        Assert.That(Assert.Throws<OptionException>(() => PowerCalibration.FindScale(new(2), scale => new(Math.Tanh(scale))))!.Message,
            Does.Contain("reachable is 30 dBm"));
    }
}
