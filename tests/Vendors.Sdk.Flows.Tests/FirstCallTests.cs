using Vendors.Sdk.Abc;
using Vendors.Sdk.Brex;
using Vendors.Sdk.Quickbase;
using Vendors.Sdk.Rillet;
using Vendors.Sdk.TeamDesk;
#region TwoInvoices
using RilletInvoice = Vendors.Sdk.Rillet.Invoice;
#endregion

namespace Vendors.Sdk.Flows.Tests;

/// <summary>The first example of each vendor's page, run as a reader would paste it.</summary>
public class FirstCallTests
{
    // Takes the examples' output in the console's place.
    private Printed Console { get; } = new();

    [Theory]
    [InlineData("Abc", "0170030024")]
    [InlineData("Brex", "USD")]
    [InlineData("Quickbase", "O'Brien & Sons")]
    [InlineData("Rillet", "USD")]
    [InlineData("TeamDesk", "Acme")]
    public async Task ItPrintsTheSampleData(string vendor, string expected)
    {
        await (vendor switch
        {
            "Abc" => AbcAsync(),
            "Brex" => BrexAsync(),
            "Quickbase" => QuickbaseAsync(),
            "Rillet" => RilletAsync(),
            _ => TeamDeskAsync(),
        });

        Assert.Contains(expected, string.Join('\n', Console));
    }

    private async Task AbcAsync()
    {
        #region AbcFirstCall
        using AbcSandbox sandbox = new AbcSandbox().AddSampleData();
        var credential = AbcCredential.ClientCredentials(sandbox.OAuth.ClientId, sandbox.OAuth.ClientSecret, AbcScopes.ForBusiness);
        var abc = new AbcClient(new AbcOptions { Credential = credential }, sandbox.CreateHttpClient());

        var prices = await abc.Pricing.Quote(sandbox.ShipToNumber, sandbox.BranchNumber).Line("0170030024", 12).RunAsync();
        foreach (var line in prices.Lines)
        {
            Console.WriteLine($"{line.ItemNumber} {line.UnitPrice}");   // null: not priced
        }
        #endregion
    }

    private async Task BrexAsync()
    {
        #region BrexFirstCall
        using BrexSandbox sandbox = new BrexSandbox().AddSampleData();
        var options = new BrexOptions { Credential = BrexCredential.UserToken(sandbox.UserToken) };
        var brex = new BrexClient(options, sandbox.CreateHttpClient());

        await foreach (CardTransaction purchase in brex.Transactions.ListCardAsync())
        {
            Console.WriteLine($"{purchase.Description} {purchase.Amount}");
        }
        #endregion
    }

    private async Task QuickbaseAsync()
    {
        #region QuickbaseFirstCall
        using QuickbaseSandbox sandbox = new QuickbaseSandbox().AddSampleData();
        var options = new QuickbaseOptions { Realm = "acme", Credential = QuickbaseCredential.UserToken(sandbox.UserToken) };
        var qb = new QuickbaseClient(options, sandbox.CreateHttpClient());
        const string Projects = "bqw3ryzab";

        await qb.Upsert(Projects).MergeOn("Name").Row(("Name", "O'Brien & Sons"), ("Budget", 1200.50m)).RunAsync();

        await foreach (QuickbaseRecord row in qb.Query(Projects).Where(QuickbaseFilter.Field("Budget").Gt(100m)).StreamAsync())
        {
            Console.WriteLine($"{row.Get<string>("Name")} {row.Get<decimal?>("Budget")}");
        }
        #endregion
    }

    private async Task RilletAsync()
    {
        #region RilletFirstCall
        using RilletSandbox sandbox = new RilletSandbox().AddSampleData();
        var rillet = new RilletClient(new RilletOptions { ApiKey = sandbox.ApiKey }, sandbox.CreateHttpClient());

        await foreach (var invoice in rillet.Invoices.ListAsync())
        {
            Console.WriteLine($"{invoice.InvoiceNumber} {invoice.Total}");
        }
        #endregion
        Assert.NotEmpty(await rillet.Invoices.ListAsync().ToListAsync<RilletInvoice>(Ct));
    }

    private async Task TeamDeskAsync()
    {
        #region TeamDeskFirstCall
        using TeamDeskSandbox sandbox = new TeamDeskSandbox().AddSampleData();
        var options = new TeamDeskOptions { DatabaseId = sandbox.DatabaseId, Token = sandbox.Token };
        var td = new TeamDeskClient(options, sandbox.CreateHttpClient());

        await foreach (TeamDeskRecord row in td.Query("Invoice").StreamAsync())
        {
            Console.WriteLine($"{row.Get<string>("Client")} {row.Get<decimal?>("Amount")}");
        }
        #endregion
    }

    private sealed class Printed : List<string>
    {
        public void WriteLine(string line) => Add(line);
    }
}
