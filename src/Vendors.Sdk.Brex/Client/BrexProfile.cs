using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Brex;

internal sealed class BrexProfile : VendorProfile
{
    public const string Name = "Brex";

    /// <summary>Marks the operations that also count against a cap for each day.</summary>
    public const string DailyCap = "daily";

    private static readonly RateLimit DefaultLimit = new(1000, TimeSpan.FromSeconds(60));

    private readonly string? _token;
    private readonly Quota _quota;
    private readonly Quota _dailyCap;

    private BrexProfile(BrexOptions options, BrexCredential credential, HttpClient? httpClient)
        : base(Name, options.ApiAddress)
    {
        _token = credential.Token;
        OAuth = credential.OAuth is { } oauth ? new OAuthAuthenticator(Name, options.OAuthServer, oauth, options, httpClient) : null;

        // Brex counts by client and account, so neither a renewed token nor the former host starts a new count.
        string system = options.BaseAddress?.AbsoluteUri ?? options.Environment.ToString();
        _quota = new Quota("brex", options.RateLimit ?? DefaultLimit, system, _token, credential.OAuth?.ClientId, credential.OAuth?.Customer);
        _dailyCap = new Quota("brex.daily", _quota.Limit, _quota.Key);
    }

    public OAuthAuthenticator? OAuth { get; }

    public override string RequestIdHeader => "X-Brex-Trace-Id";

    public override string IdempotencyHeader => "Idempotency-Key";

    public static VendorPipeline CreatePipeline(BrexOptions options, HttpClient? httpClient) =>
        new(new BrexProfile(options, options.Credential!, httpClient), options, httpClient);

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        attempt.Quota = _quota;
        if (attempt.Request.Operation.Quota == DailyCap)
        {
            // A 429 pauses only the first quota. Here it may come from a daily cap, which must not hold up other calls.
            attempt.Quota = _dailyCap;
            attempt.FurtherQuotas = [_quota];
        }

        if (OAuth is not null)
        {
            return OAuth.AuthorizeAsync(attempt, cancellationToken);
        }

        attempt.Authorize("Bearer", _token!);
        return default;
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(OAuth?.Refuse(refused) == true);

    public override ErrorReport? ReadError(ApiReply reply) => reply.IsSuccess ? null : BrexErrors.Read(reply);
}
