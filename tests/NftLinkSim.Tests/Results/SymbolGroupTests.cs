using NftLinkSim.Abstractions;
using NftLinkSim.Cli.Display;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Results;

public class SymbolGroupTests
{
    private static readonly Scenario s_grouped = Toy.Scenario(400, new NoiseOptions { Milliwatts = 2 }) with
    {
        Modulator = new GroupedOptions(),
        Receiver = new GroupedMeanOptions(),
    };

    [Test]
    public void Each_group_has_the_figures_of_its_own_symbols_and_the_point_pools_them()
    {
        using var scratch = new ScratchFolder();
        string folder = scratch["out"];
        PointResult point = Toy.Run(s_grouped, folder);
        (GroupResult shaped, GroupResult even) = (point.Groups[0], point.Groups[1]);

        Assert.That(
            Duck.Query(folder, "select symbol_group, polarization, symbols, bit_errors from '@/groups.parquet' order by 1"),
            Is.EqualTo(Duck.Query(folder, """
                select symbol_group, polarization, count(*), sum(bit_count(xor(sent_label, decided_label)))::bigint
                from '@/symbols.parquet' group by all order by 1
                """)));
        Assert.That((shaped.Bits, even.Bits, point.Bits), Is.EqualTo((400L, 800L, 1200L)));
        Assert.That(shaped.Entropy, Is.EqualTo(2 - 0.75 * Math.Log2(3)).Within(1e-12));
        Assert.That(shaped.Gmi, Is.InRange(0.7, shaped.Entropy));
        Assert.That(even.Gmi, Is.InRange(1.6, 1.95));
        Assert.That(point.Gmi, Is.EqualTo((shaped.Gmi + even.Gmi) / 2).Within(1e-12));
        Assert.That(point.AchievableRate, Is.EqualTo((shaped.Gmi + even.Gmi) / 80e-12).Within(1e-9).Percent);
        Assert.That(point.AchievableEfficiency, Is.EqualTo(point.AchievableRate / point.Bandwidth!.Value.Hertz).Within(1e-9).Percent);
        Assert.That(PointSummary.Format("toy", [point]), Does.Contain("Group shaped ").And.Contain("Group even "));
        Assert.That(File.ReadAllText(Path.Combine(folder, "report.html")), Does.Contain("Constellation (even)"));

        var stored = ResultSet.Open(folder);
        Assert.That(stored.Points[0].Groups, Is.EqualTo(point.Groups));
        Assert.That(
            stored.Symbols().Take(2).Select(row => (row.Group, row.Polarization)), Is.EqualTo(new[] { ("shaped", 0), ("even", 0) }));
    }

    [Test]
    public void An_extended_run_has_the_groups_of_an_unbroken_one()
    {
        using var scratch = new ScratchFolder();
        Toy.Run(s_grouped with { Bursts = 42 }, scratch["extended"]);
        Toy.Run(s_grouped, scratch["extended"]);
        Toy.Run(s_grouped, scratch["whole"]);

        foreach (string table in (string[])["groups.parquet", "symbols.parquet"])
        {
            Assert.That(
                File.ReadAllBytes(Path.Combine(scratch["extended"], table)),
                Is.EqualTo(File.ReadAllBytes(Path.Combine(scratch["whole"], table))));
        }
    }
}
