using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Results;

public class Format1Tests
{
    private static ResultSet Results => ResultSet.Open(Format1.Folder);

    [Test]
    public void The_fixture_is_the_one_first_written() => Assert.That(
        Duck.Query(Format1.Folder, "select md5(content) from read_blob('@/*.parquet') order by filename").Select(row => row[0]),
        Is.EqualTo(
        [
            "158e3fefa2d252bc327e6bfad2ba1a3c", "7a92bb1ee92c2ab2f257eb67552a410a",
            "c9da4e8da02db6a894779018574161f9", "c682f6a18da2d62a0297c38cbf83f009",
        ]));

    [Test]
    public void The_points_and_the_metadata_are_read()
    {
        ResultSet results = Results;
        PointResult noisy = results.Points[3];

        using IDisposable all = Assert.EnterMultipleScope();
        Assert.That((results.Name, results.FormatVersion, results.IsComplete), Is.EqualTo(("format-1", 1, true)));
        Assert.That(results.ToolVersion, Does.StartWith("0.1.0"));
        Assert.That(results.ScenarioText, Is.EqualTo(File.ReadAllText(Path.Combine(Format1.Folder, "scenario.yaml"))));
        Assert.That(results.Points.Select(point => (point.BitErrors, point.Bits)), Is.EqualTo([(0L, 24L), (2, 24), (0, 36), (2, 36)]));
        Assert.That(noisy.Swept.Keys, Is.EqualTo(["variant", "channel_0_stages_1_noise_figure_db"]));
        Assert.That(noisy.Swept.Values, Is.EqualTo(new object[] { "carriers", 42.0 }));
        Assert.That((noisy.Distance.Kilometers, noisy.LostEigenvalues), Is.EqualTo((100.0, (long?)null)));
        Assert.That(noisy.Evm?.Value, Is.EqualTo(-4.74).Within(0.005));
        Assert.That(noisy.Warnings.Select(warning => (warning.Code, warning.Path)), Does.Contain(("too-few-errors", "bursts")));
        Assert.That(
            results.Points.Select(point => string.Join('\n', point.Warnings)),
            Is.EqualTo(Duck.Query(Format1.Folder, "select warnings from '@/points.parquet'").Select(row => row[0])));
    }

    [Test]
    public void The_symbols_are_those_that_DuckDb_reads() => AssertSame("symbols", "*", Results.Symbols().Select(row => new object?[]
    {
        row.Point, row.Burst, row.Carrier, row.SentLabel, row.DecidedLabel,
        row.Sent.Real, row.Sent.Imaginary, row.Received.Real, row.Received.Imaginary,
    }));

    [Test]
    public void The_spectra_are_those_that_DuckDb_reads() => AssertSame("spectra", "*", Results.Spectra().Select(row => new object?[]
    {
        row.Point, row.Burst, row.Tap, row.IsDiscrete ? "discrete" : "continuous", row.Carrier,
        row.Lambda.Real, row.Lambda.Imaginary, row.A?.Real, row.A?.Imaginary, row.B?.Real, row.B?.Imaginary,
    }));

    [Test]
    public void The_waveforms_are_those_that_DuckDb_reads() => AssertSame(
        "waveforms",
        "* replace (distance_km * 1e3 as distance_km, time_ps * 1e-12 as time_ps)",
        Results.Waveforms().Select(row => new object?[]
        {
            row.Point, row.Burst, row.Tap, row.Distance.Meters, row.Time.Seconds, row.Field.Real, row.Field.Imaginary,
        }));

    [Test]
    public void Summary_prints_it() => Assert.That(
        Tool.Run("summary", Format1.Folder).Output,
        Does.Match(@"3 +carriers +42 +100 +5\.56e-2 +6\.80e-3 to 1\.87e-1 +4\.05 +-4\.74 +3\.06 +6"));

    [Test]
    public void Report_draws_a_discrete_and_a_continuous_point([Values("1", "3")] string point)
    {
        using var scratch = new ScratchFolder();
        var tool = Tool.Run("report", Format1.Folder, "--point", point, "--out", scratch["out"]);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(File.ReadAllText(scratch["out/report.html"]), Does.Contain("format-1").And.Contains("<svg"));
        Assert.That(Directory.GetFiles(scratch["out/figures"], "*.svg"), Has.Length.GreaterThan(3));
    }

    private static void AssertSame(string table, string columns, IEnumerable<object?[]> read)
    {
        List<object?[]> expected = Duck.Query(Format1.Folder, $"select {columns} from '@/{table}.parquet'");
        Assert.That(expected, Is.Not.Empty);
        Assert.That(read.SelectMany(row => row).SequenceEqual(expected.SelectMany(row => row)));
    }
}
