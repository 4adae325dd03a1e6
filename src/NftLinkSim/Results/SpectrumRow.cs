using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Results;

/// <summary>A row of spectra.parquet: an eigenvalue, or a point ξ of the continuous spectrum.</summary>
internal readonly record struct SpectrumRow(int Point, long Burst, string Tap)
{
    public bool IsDiscrete { get; init; }

    public int? Carrier { get; init; }

    public Complex Lambda { get; init; }

    public Complex? A { get; init; }

    public Complex? B { get; init; }

    public Complex? BY { get; init; }

    /// <summary>A part of a or b as the table holds it: rounded, unless it belongs to an eigenvalue.</summary>
    public double? Stored(double? value) => value is { } number && !IsDiscrete ? Rounding.Short(number) : value;

    public static List<SpectrumRow> Of(int point, long firstBurst, ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received)
    {
        int count = 0;
        for (int i = 0; i < sent.Length; i++)
        {
            count += RowsOf(sent[i].Spectrum) + RowsOf(received[i].Spectrum);
        }

        List<SpectrumRow> rows = new(count);
        for (int i = 0; i < sent.Length; i++)
        {
            Add(rows, new SpectrumRow(point, firstBurst + i, Results.Tap.Launch), sent[i].Spectrum);
            Add(rows, new SpectrumRow(point, firstBurst + i, Results.Tap.Receiver), received[i].Spectrum);
        }

        return rows;
    }

    private static int RowsOf(BurstSpectrum? spectrum) => spectrum is null ? 0 : spectrum.Lines.Count + spectrum.Xi.Count;

    private static void Add(List<SpectrumRow> rows, SpectrumRow key, BurstSpectrum? spectrum)
    {
        if (spectrum is null)
        {
            return;
        }

        foreach (SpectralLine line in spectrum.Lines)
        {
            SpectrumRow row = key with { IsDiscrete = true, Carrier = line.Carrier, Lambda = line.Eigenvalue };
            rows.Add(row with { B = line.NormingConstant, BY = line.NormingConstantY });
        }

        for (int n = 0; n < spectrum.Xi.Count; n++)
        {
            SpectrumRow row = key with { Lambda = spectrum.Xi[n], A = spectrum.A.Count > 0 ? spectrum.A[n] : null };
            rows.Add(row with { B = spectrum.B[n], BY = spectrum.BY.Count > 0 ? spectrum.BY[n] : null });
        }
    }
}
