namespace Vendors.Sdk.Testing.Tests;

/// <summary>The traps that a correct client never springs. The client's own tests cover the rest.</summary>
public sealed class BrexSandboxTests : IDisposable
{
    private readonly BrexSandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("/v1/expenses?limit=100&purchased_at_start=2026-01-01T00:00:00.000", 200)]
    [InlineData("/v1/expenses?limit=101", 400)]
    [InlineData("/v1/expenses?expand[]=receipts", 400)]
    [InlineData("/v1/vendors?limit=1001", 400)]
    [InlineData("/v1/vendors?cursor=made-up", 400)]
    [InlineData("/v2/transactions/card/primary?posted_at_start=2026-01-01T00:00:00Z", 400)]
    [InlineData("/v2/transactions/card/primary?user_ids[]=u", 400)]
    [InlineData("/v2/transactions/card/primary?expand[]=merchant", 400)]
    [InlineData("/v2/accounts/cash/cuacc_sandbox", 403)]
    [InlineData("/v2/accounts/card", 200)]
    [InlineData("/v2/accounts/card/primary/statements?limit=1", 200)]
    [InlineData("/v2/accounts/cash/dpacc_other/statements", 404)]
    [InlineData("/v1/budget_programs/program_0", 404)]
    [InlineData("/uploads/receipt_1", 400)]
    [InlineData("/v1/referrals", 401)]
    [InlineData("/v1/trips", 200)]
    [InlineData("/v1/trips?last_updated_after=yesterday", 400)]
    [InlineData("/v1/trips/trip_0/bookings", 404)]
    [InlineData("/v1/webhooks/groups", 403)]
    [InlineData("/v3/accounting/records?limit=501", 400)]
    [InlineData("/v3/accounting/records?review_status=DONE", 400)]
    [InlineData("/v3/accounting/records?review_status=EXPORTED&source_type=BILL", 400)]
    [InlineData("/v2/cost_centers", 501)]
    public async Task AReadIsAnsweredAsBrexWould(string path, int status) => Assert.Equal(status, await SendAsync(HttpMethod.Get, path));

    [Fact]
    public async Task AKeyIsRequiredReplayedAndBoundToItsRequest()
    {
        const string Acme = """{"company_name":"Acme"}""";
        Assert.Equal(400, await SendAsync(HttpMethod.Post, "/v1/vendors", Acme));
        Assert.Equal(200, await SendAsync(HttpMethod.Post, "/v1/vendors", Acme, "one"));
        Assert.Equal(200, await SendAsync(HttpMethod.Post, "/v1/vendors", Acme, "one"));
        Assert.Equal(400, await SendAsync(HttpMethod.Post, "/v1/vendors", """{"company_name":"Other"}""", "one"));
        Assert.Single(_sandbox.Vendors);
        await SendAsync(HttpMethod.Post, "/v1/vendors", Acme, "two");
        Assert.Equal(2, _sandbox.Vendors.Count);
    }

    [Theory]
    [InlineData("/v2/departments", """{"name":"Sales","colour":"red"}""", 200)]
    [InlineData("/v2/departments", "{}", 400)]
    [InlineData("/v2/departments", "[]", 400)]
    [InlineData("/v2/departments", "{", 400)]
    [InlineData("/v2/departments", """{"name":""}""", 400)]
    [InlineData("/v2/departments", """{"name":7}""", 400)]
    [InlineData("/v2/departments", """{"name":"Zoë"}""", 400)]
    [InlineData("/v1/fields", """{"name":"Project","group":"OTHER"}""", 400)]
    [InlineData("/v1/webhooks", """{"url":"https://example.com","event_types":[]}""", 400)]
    [InlineData("/v1/webhooks", """{"url":"https://example.com","event_types":[null]}""", 400)]
    [InlineData("/v2/cards", """{"owner":{"type":"TEAM"},"card_name":"A","card_type":"VIRTUAL","limit_type":"USER"}""", 400)]
    [InlineData("/v3/accounting/records/export-results", """{"results":[{"accounting_record_id":"a"}]}""", 400)]
    public async Task AWriteIsHeldAgainstTheSpec(string path, string body, int status) =>
        Assert.Equal(status, await SendAsync(HttpMethod.Post, path, body, "key"));

    [Theory]
    [InlineData("/v2/cards", "{}", "/v1/trips")]
    [InlineData("/v1/trips", "{", "not valid JSON")]
    [InlineData("/v1/trips", """{"version":"one"}""", "version must be of type integer")]
    [InlineData("/v1/trips/trip_0/bookings", "{}", "not there")]
    public void ARecordThatDoesNotFitIsRefusedWithTheReason(string path, string json, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => _sandbox.AddRecord(path, json)).Message);

    [Fact]
    public async Task AnUploadWithACredentialIsRefused() => Assert.Equal(400, await SendAsync(HttpMethod.Put, "/uploads/receipt_1", "bytes"));

    private async Task<int> SendAsync(HttpMethod method, string path, string body = null, string key = null)
    {
        using HttpClient http = _sandbox.CreateHttpClient();
        using var request = new HttpRequestMessage(method, "https://brex.test" + path)
        {
            Content = body is null ? null : new StringContent(body),
        };
        request.Headers.Authorization = new("Bearer", _sandbox.UserToken);
        if (key is not null)
        {
            request.Headers.Add("Idempotency-Key", key);
        }

        using HttpResponseMessage reply = await http.SendAsync(request, Ct);
        return (int)reply.StatusCode;
    }
}
