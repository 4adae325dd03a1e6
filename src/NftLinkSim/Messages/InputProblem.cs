namespace NftLinkSim;

/// <summary>One mistake in what the user gave.</summary>
/// <param name="Key">The path of the key, as for <c>--set</c>, or a column's name; empty when the mistake is in no one key.</param>
/// <param name="Problem">What is wrong, as a sentence.</param>
/// <param name="Remedy">What would be right, as a sentence.</param>
public sealed record InputProblem(string Key, string Problem, string Remedy)
{
    /// <summary>The file or the command-line option that holds the mistake.</summary>
    public string? Source { get; init; }

    /// <summary>The line in that file, from 1.</summary>
    public long? Line { get; init; }

    /// <summary>The first point of a sweep that has the mistake.</summary>
    internal int? Point { get; init; }

    /// <summary>The mistake as <c>file:line: key: problem remedy</c>.</summary>
    public override string ToString()
    {
        string place = Line is null ? Source ?? "" : $"{Source}:{Line}";
        return string.Join(": ", new[] { place, Key, $"{Problem} {Remedy}".Trim() }.Where(part => part.Length > 0));
    }
}
