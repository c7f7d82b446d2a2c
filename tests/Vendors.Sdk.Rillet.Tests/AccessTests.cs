using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Rillet.Tests;

public class AccessTests : RilletTest
{
    [Theory]
    [InlineData(RilletEnvironment.Production, "https://api.rillet.com/api-key")]
    [InlineData(RilletEnvironment.Sandbox, "https://sandbox.api.rillet.com/api-key")]
    public async Task EachEnvironmentHasItsHostAndTheVersionIsSent(RilletEnvironment environment, string url)
    {
        await Scripted("", 200, options => options.Environment = environment).Organization.CheckCredentialAsync(null, Ct);
        Assert.Equal(url, Sent[0].Message.RequestUri.AbsoluteUri);
        Assert.Equal(["4"], Sent[0].Message.Headers.GetValues("X-Rillet-API-Version"));
    }

    [Fact]
    public async Task TheDefaultQuotaIsNeverPassed()
    {
        DateTimeOffset start = Clock.GetUtcNow();
        for (int i = 0; i < 125; i++)
        {
            await Rillet.Organization.CheckHealthAsync(null, Ct);
        }

        Assert.Equal(0, Sandbox.RateLimitedCount);
        Assert.InRange((Clock.GetUtcNow() - start).TotalSeconds, 120, 130);
    }

    [Fact]
    public async Task AUserSignsInAndADeadTokenIsRenewed()
    {
        var credential = RilletCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, new MemoryTokenStore(), "u1");
        RilletClient client = Client(options => (options.ApiKey, options.Credential) = (null, credential));
        PendingSignIn pending = await client.OAuth.BeginSignInAsync(
            new() { RedirectUri = new("https://app.example.com/back"), Scopes = [RilletScopes.Read] }, Ct);
        Assert.StartsWith("https://api.rillet.com/oauth2/authorize?", pending.Url.AbsoluteUri);
        await client.OAuth.CompleteSignInAsync(pending, Sandbox.OAuth.Approve(pending.Url), Ct);
        Sandbox.OAuth.ExpireAccessTokens();
        Assert.Equal("USD", (await client.Organization.GetAsync(null, Ct)).Currency);
        await Assert.ThrowsAsync<VendorAuthorizationException>(() => client.Customers.CreateAsync(new() { Name = "Acme" }, null, Ct));
    }

    [Fact]
    public async Task SettingsComeFromConfiguration()
    {
        var settings = new Dictionary<string, string> { ["ApiKey"] = Sandbox.ApiKey, ["Environment"] = "Sandbox", ["SyncOverlap"] = "00:01:00" };
        var services = new ServiceCollection();
        services.AddRillet(new ConfigurationBuilder().AddInMemoryCollection(settings).Build()).ConfigurePrimaryHttpMessageHandler(() => Sandbox);
        await using ServiceProvider provider = services.BuildServiceProvider();
        await provider.GetRequiredService<RilletClient>().Organization.CheckCredentialAsync(null, Ct);
        Assert.Equal("sandbox.api.rillet.com", Sandbox.Requests[0].Uri.Host);
        Assert.Contains("ApiKey", Assert.ThrowsAny<ArgumentException>(() => new RilletClient(new RilletOptions())).Message);
    }

    [Theory]
    [InlineData("SyncOverlap", "300")]
    [InlineData("SyncOverlap", "00:00:00")]
    [InlineData("ApiKey", "key\n")]
    public void ABadSettingIsNamedAtStart(string name, string value)
    {
        var settings = new Dictionary<string, string> { ["ApiKey"] = Sandbox.ApiKey, [name] = value };
        var services = new ServiceCollection();
        services.AddRillet(new ConfigurationBuilder().AddInMemoryCollection(settings).Build());
        using ServiceProvider provider = services.BuildServiceProvider();
        var start = provider.GetRequiredService<Microsoft.Extensions.Options.IStartupValidator>();
        Assert.Contains(name, Assert.ThrowsAny<Exception>(start.Validate).Message);
    }

    [Fact]
    public async Task AProblemGivesItsCodeAndViolations()
    {
        var error = await Assert.ThrowsAsync<VendorValidationException>(() => Rillet.Customers.CreateAsync(new() { Name = " " }, null, Ct));
        Assert.Equal(("illegal-argument", "name"), (error.ErrorCode, Assert.Single(error.Violations).Field));
        error = await Assert.ThrowsAsync<VendorValidationException>(() =>
            Scripted("""{"type":"https://rillet.io/exception/settled","message":"No.","violations":[{"field":"a"},{"message":"b"}]}""", 422)
                .Bills.DeleteAsync("b", null, Ct));
        Assert.Equal("settled", error.ErrorCode);
        Assert.Equal([new("a", null), new FieldViolation(null, "b")], error.Violations);
        Assert.Contains("No.", error.Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("Not Found")]
    [InlineData("""{"type":7,"violations":[null]}""")]
    public Task AnyErrorBodyWillDo(string body) =>
        Assert.ThrowsAsync<VendorNotFoundException>(() => Scripted(body, 404).Bills.GetAsync("b", null, Ct));

    [Fact]
    public async Task FilesAreStreamedAndALinkGetsNoKey()
    {
        await using FileDownload pdf = await Rillet.Invoices.DownloadPdfAsync((await NewInvoice().RunAsync(Ct)).Value.Id, null, Ct);
        Assert.StartsWith("%PDF", await new StreamReader(pdf.Content).ReadToEndAsync(Ct));

        await using FileDownload file = await Scripted("bytes").DownloadDocumentAsync(new() { Url = "https://files.example.com/a?sig=1" }, null, Ct);
        Assert.Null(Sent[0].Message.Headers.Authorization);

        var large = new FileUpload(new MemoryStream(new byte[(7 << 20) + 1]), "large.pdf");
        await Assert.ThrowsAsync<ArgumentException>(() => Rillet.Invoices.UploadDocumentAsync("i", large, null, Ct));
        await Scripted("", 204).Bills.UploadDocumentAsync("b", new FileUpload(new MemoryStream([65]), "a.txt"), null, Ct);
        Assert.Contains("name=\"file\"; filename=\"a.txt\"", Sent[^1].Body);
    }
}
