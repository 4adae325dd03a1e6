using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Capturing;
using NftLinkSim.Catalog;
using NftLinkSim.Planning;
using NftLinkSim.Running;
using NftLinkSim.Stages;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Capturing;

internal sealed class CaptureTests
{
    [TestCase("linear-baseline", 2, 0.7, true)]
    [TestCase("b-modulation", 1, 1.6, false)]
    [TestCase("dual-solitons", 2, 1.1, true)]
    public void A_capture_without_noise_gives_the_frame_back(string name, int polarizations, double rate, bool mirror)
    {
        (Preamble preamble, Field frame) = Arrive(name, polarizations, 1);
        Spoiler how = Laboratory(frame, rate) with { Mirror = mirror };
        var capture = Capture.Find(Record(frame, how), how.Step, preamble);
        double step = frame.Grid.SampleInterval.Seconds;
        using (Assert.EnterMultipleScope())
        {
            Assert.That((capture.Frames, capture.IsMirrored), Is.EqualTo((2, mirror)));
            Assert.That(capture.Start / step, Is.EqualTo(0.63 * frame.Length).Within(0.02));
            Assert.That(capture.ClockError, Is.EqualTo(how.ClockError).Within(1e-7));
            Assert.That(capture.FrequencyOffset, Is.EqualTo(how.Offset).Within(1e3));
            Assert.That(Compare(capture, 1, frame).Error, Is.LessThan(1e-3));
        }
    }

    [TestCase("linear-baseline", 2)]
    [TestCase("b-modulation", 1)]
    [TestCase("dual-solitons", 2)]
    public void Noise_spoils_neither_the_timing_nor_the_gain(string name, int polarizations)
    {
        (Preamble preamble, Field frame) = Arrive(name, polarizations, 1);
        Spoiler how = Laboratory(frame, 1) with { SnrDb = 5, Linewidth = 1e5, Frames = 6 };
        var capture = Capture.Find(Record(frame, how), how.Step, preamble);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(capture.Start / how.Step, Is.EqualTo(0.63 * frame.Length).Within(0.1));
            Assert.That(capture.ClockError * 5 * frame.Length, Is.EqualTo(how.ClockError * 5 * frame.Length).Within(0.1));
            Assert.That(Compare(capture, 4, frame).Gain, Is.EqualTo(1).Within(0.03));
        }
    }

    [TestCase("linear-baseline")]
    [TestCase("b-modulation")]
    public void One_frame_is_enough(string name)
    {
        (Preamble preamble, Field frame) = Arrive(name, 1, 1);
        Spoiler how = Laboratory(frame, 1) with { Skip = 0, Frames = 1, ClockError = 0 };
        var capture = Capture.Find(Record(frame, how), how.Step, preamble);
        Assert.That(Compare(capture, 0, frame).Error, Is.LessThan(1e-2));
    }

    [TestCase("linear-baseline", 2)]
    [TestCase("b-modulation", 1)]
    [TestCase("dual-solitons", 2)]
    public void Another_seed_is_refused(string name, int polarizations)
    {
        Field frame = Arrive(name, polarizations, 2).Frame;
        Spoiler how = Laboratory(frame, 1) with { SnrDb = 10 };
        Assert.That(Refusal(Arrive(name, polarizations, 1).Preamble, frame, how), Does.Contain("another scenario or seed"));
    }

    [TestCase(0.8, 20, "is too short:")]
    [TestCase(1.3, 20, "is too short:")]
    [TestCase(3, -60, "only noise")]
    public void A_capture_without_a_whole_frame_is_refused(double frames, double snr, string problem)
    {
        (Preamble preamble, Field frame) = Arrive("linear-baseline", 1, 1);
        Assert.That(Refusal(preamble, frame, Laboratory(frame, 1) with { Frames = frames, SnrDb = snr }), Does.Contain(problem));
    }

    private static string Refusal(Preamble preamble, Field frame, Spoiler how) =>
        Assert.Throws<CaptureException>(() => Capture.Find(Record(frame, how), how.Step, preamble))!.Problem;

    private static Spoiler Laboratory(Field frame, double rate) =>
        new() { Step = frame.Grid.SampleInterval.Seconds / rate, ClockError = 4.3e-5, Offset = -2.345e9, Bias = new(0.2, -0.1) };

    private static Complex[] Samples(Field part) => [.. Enumerable.Range(0, part.Length).Select(n => part[n])];

    private static Complex[][] Samples(Field field, int count) =>
        [.. Enumerable.Range(0, count).Select(p => Samples(field.Polarization(p)))];

    private static Complex[][] Record(Field frame, Spoiler how) =>
        Spoiler.Spoil(Samples(frame, frame.Grid.Polarizations), frame.Grid.SampleInterval.Seconds, how);

    // The relative squared error, and the gain over the frame's first quarter.
    private static (double Error, double Gain) Compare(Capture capture, int index, Field frame)
    {
        var read = new Field(frame.Grid);
        capture.Read(index, read);
        double energy = Sums.Energy(frame, ..), error = Sums.Energy(read, ..) + energy - 2 * Sums.Dot(read, frame, ..).Real;
        Range first = ..(frame.Length / 4);
        return (error / energy, Sums.Dot(read, frame, first).Real / Sums.Energy(frame, first));
    }

    // A frame at the end of a shipped link without noise, with its first quarter as the preamble.
    private static (Preamble Preamble, Field Frame) Arrive(string name, int polarizations, long seed)
    {
        Scenario scenario = ScenarioFile.Read(Path.Combine(Tool.Repository, "scenarios", name + ".yaml"));
        int bursts = 8192 / scenario.Signal.Samples;
        scenario = scenario with { Seed = seed, Signal = scenario.Signal with { BurstsPerFrame = bursts, Polarizations = polarizations } };
        var plan = new PointPlan(0, scenario, new StageCatalog([typeof(FrequencyResponse).Assembly]));
        (Pipeline pipeline, Field sent) = (plan.CreatePipeline(), new Field(plan.Grid));
        pipeline.Calibrate(sent, plan.Seed(0), new WarningLog());
        Burst[] all = pipeline.Transmit(sent, plan.Seed(0), new WarningLog());
        bool isLinear = pipeline.Modulator is ILinearModulator;
        Field frame = new LinkPreamble(plan.Grid, plan.Link, isLinear, all, sent.CopyTo).Waveform;
        if (isLinear)
        {
            FrequencyResponse.Dispersion(plan.Grid, plan.Link.AccumulatedDispersion, plan.Link.AccumulatedThirdOrder).Apply(frame);
        }

        return (new LinkPreamble(plan.Grid, plan.Link, isLinear, all[..(bursts / 4)], sent.CopyTo), frame);
    }
}
