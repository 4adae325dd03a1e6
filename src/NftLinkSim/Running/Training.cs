using NftLinkSim.Abstractions;

namespace NftLinkSim.Running;

/// <summary>Training bursts as sent and as an untrained receiver gave them, and the warnings that they raised.</summary>
internal sealed record Training(IReadOnlyList<Burst> Sent, IReadOnlyList<Burst> Received, IReadOnlyList<SimulationWarning> Warnings);
