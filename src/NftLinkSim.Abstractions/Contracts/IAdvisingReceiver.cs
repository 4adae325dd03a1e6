namespace NftLinkSim.Abstractions;

/// <summary>A receiver, or a step of DSP, that has a say in the warnings of a run.</summary>
internal interface IAdvisingReceiver
{
    /// <summary>The codes of other stages' warnings that do not apply with this receiver.</summary>
    IReadOnlyCollection<string> MootWarnings { get; }

    /// <summary>The setting with which it reads each burst a second time (see <see cref="Burst.OtherReading"/>); null for none.</summary>
    string? OtherSetting => null;

    /// <summary>Whether it undoes the dispersion and leaves the Kerr effect, as the Gaussian-noise model assumes.</summary>
    bool UndoesDispersionAlone => false;
}
