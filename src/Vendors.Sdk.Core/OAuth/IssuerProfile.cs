using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk;

/// <summary>Reads the errors of an authorization server.</summary>
internal sealed class IssuerProfile(string vendor, Uri issuer) : VendorProfile(vendor, issuer)
{
    public override int MaxResponseBytes => 1024 * 1024;

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) => default;

    public override ErrorReport? ReadError(ApiReply reply)
    {
        JsonElement body = ErrorBody.Parse(reply);
        string? code = body.Member("error").Text();
        if (reply.IsSuccess && code is null)
        {
            return null;
        }

        ErrorReport report = code switch
        {
            _ when (int)reply.StatusCode is 429 or >= 500 => ErrorReport.ForStatus(reply.StatusCode),
            _ when (int)reply.StatusCode == 409 => new(ErrorKind.Conflict)
            {
                Advice =
                    "The refresh token was used a moment ago. Give every process the same token store; if this lasts, sign in again.",
            },
            "invalid_grant" => new(ErrorKind.Authentication)
            {
                Advice = "The grant has expired or was revoked. Ask the user to sign in again.",
                CreateException = message => new SignInRequiredException(message),
            },
            "invalid_scope" => new(ErrorKind.Authentication) { Advice = "Check the scopes against those that this app may have." },
            not null =>
                new(ErrorKind.Authentication) { Advice = "Check the client id and secret, and that they are for this environment." },
            _ => ErrorReport.ForStatus(reply.StatusCode),
        };
        return report with { Code = code, Reason = body.Member("error_description").Text() };
    }
}
