using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

internal sealed class ReceiverTests
{
    // 32 GBd, on a grid of 128 GS/s.
    private const string Linear = """
        bursts: 64
        signal: {time_scale: 1 ns, window: 8, samples: 1024}
        modulator: {type: linear, symbols: 256, power: 0 dBm}
        receiver: {type: linear, training_bursts: 0}
        """;

    private const string Spans = "channel=[{type: repeat, count: 5, stages: "
        + "[{type: fiber, length: 80 km, dispersion: 17 ps/nm/km, beta3: 0.1 ps^3/km, gamma: 1.3 /W/km, loss: 0.2 dB/km}, "
        + "{type: edfa, noise: false}]}]";

    [Test]
    public void Each_compensation_undoes_what_it_names()
    {
        double Evm(params string[] changes) => Trial.Run(Linear, ["bursts=8", Spans, .. changes]).Evm!.Value.Value;

        Assert.That(Evm("receiver.compensation=none"), Is.GreaterThan(0));
        Assert.That(Evm("channel.0.stages.0.gamma=0"), Is.LessThan(-200));

        // A dispersed signal is Gaussian, and turns by 2γPL_eff = 0.055 rad in each span.
        Assert.That(Evm(), Is.EqualTo(20 * Math.Log10(5 * 0.055)).Within(0.5));
        Assert.That(Evm("receiver.training_bursts=8"), Is.InRange(-35, -22));
        Assert.That(Evm("receiver.compensation=back-propagation"), Is.LessThan(-55));
    }

    [Test]
    public void The_phase_is_followed_from_burst_to_burst()
    {
        Constellation qpsk = Constellations.Parse("qpsk");
        Burst[] bursts = [.. Enumerable.Range(0, 12).Select(_ => new Burst(4))];
        foreach ((int index, Burst burst) in bursts.Index())
        {
            qpsk.Points.Select(point => point * Complex.FromPolarCoordinates(1, 0.5 * index)).ToArray().CopyTo(burst.Symbols);
        }

        new SymbolEqualizer(qpsk, trackPhase: true).Apply(bursts);
        Assert.That(Bench.Error(bursts[^1].Symbols.ToArray(), qpsk.Points), Is.LessThan(1e-12));
    }

    [Test]
    public void A_receiver_that_expects_two_eigenvalues_reports_all_three()
    {
        var grid =
            new SignalGrid { TimeScale = new(1e-10), Window = 40, SamplesPerBurst = 1024, BurstsPerFrame = 1, Wavelength = new(1550e-9) };
        var normalization = new Normalization(Link.Empty, grid.TimeScale);
        var modulator = new SolitonModulator(
            new SolitonOptions { Eigenvalues = [new(0, 0.7), new(0, 1.7)] }, grid, Link.Empty, normalization);
        (var field, var burst) = (new Field(grid), new Burst(2));
        field.WriteBurst(0, normalization.ReceivedAmplitude, [.. Bench.Times(1024, 40).Select(t => (Complex)(3.2 / Math.Cosh(t)))]);

        new NftReceiver(new NftReceiverOptions(), grid, normalization, modulator).Receive(
            field, [burst], new FrameContext { Random = new(1) });
        IReadOnlyList<SpectralLine> lines = burst.Spectrum!.Lines;
        Assert.That(lines.Select(line => line.Carrier), Is.EqualTo(new int?[] { null, 1, 0 }));
        Assert.That(Bench.Error(lines.Select(line => line.Eigenvalue), [new(0, 2.7), new(0, 1.7), new(0, 0.7)]), Is.LessThan(1e-7));
        Assert.That(Bench.Error(burst.Symbols.ToArray(), [-1, 1]), Is.LessThan(1e-7));
    }
}
