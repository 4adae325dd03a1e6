using System.IO.Compression;
using System.Xml.Linq;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

public sealed class PackageTests
{
    [Test]
    public void The_installed_tool_writes_a_scenario_and_runs_it_in_an_empty_folder()
    {
        using var empty = new ScratchFolder();

        Tool made = InstalledTool.Run(empty.Root, "new", "eigenvalue-keying");
        Tool run = InstalledTool.Run(empty.Root, "run", "eigenvalue-keying.yaml", "--set", "bursts=16");

        Assert.That((made.ExitCode, run.ExitCode), Is.EqualTo((0, 0)), made.Error + run.Error);
        Assert.That(
            Duck.Numbers(empty["results/eigenvalue-keying"], "select distance_km, bits, bit_errors from '@/points.parquet'"),
            Is.EqualTo([1000, 64, 0]).Within(1e-9));
    }

    [TestCase("NftLinkSim", "Simulation", 1)]
    [TestCase("NftLinkSim.Abstractions", "IChannelStage", 0)]
    [TestCase("NftLinkSim.Stages", "EdfaOptions", 2)]
    [TestCase("NftLinkSim.Transforms", "ForwardNft", 0)]
    public void A_library_packs_with_its_documentation_and_a_readme(string name, string type, int siblings)
    {
        using ZipArchive package = ZipFile.OpenRead(InstalledTool.Pack(name));

        Assert.That(
            package.Entries.Select(entry => entry.FullName),
            Is.SupersetOf(["README.md", $"lib/net10.0/{name}.dll", $"lib/net10.0/{name}.xml"]));
        Assert.That(Elements($"lib/net10.0/{name}.xml", "member").Select(m => m.Attribute("name")!.Value), Has.Member($"T:{name}.{type}"));
        Assert.That(Elements($"{name}.nuspec", "readme").Single().Value, Is.EqualTo("README.md"));
        Assert.That(Elements($"{name}.nuspec", "dependency").Select(d => d.Attribute("id")!.Value), Has.None.Contains("Analyzers"));
        string exact = $"[{Elements($"{name}.nuspec", "version").Single().Value}]";
        Assert.That(
            Elements($"{name}.nuspec", "dependency").Where(d => d.Attribute("id")!.Value.StartsWith("NftLinkSim", StringComparison.Ordinal))
                .Select(d => d.Attribute("version")!.Value),
            Is.All.EqualTo(exact).And.Exactly(siblings).Items);

        IEnumerable<XElement> Elements(string file, string element)
        {
            using Stream stream = package.GetEntry(file)!.Open();
            return XDocument.Load(stream).Descendants().Where(found => found.Name.LocalName == element);
        }
    }
}
