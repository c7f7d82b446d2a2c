using Microsoft.Extensions.DependencyInjection;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>A rig behind a real socket, with a place to answer for the sandbox.</summary>
internal sealed class Stage : IAsyncDisposable
{
    private readonly List<IDisposable> _owned = [];

    public Stage(string vendor, bool inLockstep = false)
    {
        Clock = new AttemptClock(inLockstep);
        Rig = Rig.Create(vendor, Clock);
        Rig.Limit(null);
        Server = LoopbackServer.Start(new Relay((request, next, ct) => Intercept?.Invoke(request, next, ct) ?? next(request, ct))
        {
            InnerHandler = Rig.Sandbox,
        });
    }

    public AttemptClock Clock { get; }

    public Rig Rig { get; }

    public LoopbackServer Server { get; }

    /// <summary>Answers a request in the sandbox's place, unless it returns null.</summary>
    public Func<HttpRequestMessage, Send, CancellationToken, Task<HttpResponseMessage>> Intercept { get; set; }

    /// <summary>Makes the client as a host does, and signs in.</summary>
    public Task HostAsync(Action<IServiceCollection> host = null, Action<VendorOptions> configure = null)
    {
        var services = new ServiceCollection();
        Rig.Register(services, Server.BaseAddress, configure);
        host?.Invoke(services);
        ServiceProvider provider = services.BuildServiceProvider();
        _owned.Add(provider);
        Rig.Resolve(provider);
        return Rig.SignInAsync();
    }

    /// <summary>Makes the client on one of the three transports, and signs in.</summary>
    public Task ConnectAsync(string transport, Action<VendorOptions> configure = null)
    {
        if (transport == "host")
        {
            return HostAsync(configure: configure);
        }

        // A plain HttpClient follows redirects.
        HttpClient http = transport == "caller" ? new HttpClient() : null;
        _owned.Add(http);
        Rig.Connect(Server.BaseAddress, http, configure);
        return Rig.SignInAsync();
    }

    public async ValueTask DisposeAsync()
    {
        _owned.ForEach(owned => owned?.Dispose());
        await Server.DisposeAsync();
    }
}
