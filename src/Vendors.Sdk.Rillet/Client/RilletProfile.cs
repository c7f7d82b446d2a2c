using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Rillet;

internal sealed class RilletProfile : VendorProfile
{
    public const string Name = "Rillet";

    private static readonly RateLimit DefaultLimit = new(60, TimeSpan.FromSeconds(60));

    private readonly SecretSource? _key;
    private readonly PerSecret<Quota> _quota;

    private RilletProfile(RilletOptions options, HttpClient? httpClient)
        : base(Name, options.ApiAddress)
    {
        RilletCredential credential = options.Credential ?? RilletCredential.ApiKey(options.ApiKey!);
        _key = credential.Key;
        OAuth = credential.OAuth is { } oauth ? new OAuthAuthenticator(Name, options.OAuthServer, oauth, options, httpClient) : null;
        RateLimit limit = options.RateLimit ?? DefaultLimit;
        _quota = new(key => new("rillet", limit, BaseAddress.AbsoluteUri, key, credential.OAuth?.ClientId, credential.OAuth?.Customer));
    }

    public OAuthAuthenticator? OAuth { get; }

    public override string IdempotencyHeader => "Idempotency-Key";

    public override bool ErrorsAreJson => true;

    public static VendorPipeline CreatePipeline(RilletOptions options, HttpClient? httpClient) =>
        new(new RilletProfile(options, httpClient), options, httpClient);

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) =>
        new RilletProfile((RilletOptions)options, httpClient);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        string? key = _key is null ? null : await _key.GetAsync(attempt, cancellationToken).ConfigureAwait(false);
        attempt.Quota = _quota.For(key);
        attempt.SetHeader("X-Rillet-API-Version", "4");
        if (OAuth is not null)
        {
            await OAuth.AuthorizeAsync(attempt, cancellationToken).ConfigureAwait(false);
            return;
        }

        attempt.Authorize("Bearer", key!);
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(OAuth?.Refuse(refused) == true);

    public override ErrorReport? ReadError(ApiReply reply)
    {
        (reply.Request.Context as SyncRun)?.Observe(reply);
        return reply.IsSuccess ? null : RilletErrors.Read(reply);
    }
}
