using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Metrics;

/// <summary>
/// Bursts with their squared errors and their bit errors, sorted into classes by the share of their energy that is launched outside
/// the window, or at its edges if the modulator does not tell.
/// A few bursts that the window cuts show here, although they hardly move the mean.
/// </summary>
internal readonly record struct ErrorsByEdge(Sums Bursts, Sums Error, Sums BitErrors)
{
    /// <summary>Class 0 holds the shares below 10⁻⁵, and each further class half a decade.</summary>
    public const int Classes = 11;

    public static ErrorsByEdge Of(double[] shares, ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received)
    {
        double[] bursts = new double[Classes], error = new double[Classes], bitErrors = new double[Classes];
        for (int i = 0; i < sent.Length; i++)
        {
            int own = (int)Math.Clamp(11 + 2 * Math.Log10(sent[i].Overhang ?? shares[i]), 0, Classes - 1);
            bursts[own]++;
            for (int k = 0; k < sent[i].Symbols.Length; k++)
            {
                error[own] += (received[i].Symbols[k] - sent[i].Symbols[k]).Norm();
                bitErrors[own] += BitOperations.PopCount((uint)(sent[i].Labels[k] ^ received[i].Labels[k]));
            }
        }

        return new(new Sums(bursts), new Sums(error), new Sums(bitErrors));
    }

    public static ErrorsByEdge operator +(ErrorsByEdge a, ErrorsByEdge b) =>
        new(a.Bursts + b.Bursts, a.Error + b.Error, a.BitErrors + b.BitErrors);

    public ErrorsByEdge Code(ValueCoder coder) => new(coder.Code(Bursts), coder.Code(Error), coder.Code(BitErrors));
}
