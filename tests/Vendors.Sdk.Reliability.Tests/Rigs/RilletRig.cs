using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Rillet;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists customers by a cursor that expires, creates them under a key and deletes them without one.</summary>
internal sealed class RilletRig(TimeProvider clock) : Rig<RilletClient, RilletOptions>(clock)
{
    private readonly MemoryTokenStore _tokens = new();

    public override RilletSandbox Sandbox { get; } = new(clock) { MaxPageSize = PageSize };

    public override IEnumerable<string> Listed => Sandbox.Customers.Select(customer => (string)customer["name"]);

    public override string[] Secrets => [Sandbox.OAuth.ClientSecret];

    public override Func<string, CancellationToken, Task>[] Writes =>
        [(name, ct) => Api.Customers.CreateAsync(new() { Name = name }, cancellationToken: ct)];

    public override Func<string, Func<CancellationToken, Task>> PrepareDelete => name =>
    {
        string id = Sandbox.AddCustomer(name);
        return ct => Api.Customers.DeleteAsync(id, cancellationToken: ct);
    };

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken) =>
        Named(Api.Customers.ListAsync(cancellationToken: cancellationToken), customer => customer.Name, token, cancellationToken);

    public override Task SignInAsync() => ApproveAsync(Api.OAuth, Sandbox.OAuth, RilletScopes.Read, RilletScopes.Write);

    public override void Expire()
    {
        Sandbox.OAuth.ExpireAccessTokens();
        Sandbox.ExpireCursors();
    }

    protected override Action Add(string name)
    {
        string id = Sandbox.AddCustomer(name);
        return () => Sandbox.Delete(id);
    }

    protected override void Fill(RilletOptions options, Uri origin)
    {
        options.Authority = origin;
        options.Credential = RilletCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, _tokens, "customer");
    }

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<RilletOptions> configure) =>
        services.AddRillet(configure);
}
