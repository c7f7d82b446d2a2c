using Vendors.Sdk.Testing;

[assembly: AssemblyFixture(typeof(Vendors.Sdk.Tool.Mcp.Tests.Servers))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Vendors.Sdk.Tool.Mcp.Tests;

/// <summary>The three server processes that all tests share, and the sandboxes that two of them reach over loopback.</summary>
public sealed class Servers : IAsyncLifetime
{
    private readonly List<LoopbackServer> _sockets = [];
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("vendors-mcp");

    public AbcSandbox Abc { get; } = new AbcSandbox().AddSampleData();

    public AirtableSandbox Airtable { get; } = new AirtableSandbox().AddSampleData();

    public BrexSandbox Brex { get; } = new BrexSandbox().AddSampleData();

    public NinoxSandbox Ninox { get; } = new NinoxSandbox().AddSampleData();

    public Ninox4Sandbox Ninox4 { get; } = new Ninox4Sandbox().AddSampleData();

    public RagicSandbox Ragic { get; } = new RagicSandbox().AddSampleData();

    public QuickbaseSandbox Quickbase { get; } = new();

    public RilletSandbox Rillet { get; } = new RilletSandbox().AddSampleData();

    public TeamDeskSandbox TeamDesk { get; } = new();

    /// <summary>With <c>--sandbox</c> and writes.</summary>
    public Server BuiltIn { get; private set; }

    /// <summary>The vendors above from the environment, with writes. Airtable has no default base.</summary>
    public Server Writable { get; private set; }

    /// <summary>Without writes: Quickbase and TeamDesk with aliases, and Brex with a wrong token.</summary>
    public Server ReadOnly { get; private set; }

    public async ValueTask InitializeAsync()
    {
        Quickbase.AddSampleData();
        TeamDesk.AddSampleData();
        Dictionary<string, string> all = new[]
        {
            Serve("ABC", Abc, ("CLIENT_ID", Abc.OAuth.ClientId), ("CLIENT_SECRET", Abc.OAuth.ClientSecret)),
            Serve("AIRTABLE", Airtable, ("USER_TOKEN", Airtable.UserToken)),
            Serve("BREX", Brex, ("USER_TOKEN", Brex.UserToken)),
            Serve("NINOX", Ninox, ("API_KEY", Ninox.ApiKey), ("TEAM_ID", Ninox.TeamId), ("DATABASE_ID", Ninox.DatabaseId)),
            Serve("NINOX4", Ninox4, ("API_KEY", Ninox4.ApiKey), ("WORKSPACE_ID", Ninox4.WorkspaceId), ("MODULE", Ninox4.ModuleName)),
            Serve("RAGIC", Ragic, ("ACCOUNT", Ragic.Account), ("API_KEY", Ragic.ApiKey)),
            Serve("QUICKBASE", Quickbase, ("REALM", Quickbase.Realm), ("USER_TOKEN", Quickbase.UserToken)),
            Serve("RILLET", Rillet, ("API_KEY", Rillet.ApiKey)),
            Serve("TEAMDESK", TeamDesk, ("DATABASE_ID", TeamDesk.DatabaseId), ("TOKEN", TeamDesk.Token)),
        }.SelectMany(settings => settings).ToDictionary();
        all["ABC_AUTHORITY"] = new Uri(new Uri(all["ABC_BASE_ADDRESS"]), Abc.AuthorityPath).AbsoluteUri;
        var some = all.Where(pair => pair.Key.Split('_')[0] is "QUICKBASE" or "TEAMDESK" or "BREX").ToDictionary();
        some["BREX_USER_TOKEN"] = "bxt_revoked";
        some["QUICKBASE_SCHEMA_FILE"] = Save("""{"version":1,"tables":{"jobs":{"id":"bqw3ryzab","fields":{"cost":7}}}}""");
        some["TEAMDESK_SCHEMA_FILE"] = Save("""{"version":1,"tables":{"jobs":{"id":"Invoice","columns":{"cost":"Amount"}}}}""");

        Server[] started = await Task.WhenAll(
            Server.StartAsync([], "--sandbox", "--allow-writes"), Server.StartAsync(all, "--allow-writes"), Server.StartAsync(some));
        (BuiltIn, Writable, ReadOnly) = (started[0], started[1], started[2]);
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(new[] { BuiltIn, Writable, ReadOnly }.OfType<Server>().Select(server => server.DisposeAsync().AsTask()))
            .WaitAsync(Server.Patience);
        await Task.WhenAll(_sockets.Select(socket => socket.DisposeAsync().AsTask())).WaitAsync(Server.Patience);
        _folder.Delete(recursive: true);
    }

    private string Save(string content)
    {
        string path = Path.Combine(_folder.FullName, Path.GetRandomFileName());
        File.WriteAllText(path, content);
        return path;
    }

    // Quotas and back-off are lifted: the process has a real clock, and these tests are not about either.
    private Dictionary<string, string> Serve(string prefix, VendorSandbox sandbox, params (string Name, string Value)[] credentials)
    {
        sandbox.RateLimit = null;
        _sockets.Add(LoopbackServer.Start(sandbox));
        (string Name, string Value)[] settings =
        [
            .. credentials, ("BASE_ADDRESS", _sockets[^1].BaseAddress.AbsoluteUri),
            ("RATE_LIMIT_PERMITS", "10000"), ("RATE_LIMIT_WINDOW", "00:00:01"), ("RETRY_MAX_RETRIES", "0"),
        ];
        return settings.ToDictionary(setting => $"{prefix}_{setting.Name}", setting => setting.Value);
    }
}
