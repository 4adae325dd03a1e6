namespace NftLinkSim.Metrics;

/// <summary>A row of sums that never changes. Rows add element by element, and every element past the end is 0.</summary>
internal readonly record struct Sums(double[]? Values)
{
    public int Count => Values?.Length ?? 0;

    public double this[int index] => index < Count ? Values![index] : 0;

    public static Sums operator +(Sums a, Sums b)
    {
        double[] values = new double[Math.Max(a.Count, b.Count)];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = a[i] + b[i];
        }

        return new Sums(values);
    }

    public bool Equals(Sums other) => Values.AsSpan().SequenceEqual(other.Values);

    public override int GetHashCode() => HashCode.Combine(Count, this[0]);
}
