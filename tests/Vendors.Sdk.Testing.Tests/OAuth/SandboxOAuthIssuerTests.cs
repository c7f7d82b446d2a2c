using System.Text;
using System.Text.Json.Nodes;
using System.Web;

namespace Vendors.Sdk.Testing.Tests;

public sealed class SandboxOAuthIssuerTests : IDisposable
{
    private const string Authorize =
        "https://login.test/oauth/v1/authorize?client_id=sandbox-client&response_type=code&redirect_uri=https://app.test/&state=s";

    private readonly IssuerSandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task ACodeAndARefreshTokenEachWorkOnce()
    {
        string redeem = $"grant_type=authorization_code&redirect_uri=https://app.test/&code={Code("&scope=offline_access")}";
        string refresh = $"grant_type=refresh_token&refresh_token={(await PostAsync(redeem))["refresh_token"]}";
        Assert.Equal("invalid_grant", (string)(await PostAsync(redeem))["error"]);
        Assert.NotNull((await PostAsync(refresh))["refresh_token"]);
        Assert.Equal("invalid_grant", (string)(await PostAsync(refresh))["error"]);
    }

    [Theory]
    [InlineData("", "redirect_uri=https://other.test/")]
    [InlineData("&code_challenge=abc&code_challenge_method=S256", "redirect_uri=https://app.test/&code_verifier=abc")]
    public async Task ACodeIsBoundToItsRedirectAndChallenge(string asked, string sent) =>
        Assert.Equal("invalid_grant", (string)(await PostAsync($"grant_type=authorization_code&code={Code(asked)}&{sent}"))["error"]);

    [Fact]
    public async Task TheVendorsRulesAreEnforced()
    {
        Assert.Equal("invalid_scope", (string)(await PostAsync("grant_type=client_credentials&scope=closed"))["error"]);
        Assert.Equal(
            "invalid_client",
            (string)(await PostAsync($"grant_type=client_credentials&client_secret={_sandbox.OAuth.ClientSecret}"))["error"]);
        Assert.Null((await PostAsync($"grant_type=authorization_code&redirect_uri=https://app.test/&code={Code("")}"))["refresh_token"]);
        Assert.Throws<ArgumentException>(() => Code("&scope=closed"));
        Assert.Equal("?error=access_denied&state=s", _sandbox.OAuth.Deny(new Uri(Authorize)).Query);
    }

    private string Code(string more) => HttpUtility.ParseQueryString(_sandbox.OAuth.Approve(new Uri(Authorize + more)).Query)["code"];

    private async Task<JsonNode> PostAsync(string form)
    {
        using HttpClient http = _sandbox.CreateHttpClient();
        string basic = Convert.ToBase64String(Encoding.UTF8.GetBytes($"{_sandbox.OAuth.ClientId}:{_sandbox.OAuth.ClientSecret}"));
        http.DefaultRequestHeaders.Authorization = new("Basic", basic);
        using var content = new StringContent(form, null, "application/x-www-form-urlencoded");
        using HttpResponseMessage reply = await http.PostAsync("https://login.test/oauth/v1/token", content, Ct);
        return JsonNode.Parse(await reply.Content.ReadAsStringAsync(Ct));
    }

    private sealed class IssuerSandbox : VendorSandbox
    {
        public IssuerSandbox()
            : base("Acme", null, null)
        {
            OAuth = new(this, new IssuerRules("/oauth", SecretInBody: false) { AllowsScope = (_, scope) => scope != "closed" });
            foreach (var route in OAuth.Routes)
            {
                Map(route.Method, route.Path, route.Handler);
            }
        }

        public SandboxOAuthIssuer OAuth { get; }

        private protected override SandboxReply ErrorReply(SandboxRequest request, int status, string message) => new(status);
    }
}
