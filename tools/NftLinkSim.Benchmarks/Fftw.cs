using System.Runtime.InteropServices;

namespace NftLinkSim.Benchmarks;

/// <summary>FFTW as a yardstick. It is loaded at run time, and nothing else depends on it.</summary>
internal sealed unsafe class Fftw(nint library)
{
    public const string Missing = "The comparison with FFTW is skipped: name its library with --fftw, such as --fftw libfftw3.so.3.";

    private const uint Measure = 0;

    public static Fftw? Load(string path) =>
        NativeLibrary.TryLoad(path, out nint library) && NativeLibrary.TryGetExport(library, "fftw_execute", out _) ? new(library) : null;

    /// <summary>Seconds for one complex transform in place, with a measured plan. The data are zeros, which cannot overflow.</summary>
    public double Time(int length)
    {
        var plan = (delegate* unmanaged<int, void*, void*, int, uint, nint>)NativeLibrary.GetExport(library, "fftw_plan_dft_1d");
        var execute = (delegate* unmanaged<nint, void>)NativeLibrary.GetExport(library, "fftw_execute");
        var destroy = (delegate* unmanaged<nint, void>)NativeLibrary.GetExport(library, "fftw_destroy_plan");
        nuint bytes = (nuint)length * (nuint)sizeof(Complex);
        void* data = NativeMemory.AlignedAlloc(bytes, 64);
        nint handle = plan(length, data, data, -1, Measure);
        NativeMemory.Clear(data, bytes);
        double seconds = Timing.Best(() => execute(handle));
        destroy(handle);
        NativeMemory.AlignedFree(data);
        return seconds;
    }
}
