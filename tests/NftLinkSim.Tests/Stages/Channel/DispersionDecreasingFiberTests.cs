namespace NftLinkSim.Tests.Stages;

internal sealed class DispersionDecreasingFiberTests
{
    // T₀ = 10 ps: P₀ = 0.1 W at the input.
    private const string Glass = "length: 50 km, gamma: 2 /W/km, loss: 0.2 dB/km";
    private const string Tapered = $"type: dispersion-decreasing-fiber, beta2: -20 ps^2/km, {Glass}";
    private const string Amplifier = "{type: edfa, noise: false}";

    // x = ∫|β₂|dz/(2T₀²), where β₂ falls by a factor of 10.
    private static readonly double s_distance = 5 * 0.9 / Math.Log(10);

    [TestCase("", 10)]
    [TestCase(", final_gamma: 4 /W/km", 5)]
    public void A_soliton_keeps_its_closed_form_with_an_error_of_second_order(string growth, double fall)
    {
        double distance = 5 * (1 - 1 / fall) / Math.Log(fall);
        double[] errors =
            [.. new[] { 200, 400, 800 }.Select(n => SolitonError($"{{{Tapered}{growth}, steps: {n}}}, {Amplifier}", distance))];

        Assert.That(errors[2], Is.LessThan(1e-4));
        Assert.That(new[] { errors[0] / errors[1], errors[1] / errors[2] }, Is.All.EqualTo(4).Within(0.1));
    }

    [Test]
    public void Ordinary_fiber_with_the_same_path_average_deforms_the_soliton() =>
        Assert.That(SolitonError($"{{type: fiber, beta2: -7.8173 ps^2/km, {Glass}}}, {Amplifier}", s_distance), Is.GreaterThan(0.1));

    [Test]
    public void A_soliton_crosses_a_link_that_mixes_three_kinds_of_fiber()
    {
        // β₂/(γP) is the same in all three: the lossless fibre lies behind 10 dB of loss.
        const string Stages = $$"""
            {type: raman-fiber, length: 10 km, beta2: -10 ps^2/km, gamma: 1 /W/km, loss: 0.2 dB/km, noise: false, tolerance: 1e-5},
              {{{Tapered}}, tolerance: 1e-5},
              {type: fiber, length: 30 km, beta2: -3 ps^2/km, gamma: 3 /W/km, loss: 0, tolerance: 1e-5}, {{Amplifier}}
            """;
        string stages = Stages.ReplaceLineEndings("");
        var normalization = new Abstractions.Normalization(Bench.Send(stages, new Complex[8], 1e-12).Link, new(10e-12));

        Assert.That(normalization.PowerScale.Watts, Is.EqualTo(0.1).Within(1e-12));
        Assert.That(normalization.Distance, Is.EqualTo(0.5 + s_distance + 0.45).Within(1e-12));
        Assert.That(SolitonError(stages, normalization.Distance), Is.LessThan(2e-5));
    }

    [Test]
    public void A_modulated_link_has_no_path_average_error_where_ordinary_fiber_has_one()
    {
        string link = Trial.Shipped("dispersion-decreasing");
        string[] quiet = ["bursts=16", "channel.0.stages.1.noise=false"];
        PointResult tapered = Trial.Run(link, quiet);
        PointResult ordinary = Trial.Run(link, [.. quiet, "channel.0.stages.0.type=fiber", "channel.0.stages.0.beta2=-5 ps^2/km"]);

        Assert.That(tapered.Evm?.Value, Is.LessThan(-50));
        Assert.That(tapered.Warnings.Select(warning => warning.Code), Has.None.EqualTo("path-average"));
        Assert.That(ordinary.Evm?.Value, Is.GreaterThan(-30));
        Assert.That(ordinary.Warnings.Select(warning => warning.Code), Has.One.EqualTo("path-average"));
    }

    [Test]
    public void Gamma_cannot_grow_from_zero()
    {
        InputProblem problem = Trial.Refusal(
            Trial.Shipped("dispersion-decreasing"), "channel.0.stages.0.gamma=0", "channel.0.stages.0.final_gamma=2 /W/km");

        Assert.That(problem.Key, Does.EndWith("final_gamma"));
    }

    private static double SolitonError(string stages, double distance)
    {
        double[] times = Bench.Times(512, 64);
        Complex[] Soliton(double x) =>
            [.. times.Select(t => Complex.FromPolarCoordinates(Math.Sqrt(0.1) / Math.Cosh(t - x), t / 2 + 0.75 * x))];
        return Bench.Error(Bench.Send(stages, Soliton(0), (times[1] - times[0]) * 10e-12).Samples, Soliton(distance));
    }
}
