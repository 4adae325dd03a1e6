using NftLinkSim.Results;
using NftLinkSim.Transforms;

namespace NftLinkSim.Reports;

/// <summary>What the figures need of a point's first frame: the field at both ends, and one burst's power at every tap.</summary>
internal sealed class TappedFrame
{
    /// <summary>Of a longer frame only the start is kept.</summary>
    public const int MaxSamples = Tap.MaxShown;

    private const int MaxColumns = 300;

    public TappedFrame(IEnumerable<StoredSample> samples)
    {
        List<Trace> traces = [];
        List<StoredSample>? fields = null;
        foreach (StoredSample sample in samples)
        {
            if (traces.Count == 0 || sample.Tap != traces[^1].Tap || sample.Distance.Kilometers != traces[^1].Distance)
            {
                if (traces.Count > 0 && sample.Tap == Tap.Launch)
                {
                    break;
                }

                traces.Add(new Trace(sample.Tap, sample.Distance.Kilometers, (int)sample.Burst));
                fields = sample.Tap switch
                {
                    Tap.Launch => Sent,
                    Tap.Receiver => Received,
                    Tap.WdmLaunch => WideSent,
                    Tap.WdmReceiver => WideReceived,
                    _ => null,
                };
            }

            LastBurst = Math.Max(LastBurst, sample.Burst);
            if (traces[^1].Samples.Count < MaxSamples)
            {
                traces[^1].Samples.Add((sample.Time.Picoseconds, PowerOf(sample)));
                fields?.Add(sample);
            }
            else
            {
                IsCut = true;
            }
        }

        if (Sent.Count < 2)
        {
            return;
        }

        Time = (Sent[0].Time.Picoseconds, StepOf(Sent));
        SamplesPerBurst = Sent.Count(sample => sample.Burst == 0);
        Trace[] inFibers = [.. traces.Where(trace => trace.Tap is Tap.FiberInput or Tap.Fiber)];
        HasFiberTaps = inFibers.Length > 0;
        Stride = HasFiberTaps && inFibers[0].Samples is [var first, var second, ..]
            ? (int)Math.Round((second.Time - first.Time) / Time.Step)
            : 1;
        Burst = HasFiberTaps ? inFibers[0].Burst : Enumerable.Range(0, Sent.Count / SamplesPerBurst)
            .MaxBy(burst => Sent.GetRange(burst * SamplesPerBurst, SamplesPerBurst).Sum(PowerOf));
        Rows.AddRange((HasFiberTaps ? inFibers : traces.Where(trace => trace.Tap is Tap.Launch or Tap.Link or Tap.Receiver)).Select(RowOf));
    }

    public List<StoredSample> Sent { get; } = [];

    public List<StoredSample> Received { get; } = [];

    /// <summary>With WDM, the start of the field of all channels.</summary>
    public List<StoredSample> WideSent { get; } = [];

    /// <inheritdoc cref="WideSent"/>
    public List<StoredSample> WideReceived { get; } = [];

    /// <summary>The first sample's time and the time between samples, in ps.</summary>
    public (double Start, double Step) Time { get; }

    public int SamplesPerBurst { get; }

    public long LastBurst { get; }

    public bool IsCut { get; }

    /// <summary>The burst with the most energy at launch: under on-off keying, another may be empty.</summary>
    public int Burst { get; }

    /// <summary>
    /// Whether the rows are taps within the fibres. Otherwise they are those between spans, which is all that 0.1.0 stored.
    /// </summary>
    public bool HasFiberTaps { get; }

    /// <summary>The rows are made from one in so many samples.</summary>
    public int Stride { get; }

    /// <summary>That burst at each tap, in the order of travel. An amplifier lies between two rows of one distance.</summary>
    public List<Row> Rows { get; } = [];

    /// <summary>The samples in one column of a row.</summary>
    public int SamplesPerColumn => (SamplesPerBurst + MaxColumns - 1) / MaxColumns;

    /// <summary>Whether the field has a second polarisation.</summary>
    public bool HasY => Sent is [{ FieldY: not null }, ..];

    /// <summary>The power of all polarisations, in W.</summary>
    public static double PowerOf(StoredSample sample) => sample.Field.Norm() + (sample.FieldY?.Norm() ?? 0);

    /// <summary>The time between samples, in ps.</summary>
    public static double StepOf(List<StoredSample> field) => (field[^1].Time.Picoseconds - field[0].Time.Picoseconds) / (field.Count - 1);

    private Row RowOf(Trace trace)
    {
        int columns = (SamplesPerBurst + SamplesPerColumn - 1) / SamplesPerColumn;
        (double[] sums, int[] counts, double peak) = (new double[columns], new int[columns], 0);
        foreach ((double time, double power) in trace.Samples)
        {
            int within = (int)Math.Round((time - Time.Start) / Time.Step) - Burst * SamplesPerBurst;
            if (within >= 0 && within < SamplesPerBurst)
            {
                sums[within / SamplesPerColumn] += power;
                counts[within / SamplesPerColumn]++;
                peak = Math.Max(peak, power);
            }
        }

        // A tap that keeps few of the samples may have none in a column, which then repeats its neighbour.
        double[] means = new double[columns];
        for (int column = 0; column < columns; column++)
        {
            means[column] = counts[column] > 0 ? sums[column] / counts[column] : means[Math.Max(0, column - 1)];
        }

        return new Row(trace.Distance, means, sums.Sum() / Math.Max(1, counts.Sum()), peak);
    }

    /// <summary>
    /// A burst's power in W at a distance in km: in up to 300 equal parts of its window, over all of it, and at its peak.
    /// </summary>
    public sealed record Row(double Distance, double[] Power, double Mean, double Peak);

    private sealed record Trace(string Tap, double Distance, int Burst)
    {
        public List<(double Time, double Power)> Samples { get; } = [];
    }
}
