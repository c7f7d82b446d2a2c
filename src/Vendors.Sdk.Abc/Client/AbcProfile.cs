using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Abc;

internal sealed class AbcProfile : VendorProfile
{
    public const string Name = "Abc";

    private const int LowestRate = 10;
    private const string OtherFamily = "other";

    // Requests a second in production.
    private static readonly Dictionary<string, int> Rates = new()
    {
        ["pricing"] = 50,
        ["location"] = 30,
        ["account"] = 20,
        ["order"] = 20,
        ["product"] = LowestRate,
        ["invoice"] = LowestRate,
        ["notification"] = LowestRate,
        [OtherFamily] = LowestRate,
    };

    private readonly AbcCredential _credential;
    private readonly Dictionary<string, Quota> _quotas;

    private AbcProfile(AbcOptions options, HttpClient? httpClient)
        : base(Name, options.ApiAddress)
    {
        _credential = options.Credential!;
        OAuth = new OAuthAuthenticator(Name, options.OAuthServer, _credential.OAuth, options, httpClient);

        // ABC counts by client id, so all of an application's customers share these.
        _quotas = Rates.ToDictionary(family => family.Key, family => new Quota(
            $"abc.{family.Key}",
            options.RateLimit ?? new RateLimit(options.IsSandbox ? LowestRate : family.Value, TimeSpan.FromSeconds(1)),
            BaseAddress.AbsoluteUri,
            _credential.OAuth.ClientId));
    }

    public OAuthAuthenticator OAuth { get; }

    public static VendorPipeline CreatePipeline(AbcOptions options, HttpClient? httpClient) =>
        new(new AbcProfile(options, httpClient), options, httpClient);

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) => new AbcProfile((AbcOptions)options, httpClient);

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        // Taken from the path, so that a raw request counts against its family too.
        string family = attempt.Request.PathAndQuery.Split('/', 4) is ["", "api", var name, _] ? name : OtherFamily;
        attempt.Quota = _quotas.GetValueOrDefault(family) ?? _quotas[OtherFamily];
        return OAuth.AuthorizeAsync(attempt, cancellationToken);
    }

    // A 401 often means a wrong account. A sign-in that cannot be refreshed must not lose its only token to that.
    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new((_credential.OAuth.Customer is null || refused.Credential is OAuthToken { RefreshToken: not null }) && OAuth.Refuse(refused));

    public override ErrorReport? ReadError(ApiReply reply)
    {
        if (!reply.IsSuccess)
        {
            return AbcErrors.Read(reply, _credential);
        }

        (reply.Request.Context as SyncRun)?.Observe(reply);
        return null;
    }
}
