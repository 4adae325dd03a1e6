using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

internal static unsafe class FieldViews
{
    /// <summary>
    /// The samples of a field's first polarisation, for the kernels. A field's storage never moves, but the view does not keep it alive.
    /// </summary>
    public static Split View(this Field field) =>
        new((double*)Unsafe.AsPointer(ref field.Re[0]), (double*)Unsafe.AsPointer(ref field.Im[0]), field.Length);
}
