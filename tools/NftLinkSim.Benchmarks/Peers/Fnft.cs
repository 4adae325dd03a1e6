using System.Runtime.InteropServices;

namespace NftLinkSim.Benchmarks;

/// <summary>
/// Calls FNFT 0.5 through its C interface, with its defaults but for the scheme. It is loaded at run time, and nothing else depends on it.
/// </summary>
internal sealed unsafe class Fnft(nint library)
{
    // Values of the library's enumerations.
    private const int Scheme4Split4B = 21, Manakov4Split4B = 6, Newton = 1, GiveAAndB = 1, FromB = 1, Focusing = 1;

    /// <summary>The library, or null if there is none or its options may be laid out otherwise.</summary>
    public static Fnft? Load(string path)
    {
        if (!NativeLibrary.TryLoad(path, out nint library) || !NativeLibrary.TryGetExport(library, "fnft_version", out nint version))
        {
            return null;
        }

        nuint major, minor, patch;
        byte* suffix = stackalloc byte[64];
        ((delegate* unmanaged<nuint*, nuint*, nuint*, byte*, int>)version)(&major, &minor, &patch, suffix);
        return (major, minor) is (0, 5) ? new Fnft(library) : null;
    }

    /// <summary>a at every point, followed by b at every point.</summary>
    public Complex[] Continuous(TimeGrid grid, Complex[] samples, XiGrid xi)
    {
        var values = new Complex[2 * xi.Count];
        Forward(grid, samples, xi, values, [], [], guesses: 0);
        return values;
    }

    public (Complex[] Eigenvalues, Complex[] NormingConstants) Discrete(TimeGrid grid, Complex[] samples, Complex[] guesses)
    {
        Complex[] roots = new Complex[guesses.Length > 0 ? guesses.Length : grid.Count], constants = new Complex[roots.Length];
        guesses.CopyTo(roots, 0);
        int count = Forward(grid, samples, null, [], roots, constants, guesses.Length);
        return (roots[..count], constants[..count]);
    }

    /// <summary>For two polarisations: a at every point, followed by each component of b at every point.</summary>
    public Complex[] Continuous(TimeGrid grid, Complex[] x, Complex[] y, XiGrid xi)
    {
        var values = new Complex[3 * xi.Count];
        Manakov(grid, x, y, xi, values, []);
        return values;
    }

    /// <summary>For two polarisations, with the default scheme too.</summary>
    public Complex[] Eigenvalues(TimeGrid grid, Complex[] x, Complex[] y)
    {
        var roots = new Complex[8 * grid.Count];
        return roots[..Manakov(grid, x, y, null, [], roots)];
    }

    /// <summary>The only points of ξ on which the inverse takes a continuous spectrum.</summary>
    public XiGrid InverseGrid(TimeGrid grid)
    {
        double* times = stackalloc[] { grid[0], grid[grid.Count - 1] }, range = stackalloc double[2];
        Require(((delegate* unmanaged<nuint, double*, nuint, double*, int, int>)Export("fnft_nsev_inverse_XI"))(
            (nuint)grid.Count, times, (nuint)grid.Count, range, InverseDefaults().Scheme));
        return new XiGrid(range[0], range[1], grid.Count);
    }

    public Complex[] Inverse(TimeGrid grid, Complex[] eigenvalues, Complex[] constants, XiGrid? xi = null, Complex[]? b = null)
    {
        var inverse = (delegate* unmanaged<
            nuint, Complex*, double*, nuint, Complex*, Complex*, nuint, Complex*, double*, int, InverseOptions*, int>)
            Export("fnft_nsev_inverse");
        InverseOptions options = InverseDefaults();
        options.ContinuousKind = FromB;
        double* times = stackalloc[] { grid[0], grid[grid.Count - 1] }, range = stackalloc[] { xi?.First ?? 0, xi?.Last ?? 0 };

        // The library overwrites the spectrum that it is given.
        Complex[] samples = new Complex[grid.Count], spectrum = [.. b ?? []];
        fixed (Complex* values = spectrum, roots = eigenvalues, norms = constants, q = samples)
        {
            Require(inverse(
                (nuint)spectrum.Length, values, xi is null ? null : range, (nuint)eigenvalues.Length, roots, norms, (nuint)grid.Count, q,
                times, Focusing, &options));
        }

        return samples;
    }

    private static void Require(int code)
    {
        if (code != 0)
        {
            throw new InvalidOperationException($"FNFT failed with code {code}.");
        }
    }

    private int Forward(TimeGrid grid, Complex[] samples, XiGrid? xi, Complex[] values, Complex[] roots, Complex[] constants, int guesses)
    {
        var forward = (delegate* unmanaged<
            nuint, Complex*, double*, nuint, Complex*, double*, nuint*, Complex*, Complex*, int, ForwardOptions*, int>)Export("fnft_nsev");
        ForwardOptions options = ((delegate* unmanaged<ForwardOptions>)Export("fnft_nsev_default_opts"))();
        (options.Scheme, options.ContinuousKind, options.Search) = (Scheme4Split4B, GiveAAndB, guesses > 0 ? Newton : options.Search);
        double* times = stackalloc[] { grid[0], grid[grid.Count - 1] }, range = stackalloc[] { xi?.First ?? 0, xi?.Last ?? 0 };
        nuint count = (nuint)roots.Length;
        fixed (Complex* q = samples, spectrum = values, found = roots, norms = constants)
        {
            Require(forward(
                (nuint)grid.Count, q, times, (nuint)(xi?.Count ?? 0), spectrum, xi is null ? null : range, &count, found, norms, Focusing,
                &options));
        }

        return (int)count;
    }

    private int Manakov(TimeGrid grid, Complex[] x, Complex[] y, XiGrid? xi, Complex[] values, Complex[] roots)
    {
        var forward = (delegate* unmanaged<
            nuint, Complex*, Complex*, double*, nuint, Complex*, double*, nuint*, Complex*, Complex*, int, ManakovOptions*, int>)
            Export("fnft_manakovv");
        ManakovOptions options = ((delegate* unmanaged<ManakovOptions>)Export("fnft_manakovv_default_opts"))();
        (options.Scheme, options.ContinuousKind) = (xi is null ? options.Scheme : Manakov4Split4B, GiveAAndB);
        double* times = stackalloc[] { grid[0], grid[grid.Count - 1] }, range = stackalloc[] { xi?.First ?? 0, xi?.Last ?? 1 };
        nuint count = (nuint)roots.Length;
        fixed (Complex* first = x, second = y, spectrum = values, found = roots)
        {
            Require(forward(
                (nuint)grid.Count, first, second, times, (nuint)(xi?.Count ?? 0), spectrum, range, &count, found, null, Focusing,
                &options));
        }

        return (int)count;
    }

    private InverseOptions InverseDefaults() => ((delegate* unmanaged<InverseOptions>)Export("fnft_nsev_inverse_default_opts"))();

    private nint Export(string name) => NativeLibrary.GetExport(library, name);

    [StructLayout(LayoutKind.Explicit, Size = 88)]
    private struct ForwardOptions
    {
        [FieldOffset(4)]
        public int Search;

        [FieldOffset(36)]
        public int ContinuousKind;

        [FieldOffset(44)]
        public int Scheme;
    }

    [StructLayout(LayoutKind.Explicit, Size = 48)]
    private struct ManakovOptions
    {
        [FieldOffset(28)]
        public int ContinuousKind;

        [FieldOffset(36)]
        public int Scheme;
    }

    [StructLayout(LayoutKind.Sequential, Size = 32)]
    private struct InverseOptions
    {
        public int Scheme;
        public int ContinuousKind;
    }
}
