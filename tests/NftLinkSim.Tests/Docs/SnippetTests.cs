using NftLinkSim.Abstractions;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Docs;

/// <summary>The C# blocks of the manual, line for line, each with a check of what it gives.</summary>
[NonParallelizable]
public sealed class SnippetTests
{
    private Workbench _bench = null!;
    private Action _restore = null!;
    private StringWriter _printed = null!;

    [SetUp]
    public void Enter()
    {
        TextWriter console = Console.Out;
        (_bench, _printed, _restore) = (new Workbench(), new StringWriter(), () => Console.SetOut(console));
        Console.SetOut(_printed);
    }

    [TearDown]
    public void Leave()
    {
        _restore();
        _printed.Dispose();
        _bench.Dispose();
    }

    [Test]
    public void A_link_runs_back_to_back_without_errors()
    {
        var scenario = new Scenario
        {
            Bursts = 256,
            Signal = new() { TimeScale = Duration.FromPicoseconds(100), Window = 50, Samples = 1024 },
            Modulator = new EigenvalueKeyingOptions { Eigenvalues = [new(0, 0.25), new(0, 0.5)] },
            Receiver = new NftReceiverOptions(),
        };
        PointResult point = new Simulation(scenario).Run(new RunOptions { OutputDirectory = "results/back-to-back" })[0];
        Console.WriteLine($"BER {point.Ber}, at most {point.BerHigh}");

        Assert.That((point.Bits, point.Ber), Is.EqualTo((512, 0)));
        Assert.That(new FileInfo("results/back-to-back/points.parquet"), Does.Exist);
    }

    [Test]
    public void A_sweep_gives_each_variant_at_each_power()
    {
        Scenario scenario = Scenario.Load("scenarios/b-modulation.yaml");
        var linear = new LinearModulatorOptions { Symbols = 9, Power = Power.FromDbm(-6) };
        scenario = scenario with
        {
            Bursts = 16,
            Sweep =
            [
                SweepAxis.Variants(new("as-is"), new("baseline", ("modulator", linear), ("receiver", new LinearReceiverOptions()))),
                SweepAxis.Over("modulator.power", Power.FromDbm(-9), Power.FromDbm(-6)),
            ],
        };
        foreach (PointResult point in new Simulation(scenario).Run())
        {
            Console.WriteLine($"{point.Swept["variant"]} at {point.Swept["modulator_power_dbm"]} dBm: {point.Ber}");
        }

        Assert.That(_printed.ToString(), Does.Match(@"^as-is at .9 dBm.*\nas-is at .6 dBm.*\nbaseline at .9 dBm.*\nbaseline at .6 dBm"));
    }

    [Test]
    public void Stored_results_are_read()
    {
        Reader.Follow("sh", "nftlinksim run scenarios/eigenvalue-keying.yaml");
        ResultSet results = ResultSet.Open("results/eigenvalue-keying");
        foreach (PointResult row in results.Points)
        {
            int wrong = results.Symbols(row.Point).Count(symbol => symbol.DecidedLabel != symbol.SentLabel);
            Console.WriteLine($"{results.Name} at {row.Distance.Kilometers} km: BER {row.Ber}, {wrong} wrong symbols");
        }

        Assert.That(_printed.ToString(), Does.StartWith("eigenvalue-keying at ").And.Contains($", {results.Points[0].SymbolErrors} wrong"));
    }

    [Test]
    public void A_waveform_goes_through_a_channel()
    {
        IEnumerable<double> times = Enumerable.Range(-512, 1024).Select(n => n * 1e-12);
        var pulse = new Waveform(-512e-12, 1e-12, [.. times.Select(t => new Complex(0.1 / Math.Cosh(t / 20e-12), 0))]);
        WaveformFile.Write("pulse.csv", pulse);

        Propagation result = Propagation.Run(WaveformFile.Read("pulse.csv"), [new AttenuatorOptions { Loss = new(20) }]);
        WaveformFile.Write("received.parquet", result.Output);
        foreach (SimulationWarning warning in result.Warnings)
        {
            Console.WriteLine(warning);
        }

        Assert.That((WaveformFile.Read("received.parquet").Samples[512] - 0.01).Magnitude, Is.LessThan(1e-15));
    }

    [Test]
    public void The_toolkit_filters_an_impulse_and_undoes_a_fibre()
    {
        var signal = new SignalGrid
        {
            TimeScale = Duration.FromPicoseconds(10),
            Window = 64,
            SamplesPerBurst = 512,
            BurstsPerFrame = 1,
            Wavelength = Length.FromNanometers(1550),
        };
        var field = new Field(signal);
        field[256] = 0.1;

        // Keep ±40 GHz, and then go through 80 km of fibre and back.
        new FrequencyResponse(signal, f => Math.Abs(f.Gigahertz) < 40 ? 1 : 0).Apply(field);
        var fiber = new ChannelSection
        {
            Length = Length.FromKilometers(80),
            Beta2 = GroupVelocityDispersion.FromPicosecondsSquaredPerKilometer(-21.7),
            Gamma = Nonlinearity.FromPerWattKilometer(1.3),
        };
        new SplitStep(signal, fiber, steps: 100).Apply(field);
        SplitStep.Backward(signal, fiber, steps: 100).Apply(field);

        var spectrum = new Complex[signal.SamplesPerBurst];
        field.ReadBurst(0, 1, spectrum);
        FourierTransform.Forward(spectrum);

        Assert.That((spectrum[1] + 0.1).Magnitude + spectrum[100].Magnitude, Is.LessThan(1e-12));
    }

    [Test]
    public void A_soliton_comes_back_without_radiation()
    {
        var grid = new TimeGrid(-25, 25, 4096);
        var q = new Complex[grid.Count];
        InverseReport report = new InverseNft(grid).Synthesize(
            DiscretePart.FromNormingConstants([new Complex(0, 0.5)], [-1]), continuous: default, q);

        var forward = new ForwardNft(grid);
        DiscreteSpectrum solitons = forward.Discrete(q);
        ContinuousSpectrum radiation = forward.Continuous(q, new XiGrid(-5, 5, 1001));

        Assert.That(report.Warnings, Is.Empty);
        Assert.That((solitons.Eigenvalues.Single() - new Complex(0, 0.5)).Magnitude, Is.LessThan(1e-8));
        Assert.That(radiation.B.Max(b => b.Magnitude), Is.LessThan(1e-8));
    }

    [Test]
    public void A_soliton_of_two_polarisations_comes_back()
    {
        var grid = new TimeGrid(-25, 25, 4096);
        Complex[] x = new Complex[grid.Count], y = new Complex[grid.Count];
        new VectorInverseNft(grid).Synthesize(
            DiscretePart.FromNormingConstants([new Complex(0, 0.5)], x: [0.6], y: [new Complex(0, 0.8)]), continuous: default, x, y);

        DiscreteSpectrum solitons = new VectorForwardNft(grid).Discrete(x, y);
        Console.WriteLine($"b = ({solitons.NormingConstants[0]}, {solitons.NormingConstantsY[0]})");

        Assert.That((solitons.NormingConstants.Single() - 0.6).Magnitude, Is.LessThan(1e-7));
        Assert.That((solitons.NormingConstantsY.Single() - new Complex(0, 0.8)).Magnitude, Is.LessThan(1e-7));
    }
}
