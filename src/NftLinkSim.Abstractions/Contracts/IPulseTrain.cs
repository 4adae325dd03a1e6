namespace NftLinkSim.Abstractions;

/// <summary>A modulator that sends an unbroken train of Nyquist pulses, as the Gaussian-noise model assumes.</summary>
internal interface IPulseTrain
{
    /// <summary>The symbols a second in each polarisation.</summary>
    double SymbolRate { get; }

    /// <summary>The mean launch power.</summary>
    Power Power { get; }
}
