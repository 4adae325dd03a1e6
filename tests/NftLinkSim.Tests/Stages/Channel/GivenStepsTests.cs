using NftLinkSim.Running;

namespace NftLinkSim.Tests.Stages;

internal sealed class GivenStepsTests
{
    private static readonly Complex[] s_pulse = [.. Bench.Times(256, 40).Select(t => new Complex(0.3, 0.2) / Math.Cosh(t))];

    [TestCase("fiber", 1, "steps: 10")]
    [TestCase("fiber", 1, "step: 1 km")]
    [TestCase("fiber", 8, "steps: 10")]
    [TestCase("dispersion-decreasing-fiber", 2, "steps: 10")]
    [TestCase("raman-fiber, pump: backward, noise: false", 1, "steps: 10")]
    public void Too_few_steps_warn_once_and_the_remedy_meets_the_tolerance(string type, int spans, string steps)
    {
        Propagation coarse = Send(type, spans, steps);
        SimulationWarning warning = coarse.Warnings.Single();
        string remedy = warning.Message.Split("Try ")[1].Split(',')[0];
        Propagation mended = Send(type, spans, remedy), exact = Send(type, spans, "steps: 2000");

        Assert.That(warning.Code, Is.EqualTo("too-few-steps"));
        Assert.That(remedy, Does.StartWith(steps.Split(' ')[0]));
        Assert.That(Bench.Error(coarse.Samples, exact.Samples), Is.GreaterThan(1e-3));
        Assert.That(Bench.Error(mended.Samples, exact.Samples), Is.LessThan(1e-3));
        Assert.That(mended.Warnings, Is.Empty);
    }

    [Test]
    public void Spans_that_are_written_out_share_the_tolerance()
    {
        string span = Span("fiber", "steps: 30");

        Assert.That(Bench.Send(span, s_pulse, 1.5e-12).Warnings, Is.Empty);
        Assert.That(Bench.Send(string.Join(", ", Enumerable.Repeat(span, 10)), s_pulse, 1.5e-12).Warnings, Is.Not.Empty);
    }

    [Test]
    public void Distributed_noise_is_not_taken_for_an_error_of_the_steps() =>
        Assert.That(Send("raman-fiber, n_sp: 1000", 1, "steps: 200").Warnings, Is.Empty);

    [TestCase(1, 1)]
    [TestCase(200, 0)]
    public void A_run_reports_too_few_steps_only_when_they_are(int steps, int warnings)
    {
        PointResult point =
            Trial.Run(Trial.Shipped("linear-baseline"), "bursts=2", "channel.0.count=2", $"channel.0.stages.0.steps={steps}");

        Assert.That(point.Warnings.Count(warning => warning.Code == "too-few-steps"), Is.EqualTo(warnings));
    }

    private static string Span(string type, string steps) =>
        $"{{type: {type}, length: 10 km, beta2: -20 ps^2/km, gamma: 2 /W/km, loss: 0.2 dB/km, {steps}}}, {{type: edfa, noise: false}}";

    private static Propagation Send(string type, int spans, string steps) =>
        Bench.Send($"{{type: repeat, count: {spans}, stages: [{Span(type, steps)}]}}", s_pulse, 1.5e-12);
}
