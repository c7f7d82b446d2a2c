using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Benchmarks;

/// <summary>A strict Quickbase sandbox with the orders table, on a loopback port.</summary>
internal sealed class Stage : IAsyncDisposable
{
    public Stage()
    {
        Table = Sandbox.AddTable("Orders", Order.TableId);
        foreach ((int id, string type) in Order.Columns.Skip(1))
        {
            Table.AddField($"Field {id}", type, id);
        }

        Server = LoopbackServer.Start(Sandbox);
    }

    public QuickbaseSandbox Sandbox { get; } = new();

    public QuickbaseSandboxTable Table { get; }

    public LoopbackServer Server { get; }

    public QuickbaseOptions Options => OptionsFor(Server.BaseAddress, Sandbox.UserToken);

    public static QuickbaseOptions OptionsFor(Uri address, string token) =>
        new() { Realm = "acme", BaseAddress = address, Credential = QuickbaseCredential.UserToken(token) };

    public static IEnumerable<Order> NewOrders(int count) => Enumerable.Range(1, count).Select(n => Order.Sample(n) with { Id = 0 });

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
