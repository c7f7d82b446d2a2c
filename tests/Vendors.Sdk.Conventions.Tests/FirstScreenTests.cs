using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Abc;
using Vendors.Sdk.Airtable;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Ninox;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Redis;
using Vendors.Sdk.Redis.Tests;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.Tables;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Conventions.Tests;

[QuickbaseTable(FirstScreenTests.JobsId)]
public partial record Job
{
    [QuickbaseField(3)]
    public long Id { get; init; }

    [QuickbaseField(6)]
    public string? Title { get; init; }
}

/// <summary>The first calls that a user writes, over sockets and the built-in transport.</summary>
public class FirstScreenTests
{
    internal const string JobsId = "bjobs2345";
    private const string Awkward = "O'Neil \"OR\" Sons";

    [Fact]
    public async Task QuickbaseRecordsAreReadWrittenAndDeletedByAliasOrId()
    {
        using QuickbaseSandbox sandbox = SandboxWithJobs();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var qb = new QuickbaseClient(OptionsFor(sandbox, server));

        QuickbaseRecord found = await qb.Query("jobs").Select("title", "cost")
            .Where(QuickbaseFilter.Field("title").Eq(Awkward) & QuickbaseFilter.Field(7).Gt(200m)).StreamAsync(Ct).SingleAsync(Ct);
        Assert.Equal((2L, Awkward, 250.75m), (found.RecordId, found.Get<string>("title"), found.Get<decimal?>(7)));

        await qb.Upsert("jobs").MergeOn("title").Row(("title", "Gutter"), ("cost", null)).RunAsync(Ct);
        Assert.Null(sandbox.GetTable(JobsId).Find(1)[7]);

        long deleted = await qb.Delete("jobs").Where(QuickbaseFilter.Field("cost").Gt(200m)).RunAsync(Ct);
        Assert.Equal(2, deleted);
        Assert.Equal(1, await qb.Delete(JobsId).All().RunAsync(Ct));
    }

    [Fact]
    public async Task QuickbaseGivesTypedRecordsPagesAndVariables()
    {
        using QuickbaseSandbox sandbox = SandboxWithJobs();
        QuickbaseSandboxApp app = sandbox.GetTable(JobsId).App;
        app.Variables["markup"] = "1.15";
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        using var http = new HttpClient();
        var qb = new QuickbaseClient(OptionsFor(sandbox, server), http);

        Job job = await qb.Query<Job>().Where(Job.Fields.Title.Eq(Awkward)).StreamAsync(Ct).SingleAsync(Ct);
        Assert.Equal(new Job { Id = 2, Title = Awkward }, job);

        Paged<Job> jobs = qb.Query<Job>().PageSize(2).StreamAsync(Ct);
        string resumeToken = (await jobs.AsPages(cancellationToken: Ct).FirstAsync(Ct)).ResumeToken;
        Assert.Equal(3, Assert.Single((await jobs.AsPages(resumeToken, cancellationToken: Ct).SingleAsync(Ct)).Items).Id);

        string markup = await qb.Xml.GetDBVarAsync(app.Id, "markup", cancellationToken: Ct);
        Assert.Equal("1.15", markup);
    }

    [Fact]
    public async Task AClientIsRegisteredFromASectionOrInCode()
    {
        using QuickbaseSandbox sandbox = SandboxWithJobs();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        IConfiguration configuration = new ConfigurationBuilder().AddInMemoryCollection(new Dictionary<string, string?>
        {
            ["Quickbase:Realm"] = "acme.quickbase.com",
            ["Quickbase:UserToken"] = sandbox.UserToken,
            ["Quickbase:BaseAddress"] = server.BaseAddress.AbsoluteUri,
        }).Build();
        Func<IServiceCollection, IHttpClientBuilder>[] registrations =
        [
            services => services.AddQuickbase(configuration.GetSection("Quickbase")),
            services => services.AddQuickbase(o =>
            {
                o.Realm = "acme";
                o.Credential = QuickbaseCredential.UserToken(sandbox.UserToken);
                o.BaseAddress = server.BaseAddress;
            }),
        ];

        foreach (Func<IServiceCollection, IHttpClientBuilder> register in registrations)
        {
            await using ServiceProvider provider = register(new ServiceCollection()).Services.BuildServiceProvider();
            Assert.Equal(3, await provider.GetRequiredService<QuickbaseClient>().Query(JobsId).CountAsync(Ct));
        }
    }

    [Fact]
    public async Task AirtableWritesFiltersAndMovesAFile()
    {
        using AirtableSandbox sandbox = new AirtableSandbox().AddSampleData();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var credential = AirtableCredential.UserToken(sandbox.UserToken);
        TableSet tables = new AirtableClient(new() { Credential = credential, BaseAddress = server.BaseAddress }).Base(sandbox.BaseId);

        RecordId id = (await tables.Create("Orders").Row(("Client", Awkward), ("Total", 5m)).RunAsync(Ct)).Ids[0];
        await tables.UploadAsync("Orders", id, "Scans", new FileUpload(new MemoryStream([7]), "a.bin"), cancellationToken: Ct);

        TableRecord found = await tables.Query("Orders").Where(TableFilter.Column("Client").Eq(Awkward)).StreamAsync(Ct).SingleAsync(Ct);
        await using FileDownload file = await tables.DownloadAsync("Orders", id, "Scans", cancellationToken: Ct);
        Assert.Equal((id, 5m, 1), (found.Id, found.Get<decimal?>("Total"), file.Length));
    }

    [Fact]
    public async Task NinoxRunsAScriptOnBothApis()
    {
        using NinoxSandbox three = new NinoxSandbox().AddSampleData();
        using Ninox4Sandbox four = new Ninox4Sandbox().AddSampleData();
        await using LoopbackServer threeServer = LoopbackServer.Start(three);
        await using LoopbackServer fourServer = LoopbackServer.Start(four);
        var ninox = new NinoxClient(new() { ApiKey = three.ApiKey, BaseAddress = threeServer.BaseAddress });
        var ninox4 = new Ninox4Client(new() { WorkspaceId = four.WorkspaceId, ApiKey = four.ApiKey, BaseAddress = fourServer.BaseAddress });
        NinoxDatabase database = ninox.Database(three.TeamId, three.DatabaseId);
        Ninox4Module module = ninox4.Module(four.ModuleName);

        await database.Create("Customers").Row(("Email", Awkward)).RunAsync(Ct);
        await module.Create("Customers").Row(("Email", Awkward)).RunAsync(Ct);

        Assert.Equal(1, await database.RunScriptAsync<int>(NinoxScript.Format($"cnt(select Customers where Email = {Awkward})"), null, Ct));
        Assert.Equal(1, await module.RunScriptAsync<int>(NinoxScript.Format($"cnt(select customers where email = {Awkward})"), null, Ct));
    }

    [Fact]
    public async Task BrexListsTransactionsAndCreatesAVendor()
    {
        using var sandbox = new BrexSandbox();
        var since = new DateTimeOffset(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);
        sandbox.AddCardTransaction("Old", 100, since.AddDays(-3));
        string id = sandbox.AddCardTransaction("Lumber", 12_345, since.AddDays(3));
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var brex = new BrexClient(new BrexOptions
        {
            Credential = BrexCredential.UserToken(sandbox.UserToken),
            BaseAddress = server.BaseAddress,
        });

        var charge = await brex.Transactions.ListCardAsync(new() { PostedAtStart = since }, cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal((id, "PURCHASE", 123.45m), (charge.Id, charge.Type?.Value, charge.Amount?.ToDecimal()));

        await brex.Vendors.CreateAsync(new() { CompanyName = "Mill" }, cancellationToken: Ct);
        Assert.Equal("Mill", (string)Assert.Single(sandbox.Vendors)["company_name"]);
    }

    [Fact]
    public async Task BrexSignsInAtItsAuthority()
    {
        using var sandbox = new BrexSandbox();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var brex = new BrexClient(new BrexOptions
        {
            Credential = BrexCredential.ClientCredentials(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, [BrexScopes.Referrals]),
            BaseAddress = server.BaseAddress,
            Authority = new Uri(server.BaseAddress, "/oauth2/default"),
        });

        Assert.Empty(await brex.Referrals.ListAsync(cancellationToken: Ct).ToListAsync(Ct));
        Assert.Equal(1, sandbox.OAuth.TokenRequestCount);
    }

    [Fact]
    public async Task RilletListsInvoicesAndCreatesACustomer()
    {
        using var sandbox = new RilletSandbox();
        string id = sandbox.AddInvoice(sandbox.AddCustomer("First"), sandbox.AddProduct("Survey", 80), 80.25m);
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var rillet = new RilletClient(new RilletOptions { ApiKey = sandbox.ApiKey, BaseAddress = server.BaseAddress });

        var invoice = await rillet.Invoices.ListAsync(cancellationToken: Ct).SingleAsync(Ct);
        Assert.Equal((id, 80.25m), (invoice.Id, invoice.Total?.Amount));

        await rillet.Customers.CreateAsync(new() { Name = "Second" }, cancellationToken: Ct);
        Assert.Single(sandbox.Customers, customer => (string)customer["name"] == "Second");
    }

    [Fact]
    public async Task AbcPricesLinesAndFindsABranch()
    {
        using AbcSandbox sandbox = new AbcSandbox().AddSampleData();
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var abc = new AbcClient(new AbcOptions
        {
            Credential = AbcCredential.ClientCredentials(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, ["pricing.read", "location.read"]),
            BaseAddress = server.BaseAddress,
            Authority = new Uri(server.BaseAddress, sandbox.AuthorityPath),
        });

        var quote = await abc.Pricing.Quote(sandbox.ShipToNumber, sandbox.BranchNumber).Line("0550000010", 5).Line("0770000010", 1).RunAsync(Ct);
        Assert.Equal([("0550000010", 14.60m), ("0770000010", null)], quote.Lines.Select(line => (line.ItemNumber, line.UnitPrice)));
        Assert.Equal("030", (await abc.Branches.GetAsync("030", cancellationToken: Ct)).Number);
    }

    [Fact]
    public async Task TeamDeskQueriesAndDeletesByRowId()
    {
        using var sandbox = new TeamDeskSandbox();
        TeamDeskSandboxTable visits = sandbox.AddTable("Visit");
        visits.AddColumn("Site");
        visits.AddColumn("Day", "Date");
        var day = new DateOnly(2026, 3, 4);
        long first = visits.Insert(("Site", "Depot"));
        long second = visits.Insert(("Site", Awkward), ("Day", day));
        await using LoopbackServer server = LoopbackServer.Start(sandbox);
        var td = new TeamDeskClient(new TeamDeskOptions { DatabaseId = sandbox.DatabaseId, Token = sandbox.Token, BaseAddress = server.BaseAddress });

        TeamDeskRecord found = await td.Query("Visit").Select("Site", "Day")
            .Where(TeamDeskFilter.Column("Site").Eq(Awkward)).StreamAsync(Ct).SingleAsync(Ct);
        Assert.Equal((second, day), (found.RowId, found.Get<DateOnly?>("Day")));

        await td.Delete("Visit").Ids(first, second).RunAsync(Ct);
        Assert.Equal(0, visits.Count);
    }

    private static QuickbaseSandbox SandboxWithJobs()
    {
        var sandbox = new QuickbaseSandbox();
        QuickbaseSandboxTable jobs = sandbox.AddTable("Jobs", JobsId);
        jobs.AddField("Title", unique: true);
        jobs.AddField("Cost", "currency");
        jobs.Insert((6, "Gutter"), (7, 90m));
        jobs.Insert((6, Awkward), (7, 250.75m));
        jobs.Insert((6, "Roof"), (7, 9000m));
        return sandbox;
    }

    private static QuickbaseOptions OptionsFor(QuickbaseSandbox sandbox, LoopbackServer server) => new()
    {
        Realm = "acme",
        Credential = QuickbaseCredential.UserToken(sandbox.UserToken),
        BaseAddress = server.BaseAddress,
        Schema = new QuickbaseSchemaBuilder().Table("jobs", JobsId, t => t.Field("title", 6).Field("cost", 7)).Build(),
    };

    /// <summary>Apart from the others, which need no redis-server.</summary>
    public class WithRedis : OnRedis
    {
        [Fact]
        public async Task AReadOnlyClientCountsItsQuotaInRedis()
        {
            using QuickbaseSandbox sandbox = SandboxWithJobs();
            await using LoopbackServer server = LoopbackServer.Start(sandbox);
            var qb = new QuickbaseClient(new QuickbaseOptions
            {
                Realm = "acme",
                Credential = QuickbaseCredential.UserToken(sandbox.UserToken),
                BaseAddress = server.BaseAddress,
                ReadOnly = true,
                RateLimit = new RateLimit(20, TimeSpan.FromMinutes(1)),
                Throttles = new RedisThrottleProvider(Redis),
            });

            Assert.Equal(3, await qb.Query(JobsId).CountAsync(Ct));
            Assert.NotEmpty(Keys);
            await Assert.ThrowsAsync<ReadOnlyModeException>(() => qb.Delete(JobsId).All().RunAsync(Ct));
        }
    }
}
