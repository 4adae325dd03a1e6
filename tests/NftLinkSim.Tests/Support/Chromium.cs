using System.Diagnostics;

namespace NftLinkSim.Tests.Support;

/// <summary>A headless browser: the one that NFTLINKSIM_CHROMIUM names, or that on the PATH.</summary>
internal static class Chromium
{
    /// <summary>The page's document once it has loaded, and what the page wrote to the console.</summary>
    public static (string Dom, string[] Console) Open(string page)
    {
        using var profile = new ScratchFolder();
        var start = new ProcessStartInfo(
            Find(),
            [
                "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync", "--enable-logging=stderr", $"--user-data-dir={profile.Root}",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(), "--dump-dom", new Uri(page).AbsoluteUri,
            ]);
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using Process browser = Process.Start(start)!;
        (Task<string> dom, Task<string> log) = (browser.StandardOutput.ReadToEndAsync(), browser.StandardError.ReadToEndAsync());
        if (!browser.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            browser.Kill(entireProcessTree: true);
            Assert.Fail("Chromium did not finish.");
        }

        Assert.That(browser.ExitCode, Is.Zero, log.Result);
        return (dom.Result, [.. log.Result.Split('\n').Where(line => line.Contains(":CONSOLE", StringComparison.Ordinal))]);
    }

    private static string Find()
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome"];
        string? found = Environment.GetEnvironmentVariable("NFTLINKSIM_CHROMIUM") is { Length: > 0 } named ? named
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .SelectMany(folder => names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        if (found is null)
        {
            Assert.That(Environment.GetEnvironmentVariable("NFTLINKSIM_REQUIRE_CHROMIUM"), Is.Null, "Chromium is required and missing.");
            Assert.Ignore("There is no Chromium on the PATH; NFTLINKSIM_CHROMIUM may name one.");
        }

        return found!;
    }
}
