using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Abc;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists the catalog by page number, and places orders, which nothing makes safe to repeat.</summary>
internal sealed class AbcRig : Rig<AbcClient, AbcOptions>
{
    private const string Nails = "nails";
    private readonly ConcurrentDictionary<string, bool> _items = new();
    private readonly MemoryTokenStore _tokens = new();

    public AbcRig(TimeProvider clock)
        : base(clock)
    {
        Sandbox = new(clock) { MaxPageSize = PageSize };
        Add(Nails);
    }

    public override AbcSandbox Sandbox { get; }

    public override IEnumerable<string> Listed => _items.Keys;

    public override IEnumerable<string> Stored => Sandbox.Orders.Select(order => (string)order["purchaseOrder"]);

    public override string[] Secrets => [Sandbox.OAuth.ClientSecret];

    public override Func<string, CancellationToken, Task>[] Writes =>
    [
        (name, ct) => Api.Orders.Define(Sandbox.ShipToNumber, Sandbox.BranchNumber).PurchaseOrder(name)
            .Delivery(DeliveryService.CustomerPickup).Line(Nails, 3, "PC").RunAsync(ct),
    ];

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken) =>
        Named(Api.Items.ListAsync(cancellationToken: cancellationToken), item => item.ItemNumber, token, cancellationToken);

    public override void Expire() => Sandbox.OAuth.ExpireAccessTokens();

    protected override Action Add(string name)
    {
        // Listed may lag the sandbox, but never claims a row that the sandbox lacks.
        AbcSandboxItem item = Sandbox.AddItem(new(name, name, 1m));
        _items[name] = true;
        return () =>
        {
            _items.TryRemove(name, out _);
            Sandbox.AddItem(item with { IsActive = false });
        };
    }

    protected override void Fill(AbcOptions options, Uri origin)
    {
        options.Authority = new Uri(origin, Sandbox.AuthorityPath);
        options.Credential = AbcCredential.ClientCredentials(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, AbcScopes.ForBusiness, _tokens);
    }

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<AbcOptions> configure) => services.AddAbc(configure);
}
