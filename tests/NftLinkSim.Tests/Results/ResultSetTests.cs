using NftLinkSim.Results;
using NftLinkSim.Tests.Support;
using NUnit.Framework.Constraints;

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
            row.Sent.Real, row.Sent.Imaginary, row.Received.Real, row.Received.Imaginary, row.Polarization,
        }).SequenceEqual(Duck.Numbers(Folder,
            $"select * exclude symbol_group from '@/symbols.parquet' where {(point is null ? "true" : $"point = {point}")}")));

    [Test]
    public void The_row_groups_of_other_points_are_not_read()
    {
        using var copy = new ScratchFolder();
        File.Copy(Path.Combine(Folder, "points.parquet"), copy["points.parquet"]);
        byte[] bytes = File.ReadAllBytes(Path.Combine(Folder, "symbols.parquet"));
        double[] pages = Duck.Numbers(Folder, "select data_page_offset from parquet_metadata('@/symbols.parquet') where row_group_id = 1");
        bytes.AsSpan((int)pages.Min()..(int)pages.Max()).Fill(0xFF);
        File.WriteAllBytes(copy["symbols.parquet"], bytes);
        var results = ResultSet.Open(copy.Root);

        Assert.That(results.Symbols(0).Count(), Is.EqualTo(8000));
        Assert.That(() => results.Symbols(1).Count(), Refuses("damaged"));
        Assert.That(() => results.Symbols(2), Throws.TypeOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void Unknown_columns_are_ignored_and_known_ones_found_by_name()
    {
        using ScratchFolder copy = Format1.Copy();
        Format1.Rewrite(copy, "points.parquet", "[1, 2] as channels, *");
        Format1.Rewrite(copy, "symbols.parquet", "'x' as later_column, * exclude (point), point");
        var results = ResultSet.Open(copy.Root);

        Assert.That(results.Symbols(1), Is.EqualTo(ResultSet.Open(Format1.Folder).Symbols(1)).And.Not.Empty);
        Assert.That(Tool.Run("summary", copy.Root, "--json"), Is.EqualTo(Tool.Run("summary", Format1.Folder, "--json")));
    }

    [TestCase("* exclude (ber)", "1", "no column ber")]
    [TestCase("* replace (bits::double as bits)", "1", "column bits")]
    [TestCase("* replace (null::bigint as bits)", "1", "column bits")]
    [TestCase("point as renamed", "2", "in format 2, from nftlinksim 0.1.0")]
    [TestCase("*", "one", "format version")]
    [TestCase("*", null, "not a table as nftlinksim wrote it")]
    public void Points_in_another_shape_are_refused(string columns, string? version, string message)
    {
        using ScratchFolder copy = Format1.Copy();
        Format1.Rewrite(copy, "points.parquet", columns, version);

        Assert.That(() => ResultSet.Open(copy.Root), Refuses("points.parquet: ").And.Message.Contains(message));
    }

    [Test]
    public void A_table_that_is_missing_cut_or_of_another_run_is_refused_when_it_is_read()
    {
        using ScratchFolder copy = Format1.Copy();
        File.Delete(copy["waveforms.parquet"]);
        File.WriteAllBytes(copy["spectra.parquet"], File.ReadAllBytes(copy["spectra.parquet"])[..5000]);
        File.Copy(Path.Combine(Folder, "symbols.parquet"), copy["symbols.parquet"], overwrite: true);
        var results = ResultSet.Open(copy.Root);

        Assert.That(() => results.Waveforms().Any(), Refuses("waveforms.parquet: The table is missing"));
        Assert.That(() => results.Spectra().Any(), Refuses("spectra.parquet: The file is cut short"));
        Assert.That(() => results.Symbols().Any(), Refuses("symbols.parquet: The table is from another run"));
    }

    private static ContainsConstraint Refuses(string message) => Throws.TypeOf<InputException>().With.Message.Contains(message);
}
