using System.Text.Json;
using System.Text.RegularExpressions;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Results;

/// <summary>Reads points.parquet.</summary>
internal static partial class StoredPoints
{
    public static List<StoredAxis> Axes(StoredTable table) =>
        Json(table, "nftlinksim.sweep", sweep => sweep.EnumerateArray().Select(Axis).ToList());

    /// <summary>The scenario's name, and the number of points that its finished run has.</summary>
    public static (string Name, int Points) Plan(StoredTable table) =>
        Json(table, LinkMetadata.Key, link => (Text(link, "name"), link.GetProperty("points").GetInt32()));

    public static List<PointResult> Read(StoredTable table, IReadOnlyList<StoredAxis> axes)
    {
        string[] names = [.. ResultFormat.PointColumns.Select(column => column.Field.Name).Union(axes.Select(axis => axis.Name))];
        return
        [
            .. table.Rows<PointResult>(point: null, group =>
            {
                Dictionary<string, object?[]> columns = names
                    .Where(name => table.Has(name) || !ResultFormat.LaterPointColumns.Contains(name))
                    .ToDictionary(name => name, group.Cells);
                return row => Point(table, axes, names.ToDictionary(name => name, name => columns.GetValueOrDefault(name)?[row]));
            }),
        ];
    }

    private static T Json<T>(StoredTable table, string key, Func<JsonElement, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(table.Value(key));
            return read(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw table.Damaged($"{key} in its metadata is broken");
        }
    }

    private static StoredAxis Axis(JsonElement axis) =>
        new(Text(axis, "path"), Text(axis, "column"), axis.GetProperty("unit").GetString(), Text(axis, "label"));

    private static string Text(JsonElement block, string key) => block.GetProperty(key).GetString() ?? throw new JsonException();

    private static PointResult Point(StoredTable table, IReadOnlyList<StoredAxis> axes, Dictionary<string, object?> cells)
    {
        T Required<T>(string name) => cells[name] is T value ? value : throw table.Damaged($"its column {name} holds no {typeof(T).Name}");
        long? Count(string name) => cells[name] is null ? null : Required<long>(name);
        double? Number(string name) => cells[name] is null ? null : Required<double>(name);
        double Figure(string name) => cells["refusal"] is null ? Required<double>(name) : double.NaN;
        Decibels? Level(string name) => Number(name) is { } value ? new Decibels(value) : null;
        Power Watts(string name) => Number(name) is { } dbm ? Power.FromDbm(dbm) : default;

        return new PointResult
        {
            Stored = cells,
            Point = Required<int>("point"),
            Swept = new OrderedDictionary<string, object?>(axes.Select(axis => axis.Name).Distinct()
                .Select(name => KeyValuePair.Create(name, cells[name]))),
            IsComplete = Required<bool>("complete"),
            Refusal = cells["refusal"] as string,
            Distance = Length.FromKilometers(Figure("distance_km")),
            Bursts = Required<long>("bursts"),
            Bits = Required<long>("bits"),
            BitErrors = Required<long>("bit_errors"),
            BerLow = Figure("ber_low"),
            BerHigh = Figure("ber_high"),
            Symbols = Required<long>("symbols"),
            SymbolErrors = Required<long>("symbol_errors"),
            Evm = Level("evm_db"),
            Snr = Level("snr_db"),
            SnrLow = Level("snr_low_db"),
            SnrHigh = Level("snr_high_db"),
            MutualInformation = Number("mi_bits") ?? double.NaN,
            Gmi = Number("gmi_bits") ?? double.NaN,
            LaunchPower = Watts("launch_power_dbm"),
            ReceivedPower = Watts("received_power_dbm"),
            Papr = Level("papr_db"),
            Bandwidth = Number("bandwidth_ghz") is { } width ? Frequency.FromGigahertz(width) : null,
            BitRate = Figure("bit_rate_gbps") * 1e9,
            LostEigenvalues = Count("lost_eigenvalues"),
            ExtraEigenvalues = Count("extra_eigenvalues"),
            EigenvalueVarianceRe = Number("eigenvalue_variance_re"),
            EigenvalueVarianceIm = Number("eigenvalue_variance_im"),
            Warnings = cells["warnings"] is null ? [] : Warnings(Required<string>("warnings")),
        };
    }

    private static List<SimulationWarning> Warnings(string text) =>
    [
        .. WarningText().Matches(text).Select(line => line.Groups)
            .Select(parts => new SimulationWarning(Code: parts[3].Value, Path: parts[1].Value, Message: parts[2].Value)),
    ];

    // The inverse of SimulationWarning.ToString. A plug-in's message may run over several lines.
    [GeneratedRegex(@"\G(.*?): (.*?) \[([^\[\]\n]*)\](?:\n|\z)", RegexOptions.Singleline)]
    private static partial Regex WarningText();
}
