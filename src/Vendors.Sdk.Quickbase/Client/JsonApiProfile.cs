using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Quickbase;

/// <summary>The JSON API's address, headers, quotas and errors. A request's <c>Context</c> is the dbid that its body names.</summary>
internal sealed class JsonApiProfile : VendorProfile
{
    public const string Name = "Quickbase";
    private static readonly RateLimit DefaultLimit = new(100, TimeSpan.FromSeconds(10));

    private readonly QuickbaseOptions _options;
    private readonly string _realm;
    private readonly QuickbaseCredential _credential;
    private readonly PerSecret<Quota> _quota;
    private readonly ConditionalWeakTable<ApiRequest, object?> _failedFieldReads = [];

    public JsonApiProfile(QuickbaseOptions options)
        : base(Name, options.JsonAddress)
    {
        _options = options;
        _realm = options.RealmHost;
        _credential = options.Credential!;
        _quota = new(owner => new Quota("quickbase.json", options.RateLimit ?? DefaultLimit, BaseAddress.Authority, owner));
    }

    /// <summary>The pipeline through which a credential signs in. It is set as soon as it exists.</summary>
    public VendorPipeline Pipeline { get; set; } = null!;

    public override string RequestIdHeader => "qb-api-ray";

    public override IReadOnlyList<object?> SharingKey =>
        [_credential.SharingIdentity, _credential.AppToken?.Identity, _options.Schema, _options.MetadataLifetime];

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) =>
        new JsonApiProfile((QuickbaseOptions)options) { Pipeline = Pipeline };

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        Operation operation = attempt.Request.Operation;
        attempt.SetHeader("QB-Realm-Hostname", _realm);
        if (!ReferenceEquals(operation, AuthService.ExchangeSsoTokenOperation))
        {
            await _credential.AuthorizeAsync(attempt, Pipeline, cancellationToken).ConfigureAwait(false);
        }

        // Whose the two smaller quotas are is undocumented. Counting them by realm is safe either way.
        attempt.Quota = operation.Quota switch
        {
            "audit" => new Quota("quickbase.audit", _options.AuditRateLimit, BaseAddress.Authority, _realm),
            "analytics" => new Quota("quickbase.analytics", _options.AnalyticsRateLimit, BaseAddress.Authority, _realm),
            _ => _quota.For(attempt.Credential is CachedCredential { Scheme: CachedCredential.UserToken } cached ? cached.Secret : _credential.Identity),
        };
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(_credential.Renew(refused));

    public override ErrorReport? ReadError(ApiReply reply)
    {
        bool isDisguised = reply.StatusCode == HttpStatusCode.MultiStatus
            && reply.Request.Operation.Name.StartsWith("Solutions.", StringComparison.Ordinal);
        if (reply.IsSuccess && !isDisguised)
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
        HttpStatusCode status = isDisguised ? OriginalStatus(reply) : reply.StatusCode;
        ErrorReport report = ErrorReport.ForStatus(status) with { Reason = reason.Length > 0 ? reason : null };
        return status switch
        {
            HttpStatusCode.Unauthorized when reply.Attempt.Credential is not CachedCredential => report with
            {
                Advice = "Get a new SAML assertion: this one may have expired, or have been exchanged already.",
            },
            HttpStatusCode.Unauthorized when reply.Attempt.Credential is CachedCredential { Scheme: not CachedCredential.UserToken } => report with
            {
                RenewCredential = true,
                Advice = "The temporary token or ticket has expired, or does not cover this app or table, or the id does not exist.",
            },
            HttpStatusCode.InternalServerError when ReferenceEquals(reply.Request.Operation, FieldService.GetOperation) =>
                PerhapsHidden(reply.Request, report),
            HttpStatusCode.Unauthorized => report with
            {
                Advice = "Quickbase answers so for a bad token, a token not assigned to the app, and an id that does not exist. Check all three.",
            },
            HttpStatusCode.RequestEntityTooLarge => report with { Advice = "A request can hold 40 MB. Nothing was written." },
            _ => report,
        };
    }

    // A solution call answers 207 in place of any error, if the request asked for that. Without the header, the outcome is unknown.
    private static HttpStatusCode OriginalStatus(ApiReply reply) =>
        int.TryParse(reply.GetHeader("X-QBL-ORIGINAL-STATUS"), CultureInfo.InvariantCulture, out int status)
            ? (HttpStatusCode)status
            : reply.StatusCode;

    // A hidden field's 500 looks like a passing fault, but never passes. One more attempt tells them apart.
    private ErrorReport PerhapsHidden(ApiRequest request, ErrorReport report)
    {
        bool isFirstFailure = _failedFieldReads.TryAdd(request, null);
        return report with
        {
            IsPermanent = !isFirstFailure,
            Advice = "Quickbase also answers so for a field that is hidden from this role.",
        };
    }
}
