namespace NftLinkSim;

/// <summary>A stage threw, or gave something that is not a number. The message names the stage, its path and the frame.</summary>
public sealed class SimulationException : Exception
{
    internal SimulationException(string message, Exception? cause)
        : base(message, cause)
    {
    }
}
