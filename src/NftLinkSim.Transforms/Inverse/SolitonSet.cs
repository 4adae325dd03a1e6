using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>Eigenvalues with ln bₖ, in the order of falling Im λ. Darboux transforms in the other order lose all their digits.</summary>
internal sealed class SolitonSet
{
    /// <summary>Takes residues as those of a reflectionless signal; <see cref="Dressing"/> corrects them.</summary>
    [MethodImpl(Simd.Hot)]
    public SolitonSet(DiscretePart part)
    {
        int count = part.Eigenvalues.Length;
        var order = new (double, int Index)[count];
        for (int k = 0; k < count; k++)
        {
            order[k] = (-part.Eigenvalues[k].Imaginary, k);
        }

        Array.Sort(order);
        (Eigenvalues, LogB) = (new Complex[count], new Complex[count]);
        Directions = part.ConstantsY.IsEmpty ? [] : new (Complex, Complex)[count];
        for (int k = 0; k < count; k++)
        {
            int index = order[k].Index;
            Eigenvalues[k] = part.Eigenvalues[index];
            Complex constant = part.Constants[index];
            if (!part.ConstantsY.IsEmpty)
            {
                double norm = double.Hypot(constant.Magnitude, part.ConstantsY[index].Magnitude);
                (Directions[k], constant) = ((constant / norm, part.ConstantsY[index] / norm), norm);
            }

            LogB[k] = Complex.Log(constant) + (part.AreResidues ? Solitons.LogSlope(part.Eigenvalues, index) : 0);
            Energy += 4 * Eigenvalues[k].Imaginary;
        }
    }

    public Complex[] Eigenvalues { get; }

    public Complex[] LogB { get; }

    /// <summary>For two polarisations, the unit vectors uₖ in bₖ = uₖ·exp(<see cref="LogB"/>). Empty for one.</summary>
    public (Complex X, Complex Y)[] Directions { get; }

    public int Count => Eigenvalues.Length;

    /// <summary>4ΣIm λₖ.</summary>
    public double Energy { get; }

    /// <summary>
    /// The times outside which the tails are below a level: 2|bₖ/a′|e^(−2ηt) on the right, and 2e^(2ηt)/|bₖa′| on the left.
    /// </summary>
    public (double Start, double End) Extent(double level)
    {
        (double start, double end) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int k = 0; k < Count; k++)
        {
            double reach = Math.Log(2 / level) - Solitons.LogSlope(Eigenvalues, k).Real, rate = 2 * Eigenvalues[k].Imaginary;
            (start, end) = (Math.Min(start, (LogB[k].Real - reach) / rate), Math.Max(end, (LogB[k].Real + reach) / rate));
        }

        return (start, end);
    }
}
