using System.Text.Json;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Plugins;

/// <summary>Plug-ins that are built outside the checkout against the packages, and run by the installed tool.</summary>
public sealed class InstalledPluginTests
{
    private const string Probe = "Probe/bin/Debug/net10.0/Probe.dll", Scenario = Sample.Name + "/echo.yaml";

    private const string ProbeSource = """
        using System.Numerics;
        using System.Runtime.InteropServices;
        using NftLinkSim.Abstractions;
        using NftLinkSim.Transforms;

        public sealed record ProbeOptions : StageOptions
        {
            public string Does { get; init; } = "";
            public override IEnumerable<OptionProblem> Validate() => Does == "validate" ? throw new FormatException("No check.") : [];
        }

        [Stage("probe", "Reports where its transforms come from, or fails.")]
        public sealed class Probe(ProbeOptions options) : IChannelStage
        {
            public IReadOnlyList<ChannelSection> Sections => options.Does == "section" ? [new() { Gain = new(double.NaN) }] : [];
            public void Apply(Field field, FrameContext context) => context.Warn("probe", typeof(ForwardNft).Assembly.Location);
            [DllImport("kernel")] private static extern void Native();
        }

        public sealed record MuteOptions : StageOptions;

        [Stage("mute", "Cannot read its own symbols.")]
        public sealed class Mute(MuteOptions options) : ILinearModulator
        {
            public Constellation Constellation { get; } = new([1, -1]);
            public int SymbolsPerBurst => 1;
            public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context) => field.Re.Fill(0.01);
            public void Demodulate(Field field, IReadOnlyList<Burst> bursts) => throw new FormatException($"{options} is mute.");
        }

        public sealed record LoudOptions : StageOptions
        {
            static LoudOptions() => Console.WriteLine("Loading.");
        }

        [Stage("loud", "Prints.")]
        public sealed class Loud(LoudOptions options) : IChannelStage
        {
            public void Apply(Field field, FrameContext context) => Console.WriteLine($"Applying. {options}");
        }
        """;

    private ScratchFolder _user = null!;

    [OneTimeSetUp]
    public void Build()
    {
        _user = new ScratchFolder();
        InstalledTool.Pack("NftLinkSim.Abstractions");
        InstalledTool.Pack("NftLinkSim.Transforms");
        InstalledTool.Pack("NftLinkSim.Stages");
        InstalledTool.AddToFeed("mathnet.numerics");
        Sample.CopyFiles(Sample.Source, _user[Sample.Name]);
        Sample.CopyFiles(Sample.Source + ".Pulses", _user[Sample.Dependency]);
        File.Copy(Path.Combine(Tool.Repository, "global.json"), _user["global.json"]);
        _user.Write("Probe/Probe.cs", ProbeSource);
        _user.Write("Probe/Probe.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <EnableDynamicLoading>true</EnableDynamicLoading>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="NftLinkSim.Abstractions;NftLinkSim.Transforms" Version="*" /></ItemGroup>
            </Project>
            """);
        _user.Write("user.slnx", $"""
            <Solution><Project Path="{Sample.Name}/{Sample.Name}.csproj" /><Project Path="Probe/Probe.csproj" /></Solution>
            """);
        InstalledTool.Dotnet(
            _user.Root, "build", "--configfile", InstalledTool.NuGetConfig, "--disable-build-servers", "-p:RunAnalyzers=false");
    }

    [OneTimeTearDown]
    public void Remove() => _user.Dispose();

    [Test]
    public void The_sample_runs_and_its_echo_sets_the_evm()
    {
        Tool tool = InstalledTool.Run(_user.Root, "run", Scenario, "--json");

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        JsonElement point = JsonElement.Parse(tool.Output).GetProperty("points")[0];
        Assert.That(point.GetProperty("bit_errors").GetInt64(), Is.Zero);

        // r = s + a·e^(iφ)·s′, scaled to unit power, is 2 − 2/√(1 + a²) from s in the mean square.
        double expected = 10 * Math.Log10(2 - 2 / Math.Sqrt(1 + Math.Pow(10, -1.5)));
        Assert.That(point.GetProperty("evm_db").GetDouble(), Is.EqualTo(expected).Within(0.1));
    }

    [Test]
    public void A_plugin_gets_the_tools_transforms_and_resumes_until_its_native_library_changes()
    {
        string library = _user.Write("Probe/bin/Debug/net10.0/libkernel.so", "one");
        Tool first = RunProbe("channel.2={type: probe}", "native"), longer = RunProbe("channel.2={type: probe}", "native", bursts: 16);
        File.WriteAllText(library, "two");
        Tool changed = RunProbe("channel.2={type: probe}", "native", bursts: 24);

        Assert.That((first.ExitCode, longer.ExitCode, changed.ExitCode), Is.EqualTo((0, 0, 2)), first.Error + longer.Error);
        Assert.That(first.Error, Does.Match(@"\.store.*NftLinkSim\.Transforms\.dll"));
        Assert.That(changed.Error, Does.Contain("other code: libkernel.so"));
    }

    [Test]
    public void What_a_plugin_prints_stays_out_of_the_json()
    {
        Tool tool = InstalledTool.Run(
            _user.Root, "run", Scenario, "--json", "--plugin", Probe, "--set", "channel.2={type: loud}", "--out", "loud");

        Assert.That(tool.Error, Does.Contain("Loading.").And.Contain("Applying."));
        Assert.That(JsonElement.Parse(tool.Output).GetProperty("points").GetArrayLength(), Is.EqualTo(1));
    }

    [TestCase("channel.2={type: probe, does: validate}", @"stage probe of the plug-in .*Probe\.dll at channel\.2 .*No check.*Probe\.cs:9")]
    [TestCase("channel.2={type: probe, does: section}", @"stage probe of the plug-in .*Probe\.dll at channel\.2 .*sections holds NaN")]
    [TestCase("modulator={type: mute}", @"the modulator mute of the plug-in .*Probe\.dll, failed on training frame 0: .*Probe\.cs:28")]
    public void A_fault_outside_a_stages_main_method_still_names_the_plugin(string change, string expected)
    {
        Tool tool = RunProbe(change, "fault");

        Assert.That(tool.Error, Does.Match(expected));
        Assert.That(tool.ExitCode, Is.EqualTo(1));
    }

    private Tool RunProbe(string change, string folder, int bursts = 8) => InstalledTool.Run(
        _user.Root,
        [
            "run", Scenario, "--plugin", Probe, "--out", folder, "--set", $"bursts={bursts}", "--set", change,
            .. change.Contains("mute", StringComparison.Ordinal) ? ["--set", "receiver={type: linear}"] : Array.Empty<string>(),
        ]);
}
