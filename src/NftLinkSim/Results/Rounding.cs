namespace NftLinkSim.Results;

/// <summary>Shortens the sampled curves that make up most of a folder, since their last digits cannot be compressed.</summary>
internal static class Rounding
{
    private const long Dropped = (1L << 32) - 1;

    /// <summary>The nearest number with 21 significant bits, which is off by 5e-7 of its size at most. It keeps a double's range.</summary>
    public static double Short(double value) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + (Dropped + 1) / 2) & ~Dropped) is var rounded
        && double.IsNormal(value) && double.IsFinite(rounded) ? rounded : value;
}
