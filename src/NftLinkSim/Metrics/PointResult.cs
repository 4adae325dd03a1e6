using NftLinkSim.Abstractions;

namespace NftLinkSim;

/// <summary>The metrics of one point of a run: a row of points.parquet.</summary>
public sealed record PointResult
{
    internal PointResult()
    {
    }

    /// <summary>The point's number, from 0.</summary>
    public int Point { get; internal init; }

    /// <summary>The length of all fibre.</summary>
    public Length Distance { get; internal init; }

    /// <summary>The bursts scored.</summary>
    public long Bursts { get; internal init; }

    /// <summary>The bits that they carried.</summary>
    public long Bits { get; internal init; }

    /// <summary>The bits decided wrongly.</summary>
    public long BitErrors { get; internal init; }

    /// <summary>The bit error ratio.</summary>
    public double Ber => (double)BitErrors / Bits;

    /// <summary>The lower end of the exact (Clopper–Pearson) 95 % interval of the BER.</summary>
    public double BerLow { get; internal init; }

    /// <summary>The upper end of that interval.</summary>
    public double BerHigh { get; internal init; }

    /// <summary>The error vector magnitude; null if the symbols have no power or no error.</summary>
    public Decibels? Evm { get; internal init; }

    /// <summary>The mean power after the modulator.</summary>
    public Power LaunchPower { get; internal init; }

    /// <summary>The mean power in front of the receiver, noise included.</summary>
    public Power ReceivedPower { get; internal init; }

    /// <summary>The eigenvalues sent and not found; null if the stages work with no spectrum.</summary>
    public long? LostEigenvalues { get; internal init; }

    /// <summary>The eigenvalues found and not sent; null if the stages work with no spectrum.</summary>
    public long? ExtraEigenvalues { get; internal init; }

    /// <summary>The first warning of each kind.</summary>
    public IReadOnlyList<SimulationWarning> Warnings { get; internal init; } = [];
}
