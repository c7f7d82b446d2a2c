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
    private readonly Quota _tokenQuota;

    private AirtableProfile(AirtableOptions options, AirtableCredential credential, HttpClient? httpClient)
        : base(Name, options.BaseAddress ?? new Uri("https://api.airtable.com"))
    {
        _options = options;
        _credential = credential;
        Catalog = new TableCatalog(options.MetadataLifetime, options.TimeProvider, options.Schema);
        OAuth = credential.OAuth is { } oauth ? new OAuthAuthenticator(Name, options.OAuthServer, oauth, options, httpClient) : null;

        // A renewed OAuth token does not start a new count.
        string?[] owner = [BaseAddress.AbsoluteUri, credential.Token, credential.OAuth?.ClientId, credential.OAuth?.Customer];
        _tokenQuota = new Quota("airtable.token", options.TokenRateLimit ?? TokenLimit, owner);
    }

    public OAuthAuthenticator? OAuth { get; }

    public TableCatalog Catalog { get; }

    public static VendorPipeline CreatePipeline(AirtableOptions options, HttpClient? httpClient) =>
        new(new AirtableProfile(options, options.Credential!, httpClient), options, httpClient);

    public override string? FindOtherOrigin(ApiRequest request) => request.PathAndQuery switch
    {
        _ when _options.BaseAddress is not null => null,
        var path when path.StartsWith("/scim/", StringComparison.Ordinal) => Site,
        var path when UploadPath().IsMatch(path) => "https://content.airtable.com",
        _ => null,
    };

    public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken)
    {
        ChooseQuotas(attempt);
        if (OAuth is not null)
        {
            return OAuth.AuthorizeAsync(attempt, cancellationToken);
        }

        if (_credential.Token!.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            throw new ArgumentException(
                "The Airtable token holds a line break, a non-breaking space or another character that HTTP cannot send. Copy it again.");
        }

        attempt.Authorize("Bearer", _credential.Token!);
        attempt.AddSecret(_credential.Token!.Trim());
        return default;
    }

    public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) =>
        new(OAuth?.Refuse(refused) == true);

    public override ErrorReport? ReadError(ApiReply reply) => reply.IsSuccess ? null : AirtableErrors.Read(reply, _credential);

    // By the path, so that a raw request is counted too.
    [GeneratedRegex("^/v0/(?:meta/bases/|bases/)?(app[^/?]*)")]
    private static partial Regex BasePath();

    [GeneratedRegex(@"^/v0/app[^/?]*/[^/?]+/[^/?]+/uploadAttachment(\?|$)")]
    private static partial Regex UploadPath();

    private void ChooseQuotas(Attempt attempt)
    {
        Match match = BasePath().Match(attempt.Request.PathAndQuery);
        if (!match.Success)
        {
            attempt.Quota = _tokenQuota;
            return;
        }

        // A base's count is shared by every token that uses it.
        string[] identity = [BaseAddress.AbsoluteUri, match.Groups[1].Value];
        attempt.Quota = new Quota("airtable.base", _options.RateLimit ?? BaseLimit, identity);
        attempt.FurtherQuotas = attempt.Request.Operation.Quota == "sync"
            ? [new Quota("airtable.sync", SyncLimit, identity), _tokenQuota]
            : [_tokenQuota];
    }
}
