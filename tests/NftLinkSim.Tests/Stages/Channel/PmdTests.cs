using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Running;
using NftLinkSim.Stages;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Stages.Channel;

internal sealed class PmdTests
{
    private const int Samples = 128;
    private const string Linear = "length: 100 km, beta2: 0, gamma: 0, loss: 0";
    private const string Nonlinear = "length: 50 km, beta2: -5 ps^2/km, gamma: 1.3 /W/km, loss: 0.2 dB/km, pmd: 1 ps/sqrt(km)";

    [Test]
    public void The_delay_of_drawn_fibres_is_Maxwellian_with_the_given_mean()
    {
        const int Links = 2000;
        SignalGrid grid = Grid(4, 1e-9);
        var solver = new SplitStep(grid, Splitting.Plain.Schedule(new UniformProfile(new() { Length = new(1e5) }), 1));
        double[] delays = [.. Enumerable.Range(0, Links).Select(seed => Delay(new Plates(1e-12, new RandomSource(seed))) / 1e-12).Order()];

        // The Kolmogorov–Smirnov distance from the integral of the Maxwellian density; 1.63/√N is its 1 % point.
        static double Law(double x) =>
            Enumerable.Range(0, 200).Select(k => (k + 0.5) * x / 200).Sum(t => t * t * Math.Exp(-4 * t * t / Math.PI))
            * 32 / (Math.PI * Math.PI) * x / 200;
        Assert.That(delays.Average(), Is.EqualTo(1).Within(3).Percent);
        Assert.That(delays.Select((x, k) => Math.Abs(Law(x) - (k + 0.5) / Links)).Max(), Is.LessThan(1.63 / Math.Sqrt(Links)));

        // The Jones matrices at 0 and ω differ by a turn of ωτ/2, and their first columns by a chord of that angle.
        double Delay(Plates plates)
        {
            var field = new Field(grid);
            field[0] = 1;
            solver.Run(field, plates: plates);
            double chord = field.Polarizations.ToArray().Sum(p => Math.Pow((p[0] + p[1] + p[2] + p[3] - Bin1(p)).Magnitude, 2));
            return 4 * Math.Asin(Math.Sqrt(chord) / 2) / (Math.Tau / 4e-9);
        }

        static Complex Bin1(Field p) => p[0] - p[2] - Complex.ImaginaryOne * (p[1] - p[3]);
    }

    [TestCase("fiber", "0.5 ps/sqrt(km), steps: 1")]
    [TestCase("fiber", "0.5 ps/√km, steps: 37")]
    [TestCase("fiber", "500 fs km^-0.5")]
    [TestCase("dispersion-decreasing-fiber", "0.5 ps/km^(1/2), steps: 250")]
    [TestCase("raman-fiber", "0.5 ps/√(km), steps: 3, noise: false")]
    public void A_tone_meets_the_product_of_the_plates_whatever_the_steps(string type, string settings)
    {
        double omega = Math.Tau * 9 / (Samples * 1e-12), delay = Math.Sqrt(3 * Math.PI / 8) * 0.5e-12;
        Complex[] tone = [.. Enumerable.Range(0, Samples).Select(n => Complex.FromPolarCoordinates(1, omega * n * 1e-12))];
        (Complex x, Complex y, RandomSource random) = (1, 0, new(7));
        for (int plate = 0; plate < 100; plate++)
        {
            (x, y) = Jones.RandomRotation(random).Apply(x, y);
            (x, y) = (x * Complex.FromPolarCoordinates(1, omega * delay / 2), y * Complex.FromPolarCoordinates(1, -omega * delay / 2));
        }

        var options = (SpanOptions)Read($"{{type: {type}, {Linear}, pmd: {settings}}}");
        var field = new Field(Grid(Samples, 1e-12));
        field.Polarization(0).WriteBurst(0, 1, tone);
        var way = new Splitting(options.Steps is null ? 4 : 2, Graded: false);
        new SplitStep(field.Grid, way.Schedule(new UniformProfile(new() { Length = options.Length }), options.Steps ?? 7))
            .Run(field, plates: new Plates(options.Pmd!.Value.SecondsPerRootMeter * Math.Sqrt(1e5), new RandomSource(7)));

        Complex[] found = [.. field.Polarizations.ToArray().SelectMany(p => Enumerable.Range(0, Samples).Select(n => p[n]))];
        Assert.That(Bench.Error(found, [.. tone.Select(a => a * x), .. tone.Select(a => a * y)]), Is.LessThan(1e-12));
    }

    [Test]
    public void With_the_Kerr_effect_the_error_falls_as_the_square_of_the_step_and_chosen_steps_meet_their_tolerance()
    {
        Complex[] Output(string steps) => Send($"{{type: fiber, {Nonlinear}, {steps}}}");
        Complex[] exact = Output("steps: 6400");

        Assert.That(Bench.Error(Output("steps: 200"), exact) / Bench.Error(Output("steps: 800"), exact), Is.InRange(13, 19));
        Assert.That(Bench.Error(Output("tolerance: 1e-4"), exact), Is.LessThan(1e-4));
    }

    [TestCase($"{{type: fiber, {Nonlinear}, steps: 20}}")]
    [TestCase("{type: polarization-rotation}")]
    public void The_seed_draws_the_device_and_the_power_is_kept(string stage)
    {
        Assert.That(Bench.Error(Send(stage, seed: 1), Send(stage, seed: 2)), Is.GreaterThan(0.1));
        Assert.That(Bench.MeanPower(Send(stage)) / Bench.MeanPower(Send("{type: attenuator, loss: 0}")),
            Is.EqualTo(stage.Contains("fiber", StringComparison.Ordinal) ? 0.1 : 1).Within(1e-12));
    }

    [TestCase("", true)]
    [TestCase(", pmd_draw: frame", false)]
    public void The_pilot_and_the_frames_meet_one_fibre_unless_each_draws_its_own(string draw, bool isSame)
    {
        SignalGrid grid = Grid(Samples, 1e-12);
        var fiber =
            new Fiber((FiberOptions)Read($"{{type: fiber, {Linear}, pmd: 1 ps/sqrt(km){draw}}}"), grid, new() { Path = "channel.0" });
        (Field pilot, Field frame) = (new(grid), new(grid));
        pilot[0] = frame[0] = 1;

        fiber.Calibrate(pilot, new() { Random = new(1), FixedRandom = new(3) });
        fiber.Apply(frame, new() { Random = new(2), FixedRandom = new(3) });

        Assert.That((pilot[0] - frame[0]).Magnitude < 1e-12, Is.EqualTo(isSame));
    }

    [Test]
    public void A_fixed_rotation_turns_x_towards_y_and_then_shifts_their_phases()
    {
        Complex[] input = Send("{type: attenuator, loss: 0}");
        (Complex lead, double cos) = (Complex.FromPolarCoordinates(1, 0.2), Math.Sqrt(0.75));
        (Complex X, Complex Y)[] pairs = [.. input[..Samples].Zip(input[Samples..])];

        Assert.That(Bench.Error(Send("{type: polarization-rotation, angle: 30 deg, phase: 0.4 rad}"),
            [.. pairs.Select(p => (cos * p.X - p.Y / 2) * lead), .. pairs.Select(p => (p.X / 2 + cos * p.Y) / lead)]), Is.LessThan(1e-14));
    }

    [TestCase($"{{type: fiber, {Nonlinear}}}", "channel.0.pmd")]
    [TestCase($"{{type: fiber, {Linear}, pmd: 0.1 ps/km}}", "channel.0.pmd")]
    [TestCase($"{{type: fiber, {Linear}, pmd_draw: frame}}", "channel.0.pmd_draw")]
    [TestCase("{type: polarization-rotation}", "channel.0.type")]
    [TestCase("{type: polarization-rotation, angle: 1 rad, draw: frame}", "channel.0.draw")]
    public void Mistakes_and_one_polarization_are_refused(string stage, string key) =>
        Assert.That(Bench.Refusal(stage).Key, Is.EqualTo(key));

    [Test]
    public void The_coefficient_is_written_as_it_was_typed()
    {
        var text = new QuantityText(["ps/sqrt(km)", "s/sqrt(m)"]);

        Assert.That(text.Format(text.Parse("0.1 ps/√km")), Is.EqualTo("0.1 ps/sqrt(km)"));
        Assert.That(text.Parse(text.Format(Math.PI * 1e-15)), Is.EqualTo(Math.PI * 1e-15));
    }

    private static SignalGrid Grid(int samples, double step) =>
        NftLinkSim.Propagation.GridFor(samples, new Duration(step), new Length(1550e-9)) with { Polarizations = 2 };

    private static StageOptions Read(string stage) =>
        ScenarioFile.ReadChannel(InputDocument.Parse($"channel: [{stage}]", "bench.yaml"), StageCatalog.BuiltIn).Item1[0];

    /// <summary>Two pulses through a stage: x, and then y.</summary>
    private static Complex[] Send(string stage, long seed = 1)
    {
        static Complex[] Pulse(Complex peak, double at) =>
            [.. Bench.Times(Samples, 256).Select(t => peak * Math.Exp(-Math.Pow((t - at) / 12, 2)))];
        var input = new Waveform(0, 2e-12, Pulse(0.2, -5)) { SamplesY = Pulse(new(0, 0.15), 8) };
        Waveform output = NftLinkSim.Propagation.Run(input, [Read(stage)], seed).Output;
        return [.. output.Samples, .. output.SamplesY!];
    }
}
