using System.Reflection;
using System.Text.Json.Nodes;
using NftLinkSim.Planning;
using Points = NftLinkSim.Results.Column<NftLinkSim.PointResult>;
using Samples = NftLinkSim.Results.Column<NftLinkSim.Results.WaveformRow>;
using Spectra = NftLinkSim.Results.Column<NftLinkSim.Results.SpectrumRow>;
using Symbols = NftLinkSim.Results.Column<NftLinkSim.Results.SymbolRow>;

namespace NftLinkSim.Results;

/// <summary>The files, columns and metadata of docs/results.md. Users' scripts rely on them: add, but never rename or remove.</summary>
internal static class ResultFormat
{
    public const string Version = "1";

    public const string ScenarioFile = "scenario.yaml";
    public const string PointsFile = "points.parquet";
    public const string SymbolsFile = "symbols.parquet";
    public const string SpectraFile = "spectra.parquet";
    public const string WaveformsFile = "waveforms.parquet";
    public const string ReportFile = "report.html";
    public const string FiguresFolder = "figures";
    public const string JournalFolder = "journal";

    public static string ToolVersion { get; } =
        typeof(ResultFormat).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static IReadOnlyList<string> Files { get; } = [ScenarioFile, SymbolsFile, SpectraFile, WaveformsFile, PointsFile];

    public static IReadOnlyList<Points> PointColumns { get; } =
    [
        Points.Required("point", row => row.Point),
        Points.Finite("distance_km", row => row.Distance.Kilometers),
        Points.Required("bursts", row => row.Bursts),
        Points.Required("bits", row => row.Bits),
        Points.Required("bit_errors", row => row.BitErrors),
        Points.Finite("ber", row => row.Ber),
        Points.Finite("ber_low", row => row.BerLow),
        Points.Finite("ber_high", row => row.BerHigh),
        Points.Required("symbols", row => row.Symbols),
        Points.Required("symbol_errors", row => row.SymbolErrors),
        Points.Finite("ser", row => row.Ser),
        Points.Finite("q_db", row => row.Q?.Value),
        Points.Finite("q_low_db", row => row.QLow?.Value),
        Points.Finite("q_high_db", row => row.QHigh?.Value),
        Points.Finite("evm_db", row => row.Evm?.Value),
        Points.Finite("snr_db", row => row.Snr?.Value),
        Points.Finite("mi_bits", row => row.MutualInformation),
        Points.Finite("gmi_bits", row => row.Gmi),
        Points.Finite("launch_power_dbm", row => row.LaunchPower.Dbm),
        Points.Finite("received_power_dbm", row => row.ReceivedPower.Dbm),
        Points.Finite("papr_db", row => row.Papr?.Value),
        Points.Finite("bandwidth_ghz", row => row.Bandwidth?.Hertz / 1e9),
        Points.Finite("bit_rate_gbps", row => row.BitRate / 1e9),
        Points.Finite("spectral_efficiency_bps_per_hz", row => row.SpectralEfficiency),
        Points.Optional("lost_eigenvalues", row => row.LostEigenvalues),
        Points.Optional("extra_eigenvalues", row => row.ExtraEigenvalues),
        Points.Finite("eigenvalue_variance_re", row => row.EigenvalueVarianceRe),
        Points.Finite("eigenvalue_variance_im", row => row.EigenvalueVarianceIm),
        Points.Required("complete", row => row.IsComplete),
        Points.Text("warnings", row => row.Warnings.Count == 0 ? null : string.Join('\n', row.Warnings)),
        Points.Finite("snr_low_db", row => row.SnrLow?.Value),
        Points.Finite("snr_high_db", row => row.SnrHigh?.Value),
        Points.Text("refusal", row => row.Refusal),
    ];

    /// <summary>The columns of points.parquet that release 0.1.0 did not write. They read as null where they are missing.</summary>
    public static IReadOnlyList<string> LaterPointColumns { get; } = ["snr_low_db", "snr_high_db", "refusal"];

    public static IReadOnlyList<Symbols> SymbolColumns { get; } =
    [
        Symbols.Required("point", row => row.Point),
        Symbols.Required("burst", row => row.Burst),
        Symbols.Required("carrier", row => row.Carrier),
        Symbols.Required("sent_label", row => row.SentLabel),
        Symbols.Required("decided_label", row => row.DecidedLabel),
        Symbols.Required("sent_re", row => row.Sent.Real),
        Symbols.Required("sent_im", row => row.Sent.Imaginary),
        Symbols.Required("received_re", row => row.Received.Real).ByteWise(),
        Symbols.Required("received_im", row => row.Received.Imaginary).ByteWise(),
    ];

    public static IReadOnlyList<Spectra> SpectrumColumns { get; } =
    [
        Spectra.Required("point", row => row.Point),
        Spectra.Required("burst", row => row.Burst),
        Spectra.Text("tap", row => row.Tap),
        Spectra.Text("kind", row => row.IsDiscrete ? "discrete" : "continuous"),
        Spectra.Optional("carrier", row => row.Carrier),
        Spectra.Required("lambda_re", row => row.Lambda.Real),
        Spectra.Required("lambda_im", row => row.Lambda.Imaginary),
        Spectra.Finite("a_re", row => row.Stored(row.A?.Real)).ByteWise(),
        Spectra.Finite("a_im", row => row.Stored(row.A?.Imaginary)).ByteWise(),
        Spectra.Finite("b_re", row => row.Stored(row.B?.Real)).ByteWise(),
        Spectra.Finite("b_im", row => row.Stored(row.B?.Imaginary)).ByteWise(),
    ];

    public static IReadOnlyList<Samples> WaveformColumns { get; } =
    [
        Samples.Required("point", row => row.Snapshot.Point),
        Samples.Required("burst", row => row.Snapshot.Burst(row.Sample)).ByDifferences(),
        Samples.Text("tap", row => row.Snapshot.Tap),
        Samples.Required("distance_km", row => row.Snapshot.Distance.Kilometers),
        Samples.Required("time_ps", row => row.Snapshot.Time(row.Sample).Picoseconds).ByteWise(),
        Samples.Required("re_sqrt_w", row => Rounding.Short(row.Snapshot.Re[row.Sample])).ByteWise(),
        Samples.Required("im_sqrt_w", row => Rounding.Short(row.Snapshot.Im[row.Sample])).ByteWise(),
    ];

    /// <summary>The swept values stand right after <c>point</c>.</summary>
    public static IReadOnlyList<Points> PointColumnsWith(IEnumerable<SweptColumn> swept) =>
        [PointColumns[0], .. swept.Select(ToColumn), .. PointColumns.Skip(1)];

    public static Dictionary<string, string> Metadata(string scenario, IEnumerable<SweptColumn> swept) => new()
    {
        ["nftlinksim.format_version"] = Version,
        ["nftlinksim.version"] = ToolVersion,
        ["nftlinksim.scenario"] = scenario,
        ["nftlinksim.sweep"] = new JsonArray([.. swept.Select(Describe)]).ToJsonString(),
    };

    private static Points ToColumn(SweptColumn swept) => swept.Cells.FirstOrDefault(cell => cell is not null) switch
    {
        long => Points.Optional(swept.Name, row => (long?)row.Swept[swept.Name]),
        bool => Points.Optional(swept.Name, row => (bool?)row.Swept[swept.Name]),
        string => Points.Text(swept.Name, row => (string?)row.Swept[swept.Name]),
        _ => Points.Optional(swept.Name, row => (double?)row.Swept[swept.Name]),
    };

    private static JsonObject Describe(SweptColumn column) =>
        new() { ["path"] = column.Path, ["column"] = column.Name, ["unit"] = column.Unit, ["label"] = column.Label };
}
