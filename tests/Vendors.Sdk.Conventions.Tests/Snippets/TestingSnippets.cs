using Microsoft.Extensions.DependencyInjection;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Conventions.Tests.Snippets;

public class TestingSnippets
{
    [Fact]
    public async Task ASandboxShowsWhatALostReplyDoes()
    {
        CancellationToken ct = Ct;
        #region SandboxTest
        using var sandbox = new QuickbaseSandbox();
        QuickbaseSandboxTable table = sandbox.AddTable("Projects");
        table.AddField("Name", unique: true);
        sandbox.Faults.Next(SandboxFault.DroppedReply(), when: request => request.Path == "/v1/records");

        var options = new QuickbaseOptions { Realm = "acme", Credential = QuickbaseCredential.UserToken(sandbox.UserToken) };
        options.Retry.BaseDelay = TimeSpan.Zero;
        options.Throttles = new MemoryThrottleProvider();   // a quota apart from other tests
        var qb = new QuickbaseClient(options, sandbox.CreateHttpClient());

        await qb.Upsert(table.Id).MergeOn("Name").Row(("Name", "Alpha")).RunAsync(ct);

        Assert.Equal("Alpha", Assert.Single(table.Records)[6]);
        #endregion
    }

    [Fact]
    public async Task ASandboxGoesIntoAContainer()
    {
        using BrexSandbox sandbox = new BrexSandbox().AddSampleData();
        var services = new ServiceCollection();
        #region SandboxInContainer
        services.AddBrex(options => options.Credential = BrexCredential.UserToken(sandbox.UserToken))
            .ConfigurePrimaryHttpMessageHandler(() => sandbox);
        #endregion
        using ServiceProvider provider = services.BuildServiceProvider();
        Assert.Equal(sandbox.Expenses.Count, await provider.GetRequiredService<BrexClient>().Expenses.ListAsync(null, null, Ct).CountAsync(Ct));
    }

    [Fact]
    public async Task AFakeServiceAlsoServesItsBuilders() =>
        Assert.Equal(12.50m, (await new FakeBrex().Expenses.Search().ForUsers("user").StreamAsync(Ct).SingleAsync(Ct)).BillingAmount.ToDecimal());

    #region FakeClient
    private sealed class FakeBrex : BrexClient
    {
        public override ExpenseService Expenses { get; } = new FakeExpenses();
    }

    private sealed class FakeExpenses : ExpenseService
    {
        public override Paged<Expense> ListAsync(
            ExpenseListOptions? query = null, RequestOptions? options = null, CancellationToken cancellationToken = default) =>
            Paged.FromItems(new Expense { Id = "expense_1", BillingAmount = BrexMoney.Usd(12.50m) });
    }
    #endregion
}
