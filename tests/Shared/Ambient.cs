namespace Vendors.Sdk.TestSupport;

internal static class Ambient
{
    /// <summary>The running test's cancellation token.</summary>
    public static CancellationToken Ct => TestContext.Current.CancellationToken;
}
