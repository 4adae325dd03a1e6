using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// A view of complex values whose real and imaginary parts lie in separate arrays that do not move: those of a
/// <see cref="SplitArray"/>, of <see cref="Scratch"/>, or pinned by the caller. Indices are not checked.
/// </summary>
[method: MethodImpl(Simd.Inline)]
internal readonly unsafe struct Split(double* re, double* im, int length)
{
    public readonly double* Re = re;
    public readonly double* Im = im;
    public readonly int Length = length;

    public Complex this[int index]
    {
        [MethodImpl(Simd.Inline)]
        get => new(Re[index], Im[index]);
        [MethodImpl(Simd.Inline)]
        set => (Re[index], Im[index]) = (value.Real, value.Imaginary);
    }

    /// <summary>|x|² of one value.</summary>
    [MethodImpl(Simd.Inline)]
    public double Norm(int index) => Re[index] * Re[index] + Im[index] * Im[index];

    [MethodImpl(Simd.Inline)]
    public Split Slice(int start, int length) => new(Re + start, Im + start, length);

    [MethodImpl(Simd.Inline)]
    public Split Slice(int start) => Slice(start, Length - start);

    [MethodImpl(Simd.Inline)]
    public ComplexLanes<T> Load<T>(nint index)
        where T : unmanaged, ILanes<T> => new(T.Load(Re + index), T.Load(Im + index));

    [MethodImpl(Simd.Inline)]
    public void Store<T>(nint index, ComplexLanes<T> value)
        where T : unmanaged, ILanes<T> => value.Store(Re + index, Im + index);

    public void Clear()
    {
        new Span<double>(Re, Length).Clear();
        new Span<double>(Im, Length).Clear();
    }

    /// <summary>Copies the values to the start of a view that is at least as long.</summary>
    public void CopyTo(Split destination)
    {
        new Span<double>(Re, Length).CopyTo(new Span<double>(destination.Re, destination.Length));
        new Span<double>(Im, Length).CopyTo(new Span<double>(destination.Im, destination.Length));
    }

    /// <summary>Copies the values to the start of a view, and clears the rest of it.</summary>
    public void PadTo(Split destination)
    {
        CopyTo(destination);
        destination.Slice(Length).Clear();
    }

    [MethodImpl(Simd.Hot)]
    public void CopyTo(Span<Complex> destination)
    {
        for (int n = 0; n < Length; n++)
        {
            destination[n] = this[n];
        }
    }

    /// <summary>Takes these values, and zeros after them.</summary>
    [MethodImpl(Simd.Hot)]
    public void Fill(ReadOnlySpan<Complex> values)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(values.Length, Length);
        for (int n = 0; n < values.Length; n++)
        {
            this[n] = values[n];
        }

        Slice(values.Length).Clear();
    }

    public Complex[] ToArray()
    {
        Complex[] values = GC.AllocateUninitializedArray<Complex>(Length);
        CopyTo(values);
        return values;
    }
}
