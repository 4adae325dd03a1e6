using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests;

[SetUpFixture]
public sealed class Cleanup
{
    [OneTimeTearDown]
    public static void RemoveTheInstalledTool() => InstalledTool.Remove();
}
