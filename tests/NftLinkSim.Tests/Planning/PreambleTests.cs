using System.Collections.Concurrent;
using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Stages;
using NftLinkSim.Tests.Stages;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Planning;

internal sealed class PreambleTests
{
    private const string Link = """
        bursts: 15
        signal: {time_scale: 50 ps, window: 64, samples: 256, bursts_per_frame: 8, preamble_bursts: 2}
        modulator: {type: linear, symbols: 64, constellation: qpsk, power: -2 dBm}
        channel: [{type: fiber, length: 80 km, beta2: -21.7 ps^2/km, gamma: 0, loss: 0.2 dB/km}]
        receiver: {type: linear, training_bursts: 0}
        """;

    private static readonly StageCatalog s_catalog = new([typeof(FiberOptions).Assembly, typeof(Toy).Assembly]);

    [Test]
    public void The_preamble_is_charged_and_not_scored()
    {
        using var scratch = new ScratchFolder();
        PointResult point = Run(Link, scratch["out"]), plain = Trial.Run(Link, "signal.preamble_bursts=0");

        Assert.That((point.Bursts, point.BitErrors), Is.EqualTo((15, 0)));
        Assert.That(point.AchievableRate, Is.EqualTo(0.75 * plain.AchievableRate).Within(1e-6).Percent);
        Assert.That(point.BitRate, Is.EqualTo(0.75 * plain.BitRate).Within(1e-6).Percent);
        Assert.That(
            ResultSet.Open(scratch["out"]).Symbols().Select(row => row.Burst).Distinct(),
            Is.EqualTo([2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 15, 18, 19, 20]));
    }

    [Test]
    public void A_run_with_a_preamble_extends_to_the_files_of_an_unbroken_one()
    {
        using var scratch = new ScratchFolder();
        Run(Link, scratch["whole"]);
        Run(Link, scratch["extended"], "bursts=8");
        Run(Link, scratch["extended"]);

        Assert.That(scratch.Contents("extended"), Is.EqualTo(scratch.Contents("whole")));
    }

    // The pulses of the data reach a little into the preamble of the linear link.
    [TestCase(null, 0.02)]
    [TestCase("seven-eigenvalues", 1e-3)]
    public void The_expected_waveform_is_the_one_that_arrives(string? shipped, double limit)
    {
        MismatchStep.Seen.Clear();
        Run(
            shipped is null ? Link : Trial.Shipped(shipped).Replace("type: edfa", "type: edfa, noise: false", StringComparison.Ordinal),
            null,
            "bursts=6", "signal.preamble_bursts=2", "receiver.training_bursts=0", "dsp=[{type: toy-mismatch}]");

        Assert.That(MismatchStep.Seen, Is.Not.Empty.And.All.LessThan(limit));
    }

    [Test]
    public void A_step_on_symbols_decides_what_is_scored() =>
        Assert.That(Run(Link, null, "dsp=[{type: toy-negate}]").Ser, Is.EqualTo(1));

    [TestCase("signal.preamble_bursts=8", "signal.preamble_bursts")]
    [TestCase("dsp=[{type: toy-negate}, {type: toy-mismatch}]", "dsp.1.type")]
    [TestCase("dsp=[{type: edfa}]", "dsp.0.type")]
    public void Mistakes_are_refused_by_their_key(string change, string key) =>
        Assert.That(Assert.Throws<InputException>(() => Run(Link, null, change))!.Problems.Single().Key, Is.EqualTo(key));

    private static PointResult Run(string yaml, string? folder, params string[] changes)
    {
        InputDocument document = changes.Aggregate(InputDocument.Parse(yaml, "trial.yaml"), (changed, change) => changed.With(change));
        return new Simulation(document.Bind<Scenario>(s_catalog), s_catalog).Run(new RunOptions { OutputDirectory = folder })[0];
    }

    internal sealed record MismatchOptions : StageOptions;

    [Stage("toy-mismatch", "Measures how far the preamble is from the expected one.")]
    internal sealed class MismatchStep(MismatchOptions options, Preamble preamble) : ISampleStep
    {
        public static ConcurrentBag<double> Seen { get; } = [];

        public MismatchOptions Options => options;

        public void Apply(Field field, FrameContext context)
        {
            var copy = new Field(field.Grid);
            field.CopyTo(copy);
            preamble.Gather(copy);
            IEnumerable<int> samples = Enumerable.Range(0, preamble.Bursts.Count * field.Grid.SamplesPerBurst);
            Seen.Add(samples.Sum(n => Math.Pow(Complex.Abs(copy[n] - preamble.Waveform[n]), 2))
                / samples.Sum(n => Math.Pow(Complex.Abs(copy[n]), 2)));
        }
    }

    internal sealed record NegateOptions : StageOptions;

    [Stage("toy-negate", "Turns every symbol by half a circle.")]
    internal sealed class NegateStep(NegateOptions options, IModulator modulator) : ISymbolStep
    {
        public NegateOptions Options => options;

        public void Apply(IReadOnlyList<Burst> bursts, FrameContext context)
        {
            foreach (Burst burst in bursts)
            {
                foreach (ref Complex symbol in burst.Symbols)
                {
                    symbol = -symbol;
                }

                burst.DecideGroups(modulator.Groups);
            }
        }
    }
}
