using RichardSzalay.MockHttp;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Authoring;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.Tables;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Conventions.Tests;

/// <summary>What users stored with a release must open in every later one. Add samples to <c>Stored/</c>; never change one.</summary>
public class StoredFormatTests
{
    private static string PathOf(string name) => Reference.Repository("tests", "Vendors.Sdk.Conventions.Tests", "Stored", name);

    private static string Stored(string name) => File.ReadAllText(PathOf(name)).Trim();

    private static async Task<T[]> ResumeAsync<T>(Paged<T> listing, string name)
    {
        return await listing.AsPages(Stored(name), Ct).SelectMany(page => page.Items).ToArrayAsync(Ct);
    }

    [Fact]
    public void ASchemaFileOpens()
    {
        QuickbaseTableSchema projects = QuickbaseSchema.Load(PathOf("quickbase-schema-1.json")).Tables["projects"];
        Assert.Equal("bqw3ryzab", projects.Id);
        Assert.Equal([new("name", 6), new("done", 9, QuickbaseFieldType.Percent)], projects.Fields.Values);

        TeamDeskTableSchema invoices = TeamDeskSchema.Load(PathOf("teamdesk-schema-1.json")).Tables["invoices"];
        Assert.Equal("Invoice", invoices.Id);
        Assert.Equal([new("due", "Due Date"), new("paid", "f_7", TeamDeskColumnType.Checkbox)], invoices.Columns.Values);
    }

    [Fact]
    public async Task AQuickbaseResumeTokenGoesOn()
    {
        using var sandbox = new QuickbaseSandbox();
        QuickbaseSandboxTable table = sandbox.AddTable("Numbers", "bqw3ryzab");
        table.AddField("Value", "numeric");
        Enumerable.Range(1, 9).ToList().ForEach(number => table.Insert((6, number)));
        var client = new QuickbaseClient(new() { Realm = "acme", Credential = QuickbaseCredential.UserToken(sandbox.UserToken) }, sandbox.CreateHttpClient());
        QuickbaseQuery<QuickbaseRecord> query = client.Query("bqw3ryzab").Where(QuickbaseFilter.Field(6).Gt(1)).PageSize(4);

        Assert.Equal([6, 7, 8, 9], (await ResumeAsync(query.StreamAsync(Ct), "quickbase-by-id-r1.txt")).Select(row => row.RecordId));
        Assert.Equal([5, 4, 3, 2], (await ResumeAsync(query.SortByDescending(6).StreamAsync(Ct), "quickbase-sorted-r1.txt")).Select(row => row.RecordId));
    }

    [Fact]
    public async Task TheTableModelsResumeTokenAndCheckpointGoOn()
    {
        var clock = new SkippingClock();
        using var sandbox = new QuickbaseSandbox(clock);
        QuickbaseSandboxTable table = sandbox.AddTable("Numbers", "bqw3ryzab");
        table.AddField("Value", "numeric");
        Enumerable.Range(1, 9).ToList().ForEach(number => table.Insert((6, number)));
        var options = new QuickbaseOptions { Realm = "acme", Credential = QuickbaseCredential.UserToken(sandbox.UserToken), TimeProvider = clock };
        TableQuery<TableRecord> query = new QuickbaseClient(options, sandbox.CreateHttpClient()).AsTables().Query("bqw3ryzab");

        TableRecord[] rest = await ResumeAsync(query.Where(TableFilter.Column("Value").Gt(1)).StreamAsync(Ct), "tables-r1.txt");
        Assert.Equal([6, 7, 8, 9], rest.Select(row => row.Get<int>("Value")));
        Assert.Equal(9, await query.SyncAsync(SyncCheckpoint.Parse(Stored("tables-c1.txt")), Ct).CountAsync(Ct));
        Assert.Equal("Due Date", TableSchema.Load(PathOf("teamdesk-schema-1.json")).Tables["invoices"].Columns["due"].Id);
    }

    [Fact]
    public async Task ACheckpointWithTheVendorsPositionGoesOn()
    {
        SyncCheckpoint checkpoint = SyncCheckpoint.Parse(Stored("position-c2.txt"));
        ChangeFeed<string> feed = SyncRun.Create(
            new Listing("Acme", "Sync"), checkpoint, TimeSpan.Zero, new SkippingClock(), (run, _) => AsyncEnumerable.Repeat(run.Position, 1));

        Assert.Equal("41", await feed.SingleAsync(Ct));
    }

    [Fact]
    public async Task ATeamDeskResumeTokenGoesOn()
    {
        using var sandbox = new TeamDeskSandbox();
        TeamDeskSandboxTable table = sandbox.AddTable("Number");
        table.AddColumn("Value", "Numeric");
        Enumerable.Range(1, 8).ToList().ForEach(number => table.Insert(("Value", number)));
        var client = new TeamDeskClient(new() { DatabaseId = sandbox.DatabaseId, Token = sandbox.Token }, sandbox.CreateHttpClient());

        TeamDeskRecord[] rest = await ResumeAsync(client.Query("Number").PageSize(4).StreamAsync(Ct), "teamdesk-r1.txt");
        Assert.Equal([5, 6, 7, 8], rest.Select(row => row.Get<int>("Value")));
    }

    [Theory]
    [InlineData("ninox")]
    [InlineData("ninox4")]
    public async Task ANinoxResumeTokenAndCheckpointGoOn(string api)
    {
        var clock = new SkippingClock();
        using NinoxCommonSandbox sandbox =
            api == "ninox" ? new NinoxSandbox(clock).AddSampleData() : new Ninox4Sandbox(clock).AddSampleData();
        using HttpClient http = sandbox.CreateHttpClient();
        TableSet tables = sandbox is Ninox4Sandbox four
            ? new Ninox4Client(new() { WorkspaceId = four.WorkspaceId, ApiKey = four.ApiKey, TimeProvider = clock }, http).Module("main")
            : new NinoxClient(new() { ApiKey = sandbox.ApiKey, TimeProvider = clock }, http).Database("sandboxteam", "sandboxdb");
        TableQuery<TableRecord> orders = tables.Query("Orders");
        clock.Advance(TimeSpan.FromHours(1));
        sandbox.GetTable("Orders").Update(2, ("Total", 1));

        TableRecord[] rest = await ResumeAsync(orders.PageSize(2).StreamAsync(Ct), $"{api}-r1.txt");
        TableChange<TableRecord> change = await orders.SyncAsync(SyncCheckpoint.Parse(Stored($"{api}-c2.txt")), Ct).SingleAsync(Ct);

        Assert.Equal(new RecordId(3), Assert.Single(rest).Id);
        Assert.Equal(new RecordId(2), change.Id);
    }

    [Fact]
    public async Task AnAirtableResumeTokenAndWebhookCheckpointGoOn()
    {
        var mock = new MockHttpMessageHandler();
        mock.When("*/Orders").WithQueryString("offset", "itr1/recB").Respond("application/json", """{"records":[{"id":"recC"}]}""");
        mock.When("*/payloads").WithQueryString("cursor", "7").Respond("application/json", """{"payloads":[],"cursor":7}""");
        var options = new AirtableOptions { Credential = AirtableCredential.UserToken("token"), TimeProvider = new SkippingClock() };
        var client = new AirtableClient(options, mock.ToHttpClient());

        Paged<AirtableRecord> records = client.Records.ListAsync("app1", "Orders", cancellationToken: Ct);
        Assert.Equal("recC", Assert.Single(await ResumeAsync(records, "airtable-r1.txt")).Id);

        var checkpoint = SyncCheckpoint.Parse(Stored("airtable-webhook-c2.txt"));
        ChangeFeed<WebhookChange> changes = client.Base("app1").ReadWebhookChangesAsync("ach1", checkpoint, cancellationToken: Ct);
        Assert.Equal((0, checkpoint), (await changes.CountAsync(Ct), changes.Checkpoint));
    }

    [Fact]
    public async Task AnAbcResumeTokenGoesOn()
    {
        using var sandbox = new AbcSandbox { MaxPageSize = 4 };
        Enumerable.Range(1, 8).ToList().ForEach(number => sandbox.AddItem(new($"item{number}", "Nail", 1)));
        var credential = AbcCredential.ClientCredentials(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, [AbcScopes.ProductRead]);
        var client = new AbcClient(new() { Credential = credential }, sandbox.CreateHttpClient());

        Assert.Equal(["item5", "item6", "item7", "item8"], (await ResumeAsync(client.Items.ListAsync(cancellationToken: Ct), "abc-r1.txt")).Select(item => item.ItemNumber));
    }

    [Fact]
    public async Task ABrexResumeTokenGoesOn()
    {
        using HttpClient http = Paging(cursor => cursor ? """{"items":[{"id":"b"}]}""" : """{"items":[{"id":"a"}],"next_cursor":"second"}""");
        var client = new BrexClient(new() { Credential = BrexCredential.UserToken("token") }, http);
        Assert.Equal("b", Assert.Single(await ResumeAsync(client.Vendors.ListAsync(new() { Name = "Acme" }, null, Ct), "brex-r1.txt")).Id);
    }

    [Fact]
    public async Task ARilletResumeTokenAndCheckpointGoOn()
    {
        List<string> queries = [];
        using HttpClient http = Paging(
            cursor => cursor ? """{"vendors":[{"id":"b"}]}""" : """{"vendors":[{"id":"a"}],"pagination":{"next_cursor":"second"}}""", queries);
        var client = new RilletClient(new() { ApiKey = "key", TimeProvider = new SkippingClock() }, http);
        Assert.Equal("b", Assert.Single(await ResumeAsync(client.Vendors.ListAsync(cancellationToken: Ct), "rillet-r1.txt")).Id);

        await client.Vendors.SyncAsync(SyncCheckpoint.Parse(Stored("rillet-c1.txt")), cancellationToken: Ct).ToListAsync(Ct);
        Assert.Contains("updated.gt=2026-03-04T11:55:00Z", Uri.UnescapeDataString(queries[^1]));
    }

    [Fact]
    public async Task ATokenFileOpensUnderItsKey()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("tokens");
        var client = new BrexClient(new()
        {
            Credential = BrexCredential.AuthorizationCode("my-app", "secret", new FileTokenStore(folder.FullName), "customer-7"),
            TimeProvider = new SkippingClock(),
        }, Paging(_ => "{}"));
        var expected = new OAuthToken
        {
            AccessToken = "sample-access",
            RefreshToken = "sample-refresh",
            IdToken = "sample-id",
            IssuedAt = new(2026, 3, 4, 12, 0, 0, TimeSpan.Zero),
            ExpiresAt = new(2026, 3, 4, 13, 0, 0, TimeSpan.Zero),
            Scopes = ["openid", "offline_access"],
        };
        foreach (FileInfo file in new DirectoryInfo(PathOf("tokens-1")).GetFiles("*.json"))
        {
            file.CopyTo(Path.Combine(folder.FullName, file.Name));
        }

        Assert.Equal(expected, await client.OAuth.GetTokenAsync(Ct));
        folder.Delete(recursive: true);
    }

    [Theory]
    [InlineData(BrexEnvironment.Production, "sample-production", "https://accounts-api.brex.com/oauth2/default")]
    [InlineData(BrexEnvironment.Staging, "sample-staging", "https://accounts-api.staging.brexapps.com/oauth2/default")]
    public async Task ATokenThatNamesItsIssuerOpensInThatEnvironment(BrexEnvironment environment, string accessToken, string issuer)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("tokens");
        foreach (FileInfo file in new DirectoryInfo(PathOf("tokens-1-issuer")).GetFiles("*.json"))
        {
            file.CopyTo(Path.Combine(folder.FullName, file.Name));
        }

        var credential = BrexCredential.AuthorizationCode("my-app", "secret", new FileTokenStore(folder.FullName), "customer-7");
        var options = new BrexOptions { Environment = environment, Credential = credential, TimeProvider = new SkippingClock() };

        OAuthToken token = await new BrexClient(options, Paging(_ => "{}")).OAuth.GetTokenAsync(Ct);

        Assert.Equal((accessToken, issuer), (token.AccessToken, token.Issuer));
        folder.Delete(recursive: true);
    }

    private static HttpClient Paging(Func<bool, string> page, List<string> queries = null)
    {
        var mock = new MockHttpMessageHandler();
        mock.Fallback.Respond(request =>
        {
            queries?.Add(request.RequestUri.Query);
            return new HttpResponseMessage { Content = new StringContent(page(request.RequestUri.Query.Contains("cursor=second", StringComparison.Ordinal))) };
        });
        return mock.ToHttpClient();
    }
}
