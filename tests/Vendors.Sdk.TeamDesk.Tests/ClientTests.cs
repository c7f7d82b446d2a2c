using System.Net;
using CsCheck;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.TeamDesk.Tests;

public class ClientTests : Desk
{
    [Fact]
    public async Task TheTokenGoesInTheHeaderToAnyHost()
    {
        TeamDeskCurrentUser user = await Connect(options => options.Host = "acme.dbflex.net").Users.GetCurrentAsync(null, Ct);
        Assert.True(user.CanManageData);
        Assert.Equal(("https://acme.dbflex.net/secure/api/v2/21995/user.json", $"Bearer {Sandbox.Token}"),
            (Last.Uri.AbsoluteUri, Last.Header("Authorization")));
    }

    [Fact]
    public async Task APasswordFromConfigurationGoesAsBasic()
    {
        Sandbox.AddUser("zoe@example.com", "Zoë Lee", "pässword");
        var settings = new Dictionary<string, string> { ["DatabaseId"] = "21995", ["Email"] = "zoe@example.com", ["Password"] = "pässword" };
        var services = new ServiceCollection();
        services.AddTeamDesk(new ConfigurationBuilder().AddInMemoryCollection(settings).Build())
            .ConfigurePrimaryHttpMessageHandler(() => Sandbox);
        await using ServiceProvider provider = services.BuildServiceProvider();
        Assert.Equal("Zoë", (await provider.GetRequiredService<TeamDeskClient>().Users.GetCurrentAsync(null, Ct)).FirstName);
    }

    [Fact]
    public void BadOptionsAreNamedWithoutTheirSecrets()
    {
        string message = Assert.Throws<ArgumentException>(
            () => new TeamDeskClient(new() { DatabaseId = $"1/{Sandbox.Token}", Host = "https://x/" })).Message;
        Assert.All(["DatabaseId", "Host", "Token"], name => Assert.Contains(name, message));
        Assert.DoesNotContain(Sandbox.Token, message);
    }

    [Fact]
    public async Task ThreeKindsOf403AreToldApart()
    {
        var token = await Assert.ThrowsAsync<VendorAuthenticationException>(
            () => Connect(options => options.Token = "wrong").Database.DescribeAsync(null, Ct));
        var view = await Assert.ThrowsAsync<TeamDeskViewNotFoundException>(() => IdsAsync(Td.Query("Invoice").View("Nope")));
        var record = await Assert.ThrowsAsync<VendorNotFoundException>(
            () => Td.Files.ListAsync("Invoice", "Scan", TeamDeskRowRef.Id(99), 1, null, Ct).ToListAsync(Ct).AsTask());
        Assert.All<VendorException>([token, view, record], error => Assert.Equal(HttpStatusCode.Forbidden, error.StatusCode));
        await Assert.ThrowsAsync<VendorAuthorizationException>(() => IdsAsync(Td.Query("Invoices")));
    }

    [Theory]
    [InlineData(401, "", typeof(VendorAuthenticationException), "proxy")]
    [InlineData(413, "", typeof(VendorValidationException), "20 MB")]
    [InlineData(414, "", typeof(VendorValidationException), "16K")]
    [InlineData(500, """{"code":3100,"message":"No column","source":"X"}""", typeof(VendorValidationException), "X: No column")]
    [InlineData(503, "<html>", typeof(VendorServerException), "503")]
    [InlineData(200, "{}", typeof(VendorProtocolException), "array")]
    public async Task AnErrorNeedsNoBody(int status, string body, Type type, string words) =>
        Assert.Contains(
            words, (await Assert.ThrowsAsync(type, () => IdsAsync(Answering("select.json", body, status).Query("Invoice")))).Message);

    [Theory]
    [InlineData("List All", "List%20All")]
    [InlineData("A/B", "A%252FB")]
    [InlineData("100%", "100%2525")]
    [InlineData("Done?", "Done%253F")]
    [InlineData("a\\b", "a%255Cb")]
    [InlineData("O&M #1", "O%26M%20%231")]
    [InlineData("Mês", "M%C3%AAs")]
    public async Task NamesAreEncodedInTwoSteps(string name, string wire)
    {
        string path = null;
        TeamDeskClient td = Answering(request => Reply(path = request.RequestUri.PathAndQuery));
        await using FileDownload file = await td.Documents.RenderAsync(name, name, [2, 1], null, Ct);
        Assert.Equal($"/secure/api/v2/21995/{wire}/{wire}/document?id=2&id=1", path);
        Assert.Equal(path, await new StreamReader(file.Content).ReadToEndAsync(Ct));
    }

    [Fact]
    public Task AnyNameReachesItsTableViewAndColumn() =>
        Pick("%", "/", "\\", "?", ".", "..", "-", "setup", "#", "&", "+", "a ", "é", "😀", "%2F", "*", "[", ";")
        .Array[1, 3].Select(parts => string.Concat(parts)).CheckAsync(300, async name =>
        {
            var sandbox = new TeamDeskSandbox();
            TeamDeskSandboxTable table = sandbox.AddTable(name);
            table.AddColumn(name, "Attachment");
            table.AddView(name);
            long id = table.Insert((name, new TeamDeskSandboxFile("f", new byte[3])));
            TeamDeskClient td = Connect(http: sandbox.CreateHttpClient());

            Assert.Equal([id], await IdsAsync(td.Query(name).View(name)));
            Assert.Equal("f", (await td.Query(name).Select(name).FirstOrDefaultAsync(Ct)).Get<TeamDeskFile>(name).FileName);
            Assert.Equal(3, (await td.Files.GetInfoAsync(name, name, TeamDeskRowRef.Id(id), null, null, Ct)).Length);
        });

    [Fact]
    public async Task MetadataIsAskedForByItsTagAndNotSharedBetweenCredentials()
    {
        TeamDeskTableDescription first = await Td.Tables.DescribeAsync("Invoice", null, Ct);
        Assert.Same(first, await Td.Tables.DescribeAsync("Invoice", null, Ct));
        Assert.Equal(HttpStatusCode.NotModified, Last.StatusCode);

        await Connect(options => options.Token = Sandbox.AddUser("b@example.com", "B")).Tables.DescribeAsync("Invoice", null, Ct);
        Assert.Null(Last.Header("If-None-Match"));

        Invoices.AddColumn("Note");
        Assert.Equal(first.Columns.Count + 1, (await Td.Tables.DescribeAsync("Invoice", null, Ct)).Columns.Count);
    }

    [Fact]
    public async Task ASchemaReadFromTheDatabaseSurvivesItsFileAndSuggestsForTypos()
    {
        TeamDeskSchema schema = TeamDeskSchema.Parse((await Td.ReadSchemaAsync(null, Ct)).ToJson());
        Assert.Equal(TeamDeskColumnType.Timestamp, schema.Tables["invoice"].Columns["dateCreated"].Type);
        TeamDeskClient td = Connect(options => options.Schema = schema);

        TeamDeskRecord row = await td.Query("invoice").Where("[dateCreated] <= Now() and [Client] <> '[dateCreated]'")
            .FirstOrDefaultAsync(Ct);
        Assert.Equal(row.Get<DateTimeOffset>("Date Created"), row.Get<DateTimeOffset>("dateCreated"));
        Assert.Equal("[Date Created] <= Now() and [Client] <> '[dateCreated]'", Last.Query("filter"));
        Assert.Contains("Did you mean 'invoice'?", Assert.Throws<ArgumentException>(() => td.Query("invioce")).Message);
        Assert.Contains("Did you mean 'amount'?",
            (await Assert.ThrowsAsync<ArgumentException>(() => IdsAsync(td.Query("invoice").Select("amuont")))).Message);
        Assert.Contains("Did you mean 'amount'?", Assert.Throws<ArgumentException>(() => row["amuont"]).Message);
        Assert.Throws<FormatException>(() => TeamDeskSchema.Parse("""{"tables":{"a":{"id":"A","columns":{"b":6}}}}"""));
    }

    [Fact]
    public async Task AnEmptyRoleIsSentOnlyToDisable()
    {
        List<HttpRequestMessage> sent = [];
        TeamDeskClient td = Answering(request =>
        {
            sent.Add(request);
            return Reply("""{"status":201,"ticket":"secret-ticket"}""");
        });

        TeamDeskUserSetupResult result = await td.Users.SetupAsync(new() { Email = "a@b.c", Name = "Ann", Invite = true }, null, Ct);
        await td.Users.DisableAsync("a@b.c", null, Ct);
        await Assert.ThrowsAsync<ArgumentException>(() => td.Users.SetupAsync(new() { Email = "a@b.c", Role = "" }, null, Ct));

        Assert.Equal(["?email=%22Ann%22%20%3Ca%40b.c%3E&invite=1", "?email=a%40b.c&role="], sent.Select(request => request.RequestUri.Query));
        Assert.All(sent, request => Assert.True(request.Headers.CacheControl.NoStore));
        Assert.DoesNotContain(result.Ticket, result.ToString());
    }

    [Fact]
    public async Task AReadOnlyClientSendsNothingOnTheWayToAWrite()
    {
        TeamDeskClient td = Connect(options => options.ReadOnly = true);
        var file = new FileUpload(new MemoryStream([1]), "a");
        Func<Task>[] writes =
        [
            () => td.Delete("Invoice").All().RunAsync(Ct),
            () => td.Files.UploadAsync("Invoice", "Scan", TeamDeskRowRef.Id(1), file, null, Ct),
            () => td.Users.DisableAsync("a@b.c", null, Ct),
        ];
        await Assert.AllAsync(writes, write => Assert.ThrowsAsync<ReadOnlyModeException>(write));
        Assert.Equal(0, Sandbox.RequestCount);
    }

    [Fact]
    public async Task AClientCanBeFaked() =>
        Assert.Equal([7], await IdsAsync(new FakeClient().Query("Invoice").Select("Due").Where(Column("Paid").Eq(true))));

    [Fact]
    public async Task TheDefaultQuotaIsKept()
    {
        Sandbox.RateLimit = new(100, TimeSpan.FromSeconds(10));
        TeamDeskClient td = Connect(options => (options.Throttles, options.Host) = (null, "quota.example.com"));
        for (int i = 0; i < 230; i++)
        {
            await td.Users.GetCurrentAsync(null, Ct);
        }

        Assert.Equal((230, 0), (Sandbox.RequestCount, Sandbox.RateLimitedCount));
    }

    private sealed class FakeClient : TeamDeskClient
    {
        public override TeamDeskQuery<TeamDeskRecord> Query(string table) => new FakeQuery();
    }

    private sealed class FakeQuery : TeamDeskQuery<TeamDeskRecord>
    {
        public override Paged<TeamDeskRecord> StreamAsync(CancellationToken cancellationToken = default) =>
            Paged.FromItems(TeamDeskRecord.Create(7));
    }
}
