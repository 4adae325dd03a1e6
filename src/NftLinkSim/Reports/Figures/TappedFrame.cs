using NftLinkSim.Results;
using NftLinkSim.Transforms;

namespace NftLinkSim.Reports;

/// <summary>What the figures need of a point's first frame: the field at both ends, and one burst's power at every tap.</summary>
internal sealed class TappedFrame
{
    /// <summary>Of a longer frame only the start is kept.</summary>
    public const int MaxSamples = 1 << 18;

    private const int MaxColumns = 300;

    private readonly List<double> _energies = [];

    public TappedFrame(IEnumerable<StoredSample> samples)
    {
        (string? tap, double distance, int n) = (null, 0, 0);
        (bool isLaunch, bool isReceiver) = (false, false);
        foreach (StoredSample sample in samples)
        {
            if (sample.Tap != tap || sample.Distance.Kilometers != distance)
            {
                if (isReceiver)
                {
                    break;
                }

                (tap, distance, n) = (sample.Tap, sample.Distance.Kilometers, 0);
                (isLaunch, isReceiver) = (tap == Tap.Launch, tap == Tap.Receiver);
                if (!isLaunch)
                {
                    StartRow(distance);
                }
            }

            if (isLaunch)
            {
                AddLaunched(sample, n);
            }
            else if (n < Sent.Count)
            {
                AddToRow(PowerOf(sample), n);
                if (isReceiver)
                {
                    Received.Add(sample);
                }
            }
            else if (isReceiver)
            {
                break;
            }

            n++;
        }
    }

    public List<StoredSample> Sent { get; } = [];

    public List<StoredSample> Received { get; } = [];

    /// <summary>The first sample's time and the time between samples, in ps.</summary>
    public (double Start, double Step) Time { get; private set; }

    public int SamplesPerBurst { get; private set; }

    public bool IsCut { get; private set; }

    /// <summary>The burst with the most energy at launch: under on-off keying, another may be empty.</summary>
    public int Burst { get; private set; }

    /// <summary>That burst's mean power in W, in up to 300 equal parts of its window, at each distance in km.</summary>
    public List<(double Distance, double[] Power)> Rows { get; } = [];

    /// <summary>The samples in one of those parts.</summary>
    public int SamplesPerColumn => (SamplesPerBurst + MaxColumns - 1) / MaxColumns;

    /// <summary>Whether the field has a second polarisation.</summary>
    public bool HasY => Sent is [{ FieldY: not null }, ..];

    /// <summary>The power of all polarisations, in W.</summary>
    public static double PowerOf(StoredSample sample) => sample.Field.Norm() + (sample.FieldY?.Norm() ?? 0);

    private void AddLaunched(StoredSample sample, int n)
    {
        IsCut = n >= MaxSamples;
        if (IsCut)
        {
            return;
        }

        Time = n == 0 ? (sample.Time.Picoseconds, 1) : (Time.Start, (sample.Time.Picoseconds - Time.Start) / n);
        SamplesPerBurst += sample.Burst == 0 ? 1 : 0;
        if (sample.Burst >= _energies.Count)
        {
            _energies.Add(0);
        }

        _energies[^1] += PowerOf(sample);
        Sent.Add(sample);
    }

    private void StartRow(double distance)
    {
        if (SamplesPerBurst == 0)
        {
            return;
        }

        int columns = (SamplesPerBurst + SamplesPerColumn - 1) / SamplesPerColumn;
        if (Rows.Count == 0)
        {
            List<double> whole = _energies[..(Sent.Count / SamplesPerBurst)];
            Burst = whole.IndexOf(whole.Max());
            Rows.Add((0, new double[columns]));
            for (int n = 0; n < Sent.Count; n++)
            {
                AddToRow(PowerOf(Sent[n]), n);
            }
        }

        Rows.Add((distance, new double[columns]));
    }

    private void AddToRow(double power, int n)
    {
        int within = n - Burst * SamplesPerBurst;
        if (within >= 0 && within < SamplesPerBurst)
        {
            int column = within / SamplesPerColumn;
            Rows[^1].Power[column] += power / Math.Min(SamplesPerColumn, SamplesPerBurst - column * SamplesPerColumn);
        }
    }
}
