using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;

namespace NftLinkSim.Tests.Metrics;

public class InformationMeterTests
{
    [TestCase(2, 0)]
    [TestCase(2, 6)]
    [TestCase(4, 4)]
    [TestCase(4, 12)]
    [TestCase(16, 20)]
    public void Qam_in_white_noise_has_the_rates_of_numerical_integration_however_short_the_frames(int side, double snrDb)
    {
        // Frames of three symbols would flatter a variance fitted to each frame.
        Constellation qam = Qam(side);
        double sigma = Math.Sqrt((side * side - 1) / 3.0 / Math.Pow(10, snrDb / 10));
        var meter = new InformationMeter(qam);
        var random = new RandomSource(3);
        InformationLoss loss = default;
        for (int frame = 0; frame < 30_000; frame++)
        {
            (Burst sent, Burst received) = Send(qam, 3, sigma, random);
            loss += meter.Measure([sent], [received], ..);
        }

        (double mi, double gmi) = Integrate(side, sigma);
        Assert.That(loss.MutualInformation(90_000, qam.BitsPerSymbol), Is.EqualTo(2 * mi).Within(0.015));
        Assert.That(loss.Gmi(90_000, qam.BitsPerSymbol), Is.EqualTo(2 * gmi).Within(0.015));
    }

    // The points of an odd grid that lie nearest to 0: crosses for 32 and 128, and a rectangle for 8.
    [TestCase(8, 0, 0.9)]
    [TestCase(32, 0, 0.8)]
    [TestCase(128, 0, 0.7)]
    [TestCase(16, 0.15, 0.9)]
    [TestCase(64, 0.05, 0.6)]
    [TestCase(32, 0.1, 1.2)]
    public void Any_constellation_with_any_shaping_has_the_rates_of_numerical_integration(int size, double nu, double sigma)
    {
        Complex[] points = [.. Qam(16).Points.Where(x => size > 8 || Math.Abs(x.Imaginary) < 2).OrderBy(Complex.Abs).Take(size)];
        var shaped = new Constellation(points, points.Select(x => Math.Exp(-nu * Math.Pow(x.Magnitude, 2))));
        (Burst sent, Burst received) = Send(shaped, 40_000, sigma, new RandomSource(6));
        InformationLoss loss = new InformationMeter(shaped).Measure([sent], [received], ..);

        // The trapezoidal rule over the plane of received values, with the joint density of each point and that value.
        const double Step = 0.4;
        double mi = shaped.Entropy, gmi = mi;
        static double Loss(double part, double whole) => part > 0 ? Step * Step * part * (Math.Log2(whole) - Math.Log2(part)) : 0;
        for (int n = 0; n < 90 * 90; n++)
        {
            Complex r = Step * new Complex(n / 90 - 44.5, n % 90 - 44.5);
            double[] p = [.. points.Zip(shaped.Probabilities, (x, prior) =>
                prior * Math.Exp(-Math.Pow((r - x).Magnitude / sigma, 2) / 2) / (2 * Math.PI * sigma * sigma))];
            double all = p.Sum();
            mi -= p.Sum(part => Loss(part, all));
            gmi -= Enumerable.Range(0, shaped.BitsPerSymbol).Select(bit => p.Where((_, label) => (label >> bit & 1) == 0).Sum())
                .Sum(zero => Loss(zero, all) + Loss(all - zero, all));
        }

        // The loss of one symbol scatters by up to 2 bits, and its bit-wise loss by 4: these are three standard errors.
        Assert.That(loss.MutualInformation(40_000, shaped.Entropy), Is.EqualTo(mi).Within(0.03));
        Assert.That(loss.Gmi(40_000, shaped.Entropy), Is.EqualTo(Math.Max(0, gmi)).Within(0.06));
    }

    [TestCase(3, 0)]
    [TestCase(0.7, 0)]
    [TestCase(0.35, 0)]
    [TestCase(0.05, 9)]
    public void The_ladder_gives_the_rates_of_a_direct_search_for_the_best_variance(double sigma, double outlier)
    {
        Constellation qam = Qam(4);
        (Burst sent, Burst received) = Send(qam, 501, sigma, new RandomSource(4));
        received.Symbols[0] -= outlier * sent.Symbols[0] / sent.Symbols[0].Magnitude;
        double Best(params int[] masks) => Enumerable.Range(-300, 500).Select(step => Math.Exp(step / 80.0)).Max(precision =>
            4 - Enumerable.Range(0, 501).Average(k =>
            {
                double[] p = [.. qam.Points.Select(point => Math.Exp(-precision * Math.Pow((received.Symbols[k] - point).Magnitude, 2)))];
                return masks.Sum(mask => Math.Log2(p.Sum() / p.Where((_, label) => ((label ^ sent.Labels[k]) & mask) == 0).Sum()));
            }));

        InformationLoss loss = new InformationMeter(qam).Measure([sent], [received], ..);

        Assert.That(loss.MutualInformation(501, 4), Is.EqualTo(Best(15)).Within(1e-3));
        Assert.That(loss.Gmi(501, 4), Is.EqualTo(Best(1, 2, 4, 8)).Within(1e-3));
    }

    [Test]
    public void Clean_symbols_carry_all_their_bits_and_lost_ones_none()
    {
        Constellation qam = Qam(16);
        (Burst sent, Burst received) = Send(qam, 2000, 0, new RandomSource(5));
        var meter = new InformationMeter(qam);
        InformationLoss clean = meter.Measure([sent], [received], ..), lost = meter.Measure([sent], [new Burst(2000)], ..);

        Assert.That((clean.MutualInformation(2000, 8), clean.Gmi(2000, 8)), Is.EqualTo((8.0, 8.0)));
        Assert.That(new[] { lost.MutualInformation(2000, 8), lost.Gmi(2000, 8) }, Has.All.InRange(0, 0.005));
    }

    // The level of a Gray label on one axis: ±1, ±3, …
    private static double Level(int label, int side) => 2 * Enumerable.Range(0, side).Single(n => (n ^ (n >> 1)) == label) - side + 1;

    private static Constellation Qam(int side) =>
        new(Enumerable.Range(0, side * side).Select(label => new Complex(Level(label / side, side), Level(label % side, side))));

    private static (Burst Sent, Burst Received) Send(Constellation qam, int count, double sigma, RandomSource random)
    {
        Burst sent = new(count), received = new(count);
        for (int k = 0; k < count; k++)
        {
            sent.Labels[k] = qam.Draw(random);
            sent.Symbols[k] = qam.Points[sent.Labels[k]];
            received.Symbols[k] = sent.Symbols[k] + sigma * new Complex(random.NextGaussian(), random.NextGaussian());
        }

        return (sent, received);
    }

    // The rates of one axis, by the trapezoidal rule over the noise.
    private static (double Mi, double Gmi) Integrate(int side, double sigma)
    {
        double[] levels = [.. Enumerable.Range(0, side).Select(label => Level(label, side))];
        int bits = BitOperations.Log2((uint)side);
        double mi = bits, gmi = bits;
        for (int sent = 0; sent < side; sent++)
        {
            for (double z = -8; z < 8; z += 0.05)
            {
                double weight = 0.05 * Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) / side;
                double[] p = [.. levels.Select(level => Math.Exp(-Math.Pow((levels[sent] - level) / sigma + z, 2) / 2))];
                mi -= weight * Math.Log2(p.Sum() / p[sent]);
                gmi -= weight * Enumerable.Range(0, bits)
                    .Sum(bit => Math.Log2(p.Sum() / p.Where((_, label) => ((label ^ sent) >> bit & 1) == 0).Sum()));
            }
        }

        return (mi, gmi);
    }
}
