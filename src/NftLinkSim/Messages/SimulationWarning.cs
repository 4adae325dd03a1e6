namespace NftLinkSim;

/// <summary>A warning that the numerics may have set the result.</summary>
/// <param name="Code">The kind of warning, such as <c>too-few-steps</c>.</param>
/// <param name="Path">The path of the stage or the key in the scenario.</param>
/// <param name="Message">The figure seen and the remedy.</param>
public sealed record SimulationWarning(string Code, string Path, string Message)
{
    /// <summary>The warning as <c>path: message [code]</c>.</summary>
    public override string ToString() => $"{Path}: {Message} [{Code}]";
}
