namespace NftLinkSim.Abstractions;

/// <summary>Registers a class as a stage.</summary>
/// <param name="type">What a scenario writes after <c>type:</c>.</param>
/// <param name="summary">What the stage does, in a sentence.</param>
/// <remarks>
/// <para>
/// The class has one public constructor, whose arguments are injected: its own <see cref="StageOptions"/> record and the
/// <see cref="SignalGrid"/>; for a channel stage its <see cref="StagePlace"/>; for a modulator or a receiver the <see cref="Link"/> and
/// the <see cref="Normalization"/>; for a receiver also the modulator, as the interface that the receiver needs of it.
/// </para>
/// <para>
/// Each thread has its own instance, so a stage may keep buffers. It must carry nothing from one frame to the next: which thread gets
/// which frame is not fixed.
/// </para>
/// </remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class StageAttribute(string type, string summary) : Attribute
{
    /// <summary>What a scenario writes after <c>type:</c>.</summary>
    public string Type { get; } = type;

    /// <summary>What the stage does.</summary>
    public string Summary { get; } = summary;

    /// <summary>
    /// Whether the stage also works with two polarisations, through <see cref="Field.Polarization"/>. A stage that does not say so is
    /// refused with <c>signal.polarizations: 2</c>.
    /// </summary>
    public bool TwoPolarizations { get; init; }
}
