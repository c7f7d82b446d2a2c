using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Samples.Hosting;

/// <summary>The vendors, each on a loopback port: one Brex account, and a Quickbase realm for each of two tenants.</summary>
public sealed class Sandboxes : IAsyncDisposable
{
    private readonly List<(VendorSandbox Sandbox, LoopbackServer Server)> _running = [];

    /// <summary>Starts them, with a little data.</summary>
    public Sandboxes()
    {
        Brex.AddExpense("Corner Cafe", 1250);
        Settings["Brex:BaseAddress"] = Serve(Brex);
        Settings["Brex:UserToken"] = Brex.UserToken;
        Settings["Brex:WebhookSecret"] = Brex.WebhookSecret;
        Settings["Quickbase:MaxThrottleWait"] = "00:00:05";
        Acme = AddTenant("acme", "Roof of the mill");
        Globex = AddTenant("globex", "Roof garden");
    }

    /// <summary>The company's own account.</summary>
    public BrexSandbox Brex { get; } = new();

    /// <summary>The first tenant's realm.</summary>
    public QuickbaseSandbox Acme { get; }

    /// <summary>The second tenant's realm.</summary>
    public QuickbaseSandbox Globex { get; }

    /// <summary>The configuration that leads the service to them.</summary>
    public Dictionary<string, string?> Settings { get; } = [];

    /// <inheritdoc/>
    public async ValueTask DisposeAsync()
    {
        foreach ((VendorSandbox sandbox, LoopbackServer server) in _running)
        {
            await server.DisposeAsync();
            sandbox.Dispose();
        }
    }

    private QuickbaseSandbox AddTenant(string name, string project)
    {
        var realm = new QuickbaseSandbox { Realm = $"{name}.quickbase.com" };
        QuickbaseSandboxTable projects = realm.AddTable("Projects", Tenants.ProjectsTable);
        projects.Insert((projects.AddField("Name").Id, project));
        Settings[$"Tenants:{name}:Realm"] = name;
        Settings[$"Tenants:{name}:UserToken"] = realm.UserToken;
        Settings[$"Tenants:{name}:BaseAddress"] = Serve(realm);
        return realm;
    }

    private string Serve(VendorSandbox sandbox)
    {
        LoopbackServer server = LoopbackServer.Start(sandbox);
        _running.Add((sandbox, server));
        return server.BaseAddress.AbsoluteUri;
    }
}
