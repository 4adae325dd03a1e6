using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

internal static class Resampling
{
    /// <summary>Gives a field the periodic waveform of another with as long a frame, in the band that both grids hold.</summary>
    /// <param name="source">The waveform.</param>
    /// <param name="target">The field to fill. Its first sample lies at the time of the source's first.</param>
    public static void Convert(Field source, Field target)
    {
        using var scratch = Scratch.Open();
        (Fft from, Fft to) = (Fft.For(source.Length), Fft.For(target.Length));
        Split spectrum = scratch.Take(source.Length), natural = scratch.Take(target.Length);
        for (int p = 0; p < source.Grid.Polarizations; p++)
        {
            source.Polarization(p).View().CopyTo(spectrum);
            from.Forward(spectrum);
            natural.Clear();
            for (int position = 0; position < source.Length; position++)
            {
                int k = Fft.Signed(from.Bins[position], source.Length);
                if (k >= -(target.Length / 2) && k < (target.Length + 1) / 2)
                {
                    natural[(k + target.Length) % target.Length] = spectrum[position] / source.Length;
                }
            }

            to.FromNaturalOrder(natural, target.Polarization(p).View());
            to.Inverse(target.Polarization(p).View());
        }

        GC.KeepAlive(source);
        GC.KeepAlive(target);
    }
}
