using NftLinkSim.Results;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Results;

public class ResultSetTests
{
    private ScratchFolder _scratch = null!;
    private IReadOnlyList<PointResult> _points = null!;

    private string Folder => _scratch["out"];

    // Each point has 8000 symbols, so both share the first row group, and the second holds point 1 alone.
    [OneTimeSetUp]
    public void RunOnce()
    {
        _scratch = new ScratchFolder();
        _points = Swept.Open("channel.0.count: [1, 2]\nmodulator.power: [-50 dBm]", "bursts=1000", "name='a: b'")
            .Run(new RunOptions { OutputDirectory = Folder });
    }

    [OneTimeTearDown]
    public void Remove() => _scratch.Dispose();

    [Test]
    public void The_points_are_those_that_the_run_returned()
    {
        var results = ResultSet.Open(Folder);

        Assert.That((results.Name, results.FormatVersion, results.ToolVersion), Is.EqualTo(("a: b", 1, ResultFormat.ToolVersion)));
        Assert.That(results.ScenarioText, Is.EqualTo(File.ReadAllText(Path.Combine(Folder, "scenario.yaml"))));
        Assert.That(results.Axes[1], Is.EqualTo(new StoredAxis("modulator.power", "modulator_power_dbm", "dBm", "Power")));
        Assert.That(results.Points.Select(point => point.Swept), Is.EqualTo(_points.Select(point => point.Swept)));
        foreach (Column<PointResult> column in ResultFormat.PointColumns)
        {
            foreach ((object? read, object? run) in results.Points.Select(column.Value).Zip(_points.Select(column.Value)))
            {
                Assert.That(read, run is double ? Is.EqualTo(run).Within(1e-12) : Is.EqualTo(run), column.Field.Name);
            }
        }
    }

    [Test]
    public void A_points_symbols_are_those_that_DuckDb_reads([Values(0, 1, null)] int? point) => Assert.That(
        ResultSet.Open(Folder).Symbols(point).SelectMany(row => new[]
        {
            row.Point, row.Burst, row.Carrier, row.SentLabel, row.DecidedLabel,
            row.Sent.Real, row.Sent.Imaginary, row.Received.Real, row.Received.Imaginary,
        }).SequenceEqual(Duck.Numbers(Folder, $"from '@/symbols.parquet' where {(point is null ? "true" : $"point = {point}")}")));
}
