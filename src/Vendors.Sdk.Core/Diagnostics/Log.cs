using Microsoft.Extensions.Logging;

namespace Vendors.Sdk;

// Routes are logged as templates. A filled-in URL, a header or a body can hold a secret or a user's data.
internal static partial class Log
{
    [LoggerMessage(
        1,
        LogLevel.Debug,
        "{Operation}: {Method} {Route} gave {StatusCode} in {Milliseconds:0} ms (attempt {Attempt}, request id {RequestId})")]
    public static partial void Attempted(
        ILogger logger, string operation, HttpMethod method, string route, int? statusCode, double milliseconds, int attempt, string? requestId);

    [LoggerMessage(
        2,
        LogLevel.Information,
        "{Operation}: attempt {Attempt} failed with {Error} (status {StatusCode}); trying again in {Milliseconds:0} ms")]
    public static partial void Retrying(ILogger logger, string operation, int attempt, string error, int? statusCode, double milliseconds);

    [LoggerMessage(3, LogLevel.Debug, "{Operation}: the throttle held the request for {Milliseconds:0} ms")]
    public static partial void Throttled(ILogger logger, string operation, double milliseconds);

    [LoggerMessage(4, LogLevel.Warning, "{Operation}: the vendor's rate limit was hit; its quota is paused for {Milliseconds:0} ms")]
    public static partial void RateLimited(ILogger logger, string operation, double milliseconds);

    [LoggerMessage(
        5, LogLevel.Warning, "{Operation} failed with {Error} (status {StatusCode}, {Attempts} attempts, request id {RequestId})")]
    public static partial void Failed(ILogger logger, string operation, string error, int? statusCode, int attempts, string? requestId);

    [LoggerMessage(6, LogLevel.Error, "A callback in the client's options threw; the call goes on")]
    public static partial void CallbackFailed(ILogger logger, Exception exception);

    [LoggerMessage(7, LogLevel.Information, "{Client} has taken its reloaded settings")]
    public static partial void Reloaded(ILogger logger, string client);

    [LoggerMessage(8, LogLevel.Error, "{Client} keeps its old settings, because the reloaded ones cannot be used. {Reason}")]
    public static partial void ReloadRefused(ILogger logger, string client, string reason);

    [LoggerMessage(9, LogLevel.Error, "The old {Secret} stays in use, because its callback {Reason}")]
    public static partial void KeptOldSecret(ILogger logger, string secret, string reason);
}
