using System.Runtime.InteropServices;

namespace NftLinkSim.Benchmarks;

/// <summary>FFTW as a yardstick. It is loaded at run time, and nothing else depends on it.</summary>
internal sealed unsafe class Fftw(nint library)
{
    private const uint Measured = 0;

    // Planning by measurement takes seconds at large sizes, so each plan is kept with its array.
    private readonly Dictionary<int, (nint Plan, nint Data, double SetUp)> _plans = [];

    public static Fftw? Load(string path) =>
        NativeLibrary.TryLoad(path, out nint library) && NativeLibrary.TryGetExport(library, "fftw_execute", out _) ? new(library) : null;

    /// <summary>One complex transform in place, on zeros, which cannot overflow.</summary>
    public Action Work(int length)
    {
        var execute = (delegate* unmanaged<nint, void>)NativeLibrary.GetExport(library, "fftw_execute");
        nint plan = Plan(length).Plan;
        Data(length).Clear();
        return () => execute(plan);
    }

    public double SetUp(int length) => Plan(length).SetUp;

    public Complex[] Transform(Complex[] values)
    {
        Action work = Work(values.Length);
        values.CopyTo(Data(values.Length));
        work();
        return Data(values.Length).ToArray();
    }

    private Span<Complex> Data(int length) => new((void*)Plan(length).Data, length);

    private (nint Plan, nint Data, double SetUp) Plan(int length)
    {
        if (!_plans.TryGetValue(length, out var entry))
        {
            var make = (delegate* unmanaged<int, nint, nint, int, uint, nint>)NativeLibrary.GetExport(library, "fftw_plan_dft_1d");
            nint data = (nint)NativeMemory.AlignedAlloc((nuint)length * (nuint)sizeof(Complex), 64), plan = 0;
            double setUp = Timing.Once(() => plan = make(length, data, data, -1, Measured));
            _plans[length] = entry = (plan, data, setUp);
        }

        return entry;
    }
}
