using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Vendors.Sdk.AspNetCore;

/// <summary>What an app's own caller should be told when a call to a vendor fails.</summary>
public static class VendorProblems
{
    /// <summary>
    /// The status and safe message for one of our exceptions; null for any other. Its <c>code</c> extension names the kind of failure,
    /// and <c>retryable</c> says whether the vendor call is safe to make again and may then succeed.
    /// </summary>
    public static ProblemDetails? Describe(Exception exception)
    {
        ArgumentNullException.ThrowIfNull(exception);
        if (exception is not (OutcomeUnknownException or PartialFailureException) && HasWrittenRows(exception))
        {
            // Whatever stopped it, the caller must not take the request for refused and send it all again.
            const string Stopped = "Only some of the items were saved. Check which before trying again.";
            return Create(Status500InternalServerError, "partly_written", Stopped, retryable: false);
        }

        if (RefusedInput.IsCauseOf(exception))
        {
            // The exception's own message can name columns and quote values.
            const string Refused = "A value in the request cannot be used. Check it for length and special characters.";
            return Create(Status400BadRequest, "input_refused", Refused, retryable: false);
        }

        if (exception is not VendorException error)
        {
            return null;
        }

        (int status, string code) = Classify(error);
        return Create(status, code, error.SafeMessage, error.IsTransient);
    }

    // Only what the caller can correct is a 4xx. A write in doubt is never a 503 or 504, which gateways and clients send again.
    private static (int Status, string Code) Classify(VendorException error) => error switch
    {
        WriteAppliedException => (Status500InternalServerError, "write_applied"),
        OutcomeUnknownException => (Status500InternalServerError, "outcome_unknown"),
        PartialFailureException => (Status422UnprocessableEntity, "partial_failure"),
        VendorValidationException => (Status422UnprocessableEntity, "not_accepted"),
        VendorNotFoundException => (Status404NotFound, "not_found"),
        VendorConflictException => (Status409Conflict, "conflict"),
        ReadOnlyModeException => (Status403Forbidden, "read_only"),
        VendorRateLimitException => (Status503ServiceUnavailable, "busy"),
        VendorTimeoutException => (Status504GatewayTimeout, "timeout"),
        SignInRequiredException => (Status502BadGateway, "sign_in_required"),
        VendorAuthenticationException or VendorAuthorizationException => (Status502BadGateway, "access_refused"),
        VendorServerException or VendorConnectionException or VendorProtocolException => (Status502BadGateway, "vendor_failed"),
        _ => (Status500InternalServerError, "failed"),
    };

    private static bool HasWrittenRows(Exception error) => BulkOutcome.Of(error) is { SavedCount: > 0 } or { UnknownCount: > 0 };

    // Under Native AOT, the framework can write a JSON element among the extensions, but not a boxed Boolean.
    private static ProblemDetails Create(int status, string code, string detail, bool retryable) => new()
    {
        Status = status,
        Detail = detail,
        Extensions = { ["code"] = code, ["retryable"] = JsonElement.Parse(retryable ? "true" : "false") },
    };
}
