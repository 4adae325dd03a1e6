using NftLinkSim.Cli;

namespace NftLinkSim.Tests.Cli;

public class WarmUpTests
{
    // The tool does not wait for it, so a failure would show only as a slower start.
    [Test]
    public void The_warm_up_runs_to_its_end() => Assert.DoesNotThrow(WarmUp.Run);
}
