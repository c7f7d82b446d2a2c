using Vendors.Sdk.Generators.Tests.Snippets;
using Vendors.Sdk.TeamDesk;
using Vendors.Sdk.Testing;

namespace Vendors.Sdk.Generators.Tests;

public partial class TeamDeskTypedTests
{
    private static (TeamDeskSandbox Sandbox, TeamDeskSandboxTable Invoices, TeamDeskClient Td) Connect()
    {
        var sandbox = new TeamDeskSandbox();
        var options = new TeamDeskOptions { DatabaseId = "21995", Token = sandbox.Token, Throttles = ThrottleProvider.None };
        return (sandbox, sandbox.AddSampleData().GetTable("Invoice"), new TeamDeskClient(options, sandbox.CreateHttpClient()));
    }

    [Fact]
    public async Task TheDocumentedExampleSelectsAndSendsJustWhatItNames()
    {
        (TeamDeskSandbox sandbox, TeamDeskSandboxTable invoices, TeamDeskClient td) = Connect();

        await TeamDeskTypedSnippets.UseAsync(td, Ct);

        Assert.StartsWith("?column=Number&column=Amount&column=Due&filter=", sandbox.Requests[^2].Uri.Query);
        Assert.Equal("""[{"@row.id":4,"Due":null},{"@row.id":5,"Due":null},{"@row.id":6,"Due":null}]""", sandbox.Requests[^1].BodyText);
        Assert.Equal(3, invoices.Query("IsNull([Due])").Count);
    }

    [Fact]
    public async Task EachTypeMakesTheRoundTripAndComputedColumnsStayHome()
    {
        (_, TeamDeskSandboxTable invoices, TeamDeskClient td) = Connect();
        invoices.AddColumn("At", "Time");
        invoices.AddColumn("Took", "Duration");
        invoices.AddColumn("Sent", "Timestamp");
        var owner = new TeamDeskUser { Name = "Sandbox Owner", Email = "owner@example.com" };
        var whole =
            new Whole(null, null, "A \"b\"", 1.25m, true, new(1, 2, 3), TimeSpan.FromDays(2), DateTimeOffset.UnixEpoch, owner, null, 9);

        await td.Create<Whole>().Row(whole).RunAsync(Ct);
        Whole read = await td.Query<Whole>().Where(Whole.Fields.Client.Eq(whole.Client) & Whole.Fields.Owner.Eq(owner))
            .FirstOrDefaultAsync(Ct);

        Assert.Equal(whole with { RowId = 7, Id = "55", Balance = 0 }, read);
        Assert.Equal([7], (await td.Update<Whole>().Row(read).RunAsync(Ct)).UnchangedRowIds);
        Assert.Equal([7], (await td.Update<Whole>().Row(read with { RowId = null, Paid = false }).RunAsync(Ct)).UpdatedRowIds);
        Assert.Equal([8], (await td.Upsert<Whole>().Row(whole).RunAsync(Ct)).CreatedRowIds);
        await Assert.ThrowsAsync<ArgumentException>(() => td.Update<Whole>().Only(Whole.Fields.Balance).Row(read).RunAsync(Ct));
    }

    [Fact]
    public async Task AMergeLeavesOutTheRowIdAndViewsAndSyncsAreTyped()
    {
        (_, _, TeamDeskClient td) = Connect();

        var result = await td.Upsert<Invoice>().MergeOn(Invoice.Fields.Number).Row(new() { RowId = 1, Number = "INV-1003" }).RunAsync(Ct);

        Assert.Equal([3], result.UpdatedRowIds);
        Assert.Equal(new Invoice { RowId = 3, Number = "INV-1003" }, await td.Query<Invoice>().View("Unpaid").FirstOrDefaultAsync(Ct));
        Assert.Equal("INV-1001", (await td.Query<Invoice>().SyncAsync(null, Ct).FirstAsync(Ct)).Record.Number);
    }

    [Fact]
    public async Task ACellThatDoesNotFitNamesItsRowAndColumn()
    {
        (_, TeamDeskSandboxTable invoices, TeamDeskClient td) = Connect();
        invoices.Update(1, ("Amount", null));
        var error = await Assert.ThrowsAsync<CellConversionException>(() => td.Query<Strict>().FirstOrDefaultAsync(Ct));
        Assert.Equal((1, "Amount"), (error.RecordId, error.Field));
    }

    [TeamDeskTable("Invoice")]
    private readonly partial record struct Strict([TeamDeskColumn("Amount")] decimal Amount);

    [TeamDeskTable("Invoice")]
    private sealed partial record Whole(
        [TeamDeskRowId] long? RowId,
        [TeamDeskColumn("Id")] string? Id,
        [TeamDeskColumn("Client")] string Client,
        [TeamDeskColumn("Amount")] decimal Amount,
        [TeamDeskColumn("Paid")] bool Paid,
        [TeamDeskColumn("At")] TimeOnly At,
        [TeamDeskColumn("Took")] TimeSpan Took,
        [TeamDeskColumn("Sent")] DateTimeOffset Sent,
        [TeamDeskColumn("Owner")] TeamDeskUser? Owner,
        [TeamDeskColumn("Scan")] TeamDeskFile? Scan,
        [TeamDeskColumn("Balance")] decimal Balance);
}
