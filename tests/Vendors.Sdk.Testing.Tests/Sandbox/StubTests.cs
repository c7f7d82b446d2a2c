using System.Net;

namespace Vendors.Sdk.Testing.Tests;

public sealed class StubTests : IDisposable
{
    private readonly CounterSandbox _sandbox = new();

    public static TheoryData<string> Sandboxes =>
        [.. typeof(VendorSandbox).Assembly.GetExportedTypes().Where(IsSandbox).Select(type => type.FullName)];

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [MemberData(nameof(Sandboxes))]
    public async Task EverySandboxPointsToStubAndTakesOne(string type)
    {
        const string Path = "/a/b/c/d/e/f/g/h/i/j";
        using var sandbox = (VendorSandbox)Activator.CreateInstance(typeof(VendorSandbox).Assembly.GetType(type), [null]);
        Assert.Matches("^501 .*Call Stub", await SendAsync(sandbox, "OPTIONS", Path));

        sandbox.Stub($"OPTIONS {Path}", HttpStatusCode.Created, "{}");
        Assert.Equal("201 {}", await SendAsync(sandbox, "OPTIONS", Path));
    }

    [Fact]
    public async Task StubsForOneUseComeInOrderThenTheLatestLastingOneThenTheSandbox()
    {
        _sandbox.Stub("POST /count", HttpStatusCode.OK, "older");
        _sandbox.Stub("POST /count", HttpStatusCode.Conflict, "first", once: true);
        _sandbox.Stub("POST /count", HttpStatusCode.OK, "second", once: true);
        _sandbox.Stub("post /count", HttpStatusCode.OK, "newer");
        foreach (string expected in (string[])["409 first", "200 second", "200 newer", "200 newer"])
        {
            Assert.Equal(expected, await SendAsync(_sandbox, "POST", "/count"));
        }

        _sandbox.ClearStubs();
        Assert.Equal("200 count is 1", await SendAsync(_sandbox, "POST", "/count"));
    }

    [Fact]
    public async Task AFunctionSeesTheRequestAndWhenLeavesTheRestToTheSandbox()
    {
        _sandbox.Stub(
            "GET /items/{name}",
            request => new(HttpStatusCode.OK, $"[{request.RouteValue("name")}]") { Headers = { ["X-Mine"] = "yes" } },
            when: request => request.Query("stub") is not null);

        using HttpClient http = _sandbox.CreateHttpClient();
        using HttpResponseMessage reply = await http.GetAsync("https://vendor.example/items/a%2Fb?stub", Ct);
        Assert.Equal("[a/b]", await reply.Content.ReadAsStringAsync(Ct));
        Assert.Equal(("application/json", "yes"), (reply.Content.Headers.ContentType.MediaType, reply.Headers.GetValues("X-Mine").Single()));
        Assert.Equal("200 item 7", await SendAsync(_sandbox, "GET", "/items/7"));
    }

    [Fact]
    public async Task FaultsQuotasAndTheLogStillApply()
    {
        _sandbox.RateLimit = new SandboxRateLimit(2, TimeSpan.FromHours(1));
        _sandbox.Stub("GET /other", HttpStatusCode.OK, "mine", once: true);
        _sandbox.Faults.Next(SandboxFault.ServerError());

        Assert.StartsWith("5", await SendAsync(_sandbox, "GET", "/other"));
        Assert.Equal("200 mine", await SendAsync(_sandbox, "GET", "/other"));
        Assert.StartsWith("429", await SendAsync(_sandbox, "GET", "/other"));
        Assert.Equal([false, true, false], _sandbox.Requests.Select(request => request.WasStubbed));
    }

    [Theory]
    [InlineData("/v1/apps")]
    [InlineData("GET v1/apps")]
    [InlineData("GET /v1/tables?appId=1")]
    public void ARouteThatCouldNeverMatchIsRefused(string route) =>
        Assert.Contains(route, Assert.Throws<ArgumentException>(() => _sandbox.Stub(route, HttpStatusCode.OK)).Message);

    private static bool IsSandbox(Type type) => type.IsSubclassOf(typeof(VendorSandbox)) && !type.IsAbstract;

    private static async Task<string> SendAsync(VendorSandbox sandbox, string method, string path)
    {
        using HttpClient http = sandbox.CreateHttpClient();
        using var request = new HttpRequestMessage(new HttpMethod(method), "https://vendor.example" + path);
        using HttpResponseMessage reply = await http.SendAsync(request, Ct);
        return $"{(int)reply.StatusCode} {await reply.Content.ReadAsStringAsync(Ct)}";
    }
}
