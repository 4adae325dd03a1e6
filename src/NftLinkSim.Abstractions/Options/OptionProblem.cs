namespace NftLinkSim.Abstractions;

/// <summary>A mistake in the options. The user sees it with the file and the line of its key.</summary>
/// <param name="Key">
/// The key as a scenario spells it: relative to the stage (<c>eigenvalues.2</c>), or from the scenario's root after a slash
/// (<c>/signal.window</c>). Empty for the stage as a whole.
/// </param>
/// <param name="Problem">What is wrong, as a sentence.</param>
/// <param name="Remedy">What would be right, as a sentence.</param>
public sealed record OptionProblem(string Key, string Problem, string Remedy);
