using NftLinkSim.Benchmarks;

var benchmarks = new Dictionary<string, Action<Fftw?>>
{
    ["inverse-scaling"] = _ => InverseScaling.Run(),
    ["crossover"] = _ => Crossover.Run(),
    ["run-scaling"] = _ => RunScaling.Run(),
    ["fft"] = FftBenchmark.Run,
    ["split-step"] = SplitStepBenchmark.Run,
};

List<string> names = [.. args];
string? library = null;
if (names.IndexOf("--fftw") is >= 0 and int flag && flag + 1 < names.Count)
{
    library = names[flag + 1];
    names.RemoveRange(flag, 2);
}

if (names.Count == 0 || !names.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine($"Usage: NAME... [--fftw PATH], where NAME is one of {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

Fftw? fftw = library is null ? null : Fftw.Load(library);
if (library is not null && fftw is null)
{
    Console.Error.WriteLine($"Cannot load FFTW from '{library}'. Name its double-precision library, such as libfftw3.so.3.");
    return 2;
}

foreach (string name in names)
{
    Console.WriteLine($"## {name}\n");
    benchmarks[name](fftw);
    Console.WriteLine();
}

return 0;
