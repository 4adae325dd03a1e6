using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>What a search for the roots of a has found.</summary>
/// <param name="Sweep">The train of impulses that was searched.</param>
/// <param name="Axis">Its A on the real axis.</param>
/// <param name="Roots">Its roots above the axis.</param>
/// <param name="Found">The roots of the signal itself.</param>
/// <param name="Refine">Finds the signal's roots from points near them.</param>
internal sealed record RootSearch(
    ISweep Sweep, AxisScan Axis, Complex[] Roots, List<RootEstimate> Found, Func<Complex[], RootEstimate[]> Refine);
