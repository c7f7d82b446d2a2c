using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Brex;

namespace Vendors.Sdk.Reliability.Tests;

/// <summary>Lists expenses by cursor and creates vendors under an idempotency key, on a rotating OAuth token.</summary>
internal sealed class BrexRig(TimeProvider clock) : Rig<BrexClient, BrexOptions>(clock)
{
    private readonly MemoryTokenStore _tokens = new();

    public override BrexSandbox Sandbox { get; } = new(clock) { MaxPageSize = PageSize };

    public override IEnumerable<string> Listed => Sandbox.Expenses.Select(expense => (string)expense["id"]);

    public override IEnumerable<string> Stored => Sandbox.Vendors.Select(vendor => (string)vendor["company_name"]);

    public override string[] Secrets => [Sandbox.OAuth.ClientSecret];

    public override Func<string, CancellationToken, Task>[] Writes =>
        [(name, ct) => Api.Vendors.CreateAsync(new() { CompanyName = name }, cancellationToken: ct)];

    public override IAsyncEnumerable<(string[], string)> Pages(bool sorted, string token, CancellationToken cancellationToken) =>
        Named(Api.Expenses.ListAsync(cancellationToken: cancellationToken), expense => expense.Id, token, cancellationToken);

    public override Task SignInAsync() =>
        ApproveAsync(Api.OAuth, Sandbox.OAuth, BrexScopes.OfflineAccess, BrexScopes.Vendors, BrexScopes.ExpensesCard);

    public override void Expire() => Sandbox.OAuth.ExpireAccessTokens();

    protected override Action Add(string name)
    {
        Sandbox.AddExpense(name, 1250);
        return null;
    }

    protected override void Fill(BrexOptions options, Uri origin)
    {
        options.Authority = new Uri(origin, "oauth2/default");
        options.Credential = BrexCredential.AuthorizationCode(Sandbox.OAuth.ClientId, Sandbox.OAuth.ClientSecret, _tokens, "customer");
    }

    protected override IHttpClientBuilder AddClient(IServiceCollection services, Action<BrexOptions> configure) => services.AddBrex(configure);
}
