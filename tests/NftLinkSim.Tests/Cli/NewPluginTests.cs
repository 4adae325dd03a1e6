using System.Reflection;
using System.Text.Json;
using System.Xml.Linq;
using NftLinkSim.Plugins;
using NftLinkSim.Tests.Docs;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

[NonParallelizable]
public sealed class NewPluginTests
{
    [Test]
    public void The_project_builds_with_no_feed_and_runs_after_it_is_moved()
    {
        using var user = new ScratchFolder();
        user.Write("NuGet.Config", "<configuration><packageSources><clear /></packageSources></configuration>");
        Tool made = InstalledTool.Run(user.Root, "new", "--plugin", "class.RFFilter-2");
        Assert.That(made.ExitCode, Is.Zero, made.Error);
        Directory.Move(user["class.RFFilter-2"], user["my work"]);

        InstalledTool.Dotnet(user.Root, "build", "my work", "-warnaserror", "--disable-build-servers", "-p:RunAnalyzers=false");
        Tool run = InstalledTool.Run(user.Root, "run", "my work/scenario.yaml", "--json");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(JsonElement.Parse(run.Output).GetProperty("points")[0].GetProperty("evm_db").GetDouble(), Is.InRange(-40, -20));
        Assert.That(File.ReadAllText(user["my work/scenario.yaml"]), Does.Contain("class-rf-filter-2"));
        Assert.That(new FileInfo(user["my work/lib/NftLinkSim.Stages.xml"]), Does.Exist);
    }

    [TestCase("", "cannot name")]
    [TestCase("my filter", "cannot name")]
    [TestCase("../up", "cannot name")]
    [TestCase("3db", "cannot name")]
    [TestCase("Nul", "cannot name")]
    [TestCase("nftlinksim.stages", "library")]
    [TestCase("System", "library")]
    [TestCase("RamanFiber", "my-raman-fiber")]
    [TestCase("scenarios", "exists already")]
    public void A_name_that_cannot_work_is_refused_and_nothing_is_written(string name, string problem)
    {
        using var bench = new Workbench();
        string[] before = Directory.GetFileSystemEntries(".", "*", SearchOption.AllDirectories);

        Tool tool = Tool.Run("new", "--plugin", name);

        Assert.That(tool.ExitCode, Is.EqualTo(2));
        Assert.That(tool.Error, Does.Contain(problem));
        Assert.That(Directory.GetFileSystemEntries(".", "*", SearchOption.AllDirectories), Is.EquivalentTo(before));
    }

    [Test]
    public void The_xml_documentation_has_every_public_type_and_nothing_internal()
    {
        foreach (Assembly library in PluginCode.Shared.Append(typeof(Scenario).Assembly))
        {
            ILookup<bool, string> names = XDocument.Load(Path.ChangeExtension(library.Location, ".xml")).Descendants("member")
                .Select(member => member.Attribute("name")!.Value).ToLookup(id => id[0] == 'T', id => id[2..].Split('(')[0].Split("``")[0]);
            Type[] types = library.GetExportedTypes();
            IEnumerable<string> members = types.SelectMany(type => type.GetMembers((BindingFlags)(-1))
                .Where(member => (member is PropertyInfo property ? property.GetMethod : member)
                    is MethodBase { IsPublic: true } or MethodBase { IsFamily: true } or FieldInfo { IsPublic: true })
                .Select(member => $"{Name(type)}.{member.Name.Replace('.', '#')}"));

            Assert.That(names[true], Is.EquivalentTo(types.Select(Name)), "Is PublicAPI.Unshipped.txt complete?");
            Assert.That(names[false].Except(members), Is.Empty);
        }

        static string Name(Type type) => type.FullName!.Replace('+', '.');
    }
}
