using NftLinkSim.Abstractions;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;

namespace NftLinkSim.Tests.Stages;

public sealed class ToolkitTests
{
    private static readonly SignalGrid s_grid = Propagation.GridFor(600, new(1e-12), new(1550e-9));

    [Test]
    public void The_fft_is_the_sum_that_defines_it([Values(0, 1, 7, 64, 192, 250)] int length)
    {
        Complex[] x = [.. Enumerable.Range(0, length).Select(n => new Complex(Math.Sin(n * n + 1), Math.Cos(3 * n)))], y = [.. x];

        FourierTransform.Forward(y);
        for (int k = 0; k < length; k++)
        {
            double frequency = FourierTransform.BinFrequency(k, length);
            Complex sum = x.Select((value, n) => value * Complex.FromPolarCoordinates(1, -Math.Tau * frequency * n)).Aggregate(Complex.Add);
            Assert.That(frequency, Is.GreaterThanOrEqualTo(-0.5).And.LessThan(0.5));
            Assert.That((y[k] - sum).Magnitude, Is.LessThan(1e-11));
        }

        FourierTransform.Inverse(y);
        Assert.That(y.Zip(x, (a, b) => (a - b).Magnitude), Is.All.LessThan(1e-14));
    }

    [Test]
    public void A_linear_phase_delays_the_field()
    {
        var delay = new FrequencyResponse(s_grid, f => Complex.FromPolarCoordinates(1, -Math.Tau * f.Hertz * 7.5e-12));

        Assert.That(Bench.Error(After(Sech(0), delay.Apply), Sech(7.5e-12)), Is.LessThan(1e-11));
    }

    [Test]
    public void A_soliton_keeps_its_shape_and_takes_the_lumped_gain()
    {
        // P = |β₂|/(γT₀²) = 0.1 W, and the phase is γPz/2.
        var fiber = new ChannelSection { Length = new(10e3), Beta2 = new(-20e-27), Gamma = new(2e-3), Gain = new(20) };
        IEnumerable<Complex> expected = Sech(0).Select(a => a * Complex.FromPolarCoordinates(10, 1));
        double Error(int steps) => Bench.Error(After(Sech(0), new SplitStep(s_grid, fiber, steps).Apply), expected);

        Assert.That(Error(200), Is.LessThan(1e-4));
        Assert.That(Error(100) / Error(200), Is.EqualTo(4).Within(0.05));
    }

    [Test]
    public void Backward_steps_undo_forward_ones([Values(0, 50e3)] double meters)
    {
        var fiber = new ChannelSection
        {
            Length = new(meters),
            Beta2 = new(-20e-27),
            Beta3 = new(1e-40),
            Gamma = new(5e-3),
            Loss = new(2e-4),
            Gain = new(7),
        };

        Complex[] received = After(Sech(0), new SplitStep(s_grid, fiber, 9).Apply);

        Assert.That(Bench.Error(received, Sech(0)), Is.GreaterThan(0.5));
        Assert.That(Bench.Error(After(received, SplitStep.Backward(s_grid, fiber, 9).Apply), Sech(0)), Is.LessThan(1e-12));
    }

    [Test]
    public void A_field_of_another_grid_and_an_infinite_response_are_refused()
    {
        foreach (SignalGrid other in new[] { s_grid with { BurstsPerFrame = 2 }, s_grid with { Window = 300 } })
        {
            Assert.That(() => new FrequencyResponse(s_grid, _ => 1).Apply(new Field(other)), Throws.ArgumentException);
            Assert.That(() => new SplitStep(s_grid, new() { Length = new(1) }, 1).Apply(new Field(other)), Throws.ArgumentException);
        }

        Assert.That(() => new FrequencyResponse(s_grid, f => 1 / f.Hertz), Throws.ArgumentException.With.Message.Contains("at 0 GHz"));
    }

    private static Complex[] Sech(double delay) =>
        [.. Bench.Times(600, 600e-12).Select(t => new Complex(Math.Sqrt(0.1) / Math.Cosh((t - delay) / 10e-12), 0))];

    private static Complex[] After(Complex[] samples, Action<Field> apply)
    {
        (Field field, Complex[] result) = (new(s_grid), new Complex[samples.Length]);
        field.WriteBurst(0, 1, samples);
        apply(field);
        field.ReadBurst(0, 1, result);
        return result;
    }
}
