using System.Net;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The JSON API's address, headers, quota and errors. A request's <c>Context</c> is the dbid that it touches.</summary>
internal sealed class JsonApiProfile : VendorProfile
{
    public const string Name = "Quickbase";
    private static readonly Uri DefaultAddress = new("https://api.quickbase.com");
    private static readonly RateLimit DefaultLimit = new(100, TimeSpan.FromSeconds(10));

    private readonly string _realm;
    private readonly QuickbaseCredential _credential;
    private readonly Quota _quota;

    public JsonApiProfile(QuickbaseOptions options)
        : base(Name, options.BaseAddress ?? DefaultAddress)
    {
        _realm = options.RealmHost;
        _credential = options.Credential!;
        _quota = new Quota("quickbase.json", options.RateLimit ?? DefaultLimit, BaseAddress.Authority, _credential.Identity);
    }

    public override string RequestIdHeader => "qb-api-ray";

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        attempt.Quota = _quota;
        attempt.SetHeader("QB-Realm-Hostname", _realm);
        return _credential.AuthorizeAsync(attempt, cancellationToken);
    }

    public override ErrorReport? ReadError(ApiReply reply)
    {
        if (reply.IsSuccess)
        {
            return null;
        }

        JsonElement body = ErrorBody.Parse(reply);
        string?[] parts =
        [
            body.Member("message").Text(), body.Member("description").Text(), body.Member("error").Text(),
            .. body.Member("details").Items().Select(detail => detail.Text()),
        ];
        string reason = string.Join(": ", parts.OfType<string>().Distinct());
        ErrorReport report = ErrorReport.ForStatus(reply.StatusCode) with { Reason = reason.Length > 0 ? reason : null };
        return reply.StatusCode switch
        {
            HttpStatusCode.Unauthorized => report with
            {
                Advice = "Quickbase answers so for a bad token, a token not assigned to the app, and an id that does not exist. Check all three.",
            },
            HttpStatusCode.RequestEntityTooLarge => report with { Advice = "A request can hold 40 MB. Nothing was written." },
            _ => report,
        };
    }
}
