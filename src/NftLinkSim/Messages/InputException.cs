namespace NftLinkSim;

/// <summary>The input cannot be used. The command line prints each problem and exits with 2.</summary>
/// <param name="problems">Every mistake found.</param>
public sealed class InputException(params IReadOnlyList<InputProblem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    /// <summary>Every mistake found.</summary>
    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
