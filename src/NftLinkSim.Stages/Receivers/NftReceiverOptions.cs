using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>nft</c> receiver: measures each burst's nonlinear spectrum and undoes the fibre.</summary>
public sealed record NftReceiverOptions : StageOptions;
