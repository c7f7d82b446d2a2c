using System.Text.RegularExpressions;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Airtable;

internal sealed partial class AirtableProfile : VendorProfile
{
    public const string Name = "Airtable";
    public const string Site = "https://airtable.com";

    private static readonly RateLimit BaseLimit = new(5, TimeSpan.FromSeconds(1));
    private static readonly RateLimit TokenLimit = new(50, TimeSpan.FromSeconds(1));
    private static readonly RateLimit SyncLimit = new(20, TimeSpan.FromMinutes(5));

    private readonly AirtableOptions _options;
    private readonly AirtableCredential _credential;
    private readonly PerSecret<Quota> _tokenQuota;

    private AirtableProfile(AirtableOptions options, HttpClient? httpClient)
        : base(Name, options.BaseAddress ?? new Uri("https://api.airtable.com"))
    {
        AirtableCredential credential = options.Credential!;
        _options = options;
        _credential = credential;
        OAuth = credential.OAuth is { } oauth ? new OAuthAuthenticator(Name, options.OAuthServer, oauth, options, httpClient) : null;

        // A renewed OAuth token does not start a new count.
        RateLimit limit = options.TokenRateLimit ?? TokenLimit;
        _tokenQuota = new(token =>
            new("airtable.token", limit, BaseAddress.AbsoluteUri, token, credential.OAuth?.ClientId, credential.OAuth?.Customer));
    }

    public OAuthAuthenticator? OAuth { get; }

    public override IReadOnlyList<object?> SharingKey =>
        [_credential.Token?.Identity, OAuth?.Grant, _options.Schema, _options.MetadataLifetime];

    public static VendorPipeline CreatePipeline(AirtableOptions options, HttpClient? httpClient) =>
        new(new AirtableProfile(options, httpClient), options, httpClient);

    public override string? FindOtherOrigin(ApiRequest request) => request.PathAndQuery switch
    {
        _ when _options.BaseAddress is not null => null,
        var path when path.StartsWith("/scim/", StringComparison.Ordinal) => Site,
        var path when UploadPath().IsMatch(path) => "https://content.airtable.com",
        _ => null,
    };

    public override VendorProfile Reload(VendorOptions options, HttpClient? httpClient) =>
        new AirtableProfile((AirtableOptions)options, httpClient);

    public override async ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        if (OAuth is not null)
        {
            ChooseQuotas(attempt, _tokenQuota.For(null));
            await OAuth.AuthorizeAsync(attempt, cancellationToken).ConfigureAwait(false);
            return;
        }

        string token = await _credential.Token!.GetAsync(attempt, cancellationToken).ConfigureAwait(false);
        if (token.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new ArgumentException(
                "The Airtable token holds a line break, a non-breaking space or another character that HTTP cannot send. Copy it again.");
        }

        ChooseQuotas(attempt, _tokenQuota.For(token));
        attempt.Authorize("Bearer", token);
        attempt.AddSecret(token.Trim());
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(OAuth?.Refuse(refused) == true);

    public override ErrorReport? ReadError(ApiReply reply) => reply.IsSuccess ? null : AirtableErrors.Read(reply, _credential);

    // By the path, so that a raw request is counted too.
    [GeneratedRegex("^/v0/(?:meta/bases/|bases/)?(app[^/?]*)")]
    private static partial Regex BasePath();

    [GeneratedRegex(@"^/v0/app[^/?]*/[^/?]+/[^/?]+/uploadAttachment(\?|$)")]
    private static partial Regex UploadPath();

    private void ChooseQuotas(Attempt attempt, Quota tokenQuota)
    {
        Match match = BasePath().Match(attempt.Request.PathAndQuery);
        if (!match.Success)
        {
            attempt.Quota = tokenQuota;
            return;
        }

        // A base's count is shared by every token that uses it.
        string[] identity = [BaseAddress.AbsoluteUri, match.Groups[1].Value];
        attempt.Quota = new Quota("airtable.base", _options.RateLimit ?? BaseLimit, identity);
        attempt.FurtherQuotas = attempt.Request.Operation.Quota == "sync"
            ? [new Quota("airtable.sync", SyncLimit, identity), tokenQuota]
            : [tokenQuota];
    }
}
