using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim;

/// <summary>When a point may end before all its bursts are sent.</summary>
public sealed record StopOptions
{
    /// <summary>A point ends with the frame that brings its bit errors to this many.</summary>
    [Description("A point ends with the frame that brings its bit errors to this many."), Limits(Min = 1, Max = 1e12)]
    public required long BitErrors { get; init; }
}
