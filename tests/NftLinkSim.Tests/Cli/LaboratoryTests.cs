using System.Globalization;
using System.Numerics;
using System.Text.Json;
using NftLinkSim.Tests.Capturing;
using NftLinkSim.Tests.Support;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Cli;

internal sealed class LaboratoryTests
{
    private const string Linear = """
        signal: {time_scale: 50 ps, window: 64, samples: 256, bursts_per_frame: 16, preamble_bursts: 4, polarizations: 2}
        modulator: {type: linear, symbols: 64, constellation: 16-qam, power: -2 dBm}
        receiver: {type: linear}
        """;

    private static readonly Spoiler s_bench = new() { Step = 1 / 50e9, ClockError = 4e-5, Offset = 310e6, SnrDb = 22, Mirror = true };

    private ScratchFolder _scratch = null!;
    private string _scenario = "";

    [SetUp]
    public void Open()
    {
        _scratch = new ScratchFolder();
        _scenario = _scratch.Write("link.yaml", Linear);
    }

    [TearDown]
    public void Close() => _scratch.Dispose();

    [TestCase("Time,CH1,CH2,CH3,CH4", null)]
    [TestCase("XI,XQ,YI,YQ", "50GS/s")]
    [TestCase(null, "50e9")]
    public void A_spoilt_capture_is_decoded_with_the_snr_of_its_noise(string? header, string? rate)
    {
        Complex[][] parts = Record(s_bench, "--sample-rate", "60 GSa/s");
        string Row(int n) => (rate is null ? FormattableString.Invariant($"{n * s_bench.Step},") : "")
            + string.Join(',', parts.Select(part => FormattableString.Invariant($"{part[n].Real},{part[n].Imaginary}")));
        File.WriteAllLines(_scratch["scope.csv"], Enumerable.Range(0, parts[0].Length).Select(Row).Prepend(header ?? ""));

        Tool tool = Receive("scope.csv", rate is null ? [] : ["--sample-rate", rate]);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        JsonElement root = JsonElement.Parse(tool.Output), point = root.GetProperty("points")[0], found = root.GetProperty("capture");
        Assert.That((found.GetProperty("frames").GetInt32(), point.GetProperty("bursts").GetInt32()), Is.EqualTo((2, 24)));
        Assert.That(Math.Abs(found.GetProperty("frequency_offset_hz").GetDouble()), Is.EqualTo(310e6).Within(1e5));

        // The matched filter takes 20 GHz of the 50 GHz of noise.
        Assert.That(point.GetProperty("snr_db").GetDouble(), Is.EqualTo(22 + 10 * Math.Log10(2.5)).Within(0.4));
        Assert.That(_scratch["out/report.html"], Does.Exist);
    }

    [TestCase("{type: b-modulation, carriers: 8, guard: 16, constellation: qpsk, power: -20 dBm}")]
    [TestCase("{type: soliton, eigenvalues: [0.3i, 0.6i], constellation: qpsk}")]
    public void One_complex_column_of_nft_bursts_is_decoded_without_errors(string modulator)
    {
        _scenario = _scratch.Write("link.yaml", $$"""
            signal: {time_scale: 100 ps, window: 32, samples: 256, bursts_per_frame: 16, preamble_bursts: 6}
            modulator: {{modulator}}
            receiver: {type: nft, training_bursts: 24}
            """);
        File.WriteAllLines(_scratch["scope.csv"], Record(s_bench with { Frames = 5.2, SnrDb = 15 })[0]
            .Select(q => string.Create(CultureInfo.InvariantCulture, $"({q.Real:E6}{q.Imaginary:+0.000000;-0.000000}j)")));

        Tool tool = Receive("scope.csv", "--sample-rate", "50 GHz");

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(ResultSet.Open(_scratch["out"]).Points.Select(point => (point.Bursts, point.BitErrors)), Is.EqualTo([(40L, 0L)]));
    }

    [TestCase(3.3, 22, "seed=2")]
    [TestCase(3.3, 22, "signal.preamble_bursts=3")]
    [TestCase(0.9, 22, "seed=1")]
    [TestCase(3.3, -60, "seed=1")]
    public void A_capture_without_this_frame_is_refused_and_leaves_no_results(double frames, double snr, string change)
    {
        Save(Record(s_bench with { Frames = frames, SnrDb = snr }));

        Tool tool = Receive("scope.parquet", "--set", change);

        Assert.That((tool.ExitCode, tool.Output), Is.EqualTo((2, "")));
        Assert.That(tool.Error, Does.Contain("scope.parquet: "));
        Assert.That(_scratch["out"], Does.Not.Exist);
    }

    [Test]
    public void A_folder_never_mixes_a_capture_with_another_or_with_a_simulation()
    {
        Save(Record(s_bench));
        Assert.That(Receive("scope.parquet").ExitCode, Is.Zero);
        Save(Record(s_bench with { Seed = 2 }));

        Assert.That(Receive("scope.parquet").Error, Does.Contain("another capture"));
        Assert.That(Tool.Run("run", _scenario, "--out", _scratch["out"]).Error, Does.Contain("another capture"));
        Assert.That(Receive("scope.parquet", "--overwrite").ExitCode, Is.Zero);
    }

    [TestCase("--sample-rate", "64GS/s", "whole number")]
    [TestCase("--sample-rate", "fast", "not a sample rate")]
    [TestCase("--set", "signal.preamble_bursts=0", "preamble")]
    public void A_frame_that_could_not_be_looped_or_found_is_not_written(string option, string value, string message)
    {
        var tool = Tool.Run("transmit", _scenario, "--out", _scratch["frame.csv"], option, value);

        Assert.That(tool.ExitCode, Is.EqualTo(2));
        Assert.That(tool.Error, Does.Contain(message));
    }

    private Complex[][] Record(Spoiler bench, params string[] options)
    {
        var tool = Tool.Run(["transmit", _scenario, "--out", _scratch["frame.csv"], .. options]);
        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Waveform frame = WaveformFile.Read(_scratch["frame.csv"]);
        return Spoiler.Spoil(frame.SamplesY is { } y ? [frame.Samples, y] : [frame.Samples], frame.Step, bench);
    }

    private void Save(Complex[][] parts) =>
        WaveformFile.Write(_scratch["scope.parquet"], new Waveform(0, s_bench.Step, parts[0]) { SamplesY = parts[1] });

    private Tool Receive(string file, params string[] options) =>
        Tool.Run(["receive", _scenario, _scratch[file], "--out", _scratch["out"], "--json", .. options]);
}
