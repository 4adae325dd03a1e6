using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Guards the kernels, which check no index, against a field that their tables were not made for.</summary>
internal static class Sampling
{
    public static void Require(Field field, SignalGrid grid)
    {
        ArgumentNullException.ThrowIfNull(field);
        if (field.Length != grid.SamplesPerFrame || Math.Abs(field.Grid.SampleRate.Hertz / grid.SampleRate.Hertz - 1) > 1e-12)
        {
            throw new ArgumentException($"The field has {Describe(field.Grid)}, but this was made for {Describe(grid)}.", nameof(field));
        }
    }

    private static string Describe(SignalGrid grid) => $"{grid.SamplesPerFrame} samples at {Text.Of(grid.SampleRate.Gigahertz, 6)} GS/s";
}
