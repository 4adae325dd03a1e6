using System.Globalization;

namespace NftLinkSim.Transforms.Tests;

public class PointwiseTests
{
    [Test]
    public void The_width_is_no_more_than_the_check_asked_for()
    {
        string? lanes = Environment.GetEnvironmentVariable("NFTLINKSIM_TEST_LANES");
        Assume.That(lanes, Is.Not.Null, "Only .ci/run asks for a width.");
        Assert.That(Simd.Width, Is.AtMost(int.Parse(lanes!, CultureInfo.InvariantCulture)));
    }

    [Test]
    public void Angles_of_any_size_give_the_library_sine_and_cosine([Values(1e-9, 1, 10, 1e3, 1e6)] double size)
    {
        var random = new Random(3);
        double[] angles =
        [
            .. Enumerable.Range(-8, 17).Select(k => k * Math.PI / 4),
            .. Enumerable.Range(0, 2000).Select(_ => size * (2 * random.NextDouble() - 1)),
        ];
        using var scratch = Scratch.Open();
        Split values = scratch.Take(angles.Length);
        values.Fill([.. angles.Select(angle => new Complex(angle, 1))]);

        Pointwise.FromPolar(values);

        Assert.That(
            values.ToArray().Zip(angles, (z, angle) => (z - Complex.FromPolarCoordinates(1, angle)).Magnitude).Max(), Is.AtMost(3e-16));
    }

    [Test]
    public void The_peak_is_found_at_any_place_and_length()
    {
        using var scratch = Scratch.Open();
        for (int length = 1; length <= 19; length++)
        {
            Split values = scratch.Take(length);
            for (int place = 0; place < length; place++)
            {
                values.Fill([.. Enumerable.Range(0, length).Select(n => n == place ? new Complex(3, -4) : 1)]);
                Assert.That(Pointwise.Peak(values), Is.EqualTo(5));
            }
        }
    }
}
