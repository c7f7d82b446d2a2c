using System.Net;

namespace Vendors.Sdk.Authoring;

/// <summary>Which exception an error reply becomes.</summary>
public enum ErrorKind
{
    /// <summary><see cref="VendorProtocolException"/>.</summary>
    Protocol,

    /// <summary><see cref="VendorAuthenticationException"/>.</summary>
    Authentication,

    /// <summary><see cref="VendorAuthorizationException"/>.</summary>
    Authorization,

    /// <summary><see cref="VendorNotFoundException"/>.</summary>
    NotFound,

    /// <summary><see cref="VendorValidationException"/>.</summary>
    Validation,

    /// <summary><see cref="VendorConflictException"/>.</summary>
    Conflict,

    /// <summary><see cref="VendorRateLimitException"/>: nothing was applied, the quota is paused and the call is tried again.</summary>
    RateLimit,

    /// <summary><see cref="VendorServerException"/>: a write may have been applied.</summary>
    Server,

    /// <summary><see cref="VendorTimeoutException"/>: a write may have been applied.</summary>
    Timeout,
}

/// <summary>What a vendor's error reader makes of a reply. The pipeline decides what follows from it.</summary>
/// <param name="Kind">Which exception it becomes.</param>
public sealed record ErrorReport(ErrorKind Kind)
{
    /// <summary>The vendor's own words.</summary>
    public string? Reason { get; init; }

    /// <summary>The vendor's code.</summary>
    public string? Code { get; init; }

    /// <summary>What to do next, replacing the usual advice for the kind.</summary>
    public string? Advice { get; init; }

    /// <summary>What is wrong with each field.</summary>
    public IReadOnlyList<FieldViolation> Violations { get; init; } = [];

    /// <summary>The credential may be stale: <see cref="VendorProfile.RenewCredentialAsync"/> is called, once a call at most.</summary>
    public bool RenewCredential { get; init; }

    /// <summary>Another attempt would fail the same way, although the kind is usually transient.</summary>
    public bool IsPermanent { get; init; }

    /// <summary>This attempt changed nothing and a later one may pass, although the kind is usually final.</summary>
    public bool TryAgain { get; init; }

    /// <summary>The wait that the vendor is known to impose, for a reply that has no <c>Retry-After</c>.</summary>
    public TimeSpan? RetryAfter { get; init; }

    /// <summary>Builds a more particular exception from the finished message.</summary>
    public Func<string, VendorException>? CreateException { get; init; }

    /// <summary>The usual meaning of a status.</summary>
    public static ErrorReport ForStatus(HttpStatusCode status) => (int)status switch
    {
        401 => new(ErrorKind.Authentication),
        402 or 403 => new(ErrorKind.Authorization),
        404 or 410 => new(ErrorKind.NotFound),
        408 => new(ErrorKind.Timeout),
        409 or 412 or 423 => new(ErrorKind.Conflict),
        429 => new(ErrorKind.RateLimit),
        501 => new(ErrorKind.Server) { IsPermanent = true, Advice = "The server does not implement this operation." },
        >= 500 => new(ErrorKind.Server),
        >= 400 => new(ErrorKind.Validation),
        _ => new(ErrorKind.Protocol),
    };

    internal bool IsTransient => TryAgain || (!IsPermanent && Kind is ErrorKind.RateLimit or ErrorKind.Server or ErrorKind.Timeout);

    internal string NextStep => Advice ?? Kind switch
    {
        ErrorKind.Authentication => "Check that the credential is current and belongs to this account.",
        ErrorKind.Authorization => "Check the role, scopes and access of this credential.",
        ErrorKind.NotFound => "Check the id, and that this credential may see it.",
        ErrorKind.Validation => "Correct the request before sending it again.",
        ErrorKind.Conflict => "Read the current state and decide again.",
        ErrorKind.RateLimit => "Wait and try again. If other processes use this quota, share the throttle or lower RateLimit.",
        ErrorKind.Server or ErrorKind.Timeout => "The fault is on the vendor's side; if it lasts, contact its support.",
        _ => "Check BaseAddress and any proxy on the way.",
    };

    internal VendorException ToException(string message, TimeSpan? retryAfter, IReadOnlyList<FieldViolation> violations) =>
        CreateException?.Invoke(message) ?? Kind switch
        {
            ErrorKind.Authentication => new VendorAuthenticationException(message) { IsTransient = IsTransient },
            ErrorKind.Authorization => new VendorAuthorizationException(message) { IsTransient = IsTransient },
            ErrorKind.NotFound => new VendorNotFoundException(message) { IsTransient = IsTransient },
            ErrorKind.Validation => new VendorValidationException(message) { IsTransient = IsTransient, Violations = violations },
            ErrorKind.Conflict => new VendorConflictException(message) { IsTransient = IsTransient },
            ErrorKind.RateLimit => new VendorRateLimitException(message) { IsTransient = IsTransient, RetryAfter = retryAfter },
            ErrorKind.Server => new VendorServerException(message) { IsTransient = IsTransient },
            ErrorKind.Timeout => new VendorTimeoutException(message) { IsTransient = IsTransient },
            _ => new VendorProtocolException(message) { IsTransient = IsTransient },
        };
}
