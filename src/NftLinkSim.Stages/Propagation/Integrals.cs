namespace NftLinkSim.Stages;

/// <summary>What a stretch of fibre does to u = A·√(P(0)/P(z)), the field with the span's loss and gain taken out.</summary>
/// <param name="Second">∫β₂dz, in s².</param>
/// <param name="Third">∫β₃dz, in s³.</param>
/// <param name="Kerr">∫γ·P(z)/P(0) dz, in 1/W.</param>
/// <param name="Noise">The density of the noise added to u, in W/Hz.</param>
internal readonly record struct Integrals(double Second, double Third, double Kerr, double Noise = 0)
{
    public static Integrals operator +(Integrals a, Integrals b) =>
        new(a.Second + b.Second, a.Third + b.Third, a.Kerr + b.Kerr, a.Noise + b.Noise);
}
