using System.Net;
using Vendors.Sdk.Authoring;

namespace Vendors.Sdk.Core.Tests.OAuth;

/// <summary>A made-up vendor with OAuth and nothing else.</summary>
internal sealed class OAuthTestClient : VendorClient
{
    private OAuthTestClient(OAuthAuthenticator oauth, Uri origin, VendorOptions options, HttpClient http)
        : base(new VendorPipeline(new Profile(origin, oauth), options, http))
    {
        OAuth = oauth.Session;
    }

    public OAuthSession OAuth { get; }

    public static OAuthTestClient Create(OAuthServer server, OAuthCredential credential, HttpClient http, Action<VendorOptions> configure)
    {
        var options = new Settings();
        configure(options);
        return new(new OAuthAuthenticator("Acme", server, credential, options, http), new Uri(server.Issuer, "/"), options, http);
    }

    public async Task<string> CallAsync(CancellationToken cancellationToken, OperationEffect effect = OperationEffect.Read) =>
        (await SendAsync(new RawRequest(HttpMethod.Post, "/api", effect), null, cancellationToken)).ReadText();

    private sealed class Settings : VendorOptions
    {
        protected override void Validate(ICollection<string> problems)
        {
        }

        protected override void Bind(SettingsReader settings)
        {
        }
    }

    private sealed class Profile(Uri origin, OAuthAuthenticator oauth) : VendorProfile("Acme", origin)
    {
        public override ValueTask PrepareAsync(Attempt attempt, CancellationToken cancellationToken) =>
            oauth.AuthorizeAsync(attempt, cancellationToken);

        public override ValueTask<bool> RenewCredentialAsync(Attempt refused, CancellationToken cancellationToken) => new(oauth.Refuse(refused));

        public override ErrorReport ReadError(ApiReply reply) => reply.IsSuccess
            ? null
            : ErrorReport.ForStatus(reply.StatusCode) with { RenewCredential = reply.StatusCode == HttpStatusCode.Unauthorized };
    }
}
