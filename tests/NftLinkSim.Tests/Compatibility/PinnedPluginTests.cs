using System.Diagnostics;
using System.Formats.Tar;
using System.Reflection;
using System.Text.Json;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Compatibility;

/// <summary>Plug-ins that are compiled against the packages of release 0.1.0, which are packed from its commit.</summary>
public sealed class PinnedPluginTests
{
    private const string Release = "01c09c8", SampleFolder = "tools/NftLinkSim.SamplePlugin";

    // The sample of 0.1.0 uses the contracts alone. This plug-in also uses the transforms and the built-in stages' options.
    private const string SolitonSource = """
        using System.Numerics;
        using NftLinkSim.Abstractions;
        using NftLinkSim.Stages;
        using NftLinkSim.Transforms;

        public sealed record OldSolitonOptions : StageOptions;

        [Stage("old-soliton", "QPSK on the phase of one soliton.")]
        public sealed class OldSoliton(OldSolitonOptions options, SignalGrid grid, Normalization scales) : INftModulator
        {
            private readonly InverseNft _inverse = new(new TimeGrid(-grid.Window / 2, grid.Window / 2, grid.SamplesPerBurst));
            public Constellation Constellation { get; } = new([1, Complex.ImaginaryOne, -Complex.ImaginaryOne, -1]);
            public int SymbolsPerBurst => 1;
            public SpectrumRequest Request { get; } = new() { Eigenvalues = [new Complex(0, 0.5)], NeedsNormingConstants = true };

            public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
            {
                var samples = new Complex[grid.SamplesPerBurst];
                for (int i = 0; i < bursts.Count; i++)
                {
                    Complex[] eigenvalues = [.. Request.Eigenvalues];
                    _inverse.Synthesize(DiscretePart.FromNormingConstants(eigenvalues, bursts[i].Symbols.ToArray()), default, samples);
                    field.WriteBurst(i, scales.LaunchAmplitude, samples);
                }
            }

            public void Demodulate(BurstSpectrum spectrum, Burst burst)
            {
                burst.Symbols[0] = spectrum.Lines.FirstOrDefault(line => line.Carrier == 0).NormingConstant ?? 0;
                burst.Decide(Constellation);
            }
        }

        public sealed record OldSpanOptions : StageOptions;

        [Stage("old-span", "Lossless fibre and an amplifier.")]
        public sealed class OldSpan(OldSpanOptions options) : IChannelGroup
        {
            public IEnumerable<(string Key, StageOptions Options)> Expand() =>
            [
                ("fiber", new FiberOptions { Length = new(100e3), Beta2 = new(-2e-27), Gamma = new(1.3e-3), Loss = default }),
                ("edfa", new EdfaOptions { Noise = false }),
            ];
        }
        """;

    private ScratchFolder _old = null!;

    [OneTimeSetUp]
    public void BuildAgainstTheRelease()
    {
        _old = new ScratchFolder();
        Export(_old.Root);
        _old.Write("packages.slnx", Solution("src/NftLinkSim.Abstractions", "src/NftLinkSim.Transforms", "src/NftLinkSim.Stages"));
        string[] quick = ["--disable-build-servers", "-p:RunAnalyzers=false", "-p:NuGetAudit=false"];
        InstalledTool.Sdk(_old.Root, ["pack", "packages.slnx", "-o", InstalledTool.Feed, .. quick]);
        InstalledTool.AddToFeed("mathnet.numerics");

        // Without the sources beside it, the sample takes the package.
        Directory.Delete(_old["src"], recursive: true);
        Array.ForEach(Directory.GetFiles(_old.Root, "Directory.*.props"), File.Delete);
        _old.Write("Old/Old.cs", SolitonSource);
        _old.Write("Old/Old.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <EnableDynamicLoading>true</EnableDynamicLoading>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="NftLinkSim.Stages" Version="[0.1.0]" /></ItemGroup>
            </Project>
            """);
        _old.Write("plugins.slnx", Solution(SampleFolder, "Old"));
        InstalledTool.Dotnet(_old.Root, ["build", "plugins.slnx", "--configfile", InstalledTool.NuGetConfig, .. quick]);
        _old.Write("soliton.yaml", """
            plugins: [Old/bin/Debug/net10.0/Old.dll]
            bursts: 64
            signal: {time_scale: 20 ps, window: 32, samples: 256}
            modulator: {type: old-soliton}
            channel: [{type: old-span}]
            receiver: {type: nft}
            """);
    }

    [OneTimeTearDown]
    public void Remove() => _old.Dispose();

    [TestCase(SampleFolder)]
    [TestCase("Old")]
    public void The_plugins_were_compiled_against_0_1_0(string folder) => Assert.That(
        AssemblyName.GetAssemblyName(_old[$"{folder}/bin/Debug/net10.0/NftLinkSim.Abstractions.dll"]).Version,
        Is.EqualTo(new Version(0, 1, 0, 0)));

    [Test]
    public void The_sample_of_0_1_0_runs_and_its_echo_sets_the_evm()
    {
        JsonElement point = Run($"{SampleFolder}/echo.yaml");

        // r = s + a·e^(iφ)·s′, scaled to unit power, is 2 − 2/√(1 + a²) from s in the mean square.
        double expected = 10 * Math.Log10(2 - 2 / Math.Sqrt(1 + Math.Pow(10, -1.5)));
        Assert.That(point.GetProperty("evm_db").GetDouble(), Is.EqualTo(expected).Within(0.1));
    }

    [Test]
    public void A_modulator_and_a_group_of_0_1_0_carry_a_soliton_without_error()
    {
        JsonElement point = Run("soliton.yaml");

        // The soliton sech t has the energy 2, in a window of 32; P₀ = |β₂|/(γT₀²).
        double milliwatts = 2 / 32.0 * 2 / (1.3 * 20 * 20) * 1e3;
        Assert.That(point.GetProperty("launch_power_dbm").GetDouble(), Is.EqualTo(10 * Math.Log10(milliwatts)).Within(0.01));
        Assert.That(point.GetProperty("evm_db").GetDouble(), Is.LessThan(-50));
    }

    [Test]
    public void A_stage_of_0_1_0_is_refused_by_name_with_two_polarizations()
    {
        Tool tool = InstalledTool.Run(_old.Root, "run", "soliton.yaml", "--out", "two", "--set", "signal.polarizations=2");

        Assert.That(tool.ExitCode, Is.EqualTo(2));
        Assert.That(tool.Error, Does.Match(@"old-soliton of the plug-in .*Old\.dll works with one polarisation only"));
    }

    private static string Solution(params string[] folders) =>
        $"<Solution>{string.Concat(folders.Select(f => $"""<Project Path="{f}/{Path.GetFileName(f)}.csproj" />"""))}</Solution>";

    private static void Export(string folder)
    {
        string archive = Path.Combine(folder, "release.tar");
        try
        {
            using Process git = Process.Start(
                new ProcessStartInfo("git", ["-C", Tool.Repository, "archive", "-o", archive, Release]) { RedirectStandardError = true })!;
            git.StandardError.ReadToEnd();
            git.WaitForExit();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            // There is no Git, and so no archive.
        }

        if (new FileInfo(archive) is not { Exists: true, Length: > 0 })
        {
            Assert.That(Environment.GetEnvironmentVariable("NFTLINKSIM_REQUIRE_HISTORY"), Is.Null, $"The commit {Release} is missing.");
            Assert.Ignore($"This needs Git, and a clone that has the commit {Release}.");
        }

        TarFile.ExtractToDirectory(archive, folder, overwriteFiles: false);
    }

    private JsonElement Run(string scenario)
    {
        Tool tool = InstalledTool.Run(_old.Root, "run", scenario, "--json");
        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        return JsonElement.Parse(tool.Output).GetProperty("points")[0];
    }
}
