using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

internal sealed class RilletProfile : VendorProfile
{
    public const string Name = "Rillet";

    private static readonly RateLimit DefaultLimit = new(60, TimeSpan.FromSeconds(60));

    private readonly string? _key;
    private readonly Quota _quota;

    private RilletProfile(RilletOptions options, RilletCredential credential, HttpClient? httpClient)
        : base(Name, options.ApiAddress)
    {
        _key = credential.Key;
        OAuth = credential.OAuth is { } oauth ? new OAuthAuthenticator(Name, options.OAuthServer, oauth, options, httpClient) : null;
        _quota = new Quota(
            "rillet", options.RateLimit ?? DefaultLimit, BaseAddress.AbsoluteUri, _key, credential.OAuth?.ClientId, credential.OAuth?.Customer);
    }

    public OAuthAuthenticator? OAuth { get; }

    public override string IdempotencyHeader => "Idempotency-Key";

    public override bool ErrorsAreJson => true;

    public static VendorPipeline CreatePipeline(RilletOptions options, HttpClient? httpClient) =>
        new(new RilletProfile(options, options.Credential ?? RilletCredential.ApiKey(options.ApiKey!), httpClient), options, httpClient);

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        attempt.Quota = _quota;
        attempt.SetHeader("X-Rillet-API-Version", "4");
        if (OAuth is not null)
        {
            return OAuth.AuthorizeAsync(attempt, cancellationToken);
        }

        attempt.Authorize("Bearer", _key!);
        return default;
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(OAuth?.Refuse(refused) == true);

    public override ErrorReport? ReadError(ApiReply reply)
    {
        (reply.Request.Context as SyncRun)?.Observe(reply);
        return reply.IsSuccess ? null : RilletErrors.Read(reply);
    }
}
