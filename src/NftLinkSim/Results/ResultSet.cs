using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Results;

namespace NftLinkSim;

/// <summary>The results of a run, read from the Parquet tables in its folder. No file stays open between enumerations.</summary>
public sealed class ResultSet
{
    private const string GiveFolder = "Give the folder that a run wrote, such as results/NAME.";

    private ResultSet(string directory, StoredTable points)
    {
        Directory = directory;
        Metadata = points.Metadata;
        FormatVersion = points.FormatVersion;
        ToolVersion = points.ToolVersion;
        ScenarioText = points.Scenario;
        Axes = StoredPoints.Axes(points);
        ILookup<int, GroupResult> groups = ReadGroups(points).ToLookup(group => group.Point);
        Points = [.. StoredPoints.Read(points, Axes).Select(row => row with { Groups = new ValueList<GroupResult>(groups[row.Point]) })];
        (Name, PlannedPoints) = StoredPoints.Plan(points);
    }

    /// <summary>The folder, as it was given.</summary>
    public string Directory { get; }

    /// <summary>The scenario's name.</summary>
    public string Name { get; }

    /// <summary>The scenario as YAML, with every default filled in.</summary>
    public string ScenarioText { get; }

    /// <summary>The version of the tool that wrote the tables.</summary>
    public string ToolVersion { get; }

    /// <summary>The version of the tables' format.</summary>
    public int FormatVersion { get; }

    /// <summary>The rows of points.parquet. An unfinished run lacks the points that it has not begun.</summary>
    public IReadOnlyList<PointResult> Points { get; }

    /// <summary>Whether every point of the scenario is there and complete.</summary>
    public bool IsComplete => Points.Count(point => point.IsComplete) == PlannedPoints;

    /// <summary>The number of points that the finished run has.</summary>
    internal int PlannedPoints { get; }

    /// <summary>The metadata of points.parquet.</summary>
    internal IReadOnlyDictionary<string, string> Metadata { get; }

    /// <summary>The swept columns, in the table's order.</summary>
    internal IReadOnlyList<StoredAxis> Axes { get; }

    /// <summary>Reads points.parquet and any groups.parquet. The other tables are read when their rows are enumerated.</summary>
    /// <param name="directory">The folder that a run wrote.</param>
    /// <exception cref="InputException">The folder holds no results, damaged ones, or those of a newer format.</exception>
    public static ResultSet Open(string directory)
    {
        ArgumentNullException.ThrowIfNull(directory);
        string path = Path.Combine(directory, ResultFormat.PointsFile);
        if (directory.Length == 0 || !File.Exists(path))
        {
            throw new InputException(WhyNoPoints(directory) with { Source = directory });
        }

        using var points = new StoredTable(path);
        return new ResultSet(directory, points);
    }

    /// <summary>Streams the rows of symbols.parquet, in the order of point, burst and carrier.</summary>
    /// <param name="point">The number of the only point to read; null for all.</param>
    /// <exception cref="InputException">On enumeration: the table is missing, damaged or from another run.</exception>
    public IEnumerable<StoredSymbol> Symbols(int? point = null) => Rows<StoredSymbol>(ResultFormat.SymbolsFile, Known(point), group =>
    {
        int[] points = group.Required<int>("point"), carriers = group.Required<int>("carrier");
        int[] sentLabels = group.Required<int>("sent_label"), decidedLabels = group.Required<int>("decided_label");
        long[] bursts = group.Required<long>("burst");
        double[] sentRe = group.Required<double>("sent_re"), sentIm = group.Required<double>("sent_im");
        double[] receivedRe = group.Required<double>("received_re"), receivedIm = group.Required<double>("received_im");
        string?[]? names = group.Has("symbol_group") ? group.Text("symbol_group") : null;
        int[]? polarizations = group.Has("polarization") ? group.Required<int>("polarization") : null;
        return i => new()
        {
            Point = points[i],
            Burst = bursts[i],
            Carrier = carriers[i],
            SentLabel = sentLabels[i],
            DecidedLabel = decidedLabels[i],
            Sent = new(sentRe[i], sentIm[i]),
            Received = new(receivedRe[i], receivedIm[i]),
            Group = names?[i] ?? SymbolGroups.DefaultName,
            Polarization = polarizations?[i] ?? 0,
        };
    });

    /// <summary>Streams the rows of spectra.parquet, in the order of point, burst and tap.</summary>
    /// <inheritdoc cref="Symbols"/>
    public IEnumerable<StoredSpectralValue> Spectra(int? point = null) =>
        Rows<StoredSpectralValue>(ResultFormat.SpectraFile, Known(point), group =>
        {
            int[] points = group.Required<int>("point");
            long[] bursts = group.Required<long>("burst");
            string?[] taps = group.Text("tap"), kinds = group.Text("kind");
            int?[] carriers = group.Optional<int>("carrier");
            double[] lambdaRe = group.Required<double>("lambda_re"), lambdaIm = group.Required<double>("lambda_im");
            double?[] aRe = group.Optional<double>("a_re"), aIm = group.Optional<double>("a_im");
            double?[] bRe = group.Optional<double>("b_re"), bIm = group.Optional<double>("b_im");
            double?[]? yRe = group.Later<double>("b_y_re"), yIm = group.Later<double>("b_y_im");
            return i => new()
            {
                Point = points[i],
                Burst = bursts[i],
                Tap = taps[i] ?? "",
                IsDiscrete = kinds[i] == "discrete",
                Carrier = carriers[i],
                Lambda = new(lambdaRe[i], lambdaIm[i]),
                A = Join(aRe[i], aIm[i]),
                B = Join(bRe[i], bIm[i]),
                BY = Join(yRe?[i], yIm?[i]),
            };
        });

    /// <summary>Streams the rows of waveforms.parquet, in the order of point, frame, tap and time.</summary>
    /// <inheritdoc cref="Symbols"/>
    public IEnumerable<StoredSample> Waveforms(int? point = null) => Rows<StoredSample>(ResultFormat.WaveformsFile, Known(point), group =>
    {
        int[] points = group.Required<int>("point");
        long[] bursts = group.Required<long>("burst");
        string?[] taps = group.Text("tap");
        double[] distances = group.Required<double>("distance_km"), times = group.Required<double>("time_ps");
        double[] re = group.Required<double>("re_sqrt_w"), im = group.Required<double>("im_sqrt_w");
        double?[]? yRe = group.Later<double>("y_re_sqrt_w"), yIm = group.Later<double>("y_im_sqrt_w");
        return i => new()
        {
            Point = points[i],
            Burst = bursts[i],
            Tap = taps[i] ?? "",
            Distance = Length.FromKilometers(distances[i]),
            Time = Duration.FromPicoseconds(times[i]),
            Field = new(re[i], im[i]),
            FieldY = Join(yRe?[i], yIm?[i]),
        };
    });

    private static Complex? Join(double? re, double? im) => re is null || im is null ? null : new Complex(re.Value, im.Value);

    private static InputProblem WhyNoPoints(string directory) =>
        File.Exists(directory) ? new("", "This is a file, not a folder of results.", GiveFolder)
        : !System.IO.Directory.Exists(directory) ? new("", "There is no such folder.", GiveFolder)
        : System.IO.Directory.Exists(Path.Combine(directory, ResultFormat.JournalFolder))
            ? new("", "The folder has no tables yet: its shards are not merged, or its run stopped early.",
                "Make them with nftlinksim merge, and add --partial if the run is unfinished.")
        : new("", $"The folder holds no {ResultFormat.PointsFile}.", GiveFolder);

    private List<GroupResult> ReadGroups(StoredTable points)
    {
        // Beside the tables of release 0.1.0, a file of this name is the user's own.
        string path = Path.Combine(Directory, ResultFormat.GroupsFile);
        if (!points.Has("achievable_rate_gbps") || !File.Exists(path))
        {
            return [];
        }

        // A run that is being extended replaces this table just before its points.
        using var table = new StoredTable(path);
        return table.Scenario == ScenarioText ? [.. StoredPoints.Groups(table)] : [];
    }

    private int? Known(int? point) => point is null || Points.Any(row => row.Point == point)
        ? point
        : throw new ArgumentOutOfRangeException(nameof(point), point, "The results hold no such point.");

    private IEnumerable<TRow> Rows<TRow>(string file, int? point, Func<StoredGroup, Func<int, TRow>> read)
    {
        using var table = new StoredTable(Path.Combine(Directory, file));
        if (table.Scenario != ScenarioText)
        {
            throw table.Refusal($"The table is from another run than {ResultFormat.PointsFile}.",
                "Keep one run's tables in one folder. If the run was extended meanwhile, read the folder again.");
        }

        foreach (TRow row in table.Rows(point, read))
        {
            yield return row;
        }
    }
}
