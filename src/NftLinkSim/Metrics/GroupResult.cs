using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;

namespace NftLinkSim;

/// <summary>The metrics of one <see cref="SymbolGroup"/> at one point: a row of groups.parquet.</summary>
public sealed record GroupResult
{
    internal GroupResult(Cells cells) => Cells = cells;

    /// <summary>The point's number, from 0.</summary>
    public int Point => (int)Cells["point"]!;

    /// <summary>The name that the modulator gives the group.</summary>
    public string Name => (string?)Cells["symbol_group"] ?? "";

    /// <summary>0 for x, and 1 for y.</summary>
    public int Polarization => (int)Cells["polarization"]!;

    /// <summary>The symbols scored.</summary>
    public long Symbols => Cells.Count("symbols");

    /// <summary>The symbols decided wrongly.</summary>
    public long SymbolErrors => Cells.Count("symbol_errors");

    /// <summary>The bits of their labels.</summary>
    public long Bits => Cells.Count("bits");

    /// <summary>The bits decided wrongly.</summary>
    public long BitErrors => Cells.Count("bit_errors");

    /// <summary>The bit error ratio.</summary>
    public double Ber => Cells.Figure("ber");

    /// <inheritdoc cref="PointResult.Evm"/>
    public Decibels? Evm => Cells.Level("evm_db");

    /// <inheritdoc cref="PointResult.Snr"/>
    public Decibels? Snr => Cells.Level("snr_db");

    /// <summary>The information that is sent, in bits a symbol.</summary>
    public double Entropy => Cells.Figure("entropy_bits");

    /// <inheritdoc cref="PointResult.MutualInformation"/>
    public double MutualInformation => Cells.Figure("mi_bits");

    /// <inheritdoc cref="PointResult.Gmi"/>
    public double Gmi => Cells.Figure("gmi_bits");

    /// <summary>The GMI times the group's symbols a second, in bit/s.</summary>
    public double AchievableRate => Cells.Figure("achievable_rate_gbps") * 1e9;

    internal Cells Cells { get; }

    /// <summary>The name for people, with the polarisation if any of the point's groups is on y.</summary>
    internal string LabelAmong(IEnumerable<GroupResult> groups) => Label(Name, Polarization, groups.Any(group => group.Polarization > 0));

    internal static string Label(string name, int polarization, bool isDual) => isDual ? $"{name} {(polarization == 0 ? 'x' : 'y')}" : name;
}
