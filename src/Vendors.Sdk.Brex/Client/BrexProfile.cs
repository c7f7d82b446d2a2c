using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

internal sealed class BrexProfile : VendorProfile
{
    public const string Name = "Brex";

    /// <summary>Marks the operations that also count against a cap for each day.</summary>
    public const string DailyCap = "daily";

    private static readonly RateLimit DefaultLimit = new(1000, TimeSpan.FromSeconds(60));

    private readonly SecretSource? _token;
    private readonly PerSecret<(Quota All, Quota DailyCap)> _quotas;

    private BrexProfile(BrexOptions options, HttpClient? httpClient)
        : base(Name, options.ApiAddress)
    {
        BrexCredential credential = options.Credential!;
        _token = credential.Token;
        OAuth = credential.OAuth is { } oauth ? new OAuthAuthenticator(Name, options.OAuthServer, oauth, options, httpClient) : null;

        // Brex counts by client and account, so neither a renewed token nor the former host starts a new count.
        string system = options.BaseAddress?.AbsoluteUri ?? options.Environment.ToString();
        _quotas = new(token =>
        {
            RateLimit limit = options.RateLimit ?? DefaultLimit;
            var all = new Quota("brex", limit, system, token, credential.OAuth?.ClientId, credential.OAuth?.Customer);
            return (all, new Quota("brex.daily", limit, all.Key));
        });
    }

    public OAuthAuthenticator? OAuth { get; }

    public override string RequestIdHeader => "X-Brex-Trace-Id";

    public override string IdempotencyHeader => "Idempotency-Key";

    public static VendorPipeline CreatePipeline(BrexOptions options, HttpClient? httpClient) =>
        new(new BrexProfile(options, httpClient), options, httpClient);

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) =>
        new BrexProfile((BrexOptions)options, httpClient);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        string? token = _token is null ? null : await _token.GetAsync(attempt, cancellationToken).ConfigureAwait(false);
        (Quota all, Quota dailyCap) = _quotas.For(token);
        attempt.Quota = all;
        if (attempt.Request.Operation.Quota == DailyCap)
        {
            // A 429 pauses only the first quota. Here it may come from a daily cap, which must not hold up other calls.
            attempt.Quota = dailyCap;
            attempt.FurtherQuotas = [all];
        }

        if (OAuth is not null)
        {
            await OAuth.AuthorizeAsync(attempt, cancellationToken).ConfigureAwait(false);
            return;
        }

        attempt.Authorize("Bearer", token!);
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(OAuth?.Refuse(refused) == true);

    public override ErrorReport? ReadError(ApiReply reply)
    {
        (reply.Request.Context as SyncRun)?.Observe(reply);
        return reply.IsSuccess ? null : BrexErrors.Read(reply);
    }
}
