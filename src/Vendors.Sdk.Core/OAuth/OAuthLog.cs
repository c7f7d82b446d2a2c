using Microsoft.Extensions.Logging;

namespace Vendors.Sdk;

internal static partial class OAuthLog
{
    [LoggerMessage(100, LogLevel.Critical,
        "A new {Vendor} token for {Key} could not be saved. If this process ends before the store is back, the user must sign in again.")]
    public static partial void TokenUnsaved(ILogger logger, Exception error, string vendor, string key);

    [LoggerMessage(
        101, LogLevel.Warning, "The {Vendor} token could not be renewed or checked, so it stays in use until it expires. {Reason}")]
    public static partial void KeptOldToken(ILogger logger, string vendor, string reason);

    [LoggerMessage(102, LogLevel.Warning, "The token store failed, so this process goes on without it for {Vendor}.")]
    public static partial void StoreBypassed(ILogger logger, Exception error, string vendor);

    [LoggerMessage(103, LogLevel.Information, "{Vendor} OpenID discovery failed, so the known addresses are used. {Reason}")]
    public static partial void DiscoveryFailed(ILogger logger, string vendor, string reason);

    [LoggerMessage(104, LogLevel.Warning, "The store went back to an older {Vendor} token for {Key}, so the newer one is saved again.")]
    public static partial void StoreWentBack(ILogger logger, string vendor, string key);

    [LoggerMessage(105, LogLevel.Warning, "Renewing the {Vendor} token in the background failed. The next call tries again. {Reason}")]
    public static partial void EarlyRenewalFailed(ILogger logger, string vendor, string reason);
}
