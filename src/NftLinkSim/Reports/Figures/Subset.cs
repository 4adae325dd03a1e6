namespace NftLinkSim.Reports;

internal static class Subset
{
    /// <summary>At most so many items, evenly spread, with the first and the last.</summary>
    public static IReadOnlyList<T> Evenly<T>(IReadOnlyList<T> items, int most) => items.Count <= most
        ? items
        : [.. Enumerable.Range(0, most).Select(k => items[(int)((long)k * (items.Count - 1) / Math.Max(1, most - 1))])];

    /// <summary>"All 8 bursts", or "Subsample: the first 8 of 64 bursts".</summary>
    public static string First(long shown, long all, string noun) => shown < all
        ? $"Subsample: the first {Words.Count(shown)} of {Words.Count(all, noun)}"
        : all == 1 ? $"The only {noun}" : $"All {Words.Count(all, noun)}";
}
